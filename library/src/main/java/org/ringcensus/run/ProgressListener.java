package org.ringcensus.run;

/**
 * Hears how far some work has come. One run calls it on several threads, but never on two at once.
 */
@FunctionalInterface
public interface ProgressListener {
  /** Is called when a stage begins, after each step, and ten times a second in between. */
  void update(Progress progress);

  /** Is called when a stage is over, before any result of it is given. */
  default void stageEnded() {}
}
