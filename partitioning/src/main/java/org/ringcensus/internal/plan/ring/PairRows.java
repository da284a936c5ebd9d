package org.ringcensus.internal.plan.ring;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.expression.internal.naming.RingNames;
import org.ringcensus.ring.internal.census.RingRow;
import org.ringcensus.ring.internal.census.RingRows;
import org.ringcensus.ring.internal.census.RingRows.Factor;

/** Makes the rows that the pairs of {@link Cofactors} stand for. One instance per thread. */
public final class PairRows {
  private final Cofactors cofactors;
  private final Consumer<RingRow> out;
  private final RingRows rows;
  private final RingKeys keys = new RingKeys();

  /** The other primes' rings on each group that has come up, inspected once for all their rows. */
  private final IdentityHashMap<List<byte[]>, List<Factor>> inspected = new IdentityHashMap<>();

  private final List<Factor> factors = new ArrayList<>();
  private boolean nameless;

  /** Makes room for p-parts of up to the given order. */
  public PairRows(Cofactors cofactors, int capacity, Consumer<RingRow> out) {
    this.cofactors = cofactors;
    this.out = out;
    rows = new RingRows(capacity);
  }

  /** Gives the rows of a pair, by rising keys. */
  public void add(byte[] pair) {
    factors.clear();
    inspect(cofactors.lead(pair), factors);
    List<List<byte[]>> partners = cofactors.partners(pair);
    // A product has a name only if each p-part has one, and looking costs more than all the rest.
    nameless = !partners.isEmpty() && !hasName(rows.row(factors));
    multiply(partners);
  }

  private static boolean hasName(RingRow row) {
    return RingNames.ofCanonical(row.orders(), row.constants(), row.properties()).isPresent();
  }

  private void multiply(List<List<byte[]>> partners) {
    int prime = factors.size() - 1;
    if (prime == partners.size()) {
      RingRow row = rows.row(factors);
      out.accept(nameless ? row.nameless() : row);
      return;
    }
    for (Factor factor : inspected.computeIfAbsent(partners.get(prime), this::inspect)) {
      factors.add(factor);
      multiply(partners);
      factors.remove(prime + 1);
    }
  }

  private List<Factor> inspect(List<byte[]> group) {
    List<Factor> all = new ArrayList<>();
    group.forEach(key -> inspect(key, all));
    return all;
  }

  private void inspect(byte[] key, List<Factor> into) {
    keys.decode(key, (ring, automorphisms, ideals) -> into.add(rows.inspect(ring, automorphisms)));
  }
}
