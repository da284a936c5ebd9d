package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.SemisimpleRings;
import org.ringcensus.ring.internal.census.SemisimpleRings.WedderburnFactor;

/** Counts one semisimple ring, and takes it as a parent if there is room for a radical. */
record RootStep(Level level, List<WedderburnFactor> factors) implements FormulaStep {
  /** Returns a step for each semisimple ring that the filter keeps, the zero ring included. */
  static List<FormulaStep> all(Level level) {
    RingFilter filter = level.filter();
    int most =
        filter.nilpotent() ? 0 : Math.min(level.exponent(), filter.largestRank(level.prime()));
    List<FormulaStep> roots = new ArrayList<>();
    for (int exponent = 0; exponent <= most; exponent++) {
      for (List<WedderburnFactor> factors : SemisimpleRings.types(exponent)) {
        if (!filter.commutative() || factors.stream().allMatch(factor -> factor.size() == 1)) {
          roots.add(new RootStep(level, factors));
        }
      }
    }
    return roots;
  }

  @Override
  public void run(FormulaTally tally, Consumer<FormulaStep> further) {
    LayeredRing ring = LayeredRing.semisimple(new WedderburnType(level, factors));
    List<Integer> group = Collections.nCopies(ring.exponent(), level.prime());
    tally.addClasses(ring.exponent(), 0, group, BigInteger.ONE);
    tally.addMass(ring.exponent(), group, new Fraction(BigInteger.ONE, ring.automorphismCount()));
    if (ring.exponent() < level.exponent()) {
      tally.addListed(ring.exponent(), 0, group, 1);
      further.accept(new ParentStep(level, ring));
    }
  }

  @Override
  public double weight() {
    int room = level.exponent() - factors.stream().mapToInt(WedderburnFactor::dimension).sum();
    return FormulaStep.subtreeWeight(level.prime(), room, room);
  }
}
