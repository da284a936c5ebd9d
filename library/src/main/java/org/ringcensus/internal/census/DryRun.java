package org.ringcensus.internal.census;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.job.Scheduler;

/** Says what a request would take, without starting Spark or writing anything. */
public final class DryRun {
  /** How long the sample of one order may take. */
  private static final double PATIENCE_SECONDS = 20;

  /**
   * What is printed for one order. The size is null if only the run can tell.
   *
   * @param atLeast whether the sample was cut short, so that the figures are lower bounds
   */
  public record Forecast(
      int order,
      int shards,
      @Nullable BigInteger rows,
      @Nullable BigInteger bytes,
      double seconds,
      int cores,
      boolean spark,
      boolean atLeast) {}

  private final Scheduler scheduler;
  private final Consumer<Forecast> forecasts;
  private boolean sparkStarted;

  /** Prepares to give a forecast for each order of one request. */
  public DryRun(Scheduler scheduler, Consumer<Forecast> forecasts) {
    this.scheduler = scheduler;
    this.forecasts = forecasts;
  }

  /** Forecasts a count. */
  public void count(Counter<?> counter, List<Integer> orders) throws IOException {
    counter.requireWithinLimits(orders);
    for (int order : orders) {
      Estimate estimate = counter.forecast(order, allowance());
      forecast(order, estimate, false, scheduler.usesCluster(estimate.quick()));
    }
  }

  /** Forecasts the writing of a catalogue. */
  public void write(Lister<?> lister, List<Integer> orders) throws IOException {
    lister.requireWithinLimits(orders);
    for (int order : orders) {
      Estimate estimate = lister.estimate(order, allowance());
      forecast(order, estimate, true, scheduler.usesCluster(false));
    }
  }

  private Allowance allowance() {
    return Allowance.of(scheduler.run()::seconds, PATIENCE_SECONDS, Double.POSITIVE_INFINITY);
  }

  private void forecast(int order, Estimate estimate, boolean writes, boolean spark) {
    int cores = scheduler.cores();
    double seconds = 0.5 + estimate.seconds(writes, cores);
    seconds += spark && !sparkStarted ? Costs.CLUSTER_START : 0;
    sparkStarted |= spark;
    boolean known = !estimate.rows().equals(Estimate.UNKNOWN);
    forecasts.accept(
        new Forecast(
            order,
            estimate.shards(),
            known ? estimate.rows() : null,
            known ? BigDecimal.valueOf(estimate.bytes()).toBigInteger() : null,
            Math.rint(10 * seconds) / 10,
            cores,
            spark,
            estimate.atLeast()));
  }
}
