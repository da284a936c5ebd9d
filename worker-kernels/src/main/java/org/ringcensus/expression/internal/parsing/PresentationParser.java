package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.List;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.parsing.Phrase.Brackets;

/**
 * Reads rings in variables that do not commute.
 *
 * <pre>
 * presentation = "&lt;" variables ("|" | ":" | ";") relations "&gt;" ["over" factor]
 * free         = "&lt;" variables ["|" relations] "&gt;", after a ring
 * </pre>
 */
final class PresentationParser {
  private final ExpressionParser rings;
  private final Reading reading;
  private final Cursor cursor;

  PresentationParser(ExpressionParser rings) {
    this.rings = rings;
    this.reading = rings.reading;
    this.cursor = rings.cursor;
  }

  /** Reads a presentation in which no identity is implied. */
  Phrase presentation() {
    int start = cursor.position();
    cursor.moveTo(cursor.closing() + 1);
    int end = cursor.offset();
    boolean over = cursor.accept("over");
    Phrase scalars =
        over
            ? cursor.nested(rings::factor)
            : Phrase.integers(BigInteger.ONE, BigInteger.ZERO, reading.budget);
    end = over ? cursor.offset() : end;
    cursor.moveTo(start);
    Phrase ring = cursor.bracketed("<", () -> presented(scalars, start));
    cursor.moveTo(end);
    return ring;
  }

  private Phrase presented(Phrase scalars, int start) {
    VariableList names = new VariableList(reading).read();
    Construction part = cursor.blaming(start, scalars.ring()::asPart);
    Phrase free =
        names.adjoinedTo(
            new Phrase(part, scalars.lexicon(), "", Phrase.Level.TIGHT), Brackets.FREE, start);
    if (!cursor.accept("|", ":", ";")) {
      throw cursor.expected("'|' and the relations, as in <a | 4a = 0, a^2 = 2a>");
    }
    Formula ideal =
        cursor.sees(">")
            ? Formula.of(Formula.Kind.IDEAL, start, List.of())
            : rings.relations.read(free, "", FormulaParser::generators);
    if (!cursor.sees(">")) {
      throw cursor.expected("'>'");
    }
    Phrase quotient = rings.relations.divide(free, ideal);
    if (quotient.ring().hasConstantRelation()) {
      reading.note(
          "a relation has a constant term, so the ring is given an identity; for none, name a"
              + " generator e in the place of 1");
      return names.adjoinedTo(scalars, Brackets.FREE, start).modulo(quotient.relations(), cursor);
    }
    String head = free.head().substring(0, free.head().length() - 1);
    String text = head + " | " + FormulaWriter.list(quotient.relations()) + ">";
    boolean integers = scalars.text().equals("Z");
    return new Phrase(
        cursor.blaming(start, quotient.ring()::withoutConstants),
        quotient.lexicon(),
        integers ? text : text + " over " + scalars.text(Phrase.Level.RESIDUES),
        integers ? Phrase.Level.TIGHT : Phrase.Level.LOOSE);
  }

  /** Reads variables in angle brackets after a ring. Macaulay2 puts them in {@code <| |>}. */
  Phrase free(Phrase ring) {
    int start = cursor.position();
    if (cursor.sees("{")) {
      reading.note(
          "variables in { } are read as in < >: they commute with the coefficients, and not with each other");
    }
    return cursor.bracketed(
        "<{",
        () -> {
          boolean bars = cursor.accept("|");
          Phrase free = new VariableList(reading).read().adjoinedTo(ring, Brackets.FREE, start);
          if (bars) {
            cursor.expect("|");
          } else if (cursor.accept("|", ":", ";")) {
            reading.note(
                "R<… | …> is read as an algebra with identity; for none, write <… | …> over R");
            return rings.relations.divide(free, "", FormulaParser::generators);
          }
          return free;
        });
  }
}
