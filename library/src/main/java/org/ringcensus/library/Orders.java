package org.ringcensus.library;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.catalogue.Gaps;

/** Some orders of rings or near-rings, rising and without repeats. Immutable. */
public final class Orders {
  private static final int MAX_COUNT = 100_000;
  private static final Pattern ITEM =
      Pattern.compile("\\s*(-?[0-9]+)\\s*(?:\\.\\.\\s*(-?[0-9]+)\\s*)?");

  private final List<Integer> rising;

  /** The first order that no int holds. A census refuses it with what it knows of the cost. */
  final @Nullable BigInteger huge;

  private Orders(List<Integer> rising, @Nullable BigInteger huge) {
    this.rising = rising;
    this.huge = huge;
  }

  /** Returns some orders, which must be positive. */
  public static Orders of(int... orders) {
    return parse(IntStream.of(orders).mapToObj(String::valueOf).collect(Collectors.joining(",")));
  }

  /** Returns the orders from one to another, both included. */
  public static Orders range(int first, int last) {
    return parse(first + ".." + last);
  }

  /** Reads a text such as {@code 32}, {@code 8,16,27} or {@code 1..127,129..255}. */
  public static Orders parse(String text) {
    Optional<BigInteger> huge = tooLarge(text);
    if (huge.isPresent()) {
      return new Orders(List.of(), huge.get());
    }
    SortedSet<Integer> orders = new TreeSet<>();
    for (String item : text.split(",", -1)) {
      Matcher range = ITEM.matcher(item);
      if (!range.matches()) {
        throw new InvalidInputException(
            "'" + item + "' is not an order; write 32, 1..31, 8,16,27 or a mix of those");
      }
      int from = order(range.group(1));
      int to = range.group(2) == null ? from : order(range.group(2));
      if (to < from) {
        throw new InvalidInputException(
            "the range " + from + ".." + to + " is empty; write " + to + ".." + from);
      }
      for (long order = from; order <= to; order++) {
        orders.add((int) order);
        if (orders.size() > MAX_COUNT) {
          throw new LimitExceededException("one command takes at most " + MAX_COUNT + " orders");
        }
      }
    }
    return new Orders(List.copyOf(orders), null);
  }

  /**
   * Returns the orders.
   *
   * @throws LimitExceededException if one is too large for an int
   */
  public List<Integer> list() {
    return huge == null ? rising : List.of(order(huge.toString()));
  }

  /** Returns the orders as they are typed. */
  @Override
  public String toString() {
    return huge == null ? Gaps.ranges(rising) : huge.toString();
  }

  private static Optional<BigInteger> tooLarge(String text) {
    return Stream.of(text.split(",", -1))
        .map(ITEM::matcher)
        .filter(Matcher::matches)
        .map(range -> new BigInteger(range.group(range.group(2) == null ? 1 : 2)))
        .filter(order -> order.signum() > 0 && order.bitLength() >= Integer.SIZE)
        .findFirst();
  }

  private static int order(String digits) {
    if (digits.matches("0\\d\\d")) {
      throw new InvalidInputException("a comma parts two orders; write 1024, and not 1,024");
    }
    BigInteger order = new BigInteger(digits);
    if (order.signum() < 1) {
      throw new InvalidInputException("an order is at least 1, not " + order);
    }
    if (order.bitLength() >= Integer.SIZE) {
      throw new LimitExceededException(
          "order "
              + order
              + " is past the limit of "
              + Integer.MAX_VALUE
              + "; choose a smaller one");
    }
    return order.intValue();
  }
}
