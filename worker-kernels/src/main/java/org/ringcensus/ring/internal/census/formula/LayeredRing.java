package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ringcensus.cost.internal.Lazy;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.orbits.Endomorphisms;
import org.ringcensus.linalg.internal.orbits.MatrixGroup;
import org.ringcensus.ring.internal.census.cohomology.Bimodule;
import org.ringcensus.ring.internal.census.cohomology.StructureConstants;

/**
 * A ring in the tree, with what its children need of it. Immutable.
 *
 * @param exponent that of p in the ring's order
 * @param generating how many additive generators R/J_2 has. They come first, and generate the ring
 * @param top the semisimple ring R/J
 * @param toTop the images of the generators in that
 * @param radical elements whose images are a basis of J/J_2
 * @param lastLayer a basis of the last layer
 * @param automorphisms generators of the automorphism group
 */
@SuppressWarnings("ArrayRecordComponent")
record LayeredRing(
    StructureConstants constants,
    int exponent,
    int layers,
    int generating,
    WedderburnType top,
    int[][] toTop,
    int[][] radical,
    int[][] lastLayer,
    BigInteger automorphismCount,
    Lazy<List<int[][]>> automorphisms) {
  /** Returns a root. */
  static LayeredRing semisimple(WedderburnType top) {
    int rank = top.constants.rank;
    int[][] none = {};
    return new LayeredRing(
        top.constants,
        rank,
        0,
        rank,
        top,
        Matrices.identity(rank),
        none,
        none,
        top.automorphismCount(),
        new Lazy<>(top::automorphisms));
  }

  /** Returns whether the ring is F_p^d with zero product, for a positive d. */
  boolean isZeroProduct() {
    return layers == 1 && top.constants.rank == 0;
  }

  /** Returns the simple bimodules up to a dimension. J acts as zero, so they are those of R/J. */
  List<Bimodule> bimodules(int most) {
    return top.bimodules.stream()
        .filter(module -> module.dimension <= most)
        .map(module -> module.twisted(toTop))
        .toList();
  }

  MatrixGroup automorphismGroup() {
    return new MatrixGroup(
        new Endomorphisms(constants.prime, constants.orders),
        automorphisms.get(),
        automorphismCount);
  }

  /**
   * Returns the tails that span J·x + x·J + p·x in an extension, for elements x where that is 0 in
   * this ring. For the last layer, they span the extension's next layer.
   */
  int[][] tailsBelow(int[]... elements) {
    List<int[]> tails = new ArrayList<>();
    for (int[] x : elements) {
      tails.add(constants.tailOfMultiple(constants.prime, x));
      for (int[] generator : radical) {
        tails.add(constants.tailOfProduct(generator, x));
        tails.add(constants.tailOfProduct(x, generator));
      }
    }
    return tails.toArray(int[][]::new);
  }
}
