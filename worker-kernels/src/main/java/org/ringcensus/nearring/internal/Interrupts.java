package org.ringcensus.nearring.internal;

import java.util.concurrent.CancellationException;

/** Lets a long computation stop, so that a stopped count is never taken for a finished one. */
final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread has been interrupted, and leaves its flag set. */
  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
