package org.ringcensus.run;

/**
 * An engine beyond a runner's own threads, such as Spark. It starts when a call first needs it, and
 * stops with that call. Only ringcensus's own modules implement this.
 */
public interface Cluster {
  /** Returns the cores that work can expect there, without starting anything. */
  int cores();
}
