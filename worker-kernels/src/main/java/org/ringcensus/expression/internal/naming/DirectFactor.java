package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingHomomorphism;
import org.ringcensus.ring.internal.invariants.CanonicalFactor;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * A direct factor of a ring.
 *
 * @param images the factor's additive generators, as elements of the whole ring
 */
@SuppressWarnings("ArrayRecordComponent") // Equal only if it is the same factor.
record DirectFactor(Ring ring, int[][] images) {
  static final Comparator<DirectFactor> SMALLEST_FIRST =
      Comparator.comparing(
          DirectFactor::ring, Comparator.comparing(Ring::order).thenComparing(Ring::toString));

  static DirectFactor whole(Ring ring) {
    return new DirectFactor(ring, vectors(ring.generators()));
  }

  static DirectFactor of(Ideal block) {
    RingHomomorphism inclusion = block.inclusion();
    return new DirectFactor(inclusion.source(), vectors(inclusion.images()));
  }

  /** Returns the factors of {@link org.ringcensus.ring.Rings#indecomposableFactors}. */
  static List<DirectFactor> allOf(Ring ring) {
    List<DirectFactor> factors = new ArrayList<>();
    for (CanonicalFactor factor : CanonicalFactor.allOf(ring)) {
      SmallPRing own = factor.ring();
      factors.add(new DirectFactor(Ring.of(own.group.orders, own.constants()), factor.basis()));
    }
    return factors;
  }

  /** Returns the same factor on its canonical generators. */
  DirectFactor canonical(Ring whole) {
    CanonicalForm form = CanonicalForm.of(ring);
    return new DirectFactor(
        form.ring(),
        form.basis().stream()
            .map(x -> AbelianGroup.combine(whole.orders(), x.coefficients(), images))
            .toArray(int[][]::new));
  }

  /** Returns the additive generators of some factors in turn. */
  static int[][] images(List<DirectFactor> factors) {
    return factors.stream().flatMap(factor -> Arrays.stream(factor.images)).toArray(int[][]::new);
  }

  static int[][] vectors(List<RingElement> elements) {
    int[][] vectors = new int[elements.size()][];
    Arrays.setAll(vectors, i -> elements.get(i).coefficients());
    return vectors;
  }
}
