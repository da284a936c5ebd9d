package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.ring.RingSearchPlan;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;

/** One command's {@link Tower} on each engine that it uses, and the choice between them. */
final class Towers {
  private final RingSearchPlan plan;
  private final Scheduler scheduler;
  private final OptionalInt shards;
  private final Map<Engine, Tower> towers = new HashMap<>();

  Towers(RingSearchPlan plan, Scheduler scheduler) {
    this.plan = plan;
    this.scheduler = scheduler;
    shards = scheduler.tuning().shards();
  }

  /** Returns the tower on an engine. */
  Tower on(Engine engine) {
    Tower onThreads = engine.equals(scheduler.threads()) ? null : on(scheduler.threads());
    return towers.computeIfAbsent(engine, unused -> new Tower(engine, onThreads, plan, shards));
  }

  /** Drops the levels that an engine holds, when they could not be computed again after a fault. */
  void forget(Engine engine) {
    towers.remove(engine);
  }

  /** Counts a level, on threads if that is quick. */
  LevelCount count(Level level, StoredOrders stored) throws IOException {
    return on(scheduler.engine(plan.isQuick(level)))
        .requested(level, OptionalLong.empty(), stored, Checkpoints.NONE)
        .count();
  }

  /** Returns the certificate's sum over a level's parents, which takes about as long as they do. */
  Fraction sumOverParents(Level level, StoredOrders stored) throws IOException {
    return on(scheduler.engine(plan.isQuick(level.at(level.exponent() - 1))))
        .sumOverParents(level, stored);
  }
}
