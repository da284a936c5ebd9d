package org.ringcensus.internal.census.nearring;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.internal.catalogue.PartFile;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.census.Auditor;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.Parts;
import org.ringcensus.internal.census.StoredOrders;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.plan.nearring.GroupPlan;
import org.ringcensus.internal.plan.nearring.GroupShard;
import org.ringcensus.internal.plan.nearring.NearRingTally;
import org.ringcensus.internal.schema.GroupNearRingTotals;
import org.ringcensus.internal.schema.GroupNearRingTotals.ListingAndCount;
import org.ringcensus.internal.schema.GroupNearRingTotals.OnOneGroup;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingRow;
import org.ringcensus.nearring.internal.general.GroupNearRingFilter;
import org.ringcensus.nearring.internal.general.canonical.GroupNearRingRow;
import org.ringcensus.nearring.internal.general.census.GroupRequest;

/**
 * Sizes the listing of some groups of each order, and writes and verifies it if that is one group.
 * A count gives the number of rows first, and certifies them.
 */
final class GroupLister implements Lister<GroupNearRingTotals> {
  /** The rough size of each of a row's n² products. */
  private static final double PRODUCT_BYTES = 0.04;

  private static final double FILE_BYTES = 4_000;

  /** No disk holds more rows, so a bound past this needs no count to improve it. */
  private static final double HOPELESS_ROWS = 1e11;

  private final GroupChoice groups;
  private final GroupNearRingFilter filter;
  private final Scheduler scheduler;
  private final GroupCounter formula;
  private final GroupCounter search;
  private final Map<SmallGroup, NearRingCounts> known;

  GroupLister(GroupChoice groups, GroupNearRingFilter filter, Scheduler scheduler) {
    this.groups = groups;
    this.filter = filter;
    this.scheduler = scheduler;
    Scheduler counting = scheduler.forChecks();
    formula = new GroupCounter(groups, filter, true, counting);
    search = new GroupCounter(groups, filter, false, counting);
    known = new HashMap<>();
  }

  private GroupLister(GroupLister whole, GroupChoice part) {
    groups = part;
    filter = whole.filter;
    scheduler = whole.scheduler;
    formula = whole.formula;
    search = whole.search;
    known = whole.known;
  }

  @Override
  public GroupLister onGroups(IntFunction<List<Integer>> numbers) {
    return new GroupLister(
        this, order -> numbers.apply(order).stream().map(k -> SmallGroup.of(order, k)).toList());
  }

  @Override
  public List<Integer> groups(int order) {
    return groups.of(order).stream().map(SmallGroup::number).toList();
  }

  @Override
  public void requireWithinLimits(int order) {
    new GroupCounter(groups, filter, false, scheduler).requireWithinLimits(order);
  }

  private boolean checksByFormula(SmallGroup group) {
    return new GroupRequest(group, filter).checksByFormula();
  }

  private GroupCounter checker(SmallGroup group) {
    return checksByFormula(group) ? formula : search;
  }

  private NearRingCounts counts(SmallGroup group) throws IOException {
    NearRingCounts counts = known.get(group);
    if (counts == null) {
      counts = checker(group).count(List.of(group)).get(0);
      known.put(group, counts);
    }
    return counts;
  }

  @Override
  public Estimate estimate(int order, Allowance allowance) throws IOException {
    List<SmallGroup> chosen = groups.of(order);
    double rows = 0;
    for (SmallGroup group : chosen) {
      rows += new GroupRequest(group, filter).fewestClasses();
      if (rows > HOPELESS_ROWS) {
        return estimate(chosen, rows, 0, false).lowerBoundIf(true);
      }
    }
    rows = 0;
    double seconds = 0;
    boolean exact = true;
    for (SmallGroup group : chosen) {
      GroupPlan listing = search.plan(group);
      GroupPlan check = checker(group).plan(group);
      double checking = checker(group).seconds(group, seconds, allowance);
      double searching =
          check.isSized() ? listing.seconds(() -> allowance.shouldStop(checking)) : 0;
      seconds += checking + searching;
      if (!check.isSized() || !listing.isSized()) {
        return estimate(chosen, rows, seconds, false).lowerBoundIf(true);
      }
      boolean counted =
          known.containsKey(group)
              || (scheduler.isQuick(checking) && checking < allowance.secondsLeft());
      exact &= counted;
      double classes =
          counted
              ? counts(group).classes().doubleValue()
              : Math.max(listing.classes(), listing.request().fewestClasses());
      rows += classes;
      seconds += Math.max(0, listing.leastSeconds(classes) - searching);
    }
    return estimate(chosen, rows, seconds, exact);
  }

  private Estimate estimate(List<SmallGroup> chosen, double rows, double seconds, boolean exact) {
    int n = chosen.get(0).order();
    double writing = rows * (Costs.PRODUCT * n * n + (filter.unital() ? Costs.CANONICAL_TABLE : 0));
    int cores = scheduler.cores();
    return new Estimate(
        scheduler.tuning().shards().orElse(NearRingSizes.shards(seconds + writing, rows, cores)),
        BigDecimal.valueOf(rows).toBigInteger(),
        exact,
        scheduler.isQuick(seconds),
        FILE_BYTES * chosen.size() + rows * PRODUCT_BYTES * n * n,
        0,
        seconds,
        writing,
        false);
  }

  private SmallGroup group(int order) {
    return groups.of(order).get(0);
  }

  @Override
  public Written<GroupNearRingTotals> write(
      Staging staging, Engine engine, StoredOrders stored, Consumer<BigInteger> rowLimit)
      throws IOException {
    int order = staging.slot().order();
    rowLimit.accept(counts(group(order)).classes());
    Checkpoints checkpoints = new Checkpoints(staging);
    int count = estimate(order, Allowance.UNLIMITED).shards();
    Unpacker layout = new Unpacker(checkpoints.remember("plan", () -> layout(order, count)));
    List<byte[]> shards = new ArrayList<>();
    while (layout.hasMore()) {
      shards.add(layout.bytes());
    }
    List<byte[]> files = new ArrayList<>();
    List<byte[]> tallies = new ArrayList<>();
    for (byte[] report :
        checkpoints
            .run(
                engine,
                staging.slot() + ": writing",
                Parts.WRITE_STAGE,
                shards.size(),
                () -> engine.seed(shards),
                0,
                new WriteGroupShard(staging))
            .reports()) {
      Unpacker in = new Unpacker(report);
      files.add(in.bytes());
      tallies.add(in.bytes());
    }
    return new Written<>(certify(order, tallies, stored), Parts.worthKeeping(files));
  }

  private byte[] layout(int order, int count) {
    Packer out = new Packer();
    search.plan(group(order)).shards(count).forEach(out::bytes);
    return out.take();
  }

  @Override
  public Auditor.Factory auditor(int order) {
    return new GroupAuditor.ForOneGroup(new GroupRequest(group(order), filter));
  }

  @Override
  public Certified<GroupNearRingTotals> certify(
      int order, List<byte[]> tallies, StoredOrders stored) throws IOException {
    SmallGroup group = group(order);
    NearRingCounts expected = counts(group);
    NearRingCounts listed = NearRingTally.certify(order, tallies, expected);
    return new Certified<>(
        GroupNearRingTotals.of(order, List.of(OnOneGroup.of(group, listed))),
        new ListingAndCount(listed, expected, GroupCounter.label(checksByFormula(group))),
        expected.classes());
  }

  @Override
  public GroupNearRingTotals sum(List<GroupNearRingTotals> parts) {
    return GroupNearRingTotals.of(
        parts.get(0).order(), parts.stream().flatMap(part -> part.groups().stream()).toList());
  }

  /** Writes the rows of one shard as they are found. Reports the file and the tally. */
  private record WriteGroupShard(Staging staging) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      GroupShard shard = GroupShard.of(blocks.get(0));
      GroupNearRingRow row = new GroupNearRingRow(shard.request().group());
      try (PartFile<NearRingRow> part = staging.newPart(index, NearRingColumn.ON_GROUPS)) {
        NearRingCounts tally =
            shard.list(
                (products, automorphisms, size) -> part.write(row.load(products, automorphisms)));
        return new Packer().bytes(Parts.finish(part)).bytes(tally.toBytes()).take();
      }
    }
  }
}
