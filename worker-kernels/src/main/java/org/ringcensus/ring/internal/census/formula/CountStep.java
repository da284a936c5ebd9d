package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.linalg.internal.orbits.BurnsideCount;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.Pencils.Share;
import org.ringcensus.linalg.internal.orbits.Pencils.Verdict;
import org.ringcensus.linalg.internal.orbits.Slab;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.census.formula.FormulaTally.Equation;
import org.ringcensus.threads.internal.Interrupts;

/**
 * Counts the children in one coset of extensions, which have the wanted order. The coset is cut
 * into smaller ones until no minimal ideal lifts at any of its points, and its group is small
 * enough for Burnside's lemma. The points where L is not in J_2 are then sieved out.
 *
 * @param deep whether it is already known that no minimal ideal lifts
 */
record CountStep(ChildSpace children, Coset coset, boolean deep) implements FormulaStep {
  /** The most values of the t_i that are told apart in one count. */
  private static final int MAX_CELLS = 256;

  /** The most lines that are worth a sieve. */
  private static final int MAX_SIEVED = 15;

  /** The most points that a slab should have. */
  private static final int THICK = 1 << 10;

  /**
   * Likewise, while it is open which points count. One coordinate more often settles that for all
   * cosets but one, so thin slabs leave far fewer cosets.
   */
  private static final int THIN = 1 << 5;

  /** Returns the step for all the extensions, and tells the tally of their mass. */
  static CountStep of(ChildSpace children, FormulaTally tally) {
    Coset whole = children.space.whole();
    tally.expect(Equation.COSETS, children.space.exponent(), whole.mass());
    return new CountStep(children, whole, false);
  }

  @Override
  public void run(FormulaTally tally, Consumer<FormulaStep> further) {
    Interrupts.check();
    Verdict lifts = deep ? Verdict.ALL : children.noLift.on(coset.origin, coset.axes);
    Optional<Slab> slab =
        lifts.share() == Share.NONE || !children.mayAdmit(coset)
            ? Optional.empty()
            : lifts.share() == Share.SOME ? cutForLifts(lifts) : settleOrCut(tally);
    if (slab.isEmpty()) {
      tally.find(Equation.COSETS, children.space.exponent(), coset.mass());
    } else {
      slab.get()
          .forEach(
              part -> further.accept(new CountStep(children, part, lifts.share() == Share.ALL)));
    }
  }

  private Optional<Slab> cutForLifts(Verdict lifts) {
    return Optional.of(coset.slabAbove(lifts.sieve().immaterial(coset.axes), THIN));
  }

  /** Counts the children on each admitted group, or returns the slab at which to cut instead. */
  private Optional<Slab> settleOrCut(FormulaTally tally) {
    if (coset.axes.length == 0) {
      addPoint(tally);
      return Optional.empty();
    }
    int p = children.level.prime();
    int[][] sameGroup = coset.kernel(children.space.orderTails);
    Subquotient cells = new Subquotient(p, sameGroup, coset.axes);
    Verdict square = children.inSquare.on(coset.origin, cells.basis());
    if (square.share() == Share.NONE) {
      return Optional.empty();
    }
    if (Math.pow(p, cells.dimension()) > MAX_CELLS) {
      return Optional.of(coset.slabAbove(sameGroup, THICK));
    }
    Map<List<Integer>, BitSet> groups = CellCount.cellsByGroup(children, coset, cells);
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    boolean sieved = square.sieve().size() <= MAX_SIEVED;
    Optional<BurnsideCount> count = sieved ? coset.count(cells, square.sieve()) : Optional.empty();
    if (count.isPresent()) {
      new CellCount(children, coset, cells, groups, count.get()).addTo(tally);
      return Optional.empty();
    }
    int[][] kept = sieved ? new int[0][] : square.sieve().immaterial(cells.basis());
    return Optional.of(
        coset.slabAbove(cells.dimension() > 0 ? sameGroup : kept, sieved ? THICK : THIN));
  }

  /** A coset of one point needs no group, only its order. */
  private void addPoint(FormulaTally tally) {
    ExtensionSpace space = children.space;
    if (children.inSquare.isRegular(coset.origin)) {
      int layers = space.parent.layers() + 1;
      List<Integer> group = children.group(coset.origin);
      BigInteger automorphisms = coset.order.multiply(space.derivationCount());
      RingFamily alone = RingFamily.drawnBy(() -> random -> space.ring(coset.origin));
      tally.addFamily(layers, group, Fraction.of(1, 1), alone);
      tally.addMass(layers, group, new Fraction(BigInteger.ONE, automorphisms));
    }
  }

  @Override
  public boolean mayReach(int layers) {
    return children.space.parent.layers() + 1 == layers;
  }

  @Override
  public double weight() {
    return 1
        + coset.axes.length
            * StrictMath.cbrt(Math.min(coset.size(), coset.order.doubleValue()))
            / 30;
  }
}
