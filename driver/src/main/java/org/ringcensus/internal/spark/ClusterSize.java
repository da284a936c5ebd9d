package org.ringcensus.internal.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;

/** What the settings say about a run's cores, read without loading Spark. */
public final class ClusterSize {
  private static final Pattern LOCAL = Pattern.compile("local(?:\\[([0-9]{1,6})(?:,.*)?])?");
  private static final int MOST_CORES = 1 << 16;

  private ClusterSize() {}

  /** Returns whether {@code spark-submit}, or a system property, has chosen a master. */
  public static boolean isSubmitted() {
    return System.getProperty("spark.master") != null;
  }

  /** Throws under {@code spark-submit --remote}, where the work would stay on this machine. */
  public static void refuseSparkConnect() {
    if (System.getProperty("spark.remote") != null) {
      throw new InvalidInputException(
          "Spark Connect has no RDDs, so it cannot run this program; submit with --master in place of --remote, and without SPARK_REMOTE");
    }
  }

  /** Returns whether this JVM is an application master of YARN. */
  public static boolean isYarnDriver() {
    return "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /** Returns whether a master URL, or the default one, runs tasks in other processes. */
  public static boolean isDistributed(@Nullable String master) {
    return !url(master).matches("local(\\[.*)?");
  }

  /** Returns the cores that a run on a master URL, or on the default one, can expect. */
  public static int expectedCores(@Nullable String master) {
    Matcher local = LOCAL.matcher(url(master));
    if (local.matches()) {
      return local.group(1) == null ? 1 : Math.max(1, Integer.parseInt(local.group(1)));
    }
    int requested = requestedCores(url(master));
    return requested > 0 ? requested : Runtime.getRuntime().availableProcessors();
  }

  /**
   * Returns the cores that the user has asked a master for, or 0.
   *
   * <p>Under dynamic allocation those are the cores that the run starts with. The upper bounds say
   * nothing of the cluster: managed ones set {@code maxExecutors} to 10,000.
   */
  static int requestedCores(String url) {
    if (!isDistributed(url)) {
      return 0;
    }
    boolean dynamic = Boolean.getBoolean("spark.dynamicAllocation.enabled");
    // YARN and Kubernetes ignore this setting.
    long total = url.matches("yarn|k8s:.*") ? 0 : setting("spark.cores.max");
    long executors = setting("spark.executor.instances");
    if (dynamic) {
      executors = Math.max(executors, setting("spark.dynamicAllocation.minExecutors"));
      executors = Math.max(executors, setting("spark.dynamicAllocation.initialExecutors"));
    }
    long cores = executors * Math.max(1, setting("spark.executor.cores"));
    if (total > 0) {
      cores = dynamic ? Math.min(cores, total) : total;
    }
    return (int) Math.min(MOST_CORES, cores / Math.max(1, setting("spark.task.cpus")));
  }

  private static long setting(String key) {
    return Math.max(0, Integer.getInteger(key, 0));
  }

  private static String url(@Nullable String master) {
    return master != null ? master : System.getProperty("spark.master", "local[*]");
  }
}
