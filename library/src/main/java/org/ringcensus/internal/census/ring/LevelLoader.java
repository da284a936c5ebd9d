package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.Optional;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.census.StoredOrders.StoredOrder;
import org.ringcensus.internal.job.Blocks;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.plan.ring.SearchSizes;
import org.ringcensus.internal.schema.Json;
import org.ringcensus.internal.schema.RingEvidence;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.ring.internal.census.Level;

/** Reads a level back from a catalogue. Its rings must still add up to the stored certificate. */
final class LevelLoader {
  private LevelLoader() {}

  static ListedLevel load(Engine engine, SearchSizes sizes, Level level, StoredOrder stored)
      throws IOException {
    Fraction overParents = sumOverParents(stored);
    int buckets = sizes.parentBuckets(stored.manifest().rows());
    Blocks keys =
        engine
            .run(
                RingTasks.label(level, "reading"),
                engine.seed(stored.manifest().files().stream().map(Parts::encode).toList()),
                buckets,
                new RingTasks.Load(level, stored.catalogue(), buckets))
            .blocks();
    return ListedLevel.certify(engine, level, keys, Optional.empty(), overParents);
  }

  private static Fraction sumOverParents(StoredOrder stored) {
    try {
      RingEvidence evidence = Json.read(stored.manifest().certificate(), RingEvidence.class);
      return Fraction.parse(evidence.parts().get(0).sumOverParents());
    } catch (IOException | RuntimeException e) {
      Slot slot = new Slot(RingTable.INSTANCE, stored.manifest().order());
      throw stored.catalogue().unreadable(slot, "certificate");
    }
  }
}
