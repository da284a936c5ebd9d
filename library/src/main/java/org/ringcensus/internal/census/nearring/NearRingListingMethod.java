package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.util.List;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.WritingMethod;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.nearring.ListingPlan;
import org.ringcensus.internal.schema.NearRingTotals;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;

/** A method that goes through the near-rings on Z_n. They differ in how shards become files. */
interface NearRingListingMethod extends WritingMethod<NearRingFilter, NearRingTotals> {
  /** One order to write, cut as its first run decided. */
  record ShardedOrder(Staging staging, boolean labelled, List<byte[]> shards, int buckets) {}

  /** Returns the method's name, limit, cost and shards. */
  ListingPlan plan();

  /** Returns how many bytes of checkpoints a row of an order takes. */
  int workBytes(int order);

  /** Writes an order's files, and returns for each its entry and its tally. */
  List<byte[]> write(ShardedOrder order, Engine engine, Checkpoints checkpoints) throws IOException;

  @Override
  default String label() {
    return plan().label();
  }

  @Override
  default List<String> limits() {
    return List.of("n up to " + plan().maxOrder());
  }

  @Override
  default Counter<NearRingTotals> counter(NearRingFilter filter, Scheduler scheduler) {
    return new ListingCounter(plan(), filter, scheduler);
  }

  @Override
  default Lister<NearRingTotals> lister(NearRingFilter filter, Scheduler scheduler) {
    return new NearRingLister(this, filter, scheduler);
  }
}
