package org.ringcensus.internal.job;

/** The input of a stage: blocks of bytes for each of its tasks, kept where an engine keeps data. */
public interface Blocks {
  /** Returns the number of tasks. */
  int tasks();
}
