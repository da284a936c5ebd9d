package org.ringcensus.ring.internal.comparison;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * Invariants beyond the catalogue's, each the size of a set that is easy to state. They tell apart
 * most rings whose rows agree. Each is the product of its values on the p-parts.
 */
final class ElementCounts {
  private final Map<String, BigInteger> counts = new LinkedHashMap<>();

  private ElementCounts() {}

  static Map<String, BigInteger> of(Ring ring) {
    ElementCounts counts = new ElementCounts();
    PrimeParts.split(ring).forEach(part -> counts.include(part.ring()));
    return counts.counts;
  }

  private void include(SmallPRing ring) {
    SmallPGroup group = ring.group();
    int[] generators = IntStream.range(0, group.rank()).map(group::generator).toArray();
    int[] squares = IntStream.range(0, group.size()).map(x -> ring.multiply(x, x)).toArray();
    IntPredicate left = x -> IntStream.of(generators).allMatch(y -> ring.multiply(x, y) == 0);
    IntPredicate right = x -> IntStream.of(generators).allMatch(y -> ring.multiply(y, x) == 0);
    count("elements with x^2 = 0", group, x -> squares[x] == 0);
    count("elements with x^3 = 0", group, x -> ring.multiply(x, squares[x]) == 0);
    count("elements with xR = 0", group, left);
    count("elements with Rx = 0", group, right);
    count("elements with xR = Rx = 0", group, left.and(right));
    put("squares", IntStream.of(squares).distinct().count());
    count("elements with x^2 = 2x", group, x -> squares[x] == group.scale(x, 2));
    count("elements with 2x^2 = 0", group, x -> group.scale(squares[x], 2) == 0);
    count("elements with x^2 = 2x = 0", group, x -> squares[x] == 0 && group.scale(x, 2) == 0);
    count("elements with x^4 = 0", group, x -> squares[squares[x]] == 0);
    put(
        "cubes",
        IntStream.range(0, group.size()).map(x -> ring.multiply(x, squares[x])).distinct().count());
    long zeroProducts = 0;
    long commuting = 0;
    int[] table = new int[group.size()];
    for (int x = 0; x < group.size(); x++) {
      int a = x;
      zeroProducts += kernel(group, IntStream.of(generators).map(y -> ring.multiply(a, y)), table);
      commuting +=
          kernel(
              group,
              IntStream.of(generators)
                  .map(y -> group.subtract(ring.multiply(a, y), ring.multiply(y, a))),
              table);
    }
    put("pairs with xy = 0", zeroProducts);
    put("pairs with xy = yx", commuting);
  }

  private static int kernel(SmallPGroup group, IntStream images, int[] table) {
    group.tabulate(images.toArray(), group, table);
    int zeros = 0;
    for (int image : table) {
      zeros += image == 0 ? 1 : 0;
    }
    return zeros;
  }

  private void count(String name, SmallPGroup group, IntPredicate test) {
    put(name, IntStream.range(0, group.size()).filter(test).count());
  }

  private void put(String name, long count) {
    counts.merge(name, BigInteger.valueOf(count), BigInteger::multiply);
  }
}
