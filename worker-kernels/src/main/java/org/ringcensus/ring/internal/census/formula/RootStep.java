package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.SemisimpleRings;
import org.ringcensus.ring.internal.census.SemisimpleRings.WedderburnFactor;
import org.ringcensus.ring.internal.census.formula.FormulaTally.Equation;

/** Counts one semisimple ring, or takes it as a parent if there is room for a radical. */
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
    Fraction mass = new Fraction(BigInteger.ONE, ring.automorphismCount());
    tally.addRoot(ring.exponent());
    if (ring.exponent() == level.exponent()) {
      List<Integer> group = Collections.nCopies(ring.exponent(), level.prime());
      RingFamily alone = RingFamily.drawnBy(() -> random -> ring.constants());
      tally.addFamily(0, group, Fraction.of(1, 1), alone);
      tally.addMass(0, group, mass);
    } else {
      tally.expect(Equation.PARENTS, ring.exponent(), mass);
      further.accept(new ParentStep(level, ring));
    }
  }

  @Override
  public double weight() {
    int room = level.exponent() - factors.stream().mapToInt(WedderburnFactor::dimension).sum();
    return 1
        + IntStream.rangeClosed(1, room)
            .mapToDouble(d -> FormulaStep.subtreeWeight(level, room - d + 1, d))
            .sum();
  }
}
