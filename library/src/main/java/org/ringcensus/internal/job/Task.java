package org.ringcensus.internal.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ringcensus.internal.plan.Emitter;

/** The work of one stage, where a task's input is small enough to hold. */
@FunctionalInterface
public interface Task extends StreamTask {
  /**
   * Works on the blocks that were sent to one index.
   *
   * @param out sends blocks to the next stage
   * @return a small report for the driver
   */
  byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException;

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // The two take different arguments.
  default byte[] run(TaskInput input, Emitter out) throws IOException {
    List<byte[]> blocks = new ArrayList<>();
    input.blocks().forEach(blocks::add);
    return run(input.index(), blocks, out);
  }
}
