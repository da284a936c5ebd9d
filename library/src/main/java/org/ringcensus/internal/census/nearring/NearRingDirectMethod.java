package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.util.List;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.job.Blocks;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.plan.nearring.ListingPlan;

/**
 * Algorithm 3 of Golev. Its shards send their maps π to buckets, which keep one of each and write
 * it.
 */
final class NearRingDirectMethod implements NearRingListingMethod {
  @Override
  public ListingPlan plan() {
    return ListingPlan.DIRECT;
  }

  @Override
  public String description() {
    return "lists them by Golev's Algorithm 3, as a slow cross-check";
  }

  @Override
  public int workBytes(int order) {
    return order;
  }

  @Override
  public List<byte[]> write(ShardedOrder order, Engine engine, Checkpoints checkpoints)
      throws IOException {
    return checkpoints
        .run(
            engine,
            NearRingTasks.label(order.staging().slot().order(), "writing"),
            Parts.WRITE_STAGE,
            order.buckets(),
            () -> search(order, engine, checkpoints),
            0,
            new NearRingTasks.WriteBucket(order.staging(), order.labelled()))
        .reports();
  }

  private Blocks search(ShardedOrder order, Engine engine, Checkpoints checkpoints)
      throws IOException {
    return checkpoints
        .run(
            engine,
            NearRingTasks.label(order.staging().slot().order(), "searching"),
            Parts.SEARCH_STAGE,
            order.shards().size(),
            () -> engine.seed(order.shards()),
            order.buckets(),
            new NearRingTasks.SendKeys(plan(), order.buckets()))
        .blocks();
  }
}
