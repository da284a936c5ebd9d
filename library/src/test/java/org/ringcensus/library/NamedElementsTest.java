package org.ringcensus.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.ring.RingElement;

/** Elements in the user's terms, for each form of a RING. */
class NamedElementsTest {
  /** Z/2 × Z/2 with x = (1, 0), y = (0, 1) and u = (1, 1), in an order that hides the zero. */
  private static final List<String> LABELS = List.of("u", "x", "o", "y");

  private static final int[][] ADD = {{2, 3, 0, 1}, {3, 2, 1, 0}, {0, 1, 2, 3}, {1, 0, 3, 2}};
  private static final int[][] MUL = {{0, 1, 2, 3}, {1, 1, 2, 2}, {2, 2, 2, 2}, {3, 2, 2, 3}};

  /** Z/4[x]/(x^2) on 1 and x. */
  private static final String DUAL = "[4,4] (1 0 0 1 0 1 0 0)";

  private static NamedRing read(String argument) {
    return Input.text(argument).notingTo(note -> {}).ring();
  }

  private static String inLabels(int[][] table) {
    return Arrays.stream(table)
        .map(row -> Arrays.stream(row).mapToObj(x -> '"' + LABELS.get(x) + '"').toList())
        .toList()
        .toString();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTablesLabelsAddAndMultiplyAsItSays(boolean entriesArePositions) {
    NamedRing given =
        read(
            "{\"elements\": [\"u\", \"x\", \"o\", \"y\"], \"add\": %s, \"mul\": %s}"
                .formatted(
                    entriesArePositions ? Arrays.deepToString(ADD) : inLabels(ADD),
                    entriesArePositions ? Arrays.deepToString(MUL) : inLabels(MUL)));
    for (int i = 0; i < LABELS.size(); i++) {
      for (int j = 0; j < LABELS.size(); j++) {
        RingElement x = given.element(LABELS.get(i));
        RingElement y = given.element(LABELS.get(j));
        assertEquals(LABELS.get(ADD[i][j]), x.plus(y).toString());
        assertEquals(LABELS.get(MUL[i][j]), x.times(y).toString());
      }
    }
    assertEquals("u", given.ring().identity().orElseThrow().toString());
    String message =
        assertThrows(InvalidInputException.class, () -> given.element("1")).getMessage();
    assertTrue(message.startsWith("unknown name; this ring has o, "), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {DUAL, "[4] (2)", "(0 1 2)", "Z/1", "M(2, 2Z/16Z)", "GF(4)[S3]", "Z/4 x GF(9)"})
  void whatAnElementPrintsReadsBack(String argument) {
    NamedRing given = read(argument);
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      RingElement x = given.ring().element(random.ints(given.ring().generatorCount()).toArray());
      assertEquals(x, given.element(x.toString()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1 + a2)^3 | 1 | 3",
        "-a1 - 2a2 | 3 | 2",
        "[5, -1] | 1 | 3",
        "a2a2 + 2*3 | 2 | 0",
        "(3 + a_2)^1000001 | 3 | 1"
      })
  void generatorsTakeArithmetic(String text, int first, int second) {
    assertArrayEquals(new int[] {first, second}, read(DUAL).element(text).coefficients());
  }

  @Test
  void aNumberNeedsAnIdentityOnlyIfItIsLeftOver() {
    NamedRing even = read("[4] (2)");
    assertEquals("3a1", even.element("a1(1 + a1)").toString());
    assertThrows(InvalidInputException.class, () -> even.element("1 + a1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a3 | unknown name; this ring has a1, a2",
        "a12 | unknown name; this ring has a1, a2",
        "x | unknown name; this ring has a1, a2",
        "[1] | expected 2 coefficients, and found 1",
        "[1 2] | expected ',' or ']'",
        "a1 2 | expected an operator",
        "a1 + | the expression ends early"
      })
  void aSlipIsNamed(String text, String start) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(DUAL).element(text)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void eachReadingAndItsPlainFormReachTheParser() throws IOException {
    for (String line : Files.readAllLines(FuzzTest.READINGS)) {
      if (line.contains(" § ") && !line.startsWith("#") && !line.contains("§ refused")) {
        String text = line.substring(0, line.indexOf(" § "));
        NamedRing given = Input.text(text).notingTo(note -> {}).ring();
        assertEquals(given.ring(), Readings.ring(given.readAs().orElseThrow()), text);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"op(GF(2)[D8])", "GF(2)[S3][S3]", "(Z/2 x Z/3)[S3]", "op(2Z/4Z[D6])"})
  void theGeneratorsThatAreShownReadBack(String text) {
    NamedRing given = read(text);
    assertEquals(
        given.ring().generators(), given.generatorNames().stream().map(given::element).toList());
  }
}
