package org.ringcensus.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.library.Readings.assertRefused;
import static org.ringcensus.library.Readings.ids;
import static org.ringcensus.library.Readings.notes;
import static org.ringcensus.library.Readings.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.expression.Expressions;
import org.ringcensus.ring.Ring;

/** Tables as other programs print them, and what is said about the parts that are not read. */
class TableFormatsTest {
  static final Path SAMPLES = Path.of("src/test/resources/org/ringcensus/library/tables");

  private static String sample(String name) throws IOException {
    return Files.readString(SAMPLES.resolve(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          names-like-rings.txt  | Z/2
          names-like-rings.csv  | Z/2
          gap-residues.txt      | Z/2
          sonata.txt            | Z/2
          names-with-spaces.txt | GF(2)[x]/(x^2)
          sage-session.txt      | GF(4)
          latex-one-line.tex    | Z/2
          paper.tex             | Z/3
          conjugates.tex        | GF(4)
          mace4-model.txt       | Z/3
          mace4-whole.txt       | 2Z/4Z;Z/2
          mace4-portable.txt    | Z/2
          uacalc.ua             | Z/3
          other-keys.json       | Z/2
          no-zero-row.txt       | Z/3
          no-zero-row-ruled.txt | Z/3
          """)
  void aSampleIsReadHoweverItIsSaved(String file, String rings) throws IOException {
    List<String> expected = ids(rings.replace(';', '\n'));
    String text = sample(file);
    assertEquals("", notes(text).replaceAll(".*no row or column for '0'.*\n", ""));
    for (String copy :
        List.of(
            text,
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            "\ufeff" + text,
            "\n\n" + text.replace("\n", "\n\n"),
            "Example 2.1 of my thesis\n\n" + text,
            "A ring\n" + text)) {
      assertEquals(expected, ids(copy), copy);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "addition multiplication",
        "plus times",
        "add_table mul_table",
        "additionTable multiplicationTable",
        "+ *",
        "add mult",
        "sum product"
      })
  void jsonMayUseOtherKeys(String keys) {
    String json = "{\"%2$s\":[[0,0],[0,1]],\"%1$s\":[[0,1],[1,0]]}";
    assertEquals(ids("Z/2"), ids(json.formatted((Object[]) keys.split(" "))));
  }

  @Test
  void whatIsNotReadIsNamedOnce() throws IOException {
    String row = "{\"orders\":[4],\"products\":[[[1]]],\"modulus\":2}\n";
    assertEquals(3, ids(row.repeat(3)).size());
    assertEquals(
        "warning: the stream, line 1: the key 'modulus' is not understood, and is ignored\n",
        notes(row.repeat(3)));

    String more = "function(c1, [2]), relation(<(_,_), [0,0,0,0,0,0,0,0,0]), function(-";
    String model = sample("mace4-model.txt").replace("function(-", more);
    assertTrue(notes(model).contains("without '<', 'c1'"));
    assertTrue(notes("My ring\n" + sample("sonata.txt")).contains("line 1, 'My ring'"));
    assertTrue(notes("My ring\n" + sample("no-zero-row.txt")).contains("'My ring'"));
    String tag = sample("uacalc.ua").replace("<operations>", "<colour/><operations>");
    assertTrue(notes(tag).contains("'colour'"));
  }

  @Test
  void theLinesOfASessionAreOneRing() {
    assertEquals(ids("GF(9)"), ids("sage: R.<x> = GF(3)[]\nsage: S = R.quotient(x^2+1)\n"));
    assertEquals(ids("F2[C2]"), ids("R = ZZ/2[x];\nI = ideal(x^2)\nR/I\n"));
    assertEquals(ids("Z/2\nZ/3"), ids("R = Z/2\nS = Z/3\n"));
  }

  @Test
  void entriesThatCouldBeNamesOrPlacesGetANote() {
    String text = "{\"elements\":[1,0],\"add\":[[0,1],[1,0]],\"mul\":[[1,0],[0,0]]}";
    assertEquals(ids("Z/2"), ids(text));
    assertTrue(notes(text).contains("read as names"), notes(text));
  }

  /** The detector must not take any expression for JSON, tables or the papers' notation. */
  @Test
  void everyNotationIsReadFromAnArgumentAndFromAFile() throws IOException {
    for (String line : Files.readAllLines(FuzzTest.READINGS)) {
      if (line.contains(" § ") && !line.startsWith("#") && !line.contains("§ refused")) {
        String text = line.substring(0, line.indexOf(" § "));
        Ring ring = Expressions.parse(text).ring();
        assertEquals(ring, Readings.ring(text), text);
        assertEquals(ring, saved(text + "\r\n").ring().ring(), text);
      }
    }
  }

  @Test
  void constantsOverALargerFieldAreNotTakenForIntegers() {
    assertRefused(saved("{\"field\":4,\"orders\":[4],\"products\":[[[2]]]}"), "field must be");
    assertEquals(ids("Z/3"), ids("{\"field\":3,\"orders\":[3],\"products\":[[[2]]]}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mace4-model.txt       | 0, 2, 1 ]),  | 0, 2, 1,  | cut short            | Mace4
          mace4-model.txt       | 1, 2, 0,     | 1, 2,     | '+' has 8 values     | Mace4
          uacalc.ua             | 0,2,1        | 0,2,7     | '7' is not one of    | UACalc
          uacalc.ua             | </opTable>   | </op>     | not valid XML        | UACalc
          uacalc.ua             | r="[1]"      | r="[2]"   | stands where [1]     | UACalc
          latex-one-line.tex    | q & q & p    | q & q     | entries              | LaTeX
          names-with-spaces.txt | t + 1 0      | t + 2 0   | line 5 has 6 entries | Sage
          no-zero-row.txt       | 2 2 0 1      | 2 2 0     | entries              | plain text
          """)
  void aComplaintSaysWhatTheFileWasTakenFor(
      String file, String good, String bad, String cause, String format) throws IOException {
    String message = assertRefused(saved(sample(file).replace(good, bad)), cause);
    assertTrue(message.matches("(?s).*\\(read as .*" + format + ".*"), message);
  }
}
