package org.ringcensus.ring.internal.census.formula;

import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.Coset.OrbitVisitor;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.formula.Spanning.Share;
import org.ringcensus.ring.internal.census.formula.Spanning.SpanTest;

/**
 * Finds the children in one coset of extensions, one for each orbit, to be parents in their turn.
 *
 * @param known whether all the points are already known to have L as their last layer
 */
record ListStep(Level level, ExtensionSpace space, Spanning spanning, Coset coset, boolean known)
    implements FormulaStep {
  /** The weight of a ring that the {@link BarrenScreen} sees first. */
  private static final double SCREENED_WEIGHT = 0.02;

  static ListStep of(Level level, ExtensionSpace space) {
    return new ListStep(level, space, new Spanning(space), space.whole(), false);
  }

  @Override
  public void run(FormulaTally tally, Consumer<FormulaStep> further) {
    SpanTest test = known ? SpanTest.ALL : spanning.on(coset);
    Share share = test.share();
    if (share == Share.NONE) {
      return;
    }
    boolean oneGroup = coset.kernel(space.orderTails).length == coset.axes.length;
    List<Integer> group = space.basis(coset.origin).risingOrders();
    if (oneGroup && !level.filter().admits(group)) {
      return;
    }
    if (coset.axes.length == 0) {
      tally.addListed(space.exponent(), space.parent.layers() + 1, group, 1);
      further.accept(new ParentStep(level, ChildRing.of(space, coset)));
      return;
    }
    Coset.Slab slab = spanning.cut(coset, test);
    OrbitVisitor descend =
        (point, size) ->
            further.accept(
                new ListStep(level, space, spanning, slab.at(point, size), share == Share.ALL));
    if (oneGroup && slab.isLast() && space.parent.isZeroProduct()) {
      new BarrenScreen(level, space, coset).sweep(slab, group, tally, descend);
    } else {
      slab.sweep(descend);
    }
  }

  @Override
  public double weight() {
    double orbits = 1 + coset.axes.length + coset.size() / coset.order.doubleValue();
    int room = level.exponent() - space.exponent();
    int generators = space.parent.layers() == 0 ? space.layer.dimension : 0;
    double each = FormulaStep.subtreeWeight(level.prime(), room, generators);
    boolean screened = space.parent.isZeroProduct() && coset.axes.length > 0;
    return each * (screened ? 1 + orbits * SCREENED_WEIGHT : orbits);
  }
}
