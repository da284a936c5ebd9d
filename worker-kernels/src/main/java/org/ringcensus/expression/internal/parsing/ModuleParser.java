package org.ringcensus.expression.internal.parsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/**
 * Reads a subquotient of a free left module.
 *
 * <pre>
 * module    = ("R" ["^" n] | submodule) ["/" submodule] ["in" "R" ["^" n]]
 * submodule = an ideal, for n = 1; and otherwise vector | "(" submodule {"," submodule} ")"
 *           | "&lt;" … "&gt;" {"+" "&lt;" … "&gt;"}
 * </pre>
 */
final class ModuleParser {
  private static final String POWER = "R(?: *+\\^ *+(?:(\\d{1,9})|\\{(\\d{1,9})}))?";
  private static final Pattern FREE = Pattern.compile(POWER);
  private static final Pattern WITHIN = Pattern.compile("(?:in|[⊂⊆]) *+" + POWER + " *+$");
  private static final Pattern ZERO = Pattern.compile("\\( *+0? *+\\)|< *+0? *+>");
  private static final String FORMS = "write R, R^3, (2, x), R/(x) or R^2/((x,0),(2,x))";

  private final Cursor cursor;
  private final Notation notation;
  private final Ring ring;
  private final Consumer<String> notes;
  private int rank = 1;

  ModuleParser(Cursor cursor, Notation notation, Ring ring, Consumer<String> notes) {
    this.cursor = cursor;
    this.notation = notation;
    this.ring = ring;
    this.notes = notes;
  }

  Notation.Subquotient module() {
    Optional<MatchResult> free = cursor.match(FREE);
    Optional<MatchResult> within = WITHIN.matcher(cursor.whole()).results().findFirst();
    if (free.isPresent() && within.isPresent()) {
      throw cursor.error(
          within.get().start(), "only a list of generators can be followed by 'in'; " + FORMS);
    }
    free.or(() -> within)
        .map(power -> power.group(power.group(1) == null ? 2 : 1))
        .ifPresent(digits -> rank = Integer.parseInt(digits));
    List<int[]> upper =
        free.isPresent() ? null : submodule(cursor.nextOf("/") == cursor.whole().length());
    List<int[]> lower = cursor.accept("/") ? submodule(false) : null;
    cursor.match(WITHIN);
    if (cursor.seesOneOf("+⊕")) {
      throw cursor.error(
          cursor.position(),
          "this may be a direct sum, which is not read; put a sum of ideals in brackets, as in R/(<2> + <x>)");
    }
    if (!cursor.atEnd()) {
      throw cursor.expected("the end of the module; " + FORMS);
    }
    return new Notation.Subquotient(rank, upper, lower);
  }

  private List<int[]> submodule(boolean sums) {
    int start = cursor.position();
    if (rank != 1 || cursor.after(start).matches("(\\(\\)|<>).*")) {
      return cursor.match(ZERO).isPresent()
          ? List.of()
          : vectors(sums).stream().map(this::vector).toList();
    }
    Formula ideal = notation.parser(cursor, ring.identity().isPresent() ? "R" : "").divisor(sums);
    if (ideal.is(Formula.Kind.POWER) && cursor.since(start).matches(".*[ZR].*")) {
      notes.accept(
          Reading.quoted(cursor.typedSince(start))
              + " is read as a power of the ideal, and not as copies of it");
    }
    if (!ideal.isIdeal()) {
      throw cursor.error(start, "this is not a list of generators in brackets; " + FORMS);
    }
    return notation.generators(ring, ideal, Ideal.Side.LEFT, cursor, notes).stream()
        .map(RingElement::coefficients)
        .toList();
  }

  /** Over a direct product, ((1,0),(0,1)) may be two vectors or one. It is taken as two. */
  private List<List<Formula>> vectors(boolean sums) {
    int start = cursor.position();
    Optional<List<Formula>> one = cursor.attempt(() -> entries("(<"));
    int end = cursor.offset();
    cursor.moveTo(start);
    if (one.isEmpty()) {
      return cursor.after(start).matches("[(<][(<].*") ? generated(sums) : List.of(entries("(<"));
    }
    Optional<List<List<Formula>>> several = cursor.attempt(() -> generated(sums));
    if (several.isPresent()) {
      notes.accept(
          "%s is read as %d vectors; for one vector, write (%1$s)"
              .formatted(Reading.quoted(cursor.since(start)), rank));
      return several.get();
    }
    cursor.moveTo(end);
    return List.of(one.get());
  }

  private List<List<Formula>> generated(boolean sums) {
    List<List<Formula>> all = new ArrayList<>();
    boolean angles;
    do {
      angles = cursor.sees("<");
      cursor.bracketed(
          "(<",
          () ->
              cursor.list(
                  () -> all.addAll(cursor.sees("<") ? generated(true) : List.of(entries("(")))));
    } while (sums
        && angles
        && cursor.after(cursor.position()).startsWith("+<")
        && cursor.accept("+"));
    return all;
  }

  private List<Formula> entries(String brackets) {
    int start = cursor.position();
    List<Formula> entries =
        cursor.seesOneOf(brackets)
            ? cursor.bracketed(brackets, () -> cursor.list(notation.parser(cursor, "")::element))
            : List.of();
    if (entries.size() != rank) {
      throw cursor.error(
          start,
          "an element of R^%d is %1$d elements of the ring in brackets, and this is not"
              .formatted(rank));
    }
    return entries;
  }

  private int[] vector(List<Formula> entries) {
    return entries.stream()
        .flatMapToInt(entry -> Arrays.stream(notation.value(entry, cursor, notes)))
        .toArray();
  }
}
