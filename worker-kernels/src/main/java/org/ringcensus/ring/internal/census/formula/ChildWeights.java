package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.cost.internal.Lazy;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PackedSpace;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.census.formula.Socle.SocleComponent;

/**
 * The sums over a parent's children that need no orbits: Σ 1/|Aut R|, which gives the labelled
 * rings, and the certificate's Σ s(R)/|Aut R|. An orbit's points share its ring's term, so each
 * point has the weight 1/(|G|·|Der(Q, L)|), where G is the group of its coset.
 *
 * <p>A minimal ideal of R with square zero lies in L, or maps onto such an ideal X of Q. X lifts
 * exactly when J and p kill the lift of one nonzero element, which is a linear condition on the
 * extension. It then lifts in |Hom(X, L)| ways.
 */
final class ChildWeights {
  final ExtensionSpace space;
  private final Lazy<List<LiftCondition>> tests = new Lazy<>(this::findTests);

  /**
   * The ideals X of one type.
   *
   * @param conditions for each basis element x of their {@link SocleComponent}, the matrix whose
   *     kernel is the extensions in which x lifts
   * @param lifts the minimal ideals of R for each line of such elements that lifts
   */
  private record LiftCondition(List<int[][]> conditions, Fraction lifts) {}

  ChildWeights(ExtensionSpace space) {
    this.space = space;
  }

  private List<LiftCondition> findTests() {
    List<LiftCondition> found = new ArrayList<>();
    for (SocleComponent part : Socle.of(space.parent)) {
      Fraction lines = Fraction.of(space.prime() - 1, part.module().automorphismCount());
      found.add(
          new LiftCondition(
              part.images().stream().map(x -> space.values(space.parent.tailsBelow(x))).toList(),
              lines.times(Fraction.of(space.layer.mapsFrom(part.module())))));
    }
    return found;
  }

  /** Adds the terms of some cells of a coset, in which L is always the last layer. */
  void add(
      Coset coset,
      Subquotient cells,
      Map<List<Integer>, List<Integer>> groups,
      FormulaTally tally) {
    int p = space.prime();
    Fraction each = new Fraction(BigInteger.ONE, coset.order.multiply(space.derivationCount()));
    BigInteger cellSize = Subspaces.power(p, coset.axes.length - cells.dimension());
    BitSet admitted = new BitSet();
    groups.forEach(
        (group, own) -> {
          own.forEach(admitted::set);
          Fraction points = Fraction.of(cellSize.multiply(BigInteger.valueOf(own.size())));
          tally.addMass(space.exponent(), group, each.times(points));
        });
    BigInteger points = cellSize.multiply(BigInteger.valueOf(admitted.cardinality()));
    Fraction ideals = Fraction.of(points.multiply(space.layer.simpleSubmodules()));
    int[][] frame =
        Matrices.stack(Matrices.stack(new int[][] {coset.origin}, cells.axes()), cells.lower());
    for (LiftCondition test : tests.get()) {
      int width = space.dimension() == 0 ? 0 : test.conditions().get(0)[0].length;
      List<int[][]> values =
          test.conditions().stream()
              .map(matrix -> PrimeField.of(p).apply(frame, matrix, width))
              .toList();
      BigInteger lifted = BigInteger.ZERO;
      for (int[] line : Subspaces.lines(values.size(), p)) {
        int[][] condition = new int[frame.length][width];
        for (int b = 0; b < line.length; b++) {
          for (int row = 0; row < frame.length; row++) {
            PrimeField.of(p).addMultiple(condition[row], line[b], values.get(b)[row]);
          }
        }
        lifted = lifted.add(solutions(condition, cells.dimension(), admitted));
      }
      ideals = ideals.plus(test.lifts().times(Fraction.of(lifted)));
    }
    tally.addOverRings(space.exponent(), each.times(ideals));
  }

  /**
   * Counts the points of the admitted cells that meet a linear condition.
   *
   * @param condition its values at the origin, on the cells' axes, and on the other axes
   */
  private BigInteger solutions(int[][] condition, int cellAxes, BitSet admitted) {
    int p = space.prime();
    PrimeField field = PrimeField.of(p);
    int[][] relations = field.echelon(field.kernel(condition));
    if (relations.length == 0 || relations[0][0] == 0) {
      return BigInteger.ZERO;
    }
    if (admitted.cardinality() == Integers.power(p, cellAxes)) {
      return Subspaces.power(p, relations.length - 1);
    }
    int[][] moves =
        Arrays.stream(relations)
            .skip(1)
            .map(relation -> Arrays.copyOfRange(relation, 1, 1 + cellAxes))
            .filter(move -> Arrays.stream(move).anyMatch(c -> c != 0))
            .toArray(int[][]::new);
    PackedSpace packed = PackedSpace.of(p);
    long first = packed.pack(Arrays.copyOfRange(relations[0], 1, 1 + cellAxes));
    long[] steps = Arrays.stream(moves).mapToLong(packed::pack).toArray();
    long met =
        IntStream.range(0, Integers.power(p, steps.length))
            .filter(
                k ->
                    admitted.get(
                        packed.indexOf(packed.add(first, packed.apply(packed.vectorAt(k), steps)))))
            .count();
    return Subspaces.power(p, relations.length - 1 - steps.length)
        .multiply(BigInteger.valueOf(met));
  }
}
