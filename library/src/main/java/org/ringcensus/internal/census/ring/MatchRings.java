package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.RingValues;
import org.ringcensus.internal.condition.Vocabulary;
import org.ringcensus.internal.job.SharedBlock;
import org.ringcensus.internal.job.StreamTask;
import org.ringcensus.internal.job.TaskInput;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.plan.ring.RingKeys;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.ring.internal.census.RingRow;
import org.ringcensus.ring.internal.census.RingRows;
import org.ringcensus.ring.internal.invariants.FlagInspector;
import org.ringcensus.ring.internal.invariants.PartFlags;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * Tests a condition on every product of a bucket's rings with the other p-parts of an order. It
 * reports how many meet it, and the ids of the first of those.
 *
 * @param others for each other prime, a block of the keys of its rings
 * @param most how many ids are worth reporting
 */
record MatchRings(String sql, int order, SharedBlock others, int most) implements StreamTask {
  @Override
  public byte[] run(TaskInput input, Emitter out) throws IOException {
    Matches matches = new Matches(this);
    if (order == 1) {
      matches.multiply(0);
    } else {
      input.forEachKey(matches::add);
    }
    return new Packer().number(matches.count).bytes(matches.ids.take()).take();
  }

  /** A p-part, with what has been found out about it. */
  private static final class CandidatePart {
    final SmallPRing ring;
    final long automorphisms;
    final PartFlags flags;
    RingRows.@Nullable Factor factor;

    CandidatePart(SmallPRing ring, long automorphisms, FlagInspector inspector) {
      this.ring = ring;
      this.automorphisms = automorphisms;
      this.flags = new PartFlags(ring, inspector);
    }

    RingRows.Factor factor(RingRows rows) {
      if (factor == null) {
        factor = rows.inspect(ring, automorphisms);
      }
      return factor;
    }
  }

  private static final class Matches {
    final Packer ids = new Packer();
    long count;

    private final MatchRings task;
    private final Condition condition;
    private final RingValues values;
    private final RingRows rows;
    private final RingKeys keys = new RingKeys();
    private final FlagInspector inspector = new FlagInspector();
    private final List<List<CandidatePart>> others = new ArrayList<>();
    private final List<CandidatePart> chosen = new ArrayList<>();

    Matches(MatchRings task) {
      this.task = task;
      condition = Condition.parse(task.sql, Vocabulary.of(RingTable.INSTANCE));
      Map<String, Long> known = Map.of(Table.ORDER, (long) task.order);
      values =
          new RingValues(
              known::get, this::row, () -> chosen.stream().map(part -> part.flags).toList());
      rows = new RingRows(Arrays.stream(Integers.primePowers(task.order)).max().orElse(1));
      for (Unpacker levels = new Unpacker(task.others.get()); levels.hasMore(); ) {
        List<CandidatePart> parts = new ArrayList<>();
        for (Unpacker level = new Unpacker(levels.bytes()); level.hasMore(); ) {
          decode(level.bytes(), parts);
        }
        others.add(parts);
      }
    }

    private void decode(byte[] key, List<CandidatePart> into) {
      keys.decode(
          key,
          (ring, automorphisms, ideals) ->
              into.add(new CandidatePart(ring, automorphisms, inspector)));
    }

    void add(byte[] lead) {
      chosen.clear();
      decode(lead, chosen);
      multiply(0);
    }

    void multiply(int next) {
      if (next < others.size()) {
        for (CandidatePart part : others.get(next)) {
          chosen.add(part);
          multiply(next + 1);
          chosen.remove(chosen.size() - 1);
        }
      } else if (condition.holds(values.next()) && count++ < task.most) {
        ids.text(row().id());
      }
    }

    private RingRow row() {
      return rows.row(chosen.stream().map(part -> part.factor(rows)).toList());
    }
  }
}
