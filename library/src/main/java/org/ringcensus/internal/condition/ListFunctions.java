package org.ringcensus.internal.condition;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions of lists that take a lambda, as {@code forall(orders, m -> m = 2)} does. */
final class ListFunctions {
  static final Set<String> NAMES =
      Set.of(
          "exists",
          "forall",
          "filter",
          "transform",
          "aggregate",
          "reduce",
          "zip_with",
          "array_sort");

  private static final String LAMBDA = "->";

  private ListFunctions() {}

  static ValueType entryType(Phrase list) {
    ValueType entry = list.type.entry();
    if (entry == null) {
      throw list.fault("a list is needed here, not " + list.type);
    }
    return entry;
  }

  static @Nullable Object entry(List<?> list, int index) {
    return index >= 0 && index < list.size() ? list.get(index) : null;
  }

  /** Returns the types of the variables that a lambda may have, after some other arguments. */
  static List<ValueType> parameters(String function, int at, List<Phrase> before) {
    return switch (function.replace("reduce", "aggregate") + before.size()) {
      case "exists1", "forall1" -> List.of(entryType(before.get(0)));
      case "filter1", "transform1" -> List.of(entryType(before.get(0)), ValueType.NUMBER);
      case "array_sort1" -> List.of(entryType(before.get(0)), entryType(before.get(0)));
      case "zip_with2" -> List.of(entryType(before.get(0)), entryType(before.get(1)));
      case "aggregate2" -> List.of(before.get(1).type, entryType(before.get(0)));
      case "aggregate3" -> List.of(before.get(2).type);
      default ->
          throw new ConditionFault(
              at, "a lambda goes after its list, as in `exists(orders, m -> m > 2)`");
    };
  }

  /** Returns a lambda, whose parts are its body and then its variables. Only they are evaluated. */
  static Phrase lambda(int at, List<Phrase> variables, Phrase body) {
    Set<String> free = new HashSet<>(body.columns);
    variables.forEach(variable -> free.remove(variable.op));
    List<Phrase> parts = Stream.concat(Stream.of(body), variables.stream()).toList();
    return new Phrase(LAMBDA, body.type, at, parts, free, body::value);
  }

  private static @Nullable Object apply(
      Phrase lambda, RowValues row, @Nullable Object first, @Nullable Object second) {
    String one = lambda.parts.get(1).op;
    String two = lambda.parts.size() > 2 ? lambda.parts.get(2).op : null;
    return lambda.value(
        label -> label.equals(one) ? first : label.equals(two) ? second : row.get(label));
  }

  private static boolean holds(Phrase lambda, RowValues row, List<?> list, int k) {
    return apply(lambda, row, list.get(k), (long) k) instanceof Boolean value && value;
  }

  /** Finds a value from a list that exists. */
  private interface OnList {
    @Nullable Object of(List<?> list, RowValues row);
  }

  static Phrase call(String name, int at, List<Phrase> arguments) {
    Phrase last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    boolean folds = name.equals("aggregate") || name.equals("reduce");
    if (last == null || !last.op.equals(LAMBDA) || (folds && !arguments.get(2).op.equals(LAMBDA))) {
      throw new ConditionFault(
          at, name + " ends with a lambda, as in `exists(orders, m -> m > 2)`");
    }
    Phrase source = arguments.get(0);
    if (Set.of("exists", "forall", "filter").contains(name)) {
      Logic.flag(last);
    } else if (folds) {
      Conversions.commonType(arguments.subList(1, 3));
    } else if (name.equals("array_sort") && !last.is(ValueType.NUMBER)) {
      throw last.fault("a number is needed here, not " + last.type);
    }
    ValueType type =
        switch (name) {
          case "filter", "array_sort" -> source.type;
          case "transform", "zip_with" -> last.type.list();
          default -> last.type;
        };
    OnList work =
        switch (name) {
          case "exists" -> (list, row) -> places(list).anyMatch(k -> holds(last, row, list, k));
          case "forall" -> (list, row) -> places(list).allMatch(k -> holds(last, row, list, k));
          case "filter" ->
              (list, row) ->
                  places(list).filter(k -> holds(last, row, list, k)).mapToObj(list::get).toList();
          case "transform" ->
              (list, row) ->
                  places(list).mapToObj(k -> apply(last, row, list.get(k), (long) k)).toList();
          case "zip_with" -> (list, row) -> zip(list, arguments.get(1).value(row), last, row);
          case "array_sort" ->
              (list, row) ->
                  list.stream()
                      .sorted((a, b) -> Comparisons.order(apply(last, row, a, b), 0L))
                      .toList();
          default -> (list, row) -> fold(list, arguments, row);
        };
    Boolean missing = type.equals(ValueType.FLAG) ? false : null;
    return Phrase.of(
        name,
        type,
        at,
        arguments,
        row -> source.value(row) instanceof List<?> list ? work.of(list, row) : missing);
  }

  private static IntStream places(List<?> list) {
    return IntStream.range(0, list.size());
  }

  private static @Nullable Object zip(
      List<?> list, @Nullable Object other, Phrase lambda, RowValues row) {
    if (!(other instanceof List<?> second)) {
      return null;
    }
    return places(list.size() > second.size() ? list : second)
        .mapToObj(k -> apply(lambda, row, entry(list, k), entry(second, k)))
        .toList();
  }

  private static @Nullable Object fold(List<?> list, List<Phrase> arguments, RowValues row) {
    Object sum = arguments.get(1).value(row);
    for (Object entry : list) {
      sum = apply(arguments.get(2), row, sum, entry);
    }
    return arguments.size() > 3 ? apply(arguments.get(3), row, sum, null) : sum;
  }
}
