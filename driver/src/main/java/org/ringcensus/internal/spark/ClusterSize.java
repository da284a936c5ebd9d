package org.ringcensus.internal.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the settings say about a run's cores, read without loading Spark. */
public final class ClusterSize {
  private static final Pattern LOCAL = Pattern.compile("local(?:\\[([0-9]{1,6})(?:,.*)?])?");

  private ClusterSize() {}

  /** Returns whether {@code spark-submit}, or a system property, has chosen a master. */
  public static boolean isSubmitted() {
    return System.getProperty("spark.master") != null;
  }

  /** Returns whether a master URL, or the default one, runs tasks in other processes. */
  public static boolean isDistributed(@Nullable String master) {
    String url = master != null ? master : System.getProperty("spark.master", "local");
    return !url.matches("local(\\[.*)?");
  }

  /** Returns the cores that a run on a master URL, or on the default one, can expect. */
  public static int expectedCores(@Nullable String master) {
    Matcher local = LOCAL.matcher(master != null ? master : System.getProperty("spark.master", ""));
    if (local.matches()) {
      return local.group(1) == null ? 1 : Math.max(1, Integer.parseInt(local.group(1)));
    }
    return requestedCores() > 0 ? requestedCores() : Runtime.getRuntime().availableProcessors();
  }

  /** Returns the cores that the user has asked a cluster for, or 0. */
  static int requestedCores() {
    int executors =
        Math.max(
            Integer.getInteger("spark.executor.instances", 0),
            Integer.getInteger("spark.dynamicAllocation.maxExecutors", 0));
    long cores = (long) executors * Integer.getInteger("spark.executor.cores", 1);
    return Integer.getInteger("spark.cores.max", (int) Math.min(cores, 1 << 16));
  }
}
