package org.ringcensus.ring.internal.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ringcensus.linalg.internal.AbelianGroupNames;
import org.ringcensus.ring.RingProperties;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.canonical.RingId;
import org.ringcensus.ring.internal.invariants.Inspector;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/** Makes the rows of many rings from their p-parts. One instance per thread. */
public final class RingRows {
  /** A nonzero p-part in canonical form, inspected once for all the rows that it is part of. */
  public record Factor(SmallPRing ring, long automorphisms, RingProperties invariants) {}

  private final Inspector inspector;

  // What the last row's additive group needs. Rows come sorted, so it seldom changes.
  private List<SmallPGroup> groups = List.of();
  private int[] orders = {};
  private RingId ids = new RingId(orders);
  private String groupName = AbelianGroupNames.of(orders);

  /** Makes room for p-parts of up to the given order. */
  public RingRows(int capacity) {
    inspector = new Inspector(new Canoniser(capacity));
  }

  /** Inspects a p-part, and keeps a copy of it. */
  public Factor inspect(SmallPRing ring, long automorphisms) {
    return new Factor(ring.copy(), automorphisms, inspector.inspect(ring));
  }

  /** Returns the row of a product of p-parts for distinct primes. */
  public RingRow row(List<Factor> factors) {
    List<SmallPRing> rings = new ArrayList<>(factors.size());
    List<RingProperties> invariants = new ArrayList<>(factors.size());
    long automorphisms = 1;
    for (Factor factor : factors) {
      rings.add(factor.ring());
      invariants.add(factor.invariants());
      automorphisms = Math.multiplyExact(automorphisms, factor.automorphisms());
    }
    if (!isOnLastGroups(rings)) {
      groups = rings.stream().map(SmallPRing::group).toList();
      orders = PrimeParts.orders(rings);
      ids = new RingId(orders);
      groupName = AbelianGroupNames.of(orders);
    }
    int[] constants = PrimeParts.constants(rings, orders);
    return new RingRow(
        ids.encode(constants),
        orders,
        constants,
        Inspector.product(groupName, invariants),
        BigInteger.valueOf(automorphisms),
        false);
  }

  private boolean isOnLastGroups(List<SmallPRing> rings) {
    boolean same = rings.size() == groups.size();
    for (int i = 0; same && i < rings.size(); i++) {
      same = rings.get(i).group().equals(groups.get(i));
    }
    return same;
  }
}
