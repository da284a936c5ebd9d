package org.ringcensus.cost.internal;

import java.util.function.DoubleSupplier;

/**
 * Tells a method when to stop sizing an order. It then answers with what it has found so far, as a
 * lower bound. Any thread may ask.
 */
public final class Allowance {
  /** Lets a sample run to its end. */
  public static final Allowance UNLIMITED =
      of(() -> 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Even a request that is too long gets this long, since an estimate says more than a bound. */
  private static final double GRACE_SECONDS = 2;

  private final DoubleSupplier clock;
  private final double start;
  private final double patience;
  private final double coreSeconds;

  private Allowance(DoubleSupplier clock, double patience, double coreSeconds) {
    this.clock = clock;
    start = clock.getAsDouble();
    this.patience = patience;
    this.coreSeconds = coreSeconds;
  }

  /**
   * Starts an allowance, by a clock that tells seconds.
   *
   * @param patience the seconds from now that sizing may take
   * @param coreSeconds the longest run that would be accepted, in seconds of one core
   */
  public static Allowance of(DoubleSupplier clock, double patience, double coreSeconds) {
    return new Allowance(clock, patience, coreSeconds);
  }

  /** Returns the seconds that are left for sizing. They are negative once it is late. */
  public double secondsLeft() {
    return patience - elapsed();
  }

  /** Returns whether to stop, given that the run will take at least so many seconds of one core. */
  public boolean shouldStop(double knownCoreSeconds) {
    return secondsLeft() <= 0 || (knownCoreSeconds > coreSeconds && elapsed() > GRACE_SECONDS);
  }

  private double elapsed() {
    return clock.getAsDouble() - start;
  }
}
