package org.ringcensus.internal.spark;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.EngineSource;
import org.ringcensus.run.Run;
import org.ringcensus.run.Tuning;

/** Spark on a master URL, or on the submitted or the default one, as a runner's cluster. */
public record SparkCluster(@Nullable String master) implements EngineSource {
  @Override
  public int cores() {
    return ClusterSize.expectedCores(master);
  }

  @Override
  public boolean takesQuickWork() {
    return master != null || ClusterSize.isSubmitted();
  }

  @Override
  public boolean isDistributed() {
    return ClusterSize.isDistributed(master);
  }

  @Override
  public Engine start(Run run, Tuning tuning) throws IOException {
    run.begin("starting Spark", 0, 1);
    try {
      return new SparkEngine(master, run, tuning);
    } finally {
      run.end();
    }
  }
}
