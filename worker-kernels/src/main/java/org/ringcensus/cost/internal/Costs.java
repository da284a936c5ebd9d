package org.ringcensus.cost.internal;

/** Calibrated costs. */
public final class Costs {
  /** About what starting and compiling Spark add to a run. */
  public static final double CLUSTER_START = 5;

  private Costs() {}
}
