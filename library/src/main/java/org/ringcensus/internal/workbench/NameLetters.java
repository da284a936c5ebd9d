package org.ringcensus.internal.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.naming.NameGenerators;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.internal.input.GivenRing;
import org.ringcensus.internal.input.Notes;
import org.ringcensus.ring.RingElement;

/** The field {@code name_generators}: which of the user's elements the letters of a name are. */
final class NameLetters {
  static final String FIELD = "name_generators";

  private static final int MAX_LISTED_TEXT = 600;

  private final GivenRing given;
  private final NameGenerators generators;

  /** Takes the user's own letters, where they fit the name. */
  NameLetters(GivenRing given, RingName name) {
    NameGenerators found = NameGenerators.of(given.ring(), name);
    this.given = given;
    this.generators =
        switch (given.terms()) {
          case GENERATORS, NAME -> found;
          case LABELS, LETTERS -> found.preferring(this::own);
        };
  }

  /** The user did not write these texts, so a remark on how one was read would puzzle. */
  private RingElement own(String text) {
    Notes.Hearing nobody = Notes.sendTo(note -> {});
    try (nobody) {
      return given.element(text);
    }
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
    if (given.terms() == GivenRing.Terms.NAME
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
      return own(letter).equals(x);
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
