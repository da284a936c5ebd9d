package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.linalg.internal.orbits.BurnsideCount;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.census.cohomology.StructureConstants;
import org.ringcensus.threads.internal.Interrupts;

/**
 * The children in a coset, counted by additive group.
 *
 * @param cells the quotient of the coset by which the tails t_i, and so the group, are decided
 * @param groups the cells of each additive group that the filter admits
 */
record CellCount(
    ChildSpace children,
    Coset coset,
    Subquotient cells,
    Map<List<Integer>, BitSet> groups,
    BurnsideCount sums) {
  static Map<List<Integer>, BitSet> cellsByGroup(
      ChildSpace children, Coset coset, Subquotient cells) {
    int p = children.level.prime();
    ExtensionSpace space = children.space;
    int[][] tails = space.orderTails(Matrices.stack(cells.axes(), new int[][] {coset.origin}));
    Map<List<Integer>, BitSet> groups = new LinkedHashMap<>();
    for (int cell = 0, count = Integers.power(p, cells.dimension()); cell < count; cell++) {
      Interrupts.check();
      int[] digits = Integers.digits(cell, p, tails.length);
      digits[cells.dimension()] = 1;
      List<Integer> group =
          space.basisOfTails(PrimeField.of(p).apply(digits, tails, tails[0].length)).risingOrders();
      if (children.level.filter().admits(group)) {
        groups.computeIfAbsent(group, unused -> new BitSet()).set(cell);
      }
    }
    return groups;
  }

  private BitSet cellsOf(List<Integer> group) {
    return Objects.requireNonNull(groups.get(group));
  }

  /** Returns the Burnside sum over the group's order. */
  Fraction classes(List<Integer> group) {
    return new Fraction(sums.weight(cellsOf(group)), sums.divisor());
  }

  /** An orbit's points share its ring's 1/|Aut R|, so each has the mass 1/(|G|·|Der(Q, L)|). */
  void addTo(FormulaTally tally) {
    ExtensionSpace space = children.space;
    int layers = space.parent.layers() + 1;
    BigInteger symmetries = coset.order.multiply(space.derivationCount());
    groups.forEach(
        (group, own) -> {
          BigInteger points = sums.points(own);
          if (points.signum() != 0) {
            tally.addMass(layers, group, new Fraction(points, symmetries));
            tally.addFamily(layers, group, classes(group), family(group));
          }
        });
  }

  RingFamily family(List<Integer> group) {
    return RingFamily.drawnBy(() -> sums.sampler(cellsOf(group)).andThen(this::ring));
  }

  private StructureConstants ring(int[] coordinates) {
    PrimeField field = PrimeField.of(children.level.prime());
    int[] point = field.apply(coordinates, cells.basis(), coset.origin.length);
    field.addMultiple(point, 1, coset.origin);
    return children.space.ring(point);
  }
}
