package org.ringcensus.expression.internal.parsing;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.internal.parsing.Formula.Kind;

/**
 * What a stretch of text may stand for: an element, an ideal, or either. These are the rules of the
 * sorts. An operation that they do not define is refused.
 *
 * <p>Only round brackets leave a doubt, since (x) is both the element x and its ideal. Where either
 * may stand, they are ideals if one of them is not needed for grouping: (x) + (y) is a sum of
 * ideals, and (x + y)^2 is an element.
 *
 * @param lone whether it is one pair of round brackets
 * @param needless whether it has brackets that group nothing
 */
record Sorted(@Nullable Formula element, @Nullable Formula ideal, boolean lone, boolean needless) {
  static Sorted of(Formula formula) {
    return formula.isIdeal()
        ? new Sorted(null, formula, false, false)
        : new Sorted(formula, null, false, false);
  }

  /** Returns the element, or refuses an ideal. */
  Formula asElement(Cursor cursor) {
    if (element == null) {
      throw cursor.error(preferringIdeal().at(), "this is an ideal, and an element is needed here");
    }
    return element;
  }

  Formula preferringIdeal() {
    return Objects.requireNonNull(ideal != null ? ideal : element);
  }

  /**
   * Decides what this is as one of a list of generators.
   *
   * @param sole whether the list has no other
   * @param commutative whether (x)(y) and (xy) are the same ideal
   */
  Formula asGenerator(boolean sole, BooleanSupplier commutative) {
    if (element != null && ideal == null && needless) {
      return element.remarking(
          "the round brackets in a sum with elements only group, so this is the element %s; for a sum of ideals, put each in < >"
              .formatted(Reading.quoted(element.toString())));
    }
    if (element == null || ideal == null) {
      return preferringIdeal();
    }
    if (lone) {
      return ideal.items().size() == 1 ? ideal.items().get(0) : ideal;
    }
    if (!needless) {
      return sole && element.is(Kind.SUM) ? element.remarking(doubt("an element", ideal)) : element;
    }
    boolean sum = ideal.nodes().stream().anyMatch(node -> node.is(Kind.SUM) && node.isIdeal());
    return sum || !commutative.getAsBoolean() ? ideal.remarking(doubt("ideals", element)) : ideal;
  }

  /** Decides what this is as all of an ideal's text. */
  Formula alone(BooleanSupplier commutative) {
    return element != null && ideal != null && !lone && !needless && !commutative.getAsBoolean()
        ? element.remarking(doubt("an element", ideal))
        : asGenerator(true, commutative);
  }

  private String doubt(String taken, Formula other) {
    return "round brackets may group or make an ideal, and %s is read as %s; for %s, write %s"
        .formatted(
            Reading.quoted(String.valueOf(other.isIdeal() ? element : ideal)),
            other.isIdeal() ? taken : "an ideal",
            other.isIdeal() ? "ideals" : "an element",
            Reading.quoted(FormulaWriter.list(List.of(other))));
  }

  /** Puts this in round brackets. */
  Sorted bracketed(int at, BooleanSupplier commutative) {
    if (element == null) {
      Formula inside = preferringIdeal();
      return of(inside.is(Kind.EQUATION) ? Formula.of(Kind.IDEAL, at, List.of(inside)) : inside);
    }
    Formula generated = Formula.of(Kind.IDEAL, at, List.of(asGenerator(true, commutative)));
    return new Sorted(element, generated, true, needless);
  }

  /** Adds elements, or ideals. */
  static Sorted sum(int at, List<Sorted> terms, Cursor cursor) {
    if (terms.stream().anyMatch(term -> term.element == null)) {
      for (Sorted term : terms) {
        if (term.ideal == null) {
          throw cursor.error(
              term.preferringIdeal().at(),
              "an element cannot be added to an ideal; for the ideal that it generates, write <%s>"
                  .formatted(Reading.quoted(String.valueOf(term.element))));
        }
      }
    }
    return combined(Kind.SUM, at, "", terms, f -> !f.is(Kind.NEGATIVE));
  }

  /** Multiplies elements, ideals, or both. */
  static Sorted product(int at, List<Sorted> factors) {
    return factors.size() == 1
        ? factors.get(0)
        : combined(Kind.PRODUCT, at, "", factors, f -> f.is(Kind.NUMBER) || !f.base().isEmpty());
  }

  Sorted power(int at, int exponent, Cursor cursor) {
    Sorted base = exponent < 0 ? of(asElement(cursor)) : this;
    return combined(
        Kind.POWER, at, Integer.toString(exponent), List.of(base), f -> f.parts().isEmpty());
  }

  private static Sorted combined(
      Kind kind, int at, String text, List<Sorted> parts, Predicate<Formula> needsNoBrackets) {
    boolean elements = parts.stream().allMatch(part -> part.element != null);
    boolean ideals = !elements || parts.stream().allMatch(part -> part.ideal != null);
    return new Sorted(
        elements
            ? Formula.of(
                kind, at, text, parts.stream().map(p -> Objects.requireNonNull(p.element)).toList())
            : null,
        ideals
            ? Formula.of(kind, at, text, parts.stream().map(Sorted::preferringIdeal).toList())
            : null,
        false,
        ideals
            ? parts.stream().anyMatch(part -> part.hasNeedless(needsNoBrackets))
            : kind == Kind.SUM
                && parts.stream()
                    .anyMatch(
                        part ->
                            part.lone
                                && part.hasNeedless(
                                    f ->
                                        !f.is(Kind.SUM)
                                            && !f.is(Kind.NEGATIVE)
                                            && !f.is(Kind.FRACTION))));
  }

  private boolean hasNeedless(Predicate<Formula> needsNoBrackets) {
    return needless || (lone && element != null && needsNoBrackets.test(element));
  }

  /** Returns this as the value of a name. Brackets around all of that group nothing. */
  Sorted named() {
    return new Sorted(element, ideal, lone, needless || lone);
  }
}
