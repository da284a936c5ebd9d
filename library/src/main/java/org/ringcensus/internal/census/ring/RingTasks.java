package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.job.SharedBlock;
import org.ringcensus.internal.job.StreamTask;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.job.TaskInput;
import org.ringcensus.internal.parquet.PartReader;
import org.ringcensus.internal.plan.Buckets;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.KeyRanges;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.ring.ParentPass;
import org.ringcensus.internal.plan.ring.RingKeys;
import org.ringcensus.internal.plan.ring.RingSearchPlan;
import org.ringcensus.internal.plan.ring.RingTallies;
import org.ringcensus.internal.schema.Manifest.DataFile;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.ring.internal.census.Classifier;
import org.ringcensus.ring.internal.census.IdReader;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingTally;

/** What the executors do in each stage of a census of rings. */
final class RingTasks {
  private RingTasks() {}

  /** Returns the name of a stage, for the progress line. */
  static String label(Level level, String stage) {
    return "rings " + level.order() + ": " + stage;
  }

  /**
   * From parents to the shards' input. Reports their sum, and how many rings the shards will build.
   */
  record Deal(RingSearchPlan plan, Level level, int shards) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      ParentPass pass = new ParentPass(plan, level, shards, out);
      input.forEachKey(pass::add);
      return new Packer().text(pass.overParents().toString()).number(pass.children()).take();
    }
  }

  /** Reports, as a block, the keys that one in so many of a shard's rings give. */
  record SampleShard(RingSearchPlan plan, Level level, long stride) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) {
      Packer sample = new Packer();
      plan.sample(input.blocks(), stride, classifier(level, sample::bytes));
      return sample.take();
    }
  }

  /**
   * From a shard to the keys of its rings. Reports the number of canonical forms.
   *
   * @param bounds the {@link KeyRanges} of the buckets, or null if a key's hash chooses its bucket
   */
  record SearchShard(
      RingSearchPlan plan, Level level, int shards, int buckets, @Nullable SharedBlock bounds)
      implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) {
      Buckets keys = new Buckets(buckets, out);
      KeyRanges ranges = bounds == null ? null : new KeyRanges(bounds.get());
      Classifier classifier =
          classifier(level, ranges == null ? keys::add : key -> keys.add(ranges.of(key), key));
      plan.search(level, input.index(), shards, input.blocks(), classifier);
      keys.flush();
      return new Packer().number(classifier.forms()).take();
    }
  }

  /** From a stored file to the keys of its rings. */
  record Load(Level level, CatalogueFolder catalogue, int buckets) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      DataFile file = Parts.decode(blocks.get(0));
      Slot slot = new Slot(RingTable.INSTANCE, level.order());
      Buckets keys = new Buckets(buckets, out);
      Classifier classifier = classifier(level, keys::add);
      IdReader ids = new IdReader(level.order());
      try (PartReader rows = catalogue.read(slot, file, List.of(RingColumn.ID))) {
        while (rows.next()) {
          classifier.offer(ids.parts((String) rows.require(RingColumn.ID)).get(0), level.filter());
        }
      } catch (InvalidInputException damage) {
        throw new InvalidInputException(
            damage.getMessage() + "; --overwrite computes " + slot + " afresh", damage);
      }
      keys.flush();
      return new byte[0];
    }
  }

  /** Keeps one ring for each key, and reports their tally. */
  record Tally() implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      RingTally tally = new RingTally();
      RingKeys keys = new RingKeys();
      input.forEachKey(key -> keys.decode(key, tally));
      return RingTallies.toBytes(tally);
    }
  }

  /** Reports one in so many of the distinct keys, as a block. They must be few in all. */
  record Gather(long stride) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      Packer block = new Packer();
      long[] seen = {input.index()};
      input.forEachKey(
          key -> {
            if (seen[0]++ % stride == 0) {
              block.bytes(key);
            }
          });
      return block.take();
    }
  }

  /** Sends each key to the bucket that its hash chooses. */
  record Scatter(int buckets) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      Buckets keys = new Buckets(buckets, out);
      input.forEachKey(keys::add);
      keys.flush();
      return new byte[0];
    }
  }

  private static Classifier classifier(Level level, Consumer<byte[]> out) {
    RingKeys keys = new RingKeys();
    return new Classifier(
        level.order(),
        (ring, automorphisms, ideals) -> out.accept(keys.encode(ring, automorphisms, ideals)));
  }
}
