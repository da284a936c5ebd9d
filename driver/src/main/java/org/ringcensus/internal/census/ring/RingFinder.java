package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.census.Durations;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.census.Resources;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.RingFacts;
import org.ringcensus.internal.condition.Vocabulary;
import org.ringcensus.internal.job.Blocks;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Runner;
import org.ringcensus.internal.plan.Allowance;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.plan.ring.Cofactors;
import org.ringcensus.internal.plan.ring.ExtensionPlan;
import org.ringcensus.internal.plan.ring.RingSearchPlan;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;

/**
 * Finds the rings of an order that meet a condition. It lists the order under the filters that the
 * condition implies, with the certificate, so finding none is a proof. Nothing is written.
 */
public final class RingFinder {
  /** The most rings of one order that are given. */
  public static final int MAX_FOUND = 1_000_000;

  /** About what a condition takes on one ring. */
  private static final double ROW_SECONDS = 15e-6;

  private static final double SIZING_SECONDS = 4;

  private final String sql;
  private final Condition condition;
  private final Resources resources;
  private final RingSearchPlan plan = new ExtensionPlan();
  private final RingEstimates estimates;
  private final Towers towers;
  private final double hours;
  private final long start = System.nanoTime();

  /** Parses a condition, for a search that may take so many hours in all. */
  public RingFinder(String sql, Resources resources, double hours) {
    this.sql = sql;
    this.condition = Condition.parse(sql, Vocabulary.of(RingTable.INSTANCE));
    this.resources = resources;
    this.hours = hours;
    this.estimates = new RingEstimates(plan, resources);
    this.towers = new Towers(plan, resources);
  }

  /** Returns the condition as it was read. */
  public Condition condition() {
    return condition;
  }

  /**
   * Returns the ids of the rings of an order that meet the condition, sorted.
   *
   * @throws LimitExceededException if the order is past a limit, or would take too long
   */
  public List<String> find(int order) throws IOException {
    Optional<RingFilter> filter = RingFacts.filter(condition, order);
    if (filter.isEmpty()) {
      return List.of();
    }
    RingLimits.require(plan, order, filter.get(), List.of(plan));
    Runner runner = resources.engines().runner(admit(order, filter.get()));
    List<ListedLevel> parts = new ArrayList<>();
    for (Level level : Cofactors.leadFirst(Level.partsOf(order, filter.get()))) {
      parts.add(
          towers
              .on(runner)
              .requested(level, OptionalLong.empty(), StoredOrders.NONE, Checkpoints.NONE));
    }
    String label = "rings " + order + ": ";
    List<List<byte[]>> others = new ArrayList<>();
    for (int k = 1; k < parts.size(); k++) {
      others.add(
          runner.collect(label + "gathering", parts.get(k).buckets(), new RingTasks.Gather(1)));
    }
    Blocks lead = parts.isEmpty() ? runner.blank(1) : parts.get(0).buckets();
    // The rings are spread evenly over the buckets, so twice its share is enough for each.
    int most = Math.min(MAX_FOUND, 1000 + 2 * MAX_FOUND / lead.tasks());
    MatchRings task = new MatchRings(sql, order, runner.share(Cofactors.pack(others)), most);
    return ids(order, runner.collect(label + "testing", lead, task));
  }

  /**
   * Throws if an order does not fit the time that is left, and else returns whether it is quick.
   */
  private boolean admit(int order, RingFilter filter) {
    int cores = resources.engines().expectedCores();
    double left = 3600 * hours - (System.nanoTime() - start) / 1e9;
    Estimate estimate = estimates.of(order, filter, Allowance.of(SIZING_SECONDS, left * cores));
    if (estimate.atLeast() && work(estimate) / cores < left) {
      estimate =
          estimates.of(
              order, filter, Allowance.of(Math.max(SIZING_SECONDS, left / 100), left * cores));
    }
    if (work(estimate) / cores > left) {
      throw new LimitExceededException(
          "order %d would take %s %s on %d cores, which passes --max-hours %s; raise that, or add unital or commutative to the condition"
              .formatted(
                  order,
                  estimate.atLeast() ? "at least" : "about",
                  Durations.of(work(estimate) / cores),
                  cores,
                  BigDecimal.valueOf(hours).stripTrailingZeros().toPlainString()));
    }
    return estimate.quick() && resources.engines().isQuick(work(estimate));
  }

  private static double work(Estimate estimate) {
    return estimate.searchSeconds()
        + estimate.writeSeconds()
        + ROW_SECONDS * estimate.rows().doubleValue();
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
