package org.ringcensus.internal.job;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.catalogue.Storage;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.run.Run;
import org.ringcensus.run.Tuning;

/** Chooses between a run's threads and its cluster, and starts each when it is first needed. */
public final class Scheduler implements AutoCloseable {
  private final Run run;
  private final Tuning tuning;
  private final @Nullable EngineSource cluster;
  private final ShardedCounts counts;

  /** The engines that have been started, by whether they are the cluster's. */
  private final Map<Boolean, Engine> started;

  /** Prepares for the jobs of one run. */
  public Scheduler(Run run) {
    this(
        run,
        run.runner().tuning(),
        run.runner().checkpointFolder().map(Storage::new).orElse(null),
        new ConcurrentHashMap<>());
    int shards = tuning.shards().orElse(1);
    if (shards < 1 || shards > ShardCounts.MAX) {
      throw new InvalidInputException(
          "--shards is from 1 to " + ShardCounts.MAX + ", not " + shards);
    }
  }

  private Scheduler(Run run, Tuning tuning, @Nullable Storage saved, Map<Boolean, Engine> started) {
    this.run = run;
    this.tuning = tuning;
    this.started = started;
    cluster = (EngineSource) run.runner().cluster().orElse(null);
    counts = new ShardedCounts(this, saved);
  }

  /**
   * Returns a view for the counts that check other work. They cut as they like, and save nothing.
   */
  public Scheduler forChecks() {
    Tuning own =
        new Tuning(OptionalInt.empty(), tuning.spillBytes(), tuning.fileBytes(), tuning.trace());
    return new Scheduler(run, own, null, started);
  }

  /** Returns the run. */
  public Run run() {
    return run;
  }

  /** Returns the sizes that were asked for. */
  public Tuning tuning() {
    return tuning;
  }

  /** Returns what runs a count as shards. */
  public ShardedCounts counts() {
    return counts;
  }

  /** Returns the cores that the work can expect, without starting anything. */
  public int cores() {
    return cluster == null ? run.runner().threads() : cluster.cores();
  }

  /**
   * Returns whether starting a cluster would add half as much again to so much work of one core.
   */
  public boolean isQuick(double coreSeconds) {
    return coreSeconds / run.runner().threads() < 2 * Costs.CLUSTER_START;
  }

  /** Returns whether {@link #engine} would be the cluster's. */
  public boolean usesCluster(boolean quick) {
    return cluster != null && (!quick || cluster.takesQuickWork());
  }

  /** Returns whether tasks run in other processes, which may see other disks. */
  public boolean isDistributed() {
    return cluster != null && cluster.isDistributed();
  }

  /** Returns the engine for work that is quick, or is not. */
  public Engine engine(boolean quick) throws IOException {
    if (cluster == null || !usesCluster(quick)) {
      return threads();
    }
    if (!started.containsKey(true)) {
      started.put(true, cluster.start(run, tuning));
    }
    return Objects.requireNonNull(started.get(true));
  }

  /** Returns the engine on this JVM's threads, for the checks that come before a cluster starts. */
  public Engine threads() {
    return started.computeIfAbsent(false, unused -> new ThreadEngine(run, tuning));
  }

  @Override
  public void close() {
    // The interrupt that stopped the work must not stop the tidying up as well.
    Thread.interrupted();
    started.values().forEach(Engine::close);
  }
}
