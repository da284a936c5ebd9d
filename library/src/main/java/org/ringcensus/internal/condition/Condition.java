package org.ringcensus.internal.condition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.schema.Table;

/**
 * A condition on one row, such as {@code local and radical_order^2 = ring_order}. Its types are
 * checked when it is read. It is immutable, so threads may share it; another JVM reads its text.
 */
public final class Condition {
  /** A bound above this is taken for none: whoever writes it does not ask for each order below. */
  private static final int MAX_BOUND = 100_000;

  private final String text;
  private final Phrase tree;
  private final Set<String> notes = new LinkedHashSet<>();

  private Condition(String text, Vocabulary vocabulary) {
    this.text = text;
    try {
      tree = new ConditionParser(text, vocabulary, notes::add).condition();
    } catch (ConditionFault e) {
      throw e.shown(text, "");
    }
  }

  /**
   * Reads a condition on some columns.
   *
   * @throws InvalidInputException with a caret under what is wrong
   */
  public static Condition parse(String text, Vocabulary vocabulary) {
    Condition condition = new Condition(text, vocabulary);
    if (vocabulary.isOfRings()) {
      condition.notes.addAll(RingFacts.notes(condition));
    }
    return condition;
  }

  /** Returns what to tell the user of how the text was read. */
  public List<String> notes() {
    return notes.stream().map(ConditionFault::printable).toList();
  }

  /** Returns the labels that it may ask a row for. */
  public Set<String> columns() {
    return tree.columns;
  }

  /**
   * Returns whether a row meets the condition.
   *
   * @throws InvalidInputException if a part has no value there, as after a division by zero
   */
  public boolean holds(RowValues row) {
    try {
      return tree.isTrue(row);
    } catch (ConditionFault e) {
      throw e.shown(text, "the condition fails on " + row.get(Table.ID) + ": ");
    }
  }

  /** Returns false only if no row with the given values in some columns meets the condition. */
  public boolean mayHoldGiven(Map<String, Object> known) {
    return Logic.mayBe(true, tree, known);
  }

  /** Returns false only if no row of an order meets the condition. */
  public boolean mayHoldIn(int order) {
    return mayHoldGiven(Map.of(Table.ORDER, (long) order));
  }

  /**
   * Returns the orders that the condition asks for and that are not among some, rising. It asks for
   * orders if it keeps to finitely many, as {@code ring_order < 20} and {@code name = 'Z/17'} do.
   */
  public List<Integer> ordersBeyond(Collection<Integer> given) {
    Set<Integer> known = Set.copyOf(given);
    return Objects.requireNonNullElse(orders(true, tree), Set.<Integer>of()).stream()
        .filter(order -> !known.contains(order) && mayHoldIn(order))
        .sorted()
        .toList();
  }

  /** Returns a set with each order at which a part may have the wanted truth, or null for all. */
  private static @Nullable Set<Integer> orders(boolean wanted, Phrase part) {
    if (part.op.equals("not")) {
      return orders(!wanted, part.parts.get(0));
    }
    if (part.op.equals("and") || part.op.equals("or")) {
      List<Set<Integer>> sets = new ArrayList<>();
      part.parts.forEach(inner -> Optional.ofNullable(orders(wanted, inner)).ifPresent(sets::add));
      if (part.op.equals("and") == wanted) {
        return sets.stream().min(Comparator.comparingInt(Set::size)).orElse(null);
      }
      return sets.size() < part.parts.size()
          ? null
          : sets.stream().flatMap(Set::stream).collect(Collectors.toSet());
    }
    boolean equation = wanted && part.op.equals("=");
    if (equation
        || part.op.equals("<")
        || part.op.equals("<=")
        || (wanted && part.op.equals("|"))) {
      int side = equation ? (part.parts.get(0).isConstant() ? 1 : 0) : wanted ? 0 : 1;
      Object bound = part.parts.get(1 - side).constant();
      if (part.parts.get(side).isColumn(Table.ORDER)
          && bound instanceof Long n
          && n > 0
          && n <= (equation ? Integer.MAX_VALUE : MAX_BOUND)) {
        return IntStream.rangeClosed(equation ? n.intValue() : 1, n.intValue())
            .boxed()
            .collect(Collectors.toSet());
      }
    }
    return null;
  }
}
