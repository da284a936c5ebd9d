package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ringcensus.internal.census.Output;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.job.Blocks;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.SharedBlock;
import org.ringcensus.internal.job.StreamTask;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.job.TaskInput;
import org.ringcensus.internal.plan.Buckets;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.KeyRanges;
import org.ringcensus.internal.plan.ring.Cofactors;
import org.ringcensus.internal.plan.ring.PairRows;
import org.ringcensus.internal.plan.ring.SearchSizes;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.ring.internal.census.RingRows;

/**
 * Writes the files of one order from the certified lists of its p-parts. Each task writes a range
 * of the rows, so they are sorted across the files. A prime power that was searched into such
 * ranges is written as it lies. Otherwise the {@link Cofactors} are broadcast, and a stage sends
 * each pair to its range.
 */
final class RingFiles {
  private final Output output;
  private final Engine engine;
  private final Checkpoints checkpoints;

  RingFiles(Output output, Engine engine, Checkpoints checkpoints) {
    this.output = output;
    this.engine = engine;
    this.checkpoints = checkpoints;
  }

  /** Writes so many products of some p-parts, of which the lead comes first. */
  List<byte[]> write(List<ListedLevel> parts, long rows) throws IOException {
    if (parts.isEmpty()) {
      return write(1, () -> engine.blank(1), new WriteZeroRing(output));
    }
    ListedLevel lead = parts.get(0);
    List<List<byte[]>> others = new ArrayList<>();
    for (ListedLevel part : parts.subList(1, parts.size())) {
      others.add(engine.collect(label("gathering"), part.buckets(), new RingTasks.Gather(1)));
    }
    byte[] packed = Cofactors.pack(others);
    SharedBlock cofactors = engine.share(packed);
    Optional<KeyRanges> asItLies = others.isEmpty() ? lead.ranges() : Optional.empty();
    // A resumed run may read a p-part that the first searched, and must still cut as that did.
    KeyRanges ranges =
        new KeyRanges(
            checkpoints.remember(
                "ranges",
                () -> (asItLies.isPresent() ? asItLies.get() : cut(lead, packed, rows)).toBytes()));
    int capacity = parts.stream().mapToInt(part -> part.level().order()).max().orElseThrow();
    return write(
        ranges.count(),
        () -> asItLies.equals(Optional.of(ranges)) ? lead.buckets() : pair(lead, cofactors, ranges),
        new WriteRange(output, capacity, cofactors));
  }

  private List<byte[]> write(int tasks, Checkpoints.Step<Blocks> input, StreamTask task)
      throws IOException {
    return checkpoints
        .run(engine, label("writing"), Parts.WRITE_STAGE, tasks, input, 0, task)
        .reports();
  }

  private KeyRanges cut(ListedLevel lead, byte[] cofactors, long rows) throws IOException {
    int count =
        new SearchSizes(engine.cores(), OptionalInt.empty()).ranges(rows, output.fileBytes());
    if (count == 1) {
      return KeyRanges.ONE;
    }
    long stride = Math.max(1, lead.classes() / Cofactors.sampleSize(count));
    List<byte[]> sample =
        engine.collect(label("sampling"), lead.buckets(), new RingTasks.Gather(stride));
    return new Cofactors(cofactors).cut(sample, count);
  }

  private Blocks pair(ListedLevel lead, SharedBlock cofactors, KeyRanges ranges)
      throws IOException {
    SendPairs task = new SendPairs(cofactors, engine.share(ranges.toBytes()));
    return engine.run(label("pairing"), lead.buckets(), ranges.count(), task).blocks();
  }

  private String label(String stage) {
    return output.slot() + ": " + stage;
  }

  /** From the lead's rings to their pairs, each in its range. */
  private record SendPairs(SharedBlock others, SharedBlock bounds) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      Cofactors cofactors = new Cofactors(others.get());
      KeyRanges ranges = new KeyRanges(bounds.get());
      Buckets pairs = new Buckets(ranges.count(), out);
      input.forEachKey(
          key -> {
            for (int choice = 0; choice < cofactors.choices(); choice++) {
              byte[] pair = cofactors.pair(key, choice);
              pairs.add(ranges.of(pair), pair);
            }
          });
      pairs.flush();
      return new byte[0];
    }
  }

  /** Writes the rows of the pairs in one range, and reports the files. */
  private record WriteRange(Output output, int capacity, SharedBlock others) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      return output.write(
          input.index(),
          List.of(RingColumn.values()),
          rows -> input.forEachKey(new PairRows(new Cofactors(others.get()), capacity, rows)::add));
    }
  }

  /** Writes the ring of order 1, which is the empty product. */
  private record WriteZeroRing(Output output) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      return output.write(
          index, List.of(RingColumn.values()), rows -> rows.accept(new RingRows(1).row(List.of())));
    }
  }
}
