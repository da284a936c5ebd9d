package org.ringcensus.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.internal.naming.NameGenerators;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.ring.RingElement;

/** The field {@code name_generators}: which of the user's elements the letters of a name are. */
final class NameLetters {
  static final String FIELD = "name_generators";

  private static final int MAX_LISTED_TEXT = 600;

  private final NamedRing given;
  private final NameGenerators generators;

  /** Takes the user's own letters, where they fit the name. */
  NameLetters(NamedRing given, RingName name) {
    NameGenerators found = NameGenerators.of(given.ring(), name);
    // The user did not write the letters, so a remark on how one was read would puzzle.
    this.given = given.notingTo(note -> {});
    this.generators =
        switch (given.terms()) {
          case GENERATORS, NAME -> found;
          case LABELS, LETTERS -> found.preferring(this.given::element);
        };
  }

  List<Map<String, int[]>> json() {
    List<Map<String, int[]>> factors = new ArrayList<>();
    for (Map<String, RingElement> factor : generators.byFactor()) {
      Map<String, int[]> vectors = new LinkedHashMap<>();
      factor.forEach((letter, x) -> vectors.put(letter, x.coefficients()));
      factors.add(vectors);
    }
    return factors;
  }

  /** Returns a text such as {@code x -> 1 + x}, unless each letter is the user's own. */
  Optional<String> text() {
    Map<String, RingElement> letters = generators.byText();
    letters.remove("1");
    if (given.terms() == NamedRing.Terms.NAME
        || letters.entrySet().stream()
            .allMatch(letter -> isOwn(letter.getKey(), letter.getValue()))) {
      return Optional.empty();
    }
    StringJoiner text = new StringJoiner(", ");
    letters.forEach((letter, x) -> text.add(letter + " -> " + x));
    return Optional.of(
        text.length() <= MAX_LISTED_TEXT
            ? text.toString()
            : "not the ring's own letters; see --json");
  }

  private boolean isOwn(String letter, RingElement x) {
    try {
      return given.element(letter).equals(x);
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
