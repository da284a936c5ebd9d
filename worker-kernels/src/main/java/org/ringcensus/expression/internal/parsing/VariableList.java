package org.ringcensus.expression.internal.parsing;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringcensus.expression.internal.parsing.Phrase.Brackets;

/**
 * Reads the new names for a ring. One in quotes is a plain variable, whatever custom says of it.
 */
final class VariableList {
  private static final Pattern RANGE =
      Pattern.compile(
          "(\\p{L}++_?)(\\d{1,2}) *+(?:\\.\\.|, *+\\.\\.\\. *+,) *+\\1(\\d{1,2})(?!\\d)");

  private final Reading reading;
  private final Cursor cursor;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> explicit = new HashSet<>();

  VariableList(Reading reading) {
    this.reading = reading;
    this.cursor = reading.cursor;
  }

  List<String> list() {
    return List.copyOf(names);
  }

  VariableList read() {
    do {
      readOne();
    } while (cursor.accept(","));
    return this;
  }

  /** Takes the names that the left side of the statement declares. */
  VariableList declared() {
    reading.script.takeDeclared().forEach(name -> add(name, cursor.position()));
    if (names.isEmpty()) {
      throw cursor.expected("a variable such as x, or a group such as D8");
    }
    explicit.addAll(names);
    return this;
  }

  boolean seesSeveral() {
    return cursor.seesOneOf("'\"") || cursor.sees(RANGE);
  }

  /** Reads a name, a range such as x1..x3, or some names in quotes. */
  void readOne() {
    int start = cursor.position();
    String quote = cursor.seesOneOf("'\"") ? Character.toString(cursor.peek()) : "";
    if (quote.isEmpty()) {
      words().forEach(name -> add(name, start));
      return;
    }
    cursor.expect(quote);
    do {
      for (String name :
          Radical.read(cursor).map(root -> List.of(root.name())).orElseGet(this::words)) {
        add(name, start);
        explicit.add(name);
      }
    } while (cursor.accept(","));
    cursor.expect(quote);
  }

  private List<String> words() {
    List<String> words =
        cursor
            .match(RANGE)
            .map(
                range ->
                    IntStream.rangeClosed(
                            Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                        .mapToObj(index -> range.group(1) + index)
                        .toList())
            .orElseGet(() -> List.of(cursor.word()));
    if (words.isEmpty() || words.contains("")) {
      throw cursor.expected("a variable such as x, or a group such as D8");
    }
    return words;
  }

  void add(String name, int start) {
    if (!names.add(name)) {
      throw cursor.error(start, "this variable is named twice");
    }
    reading.script.declare(name);
    reading.budget.spend(names.size());
  }

  Phrase adjoinedTo(Phrase ring, Brackets brackets, int start) {
    return cursor.blaming(start, () -> adjoinedTo(ring, brackets, Set.of()));
  }

  Phrase adjoinedTo(Phrase ring, Brackets brackets, Set<String> numbers) {
    Phrase larger = ring.adjoin(brackets, list(), numbers);
    larger.lexicon().explicit.addAll(explicit);
    return larger;
  }

  boolean isExplicit(String name) {
    return explicit.contains(name);
  }
}
