package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.expression.internal.parsing.Phrase.Brackets;

/**
 * Reads what is adjoined to a ring in square brackets, or to a field in round ones.
 *
 * <pre>
 * adjunction = "[" group "]" | "[" item {"," item} "]" | "[[" variables "]]" | "[" name ";" map "]"
 * item       = variable | radical | quadratic number
 * </pre>
 */
final class AdjunctionParser {
  private static final Pattern VARIABLE =
      Pattern.compile("(?!i?(?i:sqrt)|cbrt\\d)\\p{L}++[\\d_]*+ *+(?=[]),;]|$)");
  private static final Pattern QUATERNIONS = Pattern.compile("i *+, *+j *+, *+k *+(?=])");
  private static final Pattern NUMBER_IN_ROUND =
      Pattern.compile("\\( *+(?:i *+\\)|sqrt|cbrt|[ωζ]|omega|zeta)");

  /** An option of Macaulay2 that does not change the ring. */
  private static final Pattern ORDERING =
      Pattern.compile("MonomialOrder *+=> *+(?:G?(?:Rev)?Lex)(?= *+[],])");

  private static final int MAX_RADICANDS = 64;

  private final Reading reading;
  private final Cursor cursor;
  private final Phrase ring;
  private final VariableList names;

  /** What the new names add to the ring's. */
  private final Lexicon added;

  /**
   * The names that the plain form writes as they are, since they mean the numbers that they name.
   */
  private final Set<String> numbers = new HashSet<>();

  /** The relations that the plain form writes out, and those that a radical's name gives. */
  private final List<String> written = new ArrayList<>();

  private final List<String> unwritten = new ArrayList<>();

  /** Other spellings of the new numbers, as formulas in their names. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  AdjunctionParser(Reading reading, Phrase ring) {
    this.reading = reading;
    this.cursor = reading.cursor;
    this.ring = ring;
    this.names = new VariableList(reading);
    this.added = ring.lexicon().renamed(Map.of());
    added.customs.clear();
  }

  /** Reads an adjunction, if one comes next. */
  Optional<Phrase> adjunction() {
    int start = cursor.position();
    if (cursor.sees("[")) {
      return Optional.of(cursor.bracketed("[", this::inside));
    }
    if (!cursor.sees(NUMBER_IN_ROUND) || cursor.outermost("=") >= 0) {
      return Optional.empty();
    }
    Phrase field = cursor.bracketed("(", this::items);
    if (!cursor.blaming(start, field::isField)) {
      throw cursor.error(
          start,
          "round brackets make a field, and this gives none; leave out a root that the field has, or adjoin a new one in [ ]");
    }
    return Optional.of(field);
  }

  private Phrase inside() {
    int start = cursor.position();
    if (cursor.sees("]")) {
      return names.declared().adjoinedTo(ring, Brackets.COMMUTING, start);
    }
    if (cursor.sees("[")) {
      return cursor.bracketed("[", names::read).adjoinedTo(ring, Brackets.SERIES, start);
    }
    if (cursor.match(QUATERNIONS).isPresent()) {
      return cursor.blaming(start, () -> quaternionsOrVariables(start));
    }
    return new GroupParser(reading)
        .inBrackets(ring)
        .or(() -> new SkewParser(reading, ring).skew())
        .orElseGet(this::items);
  }

  static Phrase quaternions(Phrase ring) {
    Phrase free = ring.adjoin(Brackets.FREE, List.of("i", "j", "k"));
    Phrase made = ring.call("H(", free.imposing(CustomaryNames.QUATERNION_RELATIONS).ring());
    made.lexicon().explicit.addAll(List.of("i", "j", "k"));
    return made;
  }

  private Phrase quaternionsOrVariables(int start) {
    List<String> units = List.of("i", "j", "k");
    Custom custom =
        new Custom(start, Custom.QUATERNIONS, "the quaternions", "i^2 + 1", ring.text());
    Phrase made =
        reading.follows(custom) ? quaternions(ring) : ring.adjoin(Brackets.COMMUTING, units);
    units.forEach(unit -> made.lexicon().customs.put(unit, custom));
    units.forEach(reading.script::declare);
    return made;
  }

  private Phrase items() {
    int start = cursor.position();
    do {
      item();
    } while (cursor.accept(",") && cursor.match(ORDERING).isEmpty());
    return cursor.blaming(start, this::adjoined);
  }

  private void item() {
    int start = cursor.position();
    if (names.seesSeveral()) {
      names.readOne();
    } else if (cursor.sees(VARIABLE)) {
      names.readOne();
      String name = cursor.since(start);
      boolean alone =
          names.list().size() == 1
              && cursor.sees("]")
              && ring.ring().orders().contains(BigInteger.ZERO);
      CustomaryNames.of(name, alone, start, ring.text()).ifPresent(this::customary);
    } else {
      Optional<Radical> radical = Radical.read(cursor);
      if (radical.isPresent() && (cursor.seesOneOf("]),") || cursor.atEnd())) {
        radical(radical.get(), start);
      } else {
        cursor.moveTo(start);
        number(QuadraticNumber.read(cursor), start);
      }
    }
  }

  private void customary(Custom custom) {
    String name = custom.name();
    added.customs.put(name, custom);
    if (reading.follows(custom)) {
      numbers.add(name);
      written.add(custom.relation());
      if (custom.isImaginary()) {
        doubtAbout(name, new Radical(2, BigInteger.ONE.negate()))
            .ifPresent(note -> reading.noteOn(custom.at(), note));
      } else {
        dependence(name, 0, false).ifPresent(note -> reading.noteOn(custom.at(), note));
        reading.noteOn(
            custom.at(),
            "%s is read as %s; for a variable, write '%1$s'".formatted(name, custom.meaning()));
      }
    }
  }

  /** A radical that needs a note is plainly written as a variable, with its relation. */
  private void radical(Radical root, int start) {
    names.add(root.name(), start);
    Optional<String> doubt = doubtAbout(root.name(), root);
    doubt.ifPresentOrElse(note -> reading.noteOn(-1, note), () -> numbers.add(root.name()));
    (doubt.isPresent() ? written : unwritten).add(root.relation());
  }

  /**
   * Numbers of coprime degrees are unrelated, and {@link #doubtAbout} decides it for square roots.
   */
  private Optional<String> dependence(String name, int degree, boolean squareRoot) {
    boolean doubtful =
        added.degrees.stream().anyMatch(other -> Integers.gcd(other, degree) != 1)
            || (!squareRoot && degree % 2 == 0 && added.radicands.size() > 1);
    if (!squareRoot) {
      added.degrees.add(degree);
    }
    return Optional.of(
            name
                + " is read as unrelated to the numbers before it; if some of them give another, leave that out")
        .filter(unused -> doubtful);
  }

  /** Returns a note if the ring may have such a root already. */
  private Optional<String> doubtAbout(String name, Radical root) {
    Optional<String> doubt = dependence(name, root.degree(), root.degree() == 2);
    String formal =
        "%s is read as a new root of x^%d = %s, although "
            .formatted(name, root.degree(), root.radicand());
    if (root.exact().isPresent()) {
      return Optional.of(
          formal
              + "the number %s is one; for that number, leave the root out"
                  .formatted(root.exact().get()));
    }
    if (added.fieldOrder > 0 && root.liesInField(added.modulus, added.fieldOrder)) {
      return Optional.of(
          formal
              + "GF(%d) has one; for the field itself, leave the root out"
                  .formatted(added.fieldOrder));
    }
    for (BigInteger product :
        root.degree() == 2 ? List.copyOf(added.radicands) : List.<BigInteger>of()) {
      BigInteger longer = product.multiply(root.radicand());
      if (new Radical(2, longer).exact().isPresent()) {
        doubt =
            Optional.of(formal + "the earlier roots give a multiple of one; they stay unrelated");
      } else if (added.radicands.size() < MAX_RADICANDS) {
        added.radicands.add(longer);
      }
    }
    return doubt;
  }

  private void number(QuadraticNumber number, int start) {
    String text = cursor.since(start);
    if (number.b().signum() != 0 && new Radical(2, number.d()).exact().isPresent()) {
      throw cursor.error(start, "this number is rational; write it as a fraction");
    }
    String name =
        Stream.of("w", "v", "u", "t", "s", "r")
            .filter(x -> !names.list().contains(x) && !ring.ring().scope().symbols().containsKey(x))
            .findFirst()
            .orElse("W");
    names.add(name, start);
    written.add(number.polynomial(name));
    dependence(name, 2, false).ifPresent(note -> reading.noteOn(-1, note));
    reading.note(
        "%s is called %s, with %s = 0",
        Reading.quoted(cursor.typedSince(start)), name, number.polynomial(name));
    if (!text.matches("-?\\d++")
        && (number.a().signum() == 0 || !number.c().equals(BigInteger.ONE))) {
      spellings.put(text, name);
    }
    if (number.b().abs().equals(BigInteger.ONE)) {
      spellings.putIfAbsent(
          number.d().equals(BigInteger.ONE.negate()) ? "i" : new Radical(2, number.d()).name(),
          number.root(name));
    }
  }

  private Phrase adjoined() {
    Phrase larger = names.adjoinedTo(ring, Brackets.COMMUTING, numbers);
    Lexicon lexicon = larger.lexicon();
    lexicon.customs.putAll(added.customs);
    lexicon.degrees.addAll(added.degrees);
    lexicon.radicands.addAll(
        added.radicands.subList(lexicon.radicands.size(), added.radicands.size()));
    spellings.forEach(
        (text, formula) -> {
          Formula value = new FormulaParser(new Cursor(formula), larger.vocabulary()).element();
          lexicon.variables.removeAll(value.names());
          lexicon.aliases.put(text, value);
        });
    Phrase rooted =
        unwritten.isEmpty()
            ? larger
            : new Phrase(
                larger.imposing(String.join(",", unwritten)).ring(),
                lexicon,
                larger.head(),
                larger.level());
    return written.isEmpty() ? rooted : rooted.imposing(String.join(",", written));
  }
}
