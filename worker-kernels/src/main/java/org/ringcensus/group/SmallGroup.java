package org.ringcensus.group;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.cost.internal.Lazy;
import org.ringcensus.group.internal.GroupTable;

/**
 * One of the groups of order at most 32, or of order 49, 64 or 81, with its number and its name in
 * GAP's library of small groups.
 *
 * <pre>{@code
 * SmallGroup.named("Dic3").number();         // 1
 * SmallGroup.of(8, 3).name();                // D8
 * SmallGroup.of(FiniteGroup.symmetric(4));   // SmallGroup(24,12)
 * }</pre>
 *
 * <p>The elements of its {@link #group} are words such as {@code a^3*b}. Their numbering is
 * permanent, with the identity at 0, and with a^k at k in a cyclic group. There is one immutable
 * instance for each group.
 */
public final class SmallGroup {
  private static final Map<Integer, List<SmallGroup>> LIBRARY = read();

  private final int order;
  private final int number;
  private final String name;
  private final List<String> definition;
  private final Lazy<FiniteGroup> group;
  private final Lazy<GroupTable> table = new Lazy<>(() -> new GroupTable(group().table()));

  private SmallGroup(List<String> fields) {
    order = Integer.parseInt(fields.get(0));
    number = Integer.parseInt(fields.get(1));
    name = fields.get(2);
    definition = fields.subList(3, fields.size());
    group = new Lazy<>(() -> new GroupDefinition(definition).group());
  }

  private static Map<Integer, List<SmallGroup>> read() {
    Map<Integer, List<SmallGroup>> library = new TreeMap<>();
    try (InputStream file = SmallGroup.class.getResourceAsStream("small-groups.txt")) {
      String text = new String(Objects.requireNonNull(file).readAllBytes(), UTF_8);
      for (String line : text.lines().toList()) {
        if (!line.startsWith("#")) {
          SmallGroup group = new SmallGroup(List.of(line.split(" ", -1)));
          library.putIfAbsent(group.order, new ArrayList<>());
          Objects.requireNonNull(library.get(group.order)).add(group);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return library;
  }

  /** Returns the orders whose groups are here, in increasing order. */
  public static List<Integer> orders() {
    return List.copyOf(LIBRARY.keySet());
  }

  /**
   * Returns all the groups of an order, by their numbers.
   *
   * @throws InvalidInputException if the order is not positive
   * @throws LimitExceededException if it is not one of the {@link #orders}
   */
  public static List<SmallGroup> ofOrder(int order) {
    if (order < 1) {
      throw new InvalidInputException("the order of a group is at least 1, not " + order);
    }
    List<SmallGroup> groups = LIBRARY.get(order);
    if (groups == null) {
      throw new LimitExceededException(
          "the small groups are those of orders 1 to 32, 49, 64 and 81, not " + order);
    }
    return List.copyOf(groups);
  }

  /**
   * Returns the group that GAP calls {@code SmallGroup(order, number)}.
   *
   * @throws InvalidInputException if there is none
   * @throws LimitExceededException if the order is not one of the {@link #orders}
   */
  public static SmallGroup of(int order, int number) {
    List<SmallGroup> groups = ofOrder(order);
    if (number < 1 || number > groups.size()) {
      throw new InvalidInputException(
          "there is no SmallGroup(%d,%d): order %1$d has %s"
              .formatted(
                  order,
                  number,
                  groups.size() == 1 ? "only number 1" : "the numbers 1 to " + groups.size()));
    }
    return groups.get(number - 1);
  }

  /**
   * Returns the small group that is isomorphic to a given group.
   *
   * @throws LimitExceededException if its order is not one of the {@link #orders}
   */
  public static SmallGroup of(FiniteGroup group) {
    List<SmallGroup> candidates = ofOrder(group.order());
    GroupTable target = new GroupTable(group.table());
    for (SmallGroup candidate : candidates) {
      if (candidate.table.get().isomorphismTo(target) != null) {
        return candidate;
      }
    }
    throw new IllegalStateException("no small group is isomorphic to " + group);
  }

  /**
   * Returns the group that has a number, as in {@code 16,11} or {@code SmallGroup(16,11)}, or a
   * name. A name is one that {@link #name} gives, or a direct product such as {@code Z2 x D8} or
   * {@code C2^4} of the usual groups: C, Z, D (by its order), Q, Dic, QD, SD, M, S, A or F with a
   * number, K4, V4 and SL(2,3).
   *
   * @throws InvalidInputException if the text names no group, or several
   * @throws LimitExceededException if its order is not one of the {@link #orders}
   */
  public static SmallGroup named(String text) {
    return SmallGroupNames.parse(text);
  }

  /** Returns the number of elements. */
  public int order() {
    return order;
  }

  /** Returns the group's number among those of its order, from 1. */
  public int number() {
    return number;
  }

  /**
   * Returns GAP's {@code StructureDescription} without spaces, such as {@code C4xC2} or {@code
   * C3:C4}. Two groups may share a name that has a colon or a dot in it.
   */
  public String name() {
    return name;
  }

  /** Returns whether one element generates the group. */
  public boolean isCyclic() {
    return definition.size() <= 1;
  }

  /** Returns the group itself. */
  public FiniteGroup group() {
    return group.get();
  }

  /** Returns the images of the elements of {@link #group} under an isomorphism, if there is one. */
  public Optional<int[]> isomorphismTo(FiniteGroup other) {
    return other.order() == order
        ? Optional.ofNullable(table.get().isomorphismTo(new GroupTable(other.table())))
        : Optional.empty();
  }

  /** Returns the group as GAP writes it, such as {@code SmallGroup(8,3)}. */
  @Override
  public String toString() {
    return "SmallGroup(" + order + "," + number + ")";
  }
}
