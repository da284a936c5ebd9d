package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.LevelCost;
import org.ringcensus.internal.plan.ring.RingFormulaPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.OrderCount;
import org.ringcensus.ring.internal.census.formula.FormulaCost;
import org.ringcensus.ring.internal.census.formula.RingFormula;

/**
 * What the formula says of a listing: its rows before it starts, and its counts by additive group
 * when it has ended. It counts each level once for a command.
 */
final class FormulaCheck {
  /** A level that takes one core longer than this is not counted just to size a request. */
  private static final double SIZING_SECONDS = 8;

  private final RingFormulaPlan plan = new RingFormulaPlan();
  private final RingMethod.LevelCounter onEngines;
  private final Map<Level, LevelCount> known = new HashMap<>();

  FormulaCheck(Scheduler scheduler) {
    onEngines = new RingFormulaMethod(plan).levels(scheduler.forChecks());
  }

  /** Returns a level's classes, if they can be counted in the time for sizing, on this thread. */
  OptionalDouble quickClasses(Level level, Allowance allowance) {
    if (!known.containsKey(level)) {
      double patience = Math.min(SIZING_SECONDS, allowance.secondsLeft());
      if (FormulaCost.bound(level) > patience
          || seconds(level, patience) > Math.min(patience, allowance.secondsLeft())) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(
        known.computeIfAbsent(level, RingFormula::count).classes().doubleValue());
  }

  private double seconds(Level level, double patience) {
    if (plan.isQuick(level)) {
      return plan.seconds(level);
    }
    LevelCost cost =
        plan.cost(level, 1, Allowance.of(() -> System.nanoTime() / 1e9, patience / 2, patience));
    return cost.atLeast() ? Double.POSITIVE_INFINITY : cost.seconds();
  }

  /** Counts the levels of an order, on the cluster if one is long. */
  OrderCount count(List<Level> levels) throws IOException {
    List<LevelCount> parts = new ArrayList<>();
    for (Level level : levels) {
      LevelCount count = known.get(level);
      parts.add(count == null ? onEngines.count(level) : count);
      known.put(level, parts.get(parts.size() - 1));
    }
    return new OrderCount(parts);
  }

  /**
   * Compares the classes and the labelled rings on each group.
   *
   * @throws CertificateException if they differ
   */
  static void requireAgreement(RingTotals listed, RingTotals counted) {
    for (RingTotals.GroupTotals group :
        Stream.concat(listed.groups().stream(), counted.groups().stream()).toList()) {
      if (!listed.groups().contains(group) || !counted.groups().contains(group)) {
        throw new CertificateException(
            "rings " + listed.order(),
            "on %s the listing has %s, and the formula %s"
                .formatted(group.name(), describe(listed, group), describe(counted, group)));
      }
    }
  }

  private static String describe(RingTotals totals, RingTotals.GroupTotals like) {
    return totals.groups().stream()
        .filter(group -> group.orders().equals(like.orders()))
        .map(group -> group.classes() + " classes of " + group.labelled() + " products")
        .findFirst()
        .orElse("no ring");
  }
}
