package org.ringcensus.ring.internal.census.extension;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PackedSpace;
import org.ringcensus.ring.internal.census.cohomology.Bimodule;
import org.ringcensus.ring.internal.census.cohomology.SecondCohomology;
import org.ringcensus.ring.internal.census.cohomology.StructureConstants;
import org.ringcensus.ring.internal.census.cohomology.TailEquations;

/**
 * Coordinates on H = H²(Q, M) that follow a chain of subspaces which every automorphism keeps, so
 * that an {@link OrbitSweep} can go layer by layer.
 *
 * <p>The lowest span the alternating tails, where H is large enough for that to matter; the next
 * span the rest with all t_i = 0; and the top ones decide the t_i, and so the additive group.
 */
final class InvariantChain {
  final SecondCohomology cohomology;

  /** The first top coordinate. */
  final int top;

  /** The dimensions of the subspaces, from 0 up to that of H. */
  final int[] dimensions;

  InvariantChain(StructureConstants ring, Bimodule module, boolean commutative) {
    TailEquations equations = new TailEquations(ring, module, ring.rank, commutative);
    int[][] cocycles = equations.solve();
    Collections.reverse(Arrays.asList(cocycles));
    SecondCohomology plain = new SecondCohomology(equations, cocycles);
    int dimension = plain.basis.length;
    PackedSpace.of(ring.prime).requireDimension(dimension);
    int alternating = 0;
    if (OrbitSweep.fitsOneLayer(ring.prime, dimension)) {
      cohomology = plain;
    } else {
      equations.requireAlternating();
      int[][] lowest = equations.solve();
      alternating = new SecondCohomology(equations, lowest).basis.length;
      cohomology = new SecondCohomology(equations, Matrices.stack(lowest, cocycles));
    }
    int[] zeros = new int[ring.rank * module.dimension];
    top =
        dimension
            - (int)
                Arrays.stream(cocycles)
                    .filter(z -> !Arrays.equals(z, 0, zeros.length, zeros, 0, zeros.length))
                    .count();
    dimensions = IntStream.of(0, alternating, top, dimension).distinct().toArray();
  }
}
