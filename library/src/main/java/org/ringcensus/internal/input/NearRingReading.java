package org.ringcensus.internal.input;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ringcensus.LimitExceededException;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/**
 * How the user wants near-rings read.
 *
 * @param ringsToo whether a ring is taken as the near-ring that it is
 * @param right whether a near-ring's tables have (x + y)·z = x·z + y·z. It is then held as the left
 *     near-ring with the reversed product
 */
public record NearRingReading(boolean ringsToo, boolean right) {
  /** Rings stay rings, and near-rings are left ones. */
  public static final NearRingReading USUAL = new NearRingReading(false, false);

  private static final int CYCLIC_LIMIT = 16_384;
  private static final int TABLE_LIMIT = 512;

  /** Returns a structure as a near-ring, if that is asked for. */
  public Structure applyTo(Structure structure) {
    if (!ringsToo || !(structure instanceof Structure.OfRing given)) {
      return structure;
    }
    Ring ring = given.ring();
    if (ring.generatorCount() == 1) {
      int n = ring.orders()[0];
      if (n > CYCLIC_LIMIT) {
        throw new LimitExceededException(
            "a near-ring may have at most " + CYCLIC_LIMIT + " elements, not " + n);
      }
      int[] pi = IntStream.range(0, n).map(x -> x * ring.constant(0, 0, 0) % n).toArray();
      Ring named = given.named().get().ring();
      List<String> names =
          IntStream.range(0, n).mapToObj(x -> named.element(x).toString()).toList();
      return new Structure.OfNearRing(CyclicNearRing.of(pi), given.generators(), names);
    }
    if (ring.order().compareTo(BigInteger.valueOf(TABLE_LIMIT)) > 0) {
      throw pastTheSmallGroups(ring.order(), "");
    }
    return tablesOf(given.named().get().ring()).structure(orders -> {}, this);
  }

  private static CayleyTables tablesOf(Ring ring) {
    int[] orders = ring.orders();
    List<RingElement> elements =
        IntStream.range(0, ring.order().intValueExact())
            .mapToObj(x -> ring.element(GivenRing.digits(x, orders)))
            .toList();
    Map<RingElement, Integer> numbers = new HashMap<>();
    elements.forEach(element -> numbers.put(element, numbers.size()));
    int n = elements.size();
    int[][] add = new int[n][n];
    int[][] mul = new int[n][n];
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < n; y++) {
        add[x][y] = Objects.requireNonNull(numbers.get(elements.get(x).plus(elements.get(y))));
        mul[x][y] = Objects.requireNonNull(numbers.get(elements.get(x).times(elements.get(y))));
      }
    }
    return new CayleyTables(
        elements.stream().map(x -> x.toString().replace(" ", "")).toList(), add, mul);
  }

  static LimitExceededException pastTheSmallGroups(Number order, String remark) {
    return new LimitExceededException(
        "a near-ring whose additive group is not cyclic may have order 1 to 32, 49, 64 or 81, not "
            + order
            + remark);
  }

  /** Returns a near-ring on a small group as a structure. One on Z_n is that of its π. */
  static Structure onSmallGroup(NearRing nearRing) {
    if (!nearRing.smallGroup().isCyclic()) {
      return new Structure.OfGroupNearRing(nearRing);
    }
    int n = nearRing.order();
    int[] pi = IntStream.range(0, n).map(x -> nearRing.multiply(x, 1 % n)).toArray();
    return new Structure.OfNearRing(CyclicNearRing.of(pi));
  }
}
