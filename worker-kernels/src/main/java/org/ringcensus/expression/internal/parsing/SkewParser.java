package org.ringcensus.expression.internal.parsing;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.Endomorphism;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.expression.internal.construction.Scope;

/**
 * Reads the inside of the brackets of skew polynomials.
 *
 * <pre>
 * skew = name ";" map
 * map  = ("frob" | "σ" | "θ") ["^" number] | "id" | name "->" sum {"," name "->" sum}
 * </pre>
 */
final class SkewParser {
  private static final Pattern SKEW = Pattern.compile("'?\\p{L}++[\\d_]*+'? *+;");
  private static final Pattern WITH_COMMA =
      Pattern.compile("\\p{L} *+, *+([σθ]|sigma|theta|[Ff]rob)(?= *+])");
  private static final Pattern FROBENIUS =
      Pattern.compile("(?i)(frobenius|frob|fr|sigma|theta|phi|[σθφ])(?! *+->)(?!\\p{L})");
  private static final Pattern IDENTITY = Pattern.compile("(?i)id(?= *+])");

  private final Reading reading;
  private final Cursor cursor;
  private final Phrase ring;

  /** A map, and its plain form. */
  private record Twist(Endomorphism map, String text) {}

  SkewParser(Reading reading, Phrase ring) {
    this.reading = reading;
    this.cursor = reading.cursor;
    this.ring = ring;
  }

  /** Reads a variable and its map, if they come next. */
  Optional<Phrase> skew() {
    int start = cursor.position();
    Optional<MatchResult> comma = cursor.match(WITH_COMMA);
    cursor.moveTo(start);
    if (!cursor.sees(SKEW)
        && comma.filter(map -> reading.followsUnlessUsed(map.group(1), map.start(1))).isEmpty()) {
      return Optional.empty();
    }
    Construction coefficients = cursor.blaming(start, () -> ring.ring().asPart().withIdentity());
    VariableList names = new VariableList(reading);
    names.readOne();
    String name = names.list().get(0);
    cursor.accept(";", ",");
    Twist twist = cursor.sees(FROBENIUS) ? frobenius(coefficients, name) : images(coefficients);
    if (cursor.seesOneOf(",;")) {
      throw cursor.error(
          cursor.position(),
          "write a ring with a derivation by its relations, as in GF(2)<u,t>/(…)");
    }
    Construction skew = cursor.blaming(start, () -> twist.map.skewPolynomials(name));
    boolean hides = skew.scope().symbols().containsKey(name + "'");
    Phrase made =
        ring.suffixed("[%s; %s]".formatted(hides ? "'" + name + "'" : name, twist.text), skew);
    made.lexicon().variables.add(name);
    if (names.isExplicit(name)) {
      made.lexicon().explicit.add(name);
    }
    return Optional.of(made);
  }

  private Twist frobenius(Construction coefficients, String variable) {
    int start = cursor.position();
    boolean named =
        cursor.match(FROBENIUS).orElseThrow().group().toLowerCase(Locale.ROOT).startsWith("f");
    int exponent = cursor.accept("^") ? cursor.exponent() : 1;
    String root = ring.lexicon().generator.isEmpty() ? "a" : ring.lexicon().generator;
    Endomorphism map =
        cursor.blaming(start, () -> Endomorphism.frobenius(coefficients, root).power(exponent));
    String frob = exponent == 1 ? "frob" : "frob^" + exponent;
    String typed = Reading.quoted(cursor.since(start));
    Scope scope = coefficients.scope();
    if (!scope.factors().isEmpty() || !scope.permutations().isEmpty()) {
      // Such a map is not told by the images of names alone.
      if (!named) {
        reading.note(
            "%s is read as [%s; %s], which %s",
            typed,
            variable,
            frob,
            map.isIdentity()
                ? "moves nothing here"
                : "acts by Frobenius within each factor, and does not exchange them");
      }
      return new Twist(map, frob);
    }
    if (named && scope.symbols().size() <= 1) {
      return new Twist(map, frob);
    }
    reading.note(
        "%s is read by Frobenius, as [%s; %s]; any other map can be written in that way",
        typed, variable, Reading.quoted(map.text()));
    return new Twist(map, map.text());
  }

  private Twist images(Construction coefficients) {
    int start = cursor.position();
    Lexicon lexicon = ring.lexicon().renamed(Map.of());
    lexicon.variables.clear();
    Vocabulary words = Vocabulary.of(coefficients, lexicon);
    FormulaNotes notes = new FormulaNotes(words, note -> reading.noteOn(-1, note));
    Map<String, Polynomial> values = new LinkedHashMap<>();
    StringJoiner text = new StringJoiner(", ").setEmptyValue("id");
    for (boolean more = cursor.match(IDENTITY).isEmpty(); more; more = cursor.accept(",")) {
      int at = cursor.position();
      Optional<Formula> name =
          new Operands(cursor, words, reading.script, "").next(false).filter(Formula::isName);
      if (name.isEmpty()
          || !coefficients.scope().symbols().containsKey(name.get().text())
          || values.containsKey(name.get().text())
          || !cursor.accept("->")) {
        throw cursor.error(at, "expected frob, or the image of a name, as in a -> a^2");
      }
      Formula image = notes.plain(new FormulaParser(cursor, words, reading.script, "").element());
      values.put(name.get().text(), new Polynomials(cursor, coefficients).element(image));
      text.add(notes.plain(name.get()) + " -> " + image);
    }
    return new Twist(
        cursor.blaming(start, () -> Endomorphism.of(coefficients, values)), text.toString());
  }
}
