package org.ringcensus.internal.job;

import java.io.IOException;
import java.io.Serializable;
import org.ringcensus.internal.plan.Emitter;

/**
 * The work of one stage, on an input of any size. It may run more than once for an index, and must
 * give the same result. {@link Task} is the simpler form for a small input.
 */
@FunctionalInterface
public interface StreamTask extends Serializable {
  /**
   * Works on the blocks that were sent to one index, as they arrive.
   *
   * @param out sends blocks to the next stage, and takes any number
   * @return a small report for the driver
   */
  byte[] run(TaskInput input, Emitter out) throws IOException;
}
