package org.ringcensus.internal.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

/** Reads lists of orders, such as {@code 32}, {@code 8,16,27} or {@code 1..127,129..255}. */
final class Orders {
  private static final int MAX_COUNT = 100_000;
  private static final Pattern ITEM =
      Pattern.compile("\\s*(-?[0-9]+)\\s*(?:\\.\\.\\s*(-?[0-9]+)\\s*)?");

  private Orders() {}

  /** Returns the orders, rising and without repeats. */
  static List<Integer> parse(String text) {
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
    return List.copyOf(orders);
  }

  /** Returns the first order in a text that is too large for {@link #parse}, if there is one. */
  static Optional<BigInteger> tooLarge(String text) {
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
