package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringcensus.expression.internal.construction.Budget;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.expression.internal.parsing.Formula.Kind;

/** Reads what a ring is divided by, wherever that stands, and takes the quotient. */
final class Relations {
  private static final Pattern WITH =
      Pattern.compile(
          "(?i)(?:[,;] *+)?(?:with|where|such that)\\b|[,:|](?=[^=;]*+=)|;(?=[^=A-Z]*+=)");
  private static final Pattern BRACKETED = Pattern.compile("\\([^()=]*+=");
  private static final Pattern TUPLES = Pattern.compile("[(<{] *+(?:\\(|\\d*+ *+Z|0 *+[x×⊕])");
  private static final Pattern NUMBERS = Pattern.compile("\\(-?\\d++(?:,-?\\d++)++\\)");
  private static final Pattern POWER =
      Pattern.compile("[(<{]++\\p{L}\\^\\{?\\d++[)>}]++\\^\\{?\\d++}?");
  private static final int STEPS_TO_SEE_ZERO = 1_000_000;
  private static final int MAX_DEGREE = 1000;

  private final Reading reading;
  private final Cursor cursor;

  Relations(Reading reading) {
    this.reading = reading;
    this.cursor = reading.cursor;
  }

  /** Returns whether relations follow, as in Z/4[u] with u^2 = 2, or Z/4[u] (u^2 = 2). */
  boolean follow() {
    return cursor.sees(BRACKETED)
        || (cursor.sees(WITH) && !(cursor.sees(";") && reading.script.isReading()));
  }

  /** Reads the relations that follow a ring, if any do. */
  Phrase following(Phrase ring) {
    if (!follow()) {
      return ring;
    }
    Supplier<Phrase> quotient = () -> divide(ring, "", FormulaParser::generators);
    return cursor.match(WITH).isPresent() ? quotient.get() : cursor.bracketed("(", quotient);
  }

  /**
   * Reads the ideal after a slash. That binds to the last factor, unless its generators are tuples
   * that fit only the product with the factors before it. Those are then taken from their list.
   */
  Phrase afterSlash(Phrase last, String text, List<Phrase> before) {
    int start = cursor.position();
    List<Phrase> all = Stream.concat(before.stream(), Stream.of(last)).toList();
    if (!before.isEmpty() && cursor.sees(TUPLES) && areTuples(all) && !areTuples(List.of(last))) {
      before.clear();
      return divide(
          cursor.blaming(start, () -> Phrase.product(all)), "", parser -> parser.divisor(true));
    }
    Formula ideal = read(last, text, parser -> parser.divisor(true));
    String suffix = text.substring(Math.max(0, text.lastIndexOf('[')));
    if (suffix.startsWith("[")
        && ideal.names().isEmpty()
        && cursor.after(cursor.offset()).startsWith(suffix)) {
      throw cursor.error(
          cursor.position(),
          "these brackets may belong to the ideal or make a larger ring; leave them out, or put the quotient in brackets");
    }
    Matcher numbers = NUMBERS.matcher(cursor.since(start));
    if (!before.isEmpty() && last.vocabulary().factors().isEmpty() && numbers.find()) {
      reading.note(
          "%s is read as an ideal of the last factor and not as a tuple; for a quotient of the whole product, put the product and each tuple in brackets, as in (Z/4 x Z/6)/((2, 3))",
          Reading.quoted(numbers.group()));
    }
    if (ideal.is(Kind.POWER) && ideal.isIdeal() && POWER.matcher(cursor.since(start)).matches()) {
      reading.note(
          "%s is read as a power of the ideal; for copies of the ring, write (%s/(%s))^%s",
          Reading.quoted(cursor.since(start)),
          Reading.quoted(last.text(Phrase.Level.SUFFIXED)),
          ideal.part(0).part(0),
          ideal.text());
    }
    return divide(last, ideal);
  }

  private boolean areTuples(List<Phrase> factors) {
    int start = cursor.position();
    List<Vocabulary> each = factors.stream().map(Phrase::vocabulary).toList();
    Vocabulary words = each.size() == 1 ? each.get(0) : Vocabulary.ofProduct(each);
    Optional<Formula> ideal =
        cursor.attempt(() -> new FormulaParser(cursor, words, reading.script, "").divisor(true));
    cursor.moveTo(start);
    return ideal.isPresent()
        && ideal.get().nodes().stream().allMatch(f -> f.isIdeal() || f.is(Kind.TUPLE));
  }

  /**
   * Reads an ideal, and divides by it.
   *
   * @param text the ring as it was typed, without spaces, if the ideal may repeat it
   */
  Phrase divide(Phrase ring, String text, Function<FormulaParser, Formula> reader) {
    return divide(ring, read(ring, text, reader));
  }

  Formula read(Phrase ring, String text, Function<FormulaParser, Formula> reader) {
    Vocabulary words = cursor.blaming(cursor.position(), ring::vocabulary);
    return reader.apply(
        new FormulaParser(
            cursor, words, reading.script, ring.ring().ownHullIfUnital().isOwnHull() ? text : ""));
  }

  /** Divides by an ideal that has been read, with the notes that its tree calls for. */
  Phrase divide(Phrase ring, Formula ideal) {
    List<Formula> items =
        new FormulaNotes(ring.vocabulary(), note -> reading.noteOn(-1, note))
            .relations(ideal, ring);
    Phrase quotient = ring.modulo(withCustoms(ring, items), cursor);
    if (ring.ring().isTwisted()
        && items.size() == 1
        && isSmallerThanTheModule(ring, quotient, items.get(0))) {
      if (!cursor.before(ideal.at() + 1).endsWith("(<")) {
        reading.note(
            "the ideal is read as two-sided, and is larger than the left ideal of this skew"
                + " polynomial; a quotient by that is a module, and no ring");
      }
      return ring.modulo(List.of(Formula.of(Kind.IDEAL, ideal.at(), items)), cursor);
    }
    if (!ring.lexicon().customs.isEmpty() && order(quotient).equals(BigInteger.ONE)) {
      reading.collapses.put(
          ideal.at(),
          ring.lexicon().customs.values().stream().map(Custom::at).collect(Collectors.toSet()));
    }
    return quotient;
  }

  /** Returns the order if a few steps find it, and otherwise 0. */
  private BigInteger order(Phrase ring) {
    return cursor
        .attempt(ring.ring().on(new Budget(STEPS_TO_SEE_ZERO))::order)
        .orElse(BigInteger.ZERO);
  }

  /** Modulo the left multiples of a polynomial of degree d, each element has d coefficients. */
  private boolean isSmallerThanTheModule(Phrase ring, Phrase quotient, Formula relation) {
    List<Polynomial> f = polynomials(ring, relation);
    BigInteger coefficients =
        ring.ring().orders().stream().reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger order = order(quotient);
    return f.size() == 1
        && f.get(0).degree() <= MAX_DEGREE
        && order.signum() > 0
        && order.compareTo(coefficients.pow(f.get(0).degree())) < 0;
  }

  /** Returns the polynomials that an element or an equation sets to zero. An ideal gives none. */
  private List<Polynomial> polynomials(Phrase ring, Formula relation) {
    return new Polynomials(cursor, ring.hull()).elements(relation.zeros());
  }

  /**
   * Finds whether relations restate what custom says of a name, or treat it as a variable. Returns
   * them without those that only restate, since the plain form has that already.
   */
  private List<Formula> withCustoms(Phrase ring, List<Formula> items) {
    List<Formula> kept = new ArrayList<>(items);
    ring.lexicon()
        .customs
        .forEach(
            (name, custom) -> {
              List<Formula> nodes = items.stream().flatMap(item -> item.nodes().stream()).toList();
              if (nodes.stream()
                  .anyMatch(
                      node ->
                          custom.isImaginary()
                              ? isHighPower(node, name)
                              : node.base().equals(name))) {
                reading.contest(custom);
              }
              boolean quaternions = custom.isQuaternions() && areQuaternions(ring, items, custom);
              for (Formula item : items) {
                if (item.names().contains(name)
                    && (quaternions || !custom.isQuaternions())
                    && restates(ring, item, name, custom)) {
                  reading.restate(custom);
                  boolean alone = polynomials(ring, item).size() == 1 && !custom.isQuaternions();
                  if (alone
                      && !reading.variables.contains(custom.at())
                      && !ring.relations().isEmpty()) {
                    kept.remove(item);
                  }
                }
              }
            });
    return kept;
  }

  /**
   * A product such as ij says that i, j and k are the quaternions. Their three squares suggest it.
   */
  private boolean areQuaternions(Phrase ring, List<Formula> items, Custom custom) {
    List<String> units = List.of("i", "j", "k");
    if (items.stream()
        .flatMap(item -> item.nodes().stream())
        .anyMatch(
            node ->
                node.is(Kind.PRODUCT)
                    && node.names().stream().filter(units::contains).count() > 1)) {
      return true;
    }
    boolean squares =
        ring.vocabulary().names().containsAll(units)
            && units.stream()
                .allMatch(
                    unit -> items.stream().anyMatch(item -> restates(ring, item, unit, custom)));
    if (squares) {
      reading.note(
          "i, j, k is read as the quaternions; for variables that commute, write ['i', j, k]");
    }
    return squares;
  }

  private static boolean isHighPower(Formula node, String name) {
    return node.is(Kind.POWER)
        ? node.base().equals(name) && Integer.parseInt(node.text()) > 1
        : node.is(Kind.PRODUCT)
            && IntStream.range(1, node.parts().size())
                .anyMatch(
                    k -> node.part(k - 1).base().equals(name) && node.part(k).base().equals(name));
  }

  private boolean restates(Phrase ring, Formula item, String name, Custom custom) {
    Polynomials values = new Polynomials(cursor, ring.hull());
    String own = custom.isQuaternions() ? "i" : custom.name();
    Vocabulary one =
        new Vocabulary(Set.of(own), List.of(), new Lexicon(), () -> true, Vocabulary.Style.NAMES);
    Polynomial usual =
        values.element(
            new FormulaParser(new Cursor(custom.relation()), one)
                .element()
                .renamed(Map.of(own, name)));
    return polynomials(ring, item).stream()
        .anyMatch(
            f -> values.difference(f, usual).isZero() || values.sum(List.of(f, usual)).isZero());
  }
}
