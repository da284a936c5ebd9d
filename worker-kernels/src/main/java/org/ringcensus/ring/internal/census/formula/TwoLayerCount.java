package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;

/**
 * Counts the children of F_p^d with zero product: the nilpotent rings of two layers, which are
 * nearly all rings. One with a second layer of dimension s is a subspace of that dimension in A ⊕
 * B, up to GL(d, p). Here A holds the linear forms, for the tails p·a_i, and B the bilinear ones,
 * for the products. The <em>rank</em> of its projection to A gives the additive group. Burnside's
 * sum runs over the conjugacy classes of GL(d, p).
 *
 * @param room the largest s that is wanted
 */
record TwoLayerCount(Level level, int d, int room) implements FormulaStep {
  private static final double CLASS_WEIGHT = 0.01;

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
    int most = Math.min(room, d + forms(d, level.filter()));
    BigInteger order = Subspaces.generalLinear(d, p);
    BigInteger[][] fixed =
        new InvariantSubspaces(p, most)
            .sum(new ClassesOnForms(p, d, level.filter().commutative(), most).sizes());
    for (int s = 1; s <= most; s++) {
      for (int rank = 0; rank <= Math.min(d, s); rank++) {
        List<Integer> group = group(p, d, s, rank);
        BigInteger subspaces = subspaces(d, s, rank);
        if (subspaces.signum() > 0 && level.filter().admits(group)) {
          tally.addBurnsideSum(d + s, 2, group, fixed[s][rank], order);
          Fraction each = new Fraction(BigInteger.ONE, order.multiply(Subspaces.power(p, d * s)));
          tally.addMass(d + s, group, each.times(Fraction.of(subspaces)));
          // A minimal ideal is a line of the second layer, or one of p^s above a line of the first
          // on which every form vanishes.
          BigInteger below = subspaces.multiply(Subspaces.count(s, 1, p));
          BigInteger above =
              subspaces(d - 1, s, rank)
                  .multiply(Subspaces.count(d, 1, p))
                  .multiply(Subspaces.power(p, s));
          tally.addOverRings(d + s, each.times(Fraction.of(below.add(above))));
        }
      }
    }
  }

  /** Counts the subspaces by their projection to A, their part in B, and the map between them. */
  private BigInteger subspaces(int generators, int s, int rank) {
    int p = level.prime();
    int forms = forms(generators, level.filter());
    return s - rank > forms
        ? BigInteger.ZERO
        : Subspaces.count(generators, rank, p)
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
