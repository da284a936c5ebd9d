package org.ringcensus.internal.condition;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.Table;

/**
 * The functions that conditions have of their own: those that algebraists use, and those whose
 * meaning in SQL is not the one on paper. Any other name goes to {@link SuppliedFunctions}.
 */
final class NativeFunctions {
  private static final int MAX_SEQUENCE = 1_000_000;

  /** A sequence that rises at each order up to this gets no note on its direction. */
  private static final int SMALL_ORDERS = 64;

  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("pow", "^"),
          Map.entry("power", "^"),
          Map.entry("mod", "%"),
          Map.entry("pmod", "%"),
          Map.entry("div", "div"),
          Map.entry("shiftleft", "<<"),
          Map.entry("shiftright", ">>"),
          Map.entry("try_add", "+"),
          Map.entry("try_subtract", "-"),
          Map.entry("try_multiply", "*"),
          Map.entry("try_divide", "/"),
          Map.entry("try_mod", "%"));

  private final Conversions conversions;
  private final Comparisons comparisons;
  private final Operators operators;
  private final Consumer<String> notes;

  NativeFunctions(
      Conversions conversions,
      Comparisons comparisons,
      Operators operators,
      Consumer<String> notes) {
    this.conversions = conversions;
    this.comparisons = comparisons;
    this.operators = operators;
    this.notes = notes;
  }

  Phrase call(String name, int at, List<Phrase> arguments) {
    if (ListFunctions.NAMES.contains(name)
        && !(name.equals("array_sort") && arguments.size() == 1)) {
      return ListFunctions.call(name, at, arguments);
    }
    Phrase call =
        switch (arguments.size()) {
          case 1 -> unary(name, at, arguments.get(0));
          case 2 -> binary(name, at, arguments.get(0), arguments.get(1));
          default -> null;
        };
    call = call == null ? general(name, at, arguments) : call;
    if (call != null) {
      return call;
    }
    return SuppliedFunctions.call(
        name,
        at,
        arguments.stream()
            .map(
                part ->
                    part.is(ValueType.GROUP) || part.is(ValueType.TEXT)
                        ? conversions.text(part)
                        : part)
            .toList());
  }

  private @Nullable Phrase unary(String name, int at, Phrase x) {
    List<Phrase> parts = List.of(x);
    if (Conversions.isType(name)) {
      return conversions.cast(name, at, x);
    }
    return switch (name) {
      case "abs" -> numeric(name, at, parts, v -> Reals.abs(v[0]));
      case "sign", "signum" -> numeric(name, at, parts, v -> Reals.sign(v[0]));
      case "floor" -> numeric(name, at, parts, v -> Reals.floor(v[0]));
      case "ceil", "ceiling" -> numeric(name, at, parts, v -> Reals.ceiling(v[0]));
      case "round" -> numeric(name, at, parts, v -> Reals.round(v[0], 0L));
      case "sqrt" -> numeric(name, at, parts, v -> Reals.power(v[0], Reals.divide(1L, 2L)));
      case "cbrt" -> numeric(name, at, parts, v -> Reals.power(v[0], Reals.divide(1L, 3L)));
      case "exp" -> numeric(name, at, parts, v -> Reals.exp(v[0]));
      case "ln", "log" -> numeric(name, at, parts, v -> Reals.ln(v[0]));
      case "log2" -> numeric(name, at, parts, v -> Reals.log(2L, v[0]));
      case "log10" -> numeric(name, at, parts, v -> Reals.log(10L, v[0]));
      case "factorial" -> numeric(name, at, parts, v -> Reals.factorial(v[0]));
      case "isnull" -> Comparisons.isNull(x);
      case "isnotnull" -> Logic.not(Comparisons.isNull(x));
      case "size", "cardinality", "array_size", "length", "len" -> size(name, at, x);
      case "array_max", "array_min", "max", "min" -> extreme(name, at, x);
      default -> null;
    };
  }

  private @Nullable Phrase binary(String name, int at, Phrase x, Phrase y) {
    String sign = SIGNS.get(name);
    if (sign != null) {
      Phrase result = operators.binary(sign, at, x, y);
      return name.startsWith("try_") ? Conversions.orNull(result) : result;
    }
    return switch (name) {
      case "log" -> {
        if (!x.isConstant() && y.isConstant()) {
          notes.accept("log takes its base first, as in `log(2, ring_order) = 3`");
        }
        yield numeric(name, at, List.of(x, y), v -> Reals.log(v[0], v[1]));
      }
      case "round" -> numeric(name, at, List.of(x, y), v -> Reals.round(v[0], v[1]));
      case "get" -> operators.entry(at, x, y);
      case "element_at", "try_element_at" ->
          Phrase.strict(
              name,
              ListFunctions.entryType(x),
              at,
              List.of(x, conversions.number(y)),
              v -> element((List<?>) v[0], Reals.clamped(v[1])));
      case "array_contains" -> comparisons.member(at, y, x);
      case "like", "ilike", "rlike", "regexp_like" ->
          comparisons.like(name.replace("regexp_", "r"), at, x, y, '\\');
      case "equal_null" -> comparisons.relation("<=>", at, x, y);
      case "nullif" ->
          call(
              "if",
              at,
              List.of(
                  comparisons.relation("=", at, x, y),
                  Phrase.constant(ValueType.NOTHING, at, null),
                  x));
      default -> null;
    };
  }

  private @Nullable Phrase general(String name, int at, List<Phrase> parts) {
    int n = parts.size();
    return switch (n == 0 && !name.equals("array") ? "" : name) {
      case "array" -> conversions.list(name, at, parts);
      case "concat" -> operators.concatenation(at, parts);
      case "greatest", "least", "max", "min" ->
          extreme(name, at, conversions.list(name, at, parts));
      case "gcd", "lcm" ->
          divisors(name, at, n == 1 ? parts.get(0) : conversions.list(name, at, parts));
      case "sequence" -> n == 2 || n == 3 ? sequence(at, numbers(parts)) : null;
      case "if" ->
          n == 3
              ? Logic.choice(at, parts.subList(0, 1), conversions.alike(parts.subList(1, 3)))
              : null;
      case "coalesce", "ifnull", "nvl" ->
          Logic.choice(
              at,
              parts.subList(0, n - 1).stream()
                  .map(part -> Logic.not(Comparisons.isNull(part)))
                  .toList(),
              conversions.alike(parts));
      case "nvl2" ->
          n == 3
              ? call(
                  "if", at, List.of(Comparisons.isNull(parts.get(0)), parts.get(2), parts.get(1)))
              : null;
      default -> null;
    };
  }

  private List<Phrase> numbers(List<Phrase> parts) {
    return parts.stream().map(conversions::number).toList();
  }

  private Phrase numeric(String name, int at, List<Phrase> parts, Phrase.Formula formula) {
    return Phrase.strict(name, ValueType.NUMBER, at, numbers(parts), formula);
  }

  private @Nullable Phrase size(String name, int at, Phrase list) {
    if (list.type.equals(ValueType.NUMBER)) {
      throw list.fault("this is a number already, and no list; leave " + name + " out");
    }
    notePrimePowers(list);
    return list.type.isList()
        ? Phrase.strict(
            name, ValueType.NUMBER, at, List.of(list), v -> (long) ((List<?>) v[0]).size())
        : null;
  }

  /** Counts from 1, or from the end if the place is negative. */
  private static @Nullable Object element(List<?> list, int place) {
    if (place == 0) {
      throw new ConditionFault("element_at counts from 1");
    }
    return ListFunctions.entry(list, place > 0 ? place - 1 : list.size() + place);
  }

  private void notePrimePowers(Phrase list) {
    if (list.isColumn(Vocabulary.ORDERS)) {
      notes.accept(Comparisons.PRIME_POWERS);
    }
  }

  private Phrase extreme(String name, int at, Phrase list) {
    notePrimePowers(list);
    if (!list.type.isList()) {
      throw list.fault(
          name + " of one value would work on many rows, and a condition sees one at a time");
    }
    if (!Comparisons.isOrdered(list.type)) {
      throw list.fault("a group is only equal or unequal to another");
    }
    int sign = name.endsWith("max") || name.equals("greatest") ? 1 : -1;
    return Phrase.strict(
        name,
        ListFunctions.entryType(list),
        at,
        List.of(list),
        v ->
            ((List<?>) v[0])
                .stream()
                    .filter(Objects::nonNull)
                    .max((a, b) -> sign * Comparisons.order(a, b))
                    .orElse(null));
  }

  private static Phrase divisors(String name, int at, Phrase list) {
    if (list.type.common(ValueType.NUMBER.list()) == null) {
      throw list.fault(name + " takes several integers, or a list of them");
    }
    boolean greatest = name.equals("gcd");
    return Phrase.strict(
        name,
        ValueType.NUMBER,
        at,
        List.of(list),
        v -> {
          Object result = greatest ? 0L : 1L;
          for (Object entry : (List<?>) v[0]) {
            if (entry == null) {
              return null;
            }
            Object gcd = Reals.of(Reals.integer(result).gcd(Reals.integer(entry)));
            result =
                greatest || gcd.equals(0L)
                    ? gcd
                    : Reals.abs(Reals.multiply(result, Reals.divide(entry, gcd)));
          }
          return result;
        });
  }

  private Phrase sequence(int at, List<Phrase> parts) {
    Phrase list =
        Phrase.strict("sequence", ValueType.NUMBER.list(), at, parts, NativeFunctions::terms);
    if (parts.size() == 2 && !list.isConstant()) {
      Phrase falls = comparisons.relation(">", at, parts.get(0), parts.get(1));
      if (LongStream.rangeClosed(1, SMALL_ORDERS)
          .anyMatch(order -> Logic.mayBe(true, falls, Map.of(Table.ORDER, order)))) {
        notes.accept("sequence(a, b) runs downwards where a > b; sequence(a, b, 1) is empty there");
      }
    }
    return list;
  }

  /** As in SQL, it runs downwards from a greater start, unless a step is given. */
  private static Object terms(Object[] v) {
    Object step = v.length > 2 ? v[2] : (Object) (Reals.compare(v[0], v[1]) > 0 ? -1L : 1L);
    int last = Reals.clamped(Reals.floor(Reals.divide(Reals.subtract(v[1], v[0]), step)));
    if (last >= MAX_SEQUENCE) {
      throw new ConditionFault("a sequence has at most " + MAX_SEQUENCE + " entries");
    }
    return LongStream.rangeClosed(0, last)
        .mapToObj(k -> Reals.add(v[0], Reals.multiply(k, step)))
        .toList();
  }
}
