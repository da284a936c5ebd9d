package org.ringcensus.internal.condition;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ringcensus.internal.schema.Table;

/** The signs that make a number, a text or a list. */
final class Operators {
  private final Conversions conversions;
  private final Consumer<String> notes;

  Operators(Conversions conversions, Consumer<String> notes) {
    this.conversions = conversions;
    this.notes = notes;
  }

  Phrase binary(String sign, int at, Phrase left, Phrase right) {
    if (sign.equals("||")) {
      return concatenation(at, List.of(left, right));
    }
    if (sign.equals("&") && !(left.is(ValueType.NUMBER) && right.is(ValueType.NUMBER))) {
      throw new ConditionFault(
          at, "& takes the common bits of two integers; for both, write `local and commutative`");
    }
    BinaryOperator<Object> operation =
        switch (sign) {
          case "+" -> Reals::add;
          case "-" -> Reals::subtract;
          case "*" -> Reals::multiply;
          case "/" -> Reals::divide;
          case "%", "mod" -> Reals::remainder;
          case "div" -> Reals::quotient;
          case "^" -> Reals::power;
          case "&" -> (x, y) -> Reals.of(Reals.integer(x).and(Reals.integer(y)));
          case "<<" -> (x, y) -> Reals.multiply(x, Reals.power(2L, y));
          case ">>" -> (x, y) -> Reals.quotient(x, Reals.power(2L, y));
          default -> throw new IllegalArgumentException(sign);
        };
    List<Phrase> operands = List.of(conversions.number(left), conversions.number(right));
    return Phrase.strict(sign, ValueType.NUMBER, at, operands, v -> operation.apply(v[0], v[1]));
  }

  Phrase concatenation(int at, List<Phrase> parts) {
    if (parts.stream().anyMatch(part -> part.is(ValueType.FLAG))) {
      throw new ConditionFault(
          at, "after a text or a list, || joins; for either, write `name = 'Z/4' or field`");
    }
    if (parts.stream().anyMatch(part -> part.type.isList())) {
      return Phrase.strict(
          "||",
          Conversions.commonType(parts),
          at,
          parts,
          v -> Arrays.stream(v).flatMap(list -> ((List<?>) list).stream()).toList());
    }
    return Phrase.strict(
        "||",
        ValueType.TEXT,
        at,
        parts.stream()
            .map(part -> part.is(ValueType.NUMBER) ? part : conversions.text(part))
            .toList(),
        v -> Arrays.stream(v).map(Conversions::spelt).collect(Collectors.joining()));
  }

  /** A sum or a product that is to be a place or a value of π was likely meant in Z_n. */
  static void noteUnreduced(Phrase list, Phrase number, Consumer<String> notes) {
    if (list.isColumn(Vocabulary.PI)
        && Set.of("+", "-", "*", "^").contains(number.op)
        && !Set.of(Table.ORDER).containsAll(number.columns)) {
      notes.accept(
          "sums and products are those of integers; for those of Z_n, write"
              + " pi[(x + y) % order] and a = b (mod order)");
    }
  }

  /** Lists count from 0, so that pi[x] is π(x). An entry past the end does not exist. */
  Phrase entry(int at, Phrase list, Phrase index) {
    noteUnreduced(list, index, notes);
    if (index.constant() instanceof Long k && k != 0) {
      if (k < 0) {
        throw index.fault(
            "lists count from 0; for the last entry, write `element_at(orders, -1) = 4`");
      }
      if (list.isColumn(Vocabulary.ORDERS) || list.isColumn("structure_constants")) {
        notes.accept("lists count from 0, so the first entry is %s[0]".formatted(list.op));
      }
    }
    return Phrase.strict(
        "entry",
        ListFunctions.entryType(list),
        at,
        List.of(list, conversions.number(index)),
        v -> ListFunctions.entry((List<?>) v[0], Reals.clamped(v[1])));
  }
}
