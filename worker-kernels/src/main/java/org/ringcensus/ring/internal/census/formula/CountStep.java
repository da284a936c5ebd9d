package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.orbits.BurnsideCount;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.OrbitTable;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.formula.Spanning.Share;
import org.ringcensus.ring.internal.census.formula.Spanning.SpanTest;
import org.ringcensus.threads.internal.Interrupts;

/**
 * Counts the children in one coset of extensions. The coset is cut into smaller ones until all its
 * points have L as their last layer, and its group is small enough for Burnside's lemma.
 *
 * @param known whether all the points are already known to have L as their last layer
 * @param weighed whether their automorphisms are already in the tally, from a larger coset
 */
record CountStep(
    Level level,
    ChildWeights weights,
    Spanning spanning,
    Coset coset,
    boolean known,
    boolean weighed)
    implements FormulaStep {
  /** The most values of the t_i that are told apart in one count. */
  private static final int MAX_CELLS = 256;

  static CountStep of(Level level, ExtensionSpace space) {
    return new CountStep(
        level, new ChildWeights(space), new Spanning(space), space.whole(), false, false);
  }

  @Override
  public void run(FormulaTally tally, Consumer<FormulaStep> further) {
    Interrupts.check();
    SpanTest test = known ? SpanTest.ALL : spanning.on(coset);
    Share share = test.share();
    if (share == Share.NONE) {
      return;
    }
    ExtensionSpace space = weights.space;
    Subquotient cells = new Subquotient(level.prime(), coset.kernel(space.orderTails), coset.axes);
    boolean decided = share == Share.ALL && Math.pow(level.prime(), cells.dimension()) <= MAX_CELLS;
    if (decided || cells.dimension() == 0) {
      Map<List<Integer>, List<Integer>> groups = cellsByGroup(cells);
      if (groups.isEmpty()) {
        return;
      }
      if (decided && settle(cells, groups, tally)) {
        return;
      }
    }
    Coset.Slab slab = spanning.cut(coset, test);
    slab.sweep(
        (point, size) ->
            further.accept(
                new CountStep(
                    level,
                    weights,
                    spanning,
                    slab.at(point, size),
                    share == Share.ALL,
                    weighed || decided)));
  }

  /** Returns the cells of each additive group that the filter admits. */
  private Map<List<Integer>, List<Integer>> cellsByGroup(Subquotient cells) {
    Map<List<Integer>, List<Integer>> groups = new HashMap<>();
    for (int cell = 0, count = Integers.power(level.prime(), cells.dimension());
        cell < count;
        cell++) {
      List<Integer> group = weights.space.basis(cells.pointAt(coset.origin, cell)).risingOrders();
      if (level.filter().admits(group)) {
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(cell);
      }
    }
    return groups;
  }

  /**
   * Weighs the children and counts them, and returns whether the count could be done. If it could
   * not, the certificate no longer sees the smaller cosets. So their points are owed, each as one
   * over its group's order, until they are counted.
   */
  private boolean settle(
      Subquotient cells, Map<List<Integer>, List<Integer>> groups, FormulaTally tally) {
    if (!weighed) {
      weights.add(coset, cells, groups, tally);
    }
    boolean counted = count(cells, groups, tally);
    if (counted == weighed) {
      long admitted = groups.values().stream().mapToLong(List::size).sum();
      BigInteger points =
          Subspaces.power(level.prime(), coset.axes.length - cells.dimension())
              .multiply(BigInteger.valueOf(counted ? -admitted : admitted));
      tally.addOwed(weights.space.exponent(), new Fraction(points, coset.order));
    }
    return counted;
  }

  /** Adds the number of orbits on each group, and returns whether that could be done. */
  private boolean count(
      Subquotient cells, Map<List<Integer>, List<Integer>> groups, FormulaTally tally) {
    int exponent = weights.space.exponent();
    int layers = weights.space.parent.layers() + 1;
    if (coset.axes.length == 0) {
      groups.keySet().forEach(group -> tally.addClasses(exponent, layers, group, BigInteger.ONE));
      return true;
    }
    Optional<BurnsideCount> count = coset.count(cells);
    count.ifPresent(
        sums ->
            groups.forEach(
                (group, own) -> {
                  BigInteger fixed =
                      own.stream().map(sums::weight).reduce(BigInteger.ZERO, BigInteger::add);
                  tally.addBurnsideSum(
                      exponent, layers, group, fixed, BigInteger.valueOf(sums.divisor()));
                }));
    return count.isPresent();
  }

  @Override
  public double weight() {
    return 1 + coset.axes.length + StrictMath.cbrt(coset.size() / coset.order.doubleValue());
  }

  @Override
  public boolean isVast() {
    return coset.size() > OrbitTable.MAX_POINTS;
  }
}
