package org.ringcensus.internal.spark;

/** Keeps the logs of Spark and Hadoop off the terminal. Under spark-submit they are the user's. */
public final class Logging {
  private Logging() {}

  /** Must be called before any class of Hadoop or Spark is used. */
  public static void configure(boolean verbose) {
    if (!verbose && !ClusterSize.isSubmitted()) {
      // With no logging back end at all, Spark also starts sooner.
      System.getProperties()
          .putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }
  }
}
