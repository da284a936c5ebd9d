package org.ringcensus.internal.plan;

import java.nio.file.Path;

/**
 * What one task may hold in memory, and where it puts the rest.
 *
 * @param folder a folder on the task's own machine
 */
public record SpillRoom(Path folder, long bytes) {
  private static final long LEAST_BYTES = 1 << 22;
  private static final long MOST_BYTES = 1 << 29;

  /**
   * Returns the room for one of so many tasks that share this JVM. Together they get a quarter of
   * its heap, unless a positive number of bytes is asked for each.
   */
  public static SpillRoom forOneOf(int tasks, Path folder, long asked) {
    long share = Runtime.getRuntime().maxMemory() / 4 / tasks;
    long bytes = Math.min(MOST_BYTES, Math.max(LEAST_BYTES, share));
    return new SpillRoom(folder, asked > 0 ? asked : bytes);
  }
}
