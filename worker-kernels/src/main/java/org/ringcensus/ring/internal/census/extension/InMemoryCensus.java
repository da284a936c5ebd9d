package org.ringcensus.ring.internal.census.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ringcensus.LimitExceededException;
import org.ringcensus.cost.internal.TreeSample;
import org.ringcensus.ring.internal.census.ClassList;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.TwoLayerBound;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * The rings of any order under a filter, by a {@link SerialCensus} for each p-part. Every limit is
 * checked before the long part of any search begins.
 */
public final class InMemoryCensus {
  /**
   * The part of the heap that the classes may fill. The rest is the caller's and the collector's.
   */
  private static final double HEAP_SHARE = 0.7;

  /** Up to this order the classes take a few megabytes at most, and are not sampled. */
  private static final int ORDER_WORTH_SAMPLING = 32;

  private record PrimeSearch(Level level, SerialCensus census) {}

  private final List<PrimeSearch> searches = new ArrayList<>();

  /**
   * Prepares a census, which takes some seconds at most.
   *
   * @throws LimitExceededException if it is out of the method's reach, or would not fit in the heap
   */
  public InMemoryCensus(int order, RingFilter filter, long heapBytes) {
    for (Level level : Level.partsOf(order, filter)) {
      Optional<String> obstacle = SweepLimits.obstacle(level);
      if (obstacle.isPresent()) {
        throw new LimitExceededException("rings of order " + order + ": " + obstacle.get());
      }
      searches.add(new PrimeSearch(level, new SerialCensus(level.prime(), filter)));
    }
    double needed = searches.stream().mapToDouble(InMemoryCensus::bytes).sum() / HEAP_SHARE;
    if (needed > heapBytes) {
      throw new LimitExceededException(
          "the rings of order %d need a heap of about %d MB, and this one has %d MB; give Java a larger one, or add a filter"
              .formatted(order, Math.round(needed / 1e6), Math.round(heapBytes / 1e6)));
    }
  }

  /** The smaller levels stay in memory too. */
  private static double bytes(PrimeSearch search) {
    Level level = search.level();
    if (level.order() <= ORDER_WORTH_SAMPLING || level.exponent() <= 2) {
      return 0;
    }
    double fewest = TwoLayerBound.classes(level);
    if (fewest > Integer.MAX_VALUE) {
      return fewest * ClassList.bytesEach(level);
    }
    ExtensionTree tree = new ExtensionTree(level);
    TreeSample<ExtensionTree.Met> sample = tree.sample(() -> false);
    return (tree.classes(sample) + sample.sum(met -> tree.isParent(met) ? 1 : 0))
        * ClassList.bytesEach(level);
  }

  /**
   * Searches, and then gives each ring as its nonzero p-parts in canonical form, by rising prime.
   */
  public Stream<List<SmallPRing>> rings() {
    List<List<SmallPRing>> choices =
        searches.stream()
            .map(search -> search.census().packedRings(search.level().exponent()))
            .toList();
    long count = choices.stream().mapToLong(List::size).reduce(1, Math::multiplyExact);
    return LongStream.range(0, count).mapToObj(index -> choose(choices, index));
  }

  private static List<SmallPRing> choose(List<List<SmallPRing>> choices, long index) {
    List<SmallPRing> chosen = new ArrayList<>(choices.size());
    long rest = index;
    for (List<SmallPRing> parts : choices) {
      chosen.add(parts.get((int) (rest % parts.size())));
      rest /= parts.size();
    }
    return chosen;
  }
}
