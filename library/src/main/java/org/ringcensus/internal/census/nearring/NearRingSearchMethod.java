package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.util.List;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.plan.nearring.ListingPlan;

/** The search. It meets each row once and in order, so each shard writes a file of its own. */
final class NearRingSearchMethod implements NearRingListingMethod {
  @Override
  public ListingPlan plan() {
    return ListingPlan.SEARCH;
  }

  @Override
  public String description() {
    return "lists them";
  }

  @Override
  public int workBytes(int order) {
    return 0;
  }

  @Override
  public List<byte[]> write(ShardedOrder order, Engine engine, Checkpoints checkpoints)
      throws IOException {
    return checkpoints
        .run(
            engine,
            NearRingTasks.label(order.staging().slot().order(), "writing"),
            Parts.WRITE_STAGE,
            order.shards().size(),
            () -> engine.seed(order.shards()),
            0,
            new NearRingTasks.WriteShard(plan(), order.staging(), order.labelled()))
        .reports();
  }
}
