package org.ringcensus.internal.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.ringcensus.internal.plan.Emitter;

/** The work of one stage. It may run more than once for an index, and must give the same result. */
@FunctionalInterface
public interface Task extends Serializable {
  /**
   * Works on the blocks that were sent to one index.
   *
   * @param out sends blocks to the next stage
   * @return a small report for the driver
   */
  byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException;
}
