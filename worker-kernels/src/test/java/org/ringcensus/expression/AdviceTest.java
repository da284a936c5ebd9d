package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.expression.ParsedRings.idOf;
import static org.ringcensus.expression.ParsedRings.ring;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringcensus.InvalidInputException;

/** Each spelling that a note or a refusal advises is read, and gives what was said. */
class AdviceTest {
  /** What opens a spelling in a message. Every message with one needs a line in advice.txt. */
  private static final Pattern ADVISES = Pattern.compile("\\b(write|add|as in) ");

  static Stream<String> advice() throws IOException {
    return NotationTest.lines("advice.txt");
  }

  private static String said(String text) {
    try {
      return String.join("\n", Expressions.parse(text).notes());
    } catch (InvalidInputException e) {
      return e.getMessage().lines().findFirst().orElseThrow();
    }
  }

  @ParameterizedTest
  @MethodSource("advice")
  void theAdvisedSpellingGivesWhatWasSaid(String line) {
    String[] parts = line.split(" § ", -1);
    assertTrue(said(parts[0]).contains(parts[1]), said(parts[0]));
    String advised = parts[2].replace("…", parts[1]);
    assertEquals(idOf(ring(parts[3])), idOf(ring(advised)), advised);
  }

  /** A message's kind is its words of four letters or more, which no spelling in it changes. */
  @Test
  void everyKindOfAdviceThatTheReadingsMeetIsTried() throws IOException {
    Set<String> tried =
        advice().flatMap(line -> kinds(line.split(" § ", -1)[0])).collect(Collectors.toSet());
    List<String> untried =
        NotationTest.readings()
            .filter(
                line ->
                    line.split(" § ", -1).length > 2
                        && !line.contains("limit")
                        && !line.contains("seen to be"))
            .flatMap(line -> kinds(line.split(" § ", -1)[0]))
            .filter(kind -> !tried.contains(kind))
            .distinct()
            .toList();
    assertEquals(List.of(), untried);
  }

  private static Stream<String> kinds(String text) {
    return said(text)
        .lines()
        .filter(message -> ADVISES.matcher(message).find())
        .map(
            message ->
                message
                    .replaceAll("\\S*[^\\sa-z,;:]\\S*|\\b[a-z]{1,3}\\b|zeta\\w*|omega|[,;:]", "")
                    .replaceAll("\\s+", " "));
  }
}
