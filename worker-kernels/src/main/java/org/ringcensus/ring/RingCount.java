package org.ringcensus.ring;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ringcensus.linalg.internal.AbelianGroupNames;

/**
 * How many rings of one order a census holds.
 *
 * <p>An additive group is given by the prime-power orders of its cyclic factors, rising, so C2 ×
 * C12 is [2, 3, 4]. The list and the maps hold the groups that carry a ring, in lexicographic
 * order.
 *
 * @param order the number of elements of each ring
 * @param classes the number of isomorphism classes
 * @param certified whether the count was checked against a second sum, over the smaller rings, that
 *     needs no test of isomorphism among these. A count that fails the check is never returned
 */
public record RingCount(
    int order, BigInteger classes, List<OnAdditiveGroup> groups, boolean certified) {
  /**
   * The rings on one additive group.
   *
   * @param labelled the products on one fixed copy of the group. That is the sum of |Aut(R,+)| /
   *     |Aut R| over the classes
   * @param classesByLayers as in {@link RingCount#classesByLayers}. Only the formula gives these
   */
  public record OnAdditiveGroup(
      List<Integer> orders,
      BigInteger classes,
      BigInteger labelled,
      Optional<List<BigInteger>> classesByLayers) {
    /** Returns the group's name, such as {@code C2xC4}. */
    public String name() {
      return AbelianGroupNames.of(orders.stream().mapToInt(m -> m).toArray());
    }
  }

  /** Copies the list. */
  public RingCount {
    groups = List.copyOf(groups);
  }

  /** Returns the number of isomorphism classes on each additive group. */
  public Map<List<Integer>, BigInteger> classesByGroup() {
    return byGroup(group -> Optional.of(group.classes));
  }

  /** Returns the number of labelled rings on each additive group. */
  public Map<List<Integer>, BigInteger> labelledByGroup() {
    return byGroup(group -> Optional.of(group.labelled));
  }

  /**
   * Returns the classes on each additive group by their number of layers. With the radical J = J_1
   * and J_{i+1} = J·J_i + J_i·J + p·J_i, a ring of order p^k has a layer for each J_i that is not
   * 0. Any other ring has as many as its p-part with the most. Entry c counts the rings with c
   * layers, and the last entry is not 0. The map is empty unless the formula made the count.
   */
  public Map<List<Integer>, List<BigInteger>> classesByLayers() {
    return byGroup(OnAdditiveGroup::classesByLayers);
  }

  private <T> Map<List<Integer>, T> byGroup(Function<OnAdditiveGroup, Optional<T>> number) {
    Map<List<Integer>, T> numbers = new LinkedHashMap<>();
    groups.forEach(group -> number.apply(group).ifPresent(n -> numbers.put(group.orders, n)));
    return Collections.unmodifiableMap(numbers);
  }

  /** Returns words such as {@code 390 rings of order 16}. */
  @Override
  public String toString() {
    return classes + (classes.equals(BigInteger.ONE) ? " ring" : " rings") + " of order " + order;
  }
}
