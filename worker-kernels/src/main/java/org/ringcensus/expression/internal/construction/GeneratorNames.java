package org.ringcensus.expression.internal.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the additive generators of a ring under construction are called.
 *
 * <p>A label tells a person where a generator came from, as {@code 2*x} does. A formula, read in
 * the scope, has its generator as its value. Without an identity the scope is empty, and the
 * formulas are read in the hull. A label that would read as another element gives way to its
 * formula.
 *
 * @param labels for each generator, as {@link LabelledRing} gives them
 * @param formulas for each generator
 * @param scope the values of the names
 */
record GeneratorNames(List<String> labels, List<MonomialSum> formulas, Scope scope) {
  /** Labels each generator by its formula. */
  static GeneratorNames of(List<MonomialSum> formulas, Scope scope) {
    return new GeneratorNames(
        formulas.stream().map(formula -> formula.text().replace(" ", "")).toList(),
        formulas,
        scope);
  }

  GeneratorNames in(Scope other) {
    return new GeneratorNames(labels, formulas, other);
  }

  /** Returns the names of the same generators in the opposite ring. */
  GeneratorNames reversed() {
    return of(formulas.stream().map(formula -> formula.map(Monomial::reversed)).toList(), scope)
        .keeping(this);
  }

  /** Takes an older label for each formula that is still the same. */
  private GeneratorNames keeping(GeneratorNames older) {
    List<String> kept =
        IntStream.range(0, labels.size())
            .mapToObj(
                i -> (formulas.get(i).equals(older.formulas.get(i)) ? older.labels : labels).get(i))
            .toList();
    return new GeneratorNames(kept, formulas, scope);
  }

  /** Puts a prime on each name that one of a newer scope would hide. */
  GeneratorNames shadowedBy(Scope newer) {
    Map<String, String> newNames = scope.primesAgainst(newer);
    if (newNames.isEmpty()) {
      return this;
    }
    return of(
            formulas.stream().map(formula -> formula.map(m -> m.renamed(newNames))).toList(),
            scope.renamed(newNames))
        .keeping(this);
  }

  /** Names the products of these generators with some others. The first index runs fastest. */
  GeneratorNames times(GeneratorNames other, Scope both) {
    List<String> newLabels = new ArrayList<>();
    List<MonomialSum> newFormulas = new ArrayList<>();
    for (int j = 0; j < other.labels.size(); j++) {
      for (int i = 0; i < labels.size(); i++) {
        newLabels.add(Labels.product(labels.get(i), other.labels.get(j)));
        newFormulas.add(formulas.get(i).times(other.formulas.get(j)));
      }
    }
    return both.factors().isEmpty() || both.permutations().isEmpty()
        ? new GeneratorNames(newLabels, newFormulas, both)
        : of(newFormulas, both);
  }

  /** Names the generators of a direct product. With one factor, a formula needs no tuple. */
  static GeneratorNames tuples(List<GeneratorNames> factors, Scope scope) {
    List<String> labels = new ArrayList<>();
    List<MonomialSum> formulas = new ArrayList<>();
    int length = factors.size();
    for (int f = 0; f < length; f++) {
      int index = f;
      for (String label : factors.get(f).labels) {
        labels.add("(" + "0,".repeat(f) + label + ",0".repeat(length - 1 - f) + ")");
      }
      for (MonomialSum formula : factors.get(f).formulas) {
        formulas.add(length == 1 ? formula : formula.map(m -> m.inPlace(index, length)));
      }
    }
    return new GeneratorNames(labels, formulas, scope);
  }
}
