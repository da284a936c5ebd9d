package org.ringcensus.nearring;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How many near-rings of one order a census holds.
 *
 * @param labelled the products on one fixed copy of each group
 * @param zeroSymmetric how many of those have 0∗y = 0 for all y
 * @param classes the isomorphism classes
 * @param zeroSymmetricClasses how many of those are zero-symmetric
 * @param groups the same for each small group, if the census is that of the table {@code
 *     group_near_rings}. That of {@code near_rings} has none
 */
public record NearRingCount(
    int order,
    BigInteger labelled,
    BigInteger zeroSymmetric,
    BigInteger classes,
    BigInteger zeroSymmetricClasses,
    Optional<List<OnSmallGroup>> groups) {
  /** The counts on one group, which has its number and name among the small groups. */
  public record OnSmallGroup(
      int group,
      String name,
      BigInteger labelled,
      BigInteger zeroSymmetric,
      BigInteger classes,
      BigInteger zeroSymmetricClasses) {}

  /** Adds up some groups of an order. */
  public static NearRingCount sum(int order, List<OnSmallGroup> groups) {
    Function<Function<OnSmallGroup, BigInteger>, BigInteger> sum =
        count -> groups.stream().map(count).reduce(BigInteger.ZERO, BigInteger::add);
    return new NearRingCount(
        order,
        sum.apply(OnSmallGroup::labelled),
        sum.apply(OnSmallGroup::zeroSymmetric),
        sum.apply(OnSmallGroup::classes),
        sum.apply(OnSmallGroup::zeroSymmetricClasses),
        Optional.of(List.copyOf(groups)));
  }
}
