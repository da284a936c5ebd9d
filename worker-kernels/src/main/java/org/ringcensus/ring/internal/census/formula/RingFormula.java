package org.ringcensus.ring.internal.census.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;

/**
 * The count of one level, cut into steps. The heaviest steps are run here until none is a large
 * part of the whole, and the rest are dealt to shards. That depends on the level alone, so any
 * process can run any shard. Safe for several threads.
 */
public final class RingFormula {
  /** Changes whenever a shard's share of the work does, or its report. */
  public static final int VERSION = 3;

  /** A step is light enough if it is this part of the whole, or has this weight. */
  private static final double SMALL_PART = 1e-3;

  private static final double LIGHT = 500;
  private static final int MAX_STEPS = 50_000;

  private final Level level;

  /** What the steps that were run have added. It goes to the first shard. */
  private final FormulaTally done;

  /** The steps that are left, the heaviest first. */
  final List<FormulaStep> steps = new ArrayList<>();

  private record Weighed(FormulaStep step, double weight, int arrival) {}

  private RingFormula(Level level) {
    this.level = level;
    done = new FormulaTally(level);
  }

  /** Cuts a level. That takes up to some seconds, for a level that takes hours. */
  public static RingFormula of(Level level) {
    return cut(level, () -> false).orElseThrow();
  }

  /** Cuts a level, unless it is told to stop. */
  static Optional<RingFormula> cut(Level level, BooleanSupplier stop) {
    RingFormula formula = new RingFormula(level);
    return formula.runHeaviest(stop) ? Optional.of(formula) : Optional.empty();
  }

  private boolean runHeaviest(BooleanSupplier stop) {
    PriorityQueue<Weighed> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Weighed::weight)
                .reversed()
                .thenComparingInt(Weighed::arrival));
    List<FormulaStep> fresh = RootStep.all(level);
    double total = 0;
    for (int arrival = 0; ; ) {
      for (FormulaStep step : fresh) {
        if (step.isPredictable()) {
          steps.add(step);
        } else {
          queue.add(new Weighed(step, step.weight(), arrival++));
          total += step.weight();
        }
      }
      fresh.clear();
      if (queue.isEmpty()
          || arrival > MAX_STEPS
          || queue.element().weight() <= Math.max(LIGHT, SMALL_PART * total)) {
        break;
      }
      if (stop.getAsBoolean()) {
        return false;
      }
      total -= queue.element().weight();
      queue.remove().step().run(done, fresh::add);
    }
    while (!queue.isEmpty()) {
      steps.add(queue.remove().step());
    }
    return true;
  }

  /**
   * Counts a level on the calling thread.
   *
   * @throws CertificateException if a check fails
   */
  public static LevelCount count(Level level) {
    return of(level).shard(0, 1).certify();
  }

  /** Guesses the weight of all the shards, with no sample. */
  public double weight() {
    return steps.stream().mapToDouble(FormulaStep::weight).sum();
  }

  /** Runs one of so many shards. Their tallies add up to the level's. */
  public FormulaTally shard(int index, int shards) {
    FormulaTally tally = new FormulaTally(level);
    if (index == 0) {
      tally.add(done);
    }
    for (int s = index; s < steps.size(); s += shards) {
      steps.get(s).finish(tally);
    }
    return tally;
  }
}
