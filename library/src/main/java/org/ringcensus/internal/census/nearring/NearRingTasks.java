package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.internal.catalogue.PartFile;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.job.StreamTask;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.job.TaskInput;
import org.ringcensus.internal.plan.Buckets;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.nearring.ListingPlan;
import org.ringcensus.internal.plan.nearring.NearRingTally;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.nearring.internal.cyclic.CyclicRow;
import org.ringcensus.nearring.internal.cyclic.NearRingRow;

/** What the executors do in each stage of a census of near-rings. */
final class NearRingTasks {
  private NearRingTasks() {}

  /** Returns the name of a stage, for the progress line. */
  static String label(int order, String stage) {
    return "near-rings " + order + ": " + stage;
  }

  /** Sends the maps π of one shard to buckets, where equal ones meet. */
  record SendKeys(ListingPlan plan, int buckets) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) {
      Buckets keys = new Buckets(buckets, out);
      plan.list(blocks.get(0), (pi, automorphisms) -> keys.add(toKey(pi)));
      keys.flush();
      return new byte[0];
    }
  }

  /** Writes one of each π in a bucket. Reports the file and the tally. */
  record WriteBucket(Staging staging, boolean labelled) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      int[] pi = new int[staging.slot().order()];
      CyclicRow row = new CyclicRow(pi.length, labelled);
      NearRingTally tally = new NearRingTally(labelled);
      try (PartFile<NearRingRow> part = staging.newPart(input.index(), NearRingColumn.CYCLIC)) {
        input.forEachKey(
            key -> {
              Arrays.setAll(pi, x -> key[x]);
              row.load(pi);
              tally.add(row);
              part.write(row);
            });
        return report(part, tally);
      }
    }
  }

  /** Writes the rows of one shard as they are found. Reports the file and the tally. */
  record WriteShard(ListingPlan plan, Staging staging, boolean labelled) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      CyclicRow row = new CyclicRow(staging.slot().order(), labelled);
      NearRingTally tally = new NearRingTally(labelled);
      try (PartFile<NearRingRow> part = staging.newPart(index, NearRingColumn.CYCLIC)) {
        plan.list(
            blocks.get(0),
            (pi, automorphisms) -> {
              row.load(pi, automorphisms);
              tally.add(row);
              part.write(row);
            });
        return report(part, tally);
      }
    }
  }

  static byte[] toKey(int[] pi) {
    byte[] key = new byte[pi.length];
    for (int x = 0; x < pi.length; x++) {
      key[x] = (byte) pi[x];
    }
    return key;
  }

  private static byte[] report(PartFile<?> part, NearRingTally tally) throws IOException {
    return new Packer().bytes(Parts.finish(part)).bytes(tally.toBytes()).take();
  }
}
