package org.ringcensus.ring.internal.census.formula;

import java.util.Arrays;
import org.ringcensus.linalg.internal.Flag;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.linalg.internal.orbits.Coset;

/**
 * Tells the extensions of Q by L in which L is the last layer: those where the products that make
 * the next layer span it. They fail to exactly when some nonzero functional on L kills them all,
 * and for each functional that is a linear condition on the extension.
 */
final class Spanning {
  /** For which points of a coset L is the last layer. */
  enum Share {
    ALL,
    /** Not all, and perhaps none. */
    SOME,
    NONE
  }

  /**
   * What is known of a coset.
   *
   * @param immaterial for {@code SOME}, a basis of directions that make no difference. The coset's
   *     group keeps their span
   */
  @SuppressWarnings("ArrayRecordComponent")
  record SpanTest(Share share, int[][] immaterial) {
    static final SpanTest ALL = new SpanTest(Share.ALL, new int[0][]);
    static final SpanTest NONE = new SpanTest(Share.NONE, new int[0][]);
  }

  /** The quotient that decides this is swept first, if it has no more points. */
  private static final int SMALL = 1 << 12;

  /** The most points that a slab should have. */
  private static final int THICK = 1 << 16;

  /**
   * Likewise, while it is open which points count. One coordinate more often settles that for all
   * cosets but one, so thin slabs leave far fewer cosets.
   */
  private static final int THIN = 1 << 5;

  private final ExtensionSpace space;
  private final int[][] products;
  private final int productCount;

  Spanning(ExtensionSpace space) {
    this.space = space;
    int[][] tails = space.parent.tailsBelow(space.parent.lastLayer());
    products = space.values(tails);
    productCount = tails.length;
  }

  SpanTest on(Coset coset) {
    if (space.parent.layers() == 0) {
      return SpanTest.ALL;
    }
    int p = space.prime();
    int dimension = space.layer.dimension;
    PrimeField field = PrimeField.of(p);
    int[][] frame = Matrices.stack(new int[][] {coset.origin}, coset.axes);
    int[][] values = field.apply(frame, products, productCount * dimension);
    Flag failing = new Flag(p);
    for (int[] functional : Subspaces.lines(dimension, p)) {
      int[][] relations = field.kernel(apply(new int[][] {functional}, values));
      if (relations.length == frame.length) {
        return SpanTest.NONE;
      }
      if (Arrays.stream(relations).anyMatch(relation -> relation[0] != 0)) {
        failing.add(functional);
      }
    }
    if (failing.size() == 0) {
      return SpanTest.ALL;
    }
    int[][] onAxes = apply(failing.basis(), Arrays.copyOfRange(values, 1, values.length));
    return new SpanTest(
        Share.SOME, field.apply(field.kernel(onAxes), coset.axes, coset.origin.length));
  }

  /** Applies some functionals on L to each product in each row. */
  private int[][] apply(int[][] functionals, int[][] values) {
    int dimension = space.layer.dimension;
    int p = space.prime();
    int[][] images = new int[values.length][productCount * functionals.length];
    for (int row = 0; row < values.length; row++) {
      for (int t = 0; t < productCount; t++) {
        for (int f = 0; f < functionals.length; f++) {
          long sum = 0;
          for (int c = 0; c < dimension; c++) {
            sum += (long) values[row][t * dimension + c] * functionals[f][c];
          }
          images[row][f * productCount + t] = (int) (sum < p ? sum : sum % p);
        }
      }
    }
    return images;
  }

  /**
   * Returns the slab at which to cut a coset that has more than one point. What decides whether a
   * point counts, and its additive group, comes first, so that the rest is left to a formula.
   */
  Coset.Slab cut(Coset coset, SpanTest test) {
    int[][] immaterial = test.immaterial();
    int thick = test.share() == Share.ALL ? THICK : THIN;
    if (immaterial.length > 0
        && Math.pow(space.prime(), coset.axes.length - immaterial.length) <= SMALL) {
      return coset.slabAbove(immaterial, thick);
    }
    int[][] sameGroup = coset.kernel(space.orderTails);
    return coset.slabAbove(sameGroup.length < coset.axes.length ? sameGroup : immaterial, thick);
  }
}
