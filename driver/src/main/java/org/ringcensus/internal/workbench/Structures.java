package org.ringcensus.internal.workbench;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.ring.CanonicalForm;

/** What the commands on one ring share. */
public final class Structures {
  private static final int MAX_GENERATORS = 400;

  private Structures() {}

  /** Returns the catalogue's row for a structure's isomorphism class. */
  public static Map<String, @Nullable Object> row(Structure structure) {
    return structure instanceof Structure.OfRing given
        ? RingColumn.describe(given.ring())
        : NearRingColumn.describe(((Structure.OfNearRing) structure).nearRing());
  }

  /** Throws if a ring with these additive orders is too large for a canonical form. */
  public static void requireIdentifiable(int[] orders) {
    if (orders.length > MAX_GENERATORS) {
      throw new LimitExceededException("the limit is " + MAX_GENERATORS + " additive generators");
    }
    Optional<String> excess = excess(orders);
    if (excess.isPresent()) {
      throw new LimitExceededException(excess.get());
    }
  }

  /** Says why a ring with these additive orders is too large for a canonical form, if it is. */
  public static Optional<String> excess(int[] orders) {
    Map<Integer, Integer> exponents = new TreeMap<>();
    for (int order : orders) {
      for (Integers.PrimePower power : Integers.factor(order)) {
        exponents.merge(power.prime(), power.exponent(), Integer::sum);
      }
    }
    for (Map.Entry<Integer, Integer> part : exponents.entrySet()) {
      if (Math.pow(part.getKey(), part.getValue()) > CanonicalForm.MAX_PART_ORDER) {
        return Optional.of(
            "the ring's %d-part has %1$d^%d elements, and the limit is %d for each prime"
                .formatted(part.getKey(), part.getValue(), CanonicalForm.MAX_PART_ORDER));
      }
    }
    return Optional.empty();
  }
}
