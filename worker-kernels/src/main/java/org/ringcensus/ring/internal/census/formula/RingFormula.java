package org.ringcensus.ring.internal.census.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.formula.RingFamily.Draw;

/**
 * The count of one level, cut into steps. The heaviest steps are run here until none is a large
 * part of the whole, and the rest are dealt to shards. That depends on the level alone, so any
 * process can run any shard. Safe for several threads.
 */
public final class RingFormula {
  /** Changes whenever a shard's share of the work does, or its report. */
  public static final int VERSION = 6;

  /** A step is light enough if it is this part of the whole, or has this weight. */
  private static final double SMALL_PART = 1e-2;

  private static final double LIGHT = 1000;
  private static final int MAX_STEPS = 50_000;

  final Level level;

  /** What the steps that were run have added. It goes to the first shard. */
  private final FormulaTally done;

  /** The families that those steps have counted. */
  private final List<Counted> families = new ArrayList<>();

  /** The steps that are left, the heaviest first. */
  final List<FormulaStep> steps = new ArrayList<>();

  private record Counted(int layers, BigInteger classes, RingFamily family) {}

  private record Weighed(FormulaStep step, double weight, int arrival) {}

  /** Ends a step of the cut that has taken too long. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private RingFormula(Level level, BooleanSupplier stop) {
    this.level = level;
    FormulaTally.Listener listener =
        new FormulaTally.Listener() {
          @Override
          public void accept(
              int layers, List<Integer> group, BigInteger classes, RingFamily family) {
            families.add(new Counted(layers, classes, family));
          }

          @Override
          public void pulse() {
            if (stop.getAsBoolean()) {
              throw new Stopped();
            }
          }
        };
    done = new FormulaTally(level, listener);
  }

  /** Cuts a level. That takes up to a fifth of the time of the count. */
  public static RingFormula of(Level level) {
    return cut(level, () -> false).orElseThrow();
  }

  /** Cuts a level, unless it is told to stop. */
  static Optional<RingFormula> cut(Level level, BooleanSupplier stop) {
    RingFormula formula = new RingFormula(level, stop);
    try {
      return formula.runHeaviest(stop) ? Optional.of(formula) : Optional.empty();
    } catch (Stopped late) {
      return Optional.empty();
    }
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
    stepsOf(index, shards).forEach(step -> step.finish(tally));
    return tally;
  }

  private List<FormulaStep> stepsOf(int index, int shards) {
    return IntStream.iterate(index, s -> s < steps.size(), s -> s + shards)
        .mapToObj(steps::get)
        .toList();
  }

  /** Grants wishes by their places among one shard's classes with so many layers. */
  void grant(int index, int shards, int layers, List<Draw> draws) {
    DrawQueue queue = new DrawQueue(draws);
    for (Counted counted : index == 0 ? families : List.<Counted>of()) {
      if (counted.layers() == layers) {
        queue.offer(counted.classes(), counted.family());
      }
    }
    queue.serve(level, layers, stepsOf(index, shards));
  }
}
