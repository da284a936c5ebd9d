package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.expression.internal.parsing.Formula.Kind;

/**
 * Tells a reading whether relations restate what custom says of a name, or treat it as a variable.
 */
final class CustomaryRelations {
  private static final Set<String> UNITS = Set.of("i", "j", "k");

  private final Reading reading;
  private final Phrase ring;

  CustomaryRelations(Reading reading, Phrase ring) {
    this.reading = reading;
    this.ring = ring;
  }

  /**
   * Returns the relations without those that only restate, since the plain form has them already.
   */
  List<Formula> without(List<Formula> items) {
    List<Formula> kept = new ArrayList<>(items);
    ring.lexicon()
        .customs
        .forEach(
            (name, custom) -> {
              if (items.stream()
                  .flatMap(item -> item.nodes().stream())
                  .anyMatch(
                      node ->
                          custom.isImaginary()
                              ? isHighPower(node, name)
                              : node.base().equals(name))) {
                reading.contest(custom);
              }
              if (custom.isQuaternions()) {
                compareWithQuaternions(
                    custom,
                    items.stream().filter(item -> Relations.isDefining(item, UNITS)).toList());
                return;
              }
              for (Formula item : items) {
                if (item.names().contains(name) && restates(item, name, custom)) {
                  reading.restate(custom);
                  if (item.zeros().size() == 1
                      && !reading.variables.contains(custom.at())
                      && !ring.relations().isEmpty()) {
                    kept.remove(item);
                  }
                }
              }
            });
    return kept;
  }

  private static boolean isHighPower(Formula node, String name) {
    return node.is(Kind.POWER)
        ? node.base().equals(name) && Integer.parseInt(node.text()) > 1
        : node.is(Kind.PRODUCT)
            && IntStream.range(1, node.parts().size())
                .anyMatch(
                    k -> node.part(k - 1).base().equals(name) && node.part(k).base().equals(name));
  }

  private boolean restates(Formula item, String name, Custom custom) {
    Polynomials values = new Polynomials(reading.cursor, ring.hull());
    Vocabulary one =
        new Vocabulary(
            Set.of(custom.name()), List.of(), new Lexicon(), () -> true, Vocabulary.Style.NAMES);
    Formula relation = new FormulaParser(new Cursor(custom.relation()), one).element();
    Polynomial usual = values.element(relation.renamed(Map.of(custom.name(), name)));
    return values.elements(item.zeros()).stream()
        .anyMatch(
            f -> values.difference(f, usual).isZero() || values.sum(List.of(f, usual)).isZero());
  }

  /**
   * Hamilton's relations with a product such as ij say that they are meant. Three squares suggest
   * it.
   */
  private void compareWithQuaternions(Custom custom, List<Formula> defining) {
    if (defining.isEmpty()) {
      return;
    }
    Phrase integers = Phrase.integers(BigInteger.ONE, ring.lexicon().modulus, reading.budget);
    Polynomials values =
        new Polynomials(reading.cursor, AdjunctionParser.quaternions(integers).ring().settled());
    List<Formula> zeros = defining.stream().flatMap(item -> item.zeros().stream()).toList();
    Formula all = Formula.of(Kind.IDEAL, 0, defining);
    boolean mixed =
        all.nodes().stream().anyMatch(node -> node.is(Kind.PRODUCT) && node.names().size() > 1);
    boolean hold =
        reading
            .cursor
            .attempt(() -> values.elements(zeros).stream().allMatch(Polynomial::isZero))
            .orElse(false);
    if (!hold || !(mixed || all.names().equals(UNITS))) {
      reading.contest(custom);
      return;
    }
    reading.restate(custom);
    if (!mixed) {
      reading.note(
          "i, j, k is read as the quaternions; for variables that commute, write ['i', j, k]");
    }
  }
}
