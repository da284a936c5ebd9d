package org.ringcensus.internal.plan.nearring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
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
  SEARCH(ListingMethod.SEARCH) {
    @Override
    double nodeSeconds(int n) {
      return 55e-9;
    }
  },

  /** Algorithm 3 of Golev. */
  DIRECT(ListingMethod.DIRECT) {
    @Override
    double nodeSeconds(int n) {
      return 12e-9 * n;
    }
  };

  private static final int SAMPLES_PER_SHARD = 40;
  private static final int MIN_SAMPLES = 1 << 10;
  private static final int MAX_SAMPLES = 1 << 18;

  private final ListingMethod method;

  ListingPlan(ListingMethod method) {

    this.method = method;
  }

  /** Returns the time for a node of the search tree, as measured near n = 29. */
  abstract double nodeSeconds(int n);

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
    return new TreeSample(listing(n, filter), 2 * MIN_SAMPLES).estimatedNodes() * nodeSeconds(n);
  }

  @Override
  public List<byte[]> shards(int n, NearRingFilter filter, int count) {
    ShardCounts.requireValid(count);
    ListingRequest listing = listing(n, filter);
    int width = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, SAMPLES_PER_SHARD * count));
    List<byte[]> bounds =
        count == 1
            ? List.of(new byte[n], PrefixTree.end(n))
            : new TreeSample(listing, width).bounds(count);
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
}
