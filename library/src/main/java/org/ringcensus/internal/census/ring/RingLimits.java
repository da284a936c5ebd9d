package org.ringcensus.internal.census.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.internal.plan.ring.RingPlan;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.Reach;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.small.SmallPGroup;

/** Puts the limits of the methods in the command line's words, for a refusal and for the help. */
final class RingLimits {
  private RingLimits() {}

  /** Throws unless a method can take an order, and suggests the first of some methods that can. */
  static void require(RingPlan plan, int order, RingFilter filter, List<RingPlan> choices) {
    Optional<BigInteger> size = filter.otherOrderThan(order);
    if (size.isPresent()) {
      throw new InvalidInputException(
          "--additive names a group of order "
              + size.get()
              + ", which does not fit the order "
              + order);
    }
    for (Level level : Level.partsOf(order, filter)) {
      Optional<String> excess = plan.obstacle(level);
      if (excess.isPresent()) {
        throw new LimitExceededException(
            "rings " + order + ": " + excess.get() + wayOut(level, plan, choices));
      }
    }
  }

  private static String wayOut(Level level, RingPlan plan, List<RingPlan> choices) {
    for (RingPlan other : choices) {
      if (other.obstacle(level).isEmpty()) {
        return "; --method " + other.reach().method() + " reaches it";
      }
    }
    if (RingMethods.ALL.stream().anyMatch(other -> other.plan().obstacle(level).isEmpty())) {
      return "; it can be counted without --out";
    }
    Level cyclic = new Level(level.prime(), level.exponent(), level.filter().on(level.order()));
    return plan.obstacle(cyclic).isEmpty()
        ? "; choose a smaller order, or an --additive group with fewer generators"
        : "; choose a smaller order";
  }

  /** Returns the largest prime powers that a method takes, and those that filters add. */
  static List<String> describe(Reach reach) {
    int[] primes =
        IntStream.rangeClosed(2, SmallPGroup.MAX_SIZE)
            .filter(n -> Integers.factor(n).get(0).prime() == n)
            .toArray();
    IntUnaryOperator usual = prime -> reach.exponents().largest(prime, RingFilter.ALL);
    Map<String, IntUnaryOperator> filters = new LinkedHashMap<>();
    for (RingFilter filter : Reach.narrowFilters(List.of())) {
      filters.put(options(filter), prime -> reach.exponents().largest(prime, filter));
    }
    filters.put(
        "a cyclic --additive", prime -> reach.exponents().largest(prime, RingFilter.ALL.on(prime)));
    List<String> lines = new ArrayList<>(List.of("always: p-parts up to " + powers(primes, usual)));
    filters.forEach(
        (options, exponent) -> {
          int[] further =
              IntStream.of(primes)
                  .filter(p -> exponent.applyAsInt(p) > usual.applyAsInt(p))
                  .toArray();
          if (further.length > 0) {
            lines.add("with " + options + ": " + powers(further, exponent));
          }
        });
    return lines;
  }

  /** Lists a power of each prime. Three or more primes in a row with one exponent are a range. */
  private static String powers(int[] primes, IntUnaryOperator exponentOf) {
    StringJoiner powers = new StringJoiner(", ");
    for (int first = 0, last; first < primes.length; first = last + 1) {
      int exponent = exponentOf.applyAsInt(primes[first]);
      last = first;
      while (last + 1 < primes.length && exponentOf.applyAsInt(primes[last + 1]) == exponent) {
        last++;
      }
      last = last - first < 2 ? first : last;
      String range = last == first ? "" : exponent == 1 ? "p <= " : "p^" + exponent + " <= ";
      if (exponent > 0) {
        powers.add(range + BigInteger.valueOf(primes[last]).pow(exponent));
      }
    }
    return powers.toString();
  }

  private static String options(RingFilter filter) {
    return "--" + String.join(" --", filter.adjectives());
  }
}
