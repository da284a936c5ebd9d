package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;

/**
 * Gives the {@link Formula} of an element its value, in a ring whose elements have the type E. A
 * complaint gets a caret under the part that caused it.
 */
abstract class Evaluator<E> {
  final Cursor cursor;

  Evaluator(Cursor cursor) {
    this.cursor = cursor;
  }

  abstract E integer(BigInteger number);

  abstract E name(String name);

  /** Returns the value of a tuple or a matrix. */
  abstract E array(Formula formula);

  /** Returns how many of the names a1, a2, … there are. */
  abstract int rank();

  abstract E sum(List<E> terms);

  abstract E negate(E x);

  abstract E times(E x, E y);

  abstract E power(E x, int exponent);

  abstract E inverse(E x);

  abstract boolean isZero(E x);

  final E element(Formula f) {
    return cursor.blaming(
        f.at(),
        () ->
            switch (f.kind()) {
              case NUMBER -> integer(new BigInteger(f.text()));
              case NAME, QUOTED -> name(f.text());
              case TUPLE, MATRIX -> array(f);
              case VECTOR -> vector(elements(f.parts()));
              default -> applied(f, elements(f.parts()));
            });
  }

  private E vector(List<E> coefficients) {
    if (coefficients.size() != rank()) {
      throw new InvalidInputException(
          "expected " + rank() + " coefficients, and found " + coefficients.size());
    }
    return sum(
        IntStream.range(0, rank())
            .mapToObj(i -> times(coefficients.get(i), name("a" + (i + 1))))
            .toList());
  }

  final List<E> elements(List<Formula> formulas) {
    List<E> values = new ArrayList<>();
    formulas.forEach(formula -> values.add(element(formula)));
    return values;
  }

  private E applied(Formula f, List<E> parts) {
    E first = parts.get(0);
    return switch (f.kind()) {
      case SUM -> sum(parts);
      case NEGATIVE -> negate(first);
      case PRODUCT -> parts.stream().reduce(this::times).orElseThrow();
      case POWER -> {
        int exponent = Integer.parseInt(f.text());
        yield power(exponent < 0 ? inverse(first) : first, Math.abs(exponent));
      }
      case FRACTION -> {
        E inverse = inverse(parts.get(1));
        if (!isZero(difference(times(first, inverse), times(inverse, first)))) {
          throw new InvalidInputException("these do not commute, so write x*y^-1 or y^-1*x");
        }
        yield times(first, inverse);
      }
      default -> throw new IllegalArgumentException(f + " is no element");
    };
  }

  final E difference(E x, E y) {
    return sum(List.of(x, negate(y)));
  }
}
