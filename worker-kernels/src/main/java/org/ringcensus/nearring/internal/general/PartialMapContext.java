package org.ringcensus.nearring.internal.general;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The workspace that the {@link PartialMap}s of one search share. */
public final class PartialMapContext {
  private final NearRingSearch search;
  private final ValueIndex index = new ValueIndex();
  private long[] supports = new long[0];
  private int[] places = new int[0];
  private long[] images = new long[0];
  private @Nullable EndomorphismSet imagesOf;

  /** Makes a workspace whose work is charged to a search. */
  public PartialMapContext(NearRingSearch search) {
    this.search = search;
  }

  void charge(long units) {
    search.charge(units);
  }

  ValueIndex index(int[] values, int bound) {
    index.use(values, bound);
    return index;
  }

  /** Returns zeros, which the caller must restore. */
  long[] supports(int length) {
    supports = supports.length < length ? new long[length] : supports;
    return supports;
  }

  int[] places(int length) {
    places = places.length < length ? new int[length] : places;
    return places;
  }

  /** Returns the image of each endomorphism, as bits. */
  public long[] images(EndomorphismSet set) {
    if (imagesOf != set) {
      imagesOf = set;
      images = new long[set.size()];
      Arrays.setAll(images, set::imageOf);
    }
    return images;
  }
}
