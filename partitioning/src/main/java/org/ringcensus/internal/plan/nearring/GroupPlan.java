package org.ringcensus.internal.plan.nearring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.cost.internal.SearchTree;
import org.ringcensus.cost.internal.TreeSample;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.general.NearRingSearch;
import org.ringcensus.nearring.internal.general.SearchBranch;
import org.ringcensus.nearring.internal.general.census.GroupRequest;

/** The cost and the shards of the formula, or of the search, for the near-rings on one group. */
public final class GroupPlan {
  /** The most work that a sample does for an estimate, and for cutting a long run. */
  private static final double SIZING_WORK = 3e8;

  private static final double CUTTING_WORK = 3e9;
  private static final double LONG_SECONDS = 60;

  /** Below that, it does this part of the whole search, and at least so much. */
  private static final double SHARE = 0.02;

  private static final double LEAST_WORK = 2e7;

  private static final int FIRST_WIDTH = 16;

  private final GroupRequest request;
  private final boolean byFormula;
  private @Nullable TreeSample<Fork> sample;

  /** Plans a request that is within the limits. */
  public GroupPlan(GroupRequest request, boolean byFormula) {
    this.request = request;
    this.byFormula = byFormula;
  }

  /** Returns the group and the filter. */
  public GroupRequest request() {
    return request;
  }

  /** Returns the seconds of one core. If the sample is told to stop, the plan is not yet sized. */
  public double seconds(BooleanSupplier stop) {
    return Costs.GROUP_WORK * sampled(stop).work();
  }

  /** Returns the least seconds before the search branches at all. */
  public double setUpSeconds() {
    return Costs.ENDOMORPHISM * request.setUpMaps();
  }

  /** Returns the least seconds, given that there are so many classes. The search meets each. */
  public double leastSeconds(double classes) {
    return byFormula ? 0 : Costs.LEAST_GROUP_CLASS * request.order() * classes;
  }

  /** Returns about how many classes the search finds. */
  public double classes() {
    return sampled(() -> false).sum(fork -> fork.classes);
  }

  /** Returns whether {@link #seconds} has had a whole sample. */
  public boolean isSized() {
    return sample != null && !sample.isCutShort();
  }

  private TreeSample<Fork> sampled(BooleanSupplier stop) {
    if (sample == null || sample.isCutShort()) {
      sample = sample(SIZING_WORK, stop);
    }
    return sample;
  }

  /** Work is the search's own count, so the same budget gives the same sample on every machine. */
  private TreeSample<Fork> sample(double most, BooleanSupplier stop) {
    return TreeSample.widening(
        new Forks(request.counting(byFormula)),
        FIRST_WIDTH,
        whole -> Math.min(most, Math.max(LEAST_WORK, SHARE * whole)),
        stop);
  }

  /** Returns at most so many shards, in the order of the search. They depend on nothing else. */
  public List<byte[]> shards(int count) {
    ShardCounts.requireValid(count);
    TreeSample<Fork> tree =
        count > 1 && seconds(() -> false) > LONG_SECONDS
            ? sample(CUTTING_WORK, () -> false)
            : sampled(() -> false);
    List<byte[]> shards = new ArrayList<>();
    int[] from = {};
    for (Fork cut : tree.cuts(count, (a, b) -> Arrays.compare(a.path, b.path))) {
      if (!Arrays.equals(from, cut.path)) {
        shards.add(new GroupShard(request, byFormula, from, cut.path).toBytes());
        from = cut.path;
      }
    }
    shards.add(new GroupShard(request, byFormula, from, GroupShard.END).toBytes());
    return shards;
  }

  /** Returns the counts, given the tallies of all the shards. Throws if they are not whole. */
  public NearRingCounts counts(List<byte[]> tallies) {
    return request.counting(byFormula).counts(NearRingTally.sum(tallies));
  }

  /** A node of the search, with its path from the root, and the classes that it has found. */
  private static final class Fork {
    final int[] path;
    final int kind;
    SearchBranch branch;
    double classes;

    Fork(SearchBranch branch, int[] path, int kind) {
      this.branch = branch;
      this.path = path;
      this.kind = kind;
    }
  }

  private record Forks(NearRingSearch search) implements SearchTree<Fork> {
    @Override
    public Fork root() {
      return new Fork(search.root(), new int[0], 0);
    }

    @Override
    public double split(Fork node, ObjDoubleConsumer<Fork> children) {
      long before = search.work();
      List<SearchBranch> below = node.branch.split();
      node.branch = List::of;
      node.classes = below.isEmpty() ? search.takeTally().classes().doubleValue() : 0;
      for (int k = 0; k < below.size(); k++) {
        int[] path = Arrays.copyOf(node.path, node.path.length + 1);
        path[node.path.length] = k;
        // A first child takes the least value, often the zero map, which rules out least.
        int kind =
            Integer.numberOfLeadingZeros(below.size())
                + Integer.SIZE * (int) Arrays.stream(path).filter(turn -> turn > 0).count();
        children.accept(new Fork(below.get(k), path, kind), 1);
      }
      return 1 + search.work() - before + 10.0 * below.size();
    }

    @Override
    public int kind(Fork node) {
      return node.kind;
    }
  }
}
