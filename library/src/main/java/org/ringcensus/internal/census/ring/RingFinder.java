package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ringcensus.LimitExceededException;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.census.Admission;
import org.ringcensus.internal.census.Admission.Alternative;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.census.Sizing;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.RingFacts;
import org.ringcensus.internal.job.Blocks;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.plan.ring.Cofactors;
import org.ringcensus.internal.plan.ring.ExtensionPlan;
import org.ringcensus.internal.plan.ring.RingSearchPlan;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;

/**
 * Finds the rings of an order that meet a condition. It lists the order under the filters that the
 * condition implies, with the certificate, so finding none is a proof. Nothing is written.
 */
public final class RingFinder {
  /** The most rings of one order that are given. */
  public static final int MAX_FOUND = 1_000_000;

  /** The name of the method that lists the rings. */
  public static final String METHOD = new ExtensionPlan().label();

  private final String sql;
  private final Condition condition;
  private final RingFilter given;
  private final Scheduler scheduler;
  private final RingSearchPlan plan = new ExtensionPlan();
  private final RingEstimates estimates;
  private final Towers towers;

  /** Takes a condition, its text for the tasks, and a filter that the rings must pass as well. */
  public RingFinder(String sql, Condition condition, RingFilter given, Scheduler scheduler) {
    this.sql = sql;
    this.condition = condition;
    this.given = given;
    this.scheduler = scheduler;

    this.estimates = new RingEstimates(plan, scheduler);
    this.towers = new Towers(plan, scheduler);
  }

  /**
   * Returns the ids of the rings of an order that meet the condition, sorted.
   *
   * @throws LimitExceededException if the order is past a limit, or would take too long
   */
  public List<String> find(int order) throws IOException {
    Optional<RingFilter> filter = RingFacts.filter(condition, order).map(this::withGiven);
    if (filter.isEmpty()) {
      return List.of();
    }
    RingLimits.require(plan, order, filter.get(), List.of(plan));
    Engine engine = scheduler.engine(admit(order, filter.get()));
    List<ListedLevel> parts = new ArrayList<>();
    for (Level level : Cofactors.leadFirst(Level.partsOf(order, filter.get()))) {
      parts.add(
          towers
              .on(engine)
              .requested(level, OptionalLong.empty(), StoredOrders.NONE, Checkpoints.NONE));
    }
    String label = "rings " + order + ": ";
    List<List<byte[]>> others = new ArrayList<>();
    for (int k = 1; k < parts.size(); k++) {
      others.add(
          engine.collect(label + "gathering", parts.get(k).buckets(), new RingTasks.Gather(1)));
    }
    Blocks lead = parts.isEmpty() ? engine.blank(1) : parts.get(0).buckets();
    // The rings are spread evenly over the buckets, so twice its share is enough for each.
    int most = Math.min(MAX_FOUND, 1000 + 2 * MAX_FOUND / lead.tasks());
    MatchRings task = new MatchRings(sql, order, engine.share(Cofactors.pack(others)), most);
    return ids(order, engine.collect(label + "testing", lead, task));
  }

  /**
   * Throws if an order does not fit the time that is left, and else returns whether it is quick.
   */
  private boolean admit(int order, RingFilter filter) throws IOException {
    List<Alternative> narrower =
        List.of(
            narrower("unital", filter.and(true, false, false)),
            narrower("commutative", filter.and(false, true, false)));
    new Admission("order", scheduler, narrower).admit(sizing(filter), List.of(order), true);
    Estimate estimate =
        sizing(filter).estimate(order, Allowance.of(scheduler.run()::seconds, 0, 0));
    return estimate.quick()
        && scheduler.isQuick(estimate.searchSeconds() + estimate.writeSeconds());
  }

  /** A group that the condition implies may give way, since each ring is still tested. */
  private RingFilter withGiven(RingFilter implied) {
    return given.additive().isEmpty()
        ? implied.and(given.unital(), given.commutative(), given.nilpotent())
        : given.and(implied.unital(), implied.commutative(), implied.nilpotent());
  }

  private Alternative narrower(String word, RingFilter filter) {
    return new Alternative("with " + word + " added to the condition", () -> sizing(filter), true);
  }

  /** Testing a ring takes the place of writing its row. */
  private Sizing sizing(RingFilter filter) {
    return (order, allowance) -> {
      Estimate listing = estimates.of(order, filter, allowance);
      double testing = Costs.RING_TEST * listing.rows().doubleValue();
      return listing.times(1, 1 + testing / Math.max(listing.writeSeconds(), Double.MIN_NORMAL));
    };
  }

  private static List<String> ids(int order, List<byte[]> reports) {
    long count = 0;
    List<String> ids = new ArrayList<>();
    for (byte[] report : reports) {
      Unpacker in = new Unpacker(report);
      count += in.number();
      for (Unpacker found = new Unpacker(in.bytes()); found.hasMore(); ) {
        ids.add(found.text());
      }
    }
    if (count > Math.min(MAX_FOUND, ids.size())) {
      throw new LimitExceededException(
          "%d rings of order %d meet the condition, and the limit is %d; narrow it, or write a catalogue with --properties"
              .formatted(count, order, MAX_FOUND));
    }
    Collections.sort(ids);
    return ids;
  }
}
