package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringcensus.LimitExceededException;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.job.ShardedCounts.CountKey;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.internal.plan.nearring.FormulaPlan;
import org.ringcensus.internal.plan.nearring.ListingPlan;
import org.ringcensus.internal.plan.nearring.NearRingPlan;
import org.ringcensus.internal.plan.nearring.NearRingTally;
import org.ringcensus.internal.schema.NearRingTotals;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
import org.ringcensus.nearring.internal.cyclic.formula.NearRingFormula;

/** Runs the formula for near-rings. It also certifies every listing. */
final class FormulaCounter implements Counter<NearRingTotals> {
  static final FormulaPlan PLAN = new FormulaPlan();

  /** Rises with any change to what a shard of a count computes or reports. */
  private static final int SHARD_VERSION = 1;

  private final NearRingFilter filter;
  private final Scheduler scheduler;
  private final Map<Integer, NearRingCounts> known = new HashMap<>();

  FormulaCounter(NearRingFilter filter, Scheduler scheduler) {
    this.filter = filter;
    this.scheduler = scheduler;
  }

  @Override
  public void requireWithinLimits(int order) {
    NearRingFormula.requireWithinLimit(order);
  }

  @Override
  public Estimate estimate(int order, Allowance allowance) throws IOException {
    return time(PLAN, order, PLAN.seconds(order, filter));
  }

  @Override
  public Estimate forecast(int order, Allowance allowance) throws IOException {
    Estimate time = estimate(order, allowance);
    return time.quick() && canCount(order, allowance)
        ? NearRingSizes.estimate(time.shards(), rows(order), true, 0, time.searchSeconds())
        : time;
  }

  /** Returns the time for the shards of a plan that are not saved. */
  Estimate time(NearRingPlan plan, int order, double whole) throws IOException {
    return Estimate.ofCount(whole * scheduler.counts().unsaved(key(plan, order)), scheduler);
  }

  private CountKey key(NearRingPlan plan, int order) {
    return new CountKey("near-rings " + order, plan.label(), filter, SHARD_VERSION);
  }

  @Override
  public double roughSeconds(int order) {
    return PLAN.seconds(order, filter);
  }

  @Override
  public NearRingTotals count(int order) throws IOException {
    return NearRingTotals.of(order, NearRingTally.sum(reports(PLAN, order)));
  }

  /** Counts an order by any plan, and returns its shards' counts. */
  List<byte[]> reports(NearRingPlan plan, int order) throws IOException {
    return scheduler
        .counts()
        .run(
            key(plan, order),
            plan.seconds(order, filter),
            count -> plan.shards(order, filter, count),
            shard -> plan.count(shard).toBytes());
  }

  /** Counts on the driver's threads, for the checks that come before Spark starts. */
  NearRingCounts onThreads(int order) throws IOException {
    NearRingCounts counts = known.get(order);
    if (counts == null) {
      Engine threads = scheduler.threads();
      int useful = ShardCounts.forWork(PLAN.seconds(order, filter), threads.cores());
      counts = run(order, threads, Math.min(threads.cores(), useful));
      known.put(order, counts);
    }
    return counts;
  }

  /** Throws if an order is past what a listing can represent. */
  void requireListable(ListingPlan plan, int order) {
    try {
      plan.listing(order, filter);
    } catch (LimitExceededException e) {
      String hint = order <= PLAN.maxOrder() ? " (--method " + PLAN.label() + ")" : "";
      throw new LimitExceededException(e.getMessage() + hint);
    }
  }

  /** Returns the time of a listing: by its sample, but no less than a quick count shows. */
  double seconds(ListingPlan plan, int order, Allowance allowance) throws IOException {
    double least =
        canCount(order, allowance) ? plan.leastSeconds(order, filter, onThreads(order)) : 0;
    return Math.max(least, plan.seconds(order, filter));
  }

  /** Returns whether there is time to find an order's {@link #rows}. */
  boolean canCount(int order, Allowance allowance) {
    return known.containsKey(order) || PLAN.seconds(order, filter) < allowance.secondsLeft();
  }

  /** Returns how many rows a listing of an order has. */
  BigInteger rows(int order) throws IOException {
    NearRingCounts counts = onThreads(order);
    return filter.labelled() ? counts.labelled() : counts.classes();
  }

  private NearRingCounts run(int order, Engine engine, int count) throws IOException {
    return NearRingTally.sum(
        engine.collect(
            NearRingTasks.label(order, "counting"),
            engine.seed(PLAN.shards(order, filter, count)),
            (Task) (index, blocks, out) -> PLAN.count(blocks.get(0)).toBytes()));
  }
}
