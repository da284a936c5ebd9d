package org.ringcensus.internal.plan.nearring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.cost.internal.Cache;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.cost.internal.SearchTree;
import org.ringcensus.cost.internal.TreeSample;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
import org.ringcensus.nearring.internal.cyclic.listing.CompletionEstimate;
import org.ringcensus.nearring.internal.cyclic.listing.ListingMethod;
import org.ringcensus.nearring.internal.cyclic.listing.ListingRequest;
import org.ringcensus.nearring.internal.cyclic.listing.NearRingSink;
import org.ringcensus.nearring.internal.cyclic.listing.PrefixTree;

/**
 * The methods that list near-rings. Each cuts its listing into lexicographic ranges of about equal
 * size.
 *
 * <p>The bounds are quantiles of a {@link TreeSample}. The ranges adjoin whatever it finds, so the
 * shards' rows, one shard after another, are the whole listing in order.
 */
public enum ListingPlan implements NearRingPlan {
  /** The search that propagates the near-ring law. */
  SEARCH(ListingMethod.SEARCH),

  /** Algorithm 3 of Golev. */
  DIRECT(ListingMethod.DIRECT);

  private static final int SAMPLES_PER_SHARD = 40;
  private static final int MIN_SAMPLES = 1 << 10;
  private static final int MAX_SAMPLES = 1 << 18;

  /** A command asks for one tree's size when it admits the request, and again when it cuts. */
  private static final Cache<ListingRequest, Double> NODES = new Cache<>(256);

  private final ListingMethod method;

  ListingPlan(ListingMethod method) {

    this.method = method;
  }

  /** Returns the time for a node of the search tree. */
  double nodeSeconds(int n) {
    return this == SEARCH ? Costs.CYCLIC_NODE : Costs.GOLEV_NODE * n;
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public int maxOrder() {
    return ListingMethod.MAX_ORDER;
  }

  /** Returns the kernel's request, and throws if n is past the limit. */
  public ListingRequest listing(int n, NearRingFilter filter) {
    return new ListingRequest(n, method, filter.zeroSymmetric(), filter.labelled());
  }

  @Override
  public double seconds(int n, NearRingFilter filter) {
    return nodeSeconds(n)
        * NODES.computeIfAbsent(
            listing(n, filter), unused -> sample(n, filter, 2 * MIN_SAMPLES).sum(node -> 1));
  }

  /** Returns the least time, given the formula's counts: each map that is reached is a node. */
  public double leastSeconds(int n, NearRingFilter filter, NearRingCounts counts) {
    return listing(n, filter).leaves(counts).doubleValue() * nodeSeconds(n);
  }

  private TreeSample<Prefix> sample(int n, NearRingFilter filter, int width) {
    return new TreeSample<>(new Prefixes(n, listing(n, filter).newTree()), width, () -> false);
  }

  @Override
  public List<byte[]> shards(int n, NearRingFilter filter, int count) {
    ShardCounts.requireValid(count);
    int width = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, SAMPLES_PER_SHARD * count));
    List<byte[]> bounds = new ArrayList<>(Collections.nCopies(count + 1, PrefixTree.end(n)));
    bounds.set(0, new byte[n]);
    List<Prefix> cuts =
        count == 1
            ? List.of()
            : sample(n, filter, width).cuts(count, (a, b) -> Arrays.compare(a.values, b.values));
    for (int i = 0; i < cuts.size(); i++) {
      bounds.set(i + 1, cuts.get(i).values);
    }
    List<byte[]> shards = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Packer shard = new Packer().number(n);
      shard.number(filter.zeroSymmetric() ? 1 : 0).number(filter.labelled() ? 1 : 0);
      shards.add(shard.bytes(bounds.get(i)).bytes(bounds.get(i + 1)).take());
    }
    return shards;
  }

  @Override
  public NearRingCounts count(byte[] shard) {
    return walk(shard, null);
  }

  /** Sends one shard's rows to a sink, on this thread. */
  public void list(byte[] shard, NearRingSink sink) {
    walk(shard, sink);
  }

  private NearRingCounts walk(byte[] shard, @Nullable NearRingSink sink) {
    Unpacker in = new Unpacker(shard);
    ListingRequest listing =
        listing(in.integer(), new NearRingFilter(in.number() == 1, in.number() == 1));
    return listing.newTree().list(in.bytes(), in.bytes(), sink);
  }

  /** The first values of π, padded with zeros. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Prefix(byte[] values, int length, CompletionEstimate estimate) {}

  private record Prefixes(int n, PrefixTree tree) implements SearchTree<Prefix> {
    /** The work at a leaf, in nodes: between that of counting it and that of writing it. */
    private static final double LEAF_WORK = 3;

    @Override
    public Prefix root() {
      return new Prefix(new byte[n], 0, CompletionEstimate.atRoot(n));
    }

    @Override
    public double split(Prefix node, ObjDoubleConsumer<Prefix> children) {
      if (node.length == n) {
        return LEAF_WORK;
      }
      for (long rest = tree.children(node.values, node.length); rest != 0; rest &= rest - 1) {
        byte[] values = node.values.clone();
        values[node.length] = (byte) Long.numberOfTrailingZeros(rest);
        children.accept(
            new Prefix(values, node.length + 1, node.estimate.after(values[node.length])), 1);
      }
      return 1;
    }

    @Override
    public double guess(Prefix node) {
      return node.estimate.completions(node.length);
    }

    @Override
    public int kind(Prefix node) {
      return node.estimate.semigroupOrder();
    }
  }
}
