package org.ringcensus.internal.job;

import java.io.Serializable;

/** A block that every task of a stage needs. It travels to each executor once. */
@FunctionalInterface
public interface SharedBlock extends Serializable {
  /** Returns the block, which must not be changed. */
  byte[] get();
}
