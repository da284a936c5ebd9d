package org.ringcensus.expression.internal.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.Scope;

/**
 * The words in which a formula may be written, for one ring.
 *
 * @param names the names that stand outside a tuple, permutations among them
 * @param factors those of a tuple's places, or none
 * @param commutative whether the ring is so
 * @param style what else may stand for an element
 */
record Vocabulary(
    Set<String> names,
    List<Vocabulary> factors,
    Lexicon lexicon,
    BooleanSupplier commutative,
    Style style) {
  private static final int MAX_LISTED = 24;

  /** How a ring's elements are written. */
  enum Style {
    /** As polynomials in the names. */
    NAMES,
    /** Also as lists of coefficients, such as [1, 0, 2]. */
    VECTORS,
    /** As a table's labels, which may look like numbers or sums without being any. */
    LABELS
  }

  /** Returns the vocabulary of a ring with identity. */
  static Vocabulary of(Construction ring, Lexicon lexicon) {
    return of(ring.scope(), lexicon, ring::isCommutative);
  }

  private static Vocabulary of(Scope scope, Lexicon lexicon, BooleanSupplier commutative) {
    List<Vocabulary> factors = new ArrayList<>();
    for (Scope.FactorScope factor : scope.factors()) {
      factors.add(of(factor.scope(), lexicon.factor(factors.size()), commutative));
    }
    return new Vocabulary(scope.values().keySet(), factors, lexicon, commutative, Style.NAMES);
  }

  Vocabulary in(Style other) {
    return new Vocabulary(names, factors, lexicon, commutative, other);
  }

  /** Returns the vocabulary of tuples, whatever their factors' rings may turn out to be. */
  static Vocabulary ofProduct(List<Vocabulary> factors) {
    return new Vocabulary(Set.of(), factors, new Lexicon(), () -> false, Style.NAMES);
  }

  /** Returns the names that are permutations. Beside tuples they have square brackets. */
  List<String> permutations() {
    return style == Style.LABELS
        ? List.of()
        : names.stream().filter(name -> name.startsWith("(") || name.startsWith("[")).toList();
  }

  /** Returns whether numbers in round brackets may be an element: a tuple or a cycle. */
  boolean hasBracketedElements() {
    return !factors.isEmpty() || !permutations().isEmpty();
  }

  /** Says which names there are. */
  String listing(String owner) {
    String listed = names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
    return "this %s has %s%s%s"
        .formatted(
            owner,
            names.isEmpty() ? "none" : listed,
            names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "",
            factors.isEmpty()
                ? ""
                : "; a factor's names go in its place of a tuple with %d entries"
                    .formatted(factors.size()));
  }
}
