package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.census.Auditor;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.census.nearring.NearRingListingMethod.ShardedOrder;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.plan.nearring.NearRingTally;
import org.ringcensus.internal.schema.NearRingTotals;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/**
 * Writes and verifies the near-rings on Z_n. The formula gives their number first, and certifies
 * them.
 */
final class NearRingLister implements Lister<NearRingTotals> {
  private final NearRingListingMethod method;
  private final NearRingFilter filter;
  private final Scheduler scheduler;
  private final FormulaCounter formula;

  NearRingLister(NearRingListingMethod method, NearRingFilter filter, Scheduler scheduler) {
    this.method = method;
    this.filter = filter;
    this.scheduler = scheduler;
    formula = new FormulaCounter(filter, scheduler);
  }

  @Override
  public void requireWithinLimits(int order) throws IOException {
    formula.requireListable(method.plan(), order);
  }

  @Override
  public Estimate estimate(int order, Allowance allowance) throws IOException {

    double seconds = formula.seconds(method.plan(), order, allowance);
    if (!formula.canCount(order, allowance)) {
      return Estimate.ofCount(seconds, scheduler).lowerBoundIf(true);
    }
    BigInteger rows = formula.rows(order);
    return NearRingSizes.estimate(
        shards(seconds, rows, scheduler.cores()),
        rows,
        scheduler.isQuick(seconds),
        method.workBytes(order),
        seconds);
  }

  @Override
  public Written<NearRingTotals> write(
      Staging staging, Engine engine, StoredOrders stored, Consumer<BigInteger> rowLimit)
      throws IOException {
    int order = staging.slot().order();
    BigInteger rows = formula.rows(order);
    rowLimit.accept(rows);
    Checkpoints checkpoints = new Checkpoints(staging);
    Unpacker layout = new Unpacker(checkpoints.remember("plan", () -> layout(order, rows, engine)));
    int buckets = layout.integer();
    List<byte[]> shards = new ArrayList<>();
    while (layout.hasMore()) {
      shards.add(layout.bytes());
    }
    ShardedOrder sharded = new ShardedOrder(staging, filter.labelled(), shards, buckets);
    List<byte[]> files = new ArrayList<>();
    List<byte[]> tallies = new ArrayList<>();
    for (byte[] report : method.write(sharded, engine, checkpoints)) {
      Unpacker in = new Unpacker(report);
      files.add(in.bytes());
      tallies.add(in.bytes());
    }
    return new Written<>(certify(order, tallies, stored), Parts.worthKeeping(files));
  }

  @Override
  public Auditor.Factory auditor(int order) {
    return new NearRingAuditor.ForNearRings(order, filter);
  }

  @Override
  public Certified<NearRingTotals> certify(int order, List<byte[]> tallies, StoredOrders stored)
      throws IOException {
    NearRingCounts expected = formula.onThreads(order);
    NearRingCounts listed = NearRingTally.certify(order, tallies, expected);
    return new Certified<>(
        NearRingTotals.of(order, listed),
        new NearRingTotals.Agreement(listed, expected),
        formula.rows(order));
  }

  /** Returns what a resumed run must take over: the number of buckets, and then the shards. */
  private byte[] layout(int order, BigInteger rows, Engine engine) {
    int count = shards(method.plan().seconds(order, filter), rows, engine.cores());
    Packer out = new Packer().number(NearRingSizes.buckets(rows.doubleValue()));
    method.plan().shards(order, filter, count).forEach(out::bytes);
    return out.take();
  }

  private int shards(double seconds, BigInteger rows, int cores) {
    return scheduler
        .tuning()
        .shards()
        .orElse(NearRingSizes.shards(seconds, rows.doubleValue(), cores));
  }
}
