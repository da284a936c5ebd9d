package org.ringcensus.ring.internal.census;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.ring.internal.small.SmallPGroup;

/**
 * Which rings a census keeps. Each condition passes to quotient rings, so it can prune the search.
 *
 * @param additive the prime-power orders of an additive group, rising; empty for any group, and the
 *     one order 1 for the trivial group
 */
public record RingFilter(
    boolean unital, boolean commutative, boolean nilpotent, List<Integer> additive)
    implements Serializable {
  /** The filter that keeps every ring. */
  public static final RingFilter ALL = new RingFilter(false, false, false, List.of());

  /** Copies the list. */
  public RingFilter {
    additive = List.copyOf(additive);
  }

  /** Returns this filter with some more conditions. */
  public RingFilter and(boolean isUnital, boolean isCommutative, boolean isNilpotent) {
    return new RingFilter(
        unital || isUnital, commutative || isCommutative, nilpotent || isNilpotent, additive);
  }

  /** Returns this filter on the product of some cyclic groups of any positive orders. */
  public RingFilter on(int... cyclicOrders) {
    for (int cyclic : cyclicOrders) {
      if (cyclic < 1) {
        throw new InvalidInputException("the order of a cyclic group is positive, not " + cyclic);
      }
    }
    List<Integer> orders = IntStream.of(Integers.primePowers(cyclicOrders)).boxed().toList();
    return new RingFilter(unital, commutative, nilpotent, orders.isEmpty() ? List.of(1) : orders);
  }

  /** Returns the order of the wanted group, if there is one and it differs from the given order. */
  public Optional<BigInteger> otherOrderThan(int order) {
    return additive.stream()
        .map(BigInteger::valueOf)
        .reduce(BigInteger::multiply)
        .filter(size -> !size.equals(BigInteger.valueOf(order)));
  }

  /** Returns the conditions but that on the group, as words such as {@code unital}. */
  public List<String> adjectives() {
    return Stream.of(
            unital ? "unital" : "", commutative ? "commutative" : "", nilpotent ? "nilpotent" : "")
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns whether a p-group with rising orders is a quotient of the wanted group. */
  public boolean admits(SmallPGroup group) {
    return additive.isEmpty() || admits(group.orders());
  }

  /** Returns the most generators that an admitted p-group can need. */
  public int largestRank(int prime) {
    return additive.isEmpty()
        ? Integer.MAX_VALUE
        : (int) additive.stream().filter(order -> order % prime == 0).count();
  }

  /** Returns whether the p-group with these rising orders is a quotient of the wanted group. */
  public boolean admits(List<Integer> orders) {
    return additive.isEmpty() || admits(orders.stream().mapToInt(order -> order).toArray());
  }

  /** Returns whether the p-group with these rising orders is a quotient of the wanted group. */
  public boolean admits(int[] orders) {
    if (additive.isEmpty()) {
      return true;
    }
    int next = orders.length - 1;
    for (int i = additive.size() - 1; i >= 0 && next >= 0; i--) {
      next -= additive.get(i) % orders[next] == 0 ? 1 : 0;
    }
    return next < 0;
  }
}
