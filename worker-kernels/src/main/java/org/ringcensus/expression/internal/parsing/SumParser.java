package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.Elements;
import org.ringcensus.expression.internal.construction.MultiplicativeBasis;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.expression.internal.parsing.Phrase.Brackets;

/**
 * Reads a ring that is written as a sum, as in coding theory: F2 + uF2, u^2 = 0.
 *
 * <pre>
 * sum = R {"+" (monomial R | R monomial)} [relations]
 * </pre>
 */
final class SumParser {
  private static final Pattern FACTOR =
      Pattern.compile("(\\p{Ll}(?:_?\\d++)?)(?:\\^(?:\\d++|\\{\\d++}))? *+\\*?");
  private static final Pattern SUMMAND_END =
      Pattern.compile("[+⊕×,;:|)}(.]|$|(?i:with|where|such)\\b");

  private final Relations relations;
  private final Reading reading;
  private final Cursor cursor;
  private final Set<String> letters = new LinkedHashSet<>();
  private final List<String> monomials = new ArrayList<>(List.of("1"));

  SumParser(ExpressionParser rings) {
    this.relations = rings.relations;
    this.reading = rings.reading;
    this.cursor = rings.cursor;
  }

  /**
   * Reads the rest of a sum, if one follows its first summand.
   *
   * @param text that summand, without spaces
   */
  Optional<Phrase> sum(Phrase scalars, String text) {
    int start = cursor.position();
    for (String next = summand(text); !next.isEmpty(); next = summand(text)) {
      monomials.add(next);
    }
    if (monomials.size() == 1) {
      return Optional.empty();
    }
    int end = cursor.offset();
    BigInteger expected =
        cursor.blaming(
            start,
            () -> scalars.ring().order().pow(MultiplicativeBasis.requireSize(monomials.size())));
    List<String> names = List.copyOf(letters);
    if (!Collections.disjoint(names, scalars.vocabulary().names())) {
      throw cursor.error(start, "the coefficients have a letter of this sum already; take another");
    }
    names.forEach(reading.script::declare);
    Runnable undo = reading.undoing();
    Phrase commutative = cursor.blaming(start, () -> scalars.adjoin(Brackets.COMMUTING, names));
    boolean related = relations.follow();
    Phrase ring =
        related
            ? relations.following(commutative)
            : cursor.blaming(start, () -> usual(scalars, commutative));
    ring.lexicon().supplied.addAll(related ? List.of() : names);
    BigInteger order = cursor.blaming(start, ring.ring()::order);
    if (order.equals(expected)) {
      if (related
          && letters.containsAll(List.of("i", "j"))
          && !cursor.since(end).replace("*", "").contains("ji")) {
        reading.note("i and j are read as commuting; for quaternions, add ij = -ji");
      }
      return Optional.of(spanned(ring, scalars, start));
    }
    if (related && names.size() > 1) {
      cursor.moveTo(end);
      undo.run();
      Phrase free =
          relations.following(cursor.blaming(start, () -> scalars.adjoin(Brackets.FREE, names)));
      if (cursor.blaming(start, free.ring()::order).equals(expected)) {
        return Optional.of(spanned(free, scalars, start));
      }
    }
    throw cursor.error(
        start,
        "this sum has %s elements, but the relations give a ring with %s"
            .formatted(count(expected), count(order)));
  }

  /** Returns a ring that has as many elements as the sum, if the summands span it. */
  private Phrase spanned(Phrase ring, Phrase scalars, int start) {
    Construction whole = ring.ring().settled();
    Construction part = scalars.ring().settled().withIdentity();
    Polynomials values = new Polynomials(cursor, whole);
    List<Polynomial> multiples = new ArrayList<>();
    for (Polynomial generator : part.generatorsInHull()) {
      Polynomial scalar = Elements.carried(generator, part, whole);
      monomials.forEach(
          m -> multiples.add(whole.multiply(scalar, values.element(monomial(m, ring)))));
    }
    if (!Elements.span(whole, multiples)) {
      throw cursor.error(start, "by the relations, these summands are not independent");
    }
    return ring;
  }

  private static Formula monomial(String text, Phrase ring) {
    return new FormulaParser(new Cursor(text), ring.vocabulary()).element();
  }

  private static String count(BigInteger order) {
    return order.signum() == 0 ? "infinitely many" : Reading.quoted(order.toString());
  }

  /** Passes over "+ uR" or "+ Ru" and returns the monomial, or else returns nothing. */
  private String summand(String text) {
    int start = cursor.offset();
    if (cursor.accept("+", "⊕")) {
      boolean before = cursor.acceptText(text);
      cursor.accept("*");
      int from = cursor.position();
      int to = from;
      List<String> found = new ArrayList<>();
      boolean after = false;
      while (!after
          && !(before && !found.isEmpty() && cursor.sees(SUMMAND_END))
          && cursor.sees(FACTOR)) {
        found.add(cursor.match(FACTOR).orElseThrow().group(1));
        to = cursor.offset();
        after = !before && cursor.acceptText(text);
      }
      if (!found.isEmpty() && (before || after) && cursor.sees(SUMMAND_END)) {
        String monomial = cursor.between(from, to).replaceAll("\\*$", "");
        // In Z2 + Z2 x (Z3), the x is a product.
        if (!(before && monomial.equals("x") && cursor.sees("(") && !relations.follow())) {
          letters.addAll(found);
          return monomial;
        }
      }
    }
    cursor.moveTo(start);
    return "";
  }

  /**
   * Supplies the relations that custom gives, or else sets each monomial that is not listed to 0.
   */
  private Phrase usual(Phrase scalars, Phrase ring) {
    String first = letters.iterator().next();
    if (monomials.size() == 4 && Set.of("1", "i", "j", "k").equals(Set.copyOf(monomials))) {
      reading.note(
          "no relation is given, so i, j and k are taken as those of the quaternions; add others after a comma");
      return AdjunctionParser.quaternions(scalars);
    }
    Optional<Custom> custom =
        CustomaryNames.of(first, false, 0, "").filter(c -> letters.size() == 1 && c.isStrong());
    if (custom.isPresent()) {
      reading.note(
          "no relation is given, so %s = 0 is taken; add another after a comma",
          custom.get().relation());
      return ring.imposing(custom.get().relation());
    }
    Polynomials values = new Polynomials(cursor, ring.hull());
    Function<String, Formula> read = text -> monomial(text, ring);
    List<Polynomial> known =
        new ArrayList<>(values.elements(monomials.stream().map(read).toList()));
    List<Formula> zeros = new ArrayList<>();
    for (String monomial : monomials) {
      for (String letter : letters) {
        Formula product =
            read.apply(
                monomial.equals("1")
                    ? letter
                    : monomial.equals(letter) ? letter + "^2" : monomial + "*" + letter);
        Polynomial value = values.element(product);
        if (known.stream().noneMatch(other -> values.difference(other, value).isZero())) {
          known.add(value);
          zeros.add(product);
        }
      }
    }
    reading.note(
        "no relation is given, so each monomial that is not in the sum is taken to be 0; for others, add them after a comma, as in F2 + uF2, u^2 = u");
    Formula ideal = Formula.of(Formula.Kind.IDEAL, 0, zeros);
    return ring.modulo(
        new FormulaNotes(ring.vocabulary(), note -> {}).relations(ideal, ring), cursor);
  }
}
