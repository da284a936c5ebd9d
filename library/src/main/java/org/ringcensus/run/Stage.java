package org.ringcensus.run;

import java.time.Duration;
import java.util.Optional;

/** The steps of one stage, and what their pace says of the rest. Times are a run's seconds. */
final class Stage {
  /** Until then the compiler is at work, and the pace says little. */
  private static final double WARM_UP = 10;

  private static final int LEAST_LAP = 8;

  final double start;
  private final String name;
  private final int total;

  /** The pace is taken over laps of so many steps, in which each core takes at least two. */
  private final int lap;

  private int done;
  private double lastStep;
  private double lapStart;
  private double bestLap = Double.POSITIVE_INFINITY;

  Stage(String name, int total, int atOnce, double start) {
    this.name = name;
    this.total = total;
    this.start = start;
    lap = Math.max(LEAST_LAP, 2 * atOnce);
    lapStart = start;
  }

  void advance(double now) {
    done = Math.min(total, done + 1);
    lastStep = now;
    if (done % lap == 0) {
      bestLap = Math.min(bestLap, now - lapStart);
      lapStart = now;
    }
  }

  Progress at(double now) {
    double stillToDo = (total - done) / Math.max(1.0, done);
    boolean known = done > 0 && done < total && now - lastStep <= (lastStep - start) * stillToDo;
    Optional<Duration> left =
        known ? Optional.of(time((now - start) * stillToDo)) : Optional.empty();
    return new Progress(name, done, total, time(now - start), left);
  }

  /**
   * Returns the time that the steps not yet begun would take at twice the pace of the best lap. A
   * run is stopped on this, so a few long steps must not raise it.
   */
  double leastSecondsLeft(double now) {
    return done < 2 * lap || now - start < WARM_UP ? 0 : bestLap / 2 * (total - done - lap) / lap;
  }

  private static Duration time(double seconds) {
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
