package org.ringcensus.expression.internal.parsing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.construction.Budget;

/**
 * The names that a few lines of Sage, Macaulay2, GAP or Magma bind: {@code R = ZZ/2[x,y]; I =
 * ideal(x^2, y^2); R/I}. A lone expression is one such line, and binds none.
 *
 * <p>A ring is built where it is bound. A polynomial, an ideal or a group is read where it is used,
 * with the names that were bound when it was written.
 */
final class Script {
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(\\p{L}\\w*+) *+(?:\\.?<( *+\\p{L}\\w*+ *+(?:, *+\\p{L}\\w*+ *+)*+)> *+)?:?=(?!=)");
  private static final Pattern NAME = Pattern.compile("\\p{L}\\w*+(?![(\\p{L}])");
  private static final Pattern SEMICOLONS = Pattern.compile(";[; ]*+");
  private static final int MAX_EXPANDED = 1_000_000;
  private static final int MAX_STATEMENTS = 1000;

  /**
   * A name with its right side, and the names that were bound before it.
   *
   * @param ring gives the ring, or throws the reason why the right side is none
   */
  private record Binding(
      String name, int from, int to, Supplier<Phrase> ring, Map<String, Binding> earlier) {}

  private final Cursor cursor;
  private Map<String, Binding> bindings = Map.of();

  /** The names that are bound and not yet used, by their places. */
  private final Map<Integer, String> unused = new TreeMap<>();

  /** The places at which each variable is declared. */
  private final Map<String, TreeSet<Integer>> declarations = new HashMap<>();

  /** For each name that a left side declares, the order of the field that it generates, or 0. */
  private final Map<String, Integer> generators = new HashMap<>();

  private String target = "";
  private List<String> declared = List.of();
  private List<String> untaken = List.of();
  private boolean reading;

  /** Where the right side that is being read in the place of its name stands, or −1. */
  private int writtenAt = -1;

  private long expanded;

  Script(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Returns whether the text has statements, so that a semicolon ends one. */
  boolean isReading() {
    return reading;
  }

  /** Passes over a left side such as {@code R.<x,y> =}, and returns whether there was one. */
  boolean beginStatement() {
    int start = cursor.position();
    Optional<MatchResult> left = cursor.match(ASSIGNMENT);
    target = left.map(match -> match.group(1)).orElse("");
    declared =
        left.map(match -> match.group(2)).stream()
            .flatMap(list -> Stream.of(list.split(",")))
            .map(String::strip)
            .toList();
    untaken = declared;
    if (Set.copyOf(declared).size() < declared.size()) {
      throw cursor.error(start, "a variable is named twice");
    }
    if (left.isPresent()) {
      reading = true;
      cursor.adviseBridges();
    }
    return left.isPresent();
  }

  /** Returns the names that the left side declares, the first time that they are asked for. */
  List<String> takeDeclared() {
    List<String> names = untaken;
    untaken = List.of();
    return names;
  }

  /** Takes the ring of a statement, before and after it got the declared names. */
  void endStatement(Phrase ring, Phrase named) {
    for (String name : declared) {
      generators.put(name, name.equals(named.lexicon().generator) ? named.lexicon().fieldOrder : 0);
      Phrase.Variables old = ring.variables();
      if (old != null && !ring.equals(named) && !old.names().contains(name)) {
        declare(name);
      }
    }
  }

  int endOfStatement() {
    return cursor.nextOf(";");
  }

  /**
   * Binds the left side, and passes to the next statement.
   *
   * @param undo takes back the notes of the right side, if it is no ring
   */
  void bind(Supplier<Phrase> statement, Runnable undo) {
    int from = cursor.position();
    int to = endOfStatement();
    Supplier<Phrase> value;
    try {
      Phrase ring = cursor.unwinding(statement);
      if (cursor.position() != to) {
        throw cursor.expected("the end of the statement, or one of x [ / ^");
      }
      value = () -> ring;
    } catch (InvalidInputException e) {
      if (!declared.isEmpty() || e instanceof LimitExceededException) {
        throw e;
      }
      undo.run();
      value =
          () -> {
            throw e;
          };
    }
    if (bindings.size() == MAX_STATEMENTS) {
      throw cursor.pastLimit(from, "the limit is " + Budget.grouped(MAX_STATEMENTS) + " names");
    }
    Map<String, Binding> more = new HashMap<>(bindings);
    more.put(target, new Binding(target, from, to, value, bindings));
    bindings = more;
    unused.put(from, target);
    cursor.moveTo(to);
    cursor.match(SEMICOLONS);
  }

  Collection<String> unused() {
    return unused.values();
  }

  /** Says that a variable is declared here, which hides what was bound to its name. */
  void declare(String variable) {
    declarations.computeIfAbsent(variable, unused -> new TreeSet<>()).add(cursor.offset());
  }

  /** Returns whether a left side has declared names, as those of Sage and Magma do. */
  boolean declaresVariables() {
    return !generators.isEmpty();
  }

  /** Returns whether the whole word that comes next is a bound name. */
  boolean seesBoundWord() {
    int length = boundName().length();
    return length > 0 && !Character.toString(cursor.adjacent(length)).matches("[\\p{L}\\w(]");
  }

  /** Returns every variable that has been declared. */
  Set<String> variables() {
    return declarations.keySet();
  }

  /** Says that a variable is used outside its ring, whose statement therefore has a part. */
  void use(String variable) {
    for (int at : declarations.getOrDefault(variable, new TreeSet<>())) {
      bindings.values().stream()
          .filter(b -> b.from <= at && at <= b.to)
          .forEach(b -> unused.remove(b.from));
    }
  }

  /** Reads the name of a ring, if one comes next. */
  Optional<Phrase> ring() {
    int start = cursor.position();
    Binding bound =
        bindings.isEmpty()
            ? null
            : bindings.get(cursor.match(NAME).map(MatchResult::group).orElse(""));
    if (bound == null) {
      cursor.moveTo(start);
      return Optional.empty();
    }
    unused.remove(bound.from);
    return Optional.of(bound.ring.get());
  }

  /** Checks the R of R.ideal(…). */
  void requireRing(@Nullable String name, int at) {
    if (name != null) {
      Binding bound = bindings.get(name);
      if (bound == null) {
        throw cursor.error(at, "no ring has been given this name");
      }
      unused.remove(bound.from);
      bound.ring.get().ring();
    }
  }

  /** Returns the longest bound name that comes next and that no later variable hides, or "". */
  String boundName() {
    int start = cursor.position();
    int here = writtenAt < 0 ? start : writtenAt;
    String name =
        cursor.longestOf(
            bindings.values().stream()
                .filter(b -> !isDeclaredBetween(b.name, b.to, here))
                .map(Binding::name)
                .toList());
    cursor.moveTo(start);
    return name;
  }

  private boolean isDeclaredBetween(String name, int from, int to) {
    return from < to
        && declarations.containsKey(name)
        && !declarations.get(name).subSet(from, to).isEmpty();
  }

  /** If a bound name comes next, reads its right side in its place. */
  <T> Optional<T> expand(Supplier<T> reader) {
    int start = cursor.position();
    Binding bound = bindings.get(boundName());
    if (bound == null) {
      return Optional.empty();
    }
    cursor.moveTo(start + bound.name.length());
    if (cursor.adjacent(0) == '(') {
      throw cursor.error(
          start, "a value of " + bound.name + " is not worked out; for a product, write *");
    }
    if ((expanded += bound.to - bound.from) > MAX_EXPANDED) {
      throw cursor.pastLimit(
          start,
          "written out, these names pass the limit of "
              + Budget.grouped(MAX_EXPANDED)
              + " characters");
    }
    Map<String, Binding> now = bindings;
    int outer = writtenAt;
    bindings = bound.earlier;
    writtenAt = bound.from;
    cursor.moveTo(bound.from);
    try {
      T value = cursor.nested(reader);
      if (cursor.position() != bound.to) {
        throw cursor.expected("';'");
      }
      unused.remove(bound.from);
      cursor.moveTo(start + bound.name.length());
      return Optional.of(value);
    } finally {
      bindings = now;
      writtenAt = outer;
    }
  }

  /** Refuses a name of the ring at hand by which the script means another element. */
  void requireCurrent(String name, Lexicon lexicon, int at) {
    if (writtenAt >= 0
        && isDeclaredBetween(name, 0, writtenAt)
        && isDeclaredBetween(name, writtenAt, Integer.MAX_VALUE)) {
      throw cursor.error(
          at,
          name
              + " has been declared again since this was written; write the element out where it is used");
    }
    Integer field = generators.get(name);
    boolean same =
        field == null
            || (name.equals(lexicon.generator)
                ? field == lexicon.fieldOrder
                : field == 0
                    && (lexicon.explicit.contains(name)
                        || lexicon.variables.contains(name)
                        || lexicon.aliases.containsKey(name)));
    if (!same) {
      throw cursor.error(
          at, "the script has given the name " + name + " to an element of another ring");
    }
  }
}
