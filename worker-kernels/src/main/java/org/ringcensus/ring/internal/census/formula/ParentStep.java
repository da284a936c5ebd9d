package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingCertificate;
import org.ringcensus.ring.internal.census.cohomology.ExtensionBasis;
import org.ringcensus.ring.internal.census.cohomology.SecondCohomology;
import org.ringcensus.ring.internal.census.cohomology.StructureConstants;
import org.ringcensus.ring.internal.census.cohomology.TailEquations;
import org.ringcensus.threads.internal.Interrupts;

/**
 * Takes one ring as a parent: adds its terms to the certificate, and finds its children's layers.
 */
record ParentStep(Level level, LayeredRing ring) implements FormulaStep {
  @Override
  public void run(FormulaTally tally, Consumer<FormulaStep> further) {
    Interrupts.check();
    tally.addParents(ring.exponent(), 1);
    int room = room();
    List<SecondCohomology> simples = simples();
    for (SecondCohomology simple : simples) {
      int dimension = simple.module.dimension;
      tally.addOverParents(
          ring.exponent() + dimension,
          RingCertificate.termOfParent(
              Subspaces.power(level.prime(), simple.coboundaries).multiply(admitted(simple)),
              ring.automorphismCount(),
              BigInteger.valueOf(simple.module.automorphismCount()),
              Subspaces.power(level.prime(), dimension * ring.constants().rank)));
    }
    if (ring.isZeroProduct()) {
      further.accept(new TwoLayerCount(level, ring.exponent(), room));
    }
    new LayerChoices(ring, simples)
        .forEach(
            room,
            layer -> {
              ExtensionSpace space = new ExtensionSpace(ring, layer);
              if (!ring.isZeroProduct()) {
                further.accept(CountStep.of(level, space));
              }
              if (space.exponent() < level.exponent()) {
                further.accept(ListStep.of(level, space));
              }
            });
  }

  /**
   * Returns the largest dimension of a next layer. It is a subgroup, so its rank is bounded too.
   */
  int room() {
    return Math.min(level.exponent() - ring.exponent(), level.filter().largestRank(level.prime()));
  }

  /** Returns the cohomology of each simple bimodule that fits. */
  List<SecondCohomology> simples() {
    return ring.bimodules(room()).stream()
        .map(
            module ->
                new TailEquations(
                    ring.constants(), module, ring.generating(), level.filter().commutative()))
        .map(equations -> new SecondCohomology(equations, equations.solve()))
        .toList();
  }

  /**
   * Counts the classes in H²(Q, M) whose additive group the filter admits. The map x ↦ p·x on the
   * elements of order p is one of bimodules, and M is simple. So among the generators of the
   * highest order with any t_i ≠ 0 the tails span M, and that order alone decides the group.
   */
  private BigInteger admitted(SecondCohomology simple) {
    int p = level.prime();
    if (level.filter().additive().isEmpty()) {
      return Subspaces.power(p, simple.basis.length);
    }
    StructureConstants constants = ring.constants();
    int dimension = simple.module.dimension;
    int[][] tails = simple.values(constants.orderTails());
    int[][] rest = Matrices.identity(tails.length);
    BigInteger count = BigInteger.ZERO;
    for (int order = constants.characteristic; order > 1; order /= p) {
      int[][] values = new int[rest.length][];
      for (int b = 0; b < rest.length; b++) {
        values[b] = PrimeField.of(p).apply(rest[b], tails, constants.rank * dimension);
        for (int u = 0; u < values[b].length; u++) {
          values[b][u] *= constants.orders[u / dimension] == order ? 1 : 0;
        }
      }
      int[][] kernel = PrimeField.of(p).kernel(values);
      Optional<int[]> rising =
          Arrays.stream(values)
              .filter(value -> Arrays.stream(value).anyMatch(t -> t != 0))
              .findAny();
      if (rising.isPresent() && admits(dimension, rising.get())) {
        count =
            count.add(Subspaces.power(p, rest.length)).subtract(Subspaces.power(p, kernel.length));
      }
      rest = PrimeField.of(p).multiply(kernel, rest);
    }
    return admits(dimension, new int[constants.rank * dimension])
        ? count.add(Subspaces.power(p, rest.length))
        : count;
  }

  private boolean admits(int dimension, int[] tails) {
    return level
        .filter()
        .admits(new ExtensionBasis(ring.constants(), dimension, tails).risingOrders());
  }

  @Override
  public double weight() {
    int room = level.exponent() - ring.exponent();
    int generators = ring.layers() == 0 ? room : ring.layers() == 1 ? ring.radical().length : 0;
    return FormulaStep.subtreeWeight(level.prime(), room, generators);
  }
}
