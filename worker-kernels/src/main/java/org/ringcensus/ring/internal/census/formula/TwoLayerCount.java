package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.formula.FormulaTally.Equation;

/**
 * Counts the children of F_p^d with zero product: the nilpotent rings of two layers, which are
 * nearly all rings. One with a second layer of dimension s is a subspace of that dimension in A ⊕
 * B, up to GL(d, p). Here A holds the linear forms, for the tails p·a_i, and B the bilinear ones,
 * for the products. The <em>rank</em> of its projection to A gives the additive group. Burnside's
 * sum runs over the conjugacy classes of GL(d, p).
 *
 * @param spaces the extensions for s = 1, 2, …, as far as they are wanted
 */
record TwoLayerCount(Level level, int d, List<ChildSpace> spaces) implements FormulaStep {
  private static final double CLASS_WEIGHT = 0.01;

  /** Returns the step, and tells the tally to expect it. */
  static TwoLayerCount of(Level level, int d, List<ChildSpace> spaces, FormulaTally tally) {
    tally.expect(Equation.SEARCHES, d, Fraction.of(1, 1));
    return new TwoLayerCount(level, d, spaces);
  }

  /** Returns the rising orders of the additive group. */
  static List<Integer> group(int prime, int d, int s, int rank) {
    List<Integer> orders = new ArrayList<>(Collections.nCopies(d + s - 2 * rank, prime));
    orders.addAll(Collections.nCopies(rank, prime * prime));
    return orders;
  }

  /** Returns the dimension of B. */
  static int forms(int d, RingFilter filter) {
    return filter.commutative() ? d * (d + 1) / 2 : d * d;
  }

  @Override
  public void run(FormulaTally tally, Consumer<FormulaStep> further) {
    int p = level.prime();
    int most = spaces.size();
    BigInteger order = Subspaces.generalLinear(d, p);
    BigInteger[][] fixed =
        new InvariantSubspaces(p, most)
            .sum(new ClassesOnForms(p, d, level.filter().commutative(), most).sizes());
    tally.find(Equation.SEARCHES, d, new Fraction(fixed[0][0], order));
    int s = level.exponent() - d;
    if (s > most) {
      return;
    }
    TwoLayerDraws draws = new TwoLayerDraws(spaces.get(s - 1));
    for (int rank = 0; rank <= Math.min(d, s); rank++) {
      List<Integer> group = group(p, d, s, rank);
      BigInteger subspaces = subspaces(s, rank);
      if (subspaces.signum() > 0 && level.filter().admits(group)) {
        Fraction classes = new Fraction(fixed[s][rank], order);
        tally.addFamily(2, group, classes, draws.on(group, classes));
        tally.addMass(2, group, new Fraction(subspaces, order.multiply(Subspaces.power(p, d * s))));
      }
    }
  }

  /** Counts the subspaces by their projection to A, their part in B, and the map between them. */
  private BigInteger subspaces(int s, int rank) {
    int p = level.prime();
    int forms = forms(d, level.filter());
    return s - rank > forms
        ? BigInteger.ZERO
        : Subspaces.count(d, rank, p)
            .multiply(Subspaces.count(forms, s - rank, p))
            .multiply(Subspaces.power(p, rank * (forms - s + rank)));
  }

  @Override
  public double weight() {
    return 10 + CLASS_WEIGHT * StrictMath.pow(level.prime(), d);
  }

  @Override
  public boolean isPredictable() {
    return true;
  }
}
