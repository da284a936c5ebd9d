package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ringcensus.InvalidInputException;

/**
 * No mark is dropped in silence. Each token of the manual's expressions is deleted, doubled or
 * decorated, and the result must be refused, or be read otherwise, or be on the list below.
 */
class MarksTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern TOKEN =
      Pattern.compile("\\\\[A-Za-z]+|[A-Za-z]{3,}|\\d+|\\*\\*|->|\\S");
  private static final List<String> DECORATIONS =
      List.of(
          "\\bar{%s}",
          "\\hat{%s}", "%s'", "%s^2", "%s^*", "%s_2", "%s!", "-%s", "|%s|", "%s\u0304", "%sᵀ");

  /**
   * The changes that mean nothing. Each is a pattern for the change, with its context around it.
   */
  private static final List<Pattern> MEANINGLESS =
      Stream.of(
              // A sign of multiplication, the underscore of a subscript, and the slash of Z/4,
              // which is Z4.
              ".*«delete [*_]».*|.*Z«delete /»\\d.*",
              // The second Z of Z/4Z, and the ZZ, FF and F of other systems.
              ".*/\\d+«delete Z».*|.*«(double|delete) [ZFℤ𝔽]».*|.*«delete G»F.*",
              // The square of 1, and that of an idempotent in a sum.
              ".*«%s\\^2 1».*|.*«(double|%s\\^2) u»F2, u\\^2=u",
              // Fonts and sizes.
              ".*«(delete|double) \\\\(mathbb|left|right)».*",
              // A bar over numbers and variables is their residue class.
              ".*«(\\\\bar\\{%s} [a-z\\d]+|%s\u0304 \\d+|(delete|double) \\\\bar)».*",
              // Each system's own signs in a statement: ; and ;; and = and := and R.<x> and R<x>.
              ".*«(double|delete) ;».*|.*«double =».*|.*«delete :»=.*|.*«delete \\.»<.*",
              // The name of a ring that is not used again, and the field whose variable a modulus
              // is in.
              ".*«(double|%s_2) [PK]»\\.<.*|.*«%s\\^2 [2)]».*modulus.*",
              // The word before an ideal's brackets, and the slash before relations in brackets.
              ".*«delete ideal».*|.*«delete /»\\([^)]*=.*")
          .map(Pattern::compile)
          .toList();

  /** Returns the reading of a text, or nothing if it is refused. */
  private static Optional<String> reading(String text) {
    try {
      NamedRing ring = Expressions.parse(text);
      return ring.readAs()
          .map(
              plain ->
                  plain + ring.notes().stream().filter(note -> note.contains("no part")).toList());
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  private static List<String> expressions() throws IOException {
    String page =
        Files.readString(Path.of("../docs/expressions.md")).replaceAll("(?s)```.*?```", "");
    return CODE.matcher(page)
        .results()
        .map(code -> code.group(1).replace("\\|", "|"))
        .distinct()
        .filter(text -> reading(text).isPresent())
        .toList();
  }

  @Test
  void aSeededSampleOfChangesIsNoticed() throws IOException {
    assertEquals(List.of(), unnoticed(10));
  }

  @Tag("slow")
  @Test
  void everyChangeIsNoticed() throws IOException {
    assertEquals(List.of(), unnoticed(1));
  }

  private static List<String> unnoticed(int oneIn) throws IOException {
    Random random = new Random(3);
    List<String> unnoticed = new ArrayList<>();
    List<String> expressions = expressions();
    assertTrue(expressions.size() > 100, expressions.toString());
    for (String text : expressions) {
      Optional<String> before = reading(text);
      for (MatchResult token : TOKEN.matcher(text).results().toList()) {
        Map<String, String> changes = new LinkedHashMap<>(Map.of("delete", ""));
        changes.put("double", token.group().repeat(2));
        DECORATIONS.forEach(format -> changes.put(format, format.formatted(token.group())));
        String left = text.substring(0, token.start());
        String right = text.substring(token.end());
        changes.forEach(
            (change, replacement) -> {
              String marked = left + "«" + change + " " + token.group() + "»" + right;
              if (random.nextInt(oneIn) == 0
                  && reading(left + replacement + right).equals(before)
                  && MEANINGLESS.stream().noneMatch(pattern -> pattern.matcher(marked).matches())) {
                unnoticed.add("\n" + marked);
              }
            });
      }
    }
    return unnoticed;
  }
}
