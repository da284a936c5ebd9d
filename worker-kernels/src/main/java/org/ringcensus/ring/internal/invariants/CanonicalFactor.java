package org.ringcensus.ring.internal.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * An indecomposable direct factor of a ring, in canonical form.
 *
 * @param basis its generators, by their coefficients in the whole ring
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CanonicalFactor(SmallPRing ring, int[][] basis) {
  /** Returns the factors of a ring whose p-parts can be listed, the smallest first. */
  public static List<CanonicalFactor> allOf(Ring ring) {
    List<CanonicalFactor> factors = new ArrayList<>();
    int[] orders = ring.orders();
    for (PrimeParts.Part part : PrimeParts.split(ring)) {
      for (Decomposer.IdealRing piece : Decomposer.factors(part.ring())) {
        Canoniser canoniser = Canoniser.borrow(piece.ring().group.size);
        SmallPRing form = canoniser.canonise(piece.ring()).copy();
        int[] own = canoniser.canonicalBasis();
        int[][] basis = new int[own.length][];
        Arrays.setAll(basis, i -> part.lift(piece.inclusion().applyAsInt(own[i]), orders));
        factors.add(new CanonicalFactor(form, basis));
      }
    }
    factors.sort(
        Comparator.comparingInt((CanonicalFactor factor) -> factor.ring.group.size)
            .thenComparing(CanonicalFactor::ring, SmallPRing::compare));
    return factors;
  }
}
