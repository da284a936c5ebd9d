package org.ringcensus.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.InMemoryCensus;
import org.ringcensus.ring.internal.census.formula.FormulaCost;

/**
 * The rings of one order up to isomorphism, perhaps under filters, to count or to visit. A ring
 * need not be commutative or have an identity.
 *
 * <pre>{@code
 * RingCensus.ofOrder(16).unital().count().classes();              // 50
 * RingCensus.ofOrder(16).additive(2, 8).forEach(System.out::println);
 * }</pre>
 *
 * <p>This needs only the JDK. The module {@code library} runs the same methods on many threads, for
 * many orders at once, and writes catalogues.
 *
 * <p>An instance is an immutable request, and each filter returns a new one. Filters prune the
 * search, so they are far quicker than filtering the stream, and reach further.
 *
 * <p>{@link #count} works by a formula, and builds no ring of the order. {@link #forEach} and
 * {@link #stream} search each prime power in the order, and hold its classes in memory, at some 50
 * bytes each. Each call works afresh, on the calling thread, and checks the certificate before it
 * gives anything. That proves a search complete. For a count it confirms the labelled rings, while
 * the classes rest on Burnside's lemma and weaker checks. A count that would pass {@link
 * #maxHours}, and a search that is past the limits of a listing or too large for the heap, throw
 * {@link LimitExceededException} within seconds. If the thread is interrupted, they throw {@link
 * java.util.concurrent.CancellationException}.
 */
public final class RingCensus {
  private final int order;
  private final RingFilter filter;
  private final double hours;

  private RingCensus(int order, RingFilter filter, double hours) {
    this.hours = hours;
    this.order = order;
    this.filter = filter;
  }

  /**
   * Returns the census of all the rings with so many elements.
   *
   * @throws InvalidInputException if the order is not positive
   */
  public static RingCensus ofOrder(int order) {
    if (order < 1) {
      throw new InvalidInputException("the order of a ring is positive, not " + order);
    }
    return new RingCensus(order, RingFilter.ALL, 1);
  }

  /** Keeps only the rings with an identity. The zero ring has one. */
  public RingCensus unital() {
    return new RingCensus(order, filter.and(true, false, false), hours);
  }

  /** Keeps only the commutative rings. */
  public RingCensus commutative() {
    return new RingCensus(order, filter.and(false, true, false), hours);
  }

  /** Keeps only the nilpotent rings. */
  public RingCensus nilpotent() {
    return new RingCensus(order, filter.and(false, false, true), hours);
  }

  /**
   * Keeps only the rings on one additive group, in place of any group that was given before.
   *
   * @param cyclicOrders the orders of cyclic factors, in any order: 2, 12 and 4, 6 are one group
   * @throws InvalidInputException unless they are positive, and their product is the rings' order
   */
  public RingCensus additive(int... cyclicOrders) {
    RingFilter onGroup = filter.on(cyclicOrders);
    Optional<BigInteger> size = onGroup.otherOrderThan(order);
    if (size.isPresent()) {
      throw new InvalidInputException(
          "the additive group %s has order %s, which does not fit the order %d"
              .formatted(Arrays.toString(cyclicOrders), size.get(), order));
    }
    return new RingCensus(order, onGroup, hours);
  }

  /**
   * Lets a count take so many hours, by its estimate, in place of one.
   *
   * @throws InvalidInputException unless the hours are positive. They may be infinite
   */
  public RingCensus maxHours(double limit) {
    if (!(limit > 0)) {
      throw new InvalidInputException("a limit in hours is positive, not " + limit);
    }
    return new RingCensus(order, filter, limit);
  }

  /** Counts the rings: in all, by additive group, and by their number of layers. */
  public RingCount count() {
    return FormulaCost.countWithin(Level.partsOf(order, filter), hours).totals(true);
  }

  /** Gives one ring of each class to a visitor, as {@link #stream} does. */
  public void forEach(Consumer<? super Ring> visitor) {
    Objects.requireNonNull(visitor, "visitor");
    stream().forEachOrdered(visitor);
  }

  /**
   * Returns one ring of each class, in canonical form. The search is over when this returns, and
   * each ring is built when it is asked for. Their order is the same in every run of one release.
   */
  public Stream<Ring> stream() {
    return new InMemoryCensus(order, filter, Runtime.getRuntime().maxMemory())
        .rings()
        .map(Rings::product);
  }

  /** Returns whether another census has the same order, filters and limit. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RingCensus census
        && order == census.order
        && filter.equals(census.filter)
        && hours == census.hours;
  }

  @Override
  public int hashCode() {
    return Objects.hash(order, filter, hours);
  }

  /** Returns words such as {@code unital rings of order 16 on [2, 8]}. */
  @Override
  public String toString() {
    return filter.adjectives().stream().map(word -> word + " ").collect(Collectors.joining())
        + ("rings of order " + order)
        + (filter.additive().isEmpty() ? "" : " on " + filter.additive());
  }
}
