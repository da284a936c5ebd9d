package org.ringcensus.internal.bench;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.internal.plan.nearring.ListingPlan;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
import org.ringcensus.nearring.internal.general.GroupNearRingFilter;
import org.ringcensus.nearring.internal.general.canonical.GroupNearRingIds;
import org.ringcensus.nearring.internal.general.census.GroupRequest;
import org.ringcensus.ring.internal.census.Classifier;
import org.ringcensus.ring.internal.census.DirectSearch;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.SerialCensus;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/** For {@code scripts/bench}: prints a kernel's classes and its best time on one warm thread. */
public final class KernelTimes {
  private static final long NANOS = 5_000_000_000L;

  private KernelTimes() {}

  public static void main(String[] args) {
    LongSupplier kernel =
        switch (args[0]) {
          case "extension-16" -> () -> new SerialCensus(2, RingFilter.ALL).rings(4).size();
          case "direct-16" -> KernelTimes::direct;
          case "search-17" -> KernelTimes::search;
          case "all-groups-12" -> KernelTimes::onAllGroups;
          default -> throw new IllegalArgumentException(args[0]);
        };
    long classes = 0;
    long best = Long.MAX_VALUE;
    long begin = System.nanoTime();
    for (int round = 0; round < 2 || System.nanoTime() - begin < NANOS; round++) {
      long start = System.nanoTime();
      classes = kernel.getAsLong();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(classes + " " + best / 1e9);
  }

  private static long direct() {
    Set<SmallPRing> classes = new TreeSet<>(SmallPRing::compare);
    Classifier classifier =
        new Classifier(16, (ring, automorphisms, ideals) -> classes.add(ring.copy()));
    for (int[] orders : new Level(2, 4, RingFilter.ALL).groups()) {
      SmallPGroup group = SmallPGroup.of(2, orders);
      new DirectSearch(group, false).run(0, 1, ring -> classifier.offer(ring, RingFilter.ALL));
    }
    return classes.size();
  }

  /** Takes each table as far as its id. */
  private static long onAllGroups() {
    long classes = 0;
    for (SmallGroup group : SmallGroup.ofOrder(12)) {
      GroupNearRingIds ids = new GroupNearRingIds(group);
      GroupRequest request = new GroupRequest(group, GroupNearRingFilter.ALL);
      classes += request.listing((table, a, b) -> ids.encode(table)).count().classes().longValue();
    }
    return classes;
  }

  private static long search() {
    ListingPlan plan = ListingPlan.SEARCH;
    return plan.count(plan.shards(17, new NearRingFilter(false, false), 1).get(0))
        .classes()
        .longValue();
  }
}
