package org.ringcensus.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * Measurements for the benchmarks, as JSON Lines in the file that the system property {@code
 * ringcensus.trace} names. The format is internal.
 */
public final class Trace {
  private Trace() {}

  static void stage(String label, long nanos, long[] taskNanos) throws IOException {
    if (isOn()) {
      write(label, "\"nanos\":" + nanos + ",\"task_nanos\":" + Arrays.toString(taskNanos));
    }
  }

  /** Records a number. */
  public static void count(String label, long value) throws IOException {
    if (isOn()) {
      write(label, "\"count\":" + value);
    }
  }

  private static boolean isOn() {
    return System.getProperty("ringcensus.trace") != null;
  }

  private static void write(String label, String fields) throws IOException {
    Files.writeString(
        Path.of(System.getProperty("ringcensus.trace")),
        "{\"label\":\"" + label + "\"," + fields + "}\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
