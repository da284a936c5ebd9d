package org.ringcensus.internal.job;

import java.io.IOException;
import org.ringcensus.run.Cluster;
import org.ringcensus.run.Run;
import org.ringcensus.run.Tuning;

/** What a {@link Cluster} is inside: the way to start its engine. */
public interface EngineSource extends Cluster {
  /** Returns whether it was asked for by name, so that even quick work should go to it. */
  boolean takesQuickWork();

  /** Returns whether tasks run in other processes, which may see other disks. */
  boolean isDistributed();

  /** Starts the engine for one run. */
  Engine start(Run run, Tuning tuning) throws IOException;
}
