package org.ringcensus.run;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The sizes that a job otherwise chooses for itself. No result depends on them.
 *
 * @param shards into how many shards each search is cut
 * @param spillBytes what a task may hold in memory, or 0 for its share of the heap
 * @param fileBytes the size at which a file is full
 * @param trace a file to which each stage appends its measurements, as JSON Lines
 */
public record Tuning(OptionalInt shards, long spillBytes, long fileBytes, @Nullable Path trace) {
  /** Leaves all to the job. */
  public static final Tuning USUAL = new Tuning(OptionalInt.empty(), 0, 128_000_000, null);
}
