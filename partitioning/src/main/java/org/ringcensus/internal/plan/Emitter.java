package org.ringcensus.internal.plan;

/** Sends blocks of bytes to the tasks of the next stage, where they arrive in no fixed order. */
@FunctionalInterface
public interface Emitter {
  /** Sends a block, which must not change afterwards. */
  void emit(int task, byte[] block);
}
