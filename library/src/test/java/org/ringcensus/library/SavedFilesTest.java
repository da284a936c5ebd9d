package org.ringcensus.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ringcensus.library.Readings.assertRefused;
import static org.ringcensus.library.Readings.id;
import static org.ringcensus.library.Readings.ids;
import static org.ringcensus.library.Readings.saved;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.ring.Ring;

/** Files as people save them give the clean file's answer, or a message that names the cause. */
class SavedFilesTest {
  /** Not isomorphic to its opposite, so a transposed reading shows. */
  private static final String FIRST_ROW = "[2,2] (1 0 0 1 0 0 0 0)";

  private static final String CSV =
      "+,0,e,α,f\n0,0,e,α,f\ne,e,0,f,α\nα,α,f,0,e\nf,f,α,e,0\n\n"
          + "*,0,e,α,f\n0,0,0,0,0\ne,0,e,α,f\nα,0,0,0,0\nf,0,e,α,f\n";

  private enum Frame {
    BARE,
    HEADER,
    ROW_LABELS,
    BOTH,
    BOTH_WITH_CORNER
  }

  private record Naming(IntFunction<String> name, boolean numeric) {}

  private static final List<Naming> NAMINGS =
      List.of(
          new Naming(x -> "" + x, true),
          new Naming(x -> "" + (x + 1), true),
          new Naming(x -> x + ".0", true),
          new Naming(x -> String.format(Locale.ROOT, "%.18e", (double) x), true),
          new Naming(x -> "" + 2 * (x + 1), false),
          new Naming(x -> "" + "xabcdefghijk".charAt(x), false),
          new Naming(x -> "(" + x / 2 + "," + x % 2 + ")", false),
          new Naming(x -> "\"x + " + x + "\"", false));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Z/2", "2Z/4Z", "Z/3", FIRST_ROW, FIRST_ROW + "x3"})
  void everyLayoutGivesTheSameRing(String given) {
    Ring ring = Readings.ring(given.replace("x3", ""));
    ring = given.endsWith("x3") ? ring.times(Readings.ring("Z/3")) : ring;
    String expected = Readings.idOf(ring);
    Random random = new Random(4);
    for (String separator : List.of(",", ";", "\t", " ", "   ", ", ", " | ", " & ")) {
      for (Naming naming : NAMINGS) {
        for (Frame frame : Frame.values()) {
          int[][][] tables = Readings.tables(ring, random);
          List<String> add = rows(tables[0], "+", separator, naming, frame);
          List<String> mul = rows(tables[1], "*", separator, naming, frame);
          for (String text :
              frame == Frame.BARE && !naming.numeric
                  ? List.<String>of()
                  : layouts(add, mul, separator)) {
            assertEquals(
                expected, Readings.idOf(assertDoesNotThrow(() -> Readings.ring(text), text)), text);
          }
        }
      }
    }
  }

  private static List<String> rows(
      int[][] table, String corner, String separator, Naming naming, Frame frame) {
    List<String> rows = new ArrayList<>();
    if (frame != Frame.BARE && frame != Frame.ROW_LABELS) {
      String start = frame == Frame.HEADER ? "" : (frame == Frame.BOTH ? "" : corner) + separator;
      rows.add(
          start
              + String.join(
                  separator, IntStream.range(0, table.length).mapToObj(naming.name).toList()));
    }
    for (int x = 0; x < table.length; x++) {
      String start =
          frame == Frame.BARE || frame == Frame.HEADER ? "" : naming.name.apply(x) + separator;
      rows.add(
          start + String.join(separator, IntStream.of(table[x]).mapToObj(naming.name).toList()));
    }
    return rows;
  }

  private static List<String> layouts(List<String> add, List<String> mul, String separator) {
    String sums = String.join("\n", add);
    String products = String.join("\n", mul);
    List<String> beside =
        IntStream.range(0, add.size())
            .mapToObj(x -> add.get(x) + separator + separator + mul.get(x))
            .toList();
    return List.of(
        sums + "\n" + products,
        products + "\r\n\r\n" + sums + "\r\n",
        "My ring"
            + separator
            + "\n\nAddition table\n"
            + sums
            + "\n"
            + separator.repeat(3)
            + "\nMultiplication table\n"
            + products
            + "\n\nChecked by hand\n",
        String.join("\n", beside));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingGivesTheSameRing(String encoding) throws IOException {
    String json = "{\n \"orders\": [2,2],\n \"products\": [[[1,0],[0,1]],[[0,0],[0,0]]]\n}\n";
    for (String text : List.of(CSV, json, FIRST_ROW + "\n")) {
      for (String mark : List.of("", "\ufeff")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          Path file =
              Files.write(
                  folder.resolve("ring"), (mark + text.replace("\n", end)).getBytes(encoding));
          assertEquals(id(FIRST_ROW), id(file));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'orders': [2, 2], 'products': [[[-1, 2], [4.0, '3']], [[0, 0], [0, 0],],], } // Python",
        "[{\"Orders\":[2,1,2],\"products\":[[[1,0,0],[0,0,0],[0,0,1]],[[0,0,0],[0,0,0],[0,0,0]],[[0,0,0],[0,0,0],[0,0,0]]]}]",
        "{\"orders\":[2,2],\"structure_constants\":[100000000000000000001,0,0,1,0,0,0,0]}",
        "{\"add\":[[1,2,3,4],[2,1,4,3],[3,4,1,2],[4,3,2,1]],\"mul\":[[1,1,1,1],[1,2,3,4],[1,1,1,1],[1,2,3,4]]}",
        "{elements:['e','0','n','f'], add:[['0','e','f','n'],['e','0','n','f'],['f','n','0','e'],['n','f','e','0']], mul:[['e','0','n','f'],['0','0','0','0'],['0','0','0','0'],['e','0','n','f']]}",
        "{elements:['0','e','n','f'], add:[[0,1,2,3],[1,0,3,2],[2,3,0,1],[3,2,1,0]], mul:[[0,0,0,0],[0,1,2,3],[0,0,0,0],[0,1,2,3]]}",
        "o e n f\ne o f n\nn f o e\nf n e o\n\no o o o\no e n f\no o o o\no e n f",
        "sep=;\n;0;e;n;f\nf;f;n;e;0\n0;0;e;n;f\ne;e;0;f;n\nn;n;f;0;e\n;f;n;e;0\n0;0;0;0;0\ne;f;n;e;0\nn;0;0;0;0\nf;f;n;e;0",
        "| + | 0 | e | n | e + n |\n|---|---|---|---|---|\n| 0 | 0 | e | n | e + n |\n| e | e | 0 | e + n | n |\n| n | n | e + n | 0 | e |\n| e + n | e + n | n | e | 0 |\n\n| · | 0 | e | n | e + n |\n|---|---|---|---|---|\n| 0 | 0 | 0 | 0 | 0 |\n| e | 0 | e | n | e+n |\n| n | 0 | 0 | 0 | 0 |\n| e + n | 0 | e | n | e + n |",
        "V1,V2,V3,V4\n0,1,2,3\n1,0,3,2\n2,3,0,1\n3,2,1,0\nV1,V2,V3,V4\n0,0,0,0\n0,1,2,3\n0,0,0,0\n0,1,2,3",
        "```json\n{\"orders\":[2,2],\n\"structure_constants\":[1,0,0,1,0,0,0,0]}\n```",
        "4\n0 1 2 3\n1 0 3 2\n2 3 0 1\n3 2 1 0\n0 0 0 0\n0 1 2 3\n0 0 0 0\n0 1 2 3",
        "[[0 1 2 3]\n [1 0 3 2]\n [2 3 0 1]\n [3 2 1 0]]\n[[0 0 0 0]\n [0 1 2 3]\n [0 0 0 0]\n [0 1 2 3]]",
        "mul := [ [ 1, 1, 1, 1 ], [ 1, 2, \n 3, 4 ], [ 1, 1, 1, 1 ], [ 1, 2, 3, 4 ] ];\nadd := [[1,2,3,4],[2,1,4,3],[3,4,1,2],[4,3,2,1]];",
        "# from the paper\n7) [2, 2] (1, 0, 0, −1, 0, 0, 0, 0)\n\n"
      })
  void otherHabitsGiveTheSameRing(String text) {
    assertEquals(List.of(id(FIRST_ROW)), ids(text));
  }

  @Test
  void aFileOfManyRingsIsAnsweredInOrder() {
    List<String> rings =
        List.of("{\"pi\":[0,0,0,1]}", "Z/4", "2) (0 1 1)", id("GF(4)"), FIRST_ROW, "M(2, F2)");
    assertEquals(rings.stream().map(Readings::id).toList(), ids(String.join("\r\n\r\n", rings)));
    assertEquals(List.of(id("Z/4"), id("M(2,F2)")), ids("ring\nZ/4\n\"M(2, F2)\"\n"));
    assertRefused(saved("Z/4\n\nGF(6)\nZ/5"), "the stream, line 3: no field has 6 elements");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ` `                                       ¦ is empty
          0 1 2/1 2 0/2 0 1                         ¦ not two square tables
          0 1 2/1 2 0/2 0 1/0 0 0/0 1 2             ¦ not two square tables
          0,1,2/1,2,0/2,0,1/0,0,0/0,,2/0,2,1        ¦ line 5 has 2 entries, but the other rows have 3
          0 1 2/1 2 0/2 0 1/0 0 0/0 1 2/0 2 4       ¦ line 6: '4' is not one of the elements 0, 1, 2
          0 1 2/1 2 0/2 0 1/0 0 0/0 l 2/0 2 1       ¦ line 5: 'l' is not one of the elements
          a b c/b c a/c a b/a b c/a b c/a b c       ¦ do not say which row is which
          + a b/a a b/a b a/* a b/a a a/b a b       ¦ line 3: the label 'a' is used twice
          mul/0 1/1 0/add/0 0/0 1                   ¦ addition is no group
          {"orders":[2],"products":[[[1]]]          ¦ ends before its last bracket
          {"orders":[2],"products":[[[0.5]]]}       ¦ products[0][0][0] must be an integer
          {"orders":[3],"products":[[[1e30]]]}      ¦ must be an exact integer
          {"orders":[2],"products":[[[null]]]}      ¦ must be an integer
          {"orders":[2,2],"products":[[[1]]]}       ¦ products has 1 entries, and needs 2
          {"orders":[0],"products":[[[1]]]}         ¦ orders[0] is 0
          {"orders":[2],"orders":[3]}               ¦ Duplicate field
          {"add":[[0]]}                             ¦ has no "mul"
          {"pi":[0],"products":[]}                  ¦ keep one
          [2,4] (0 1 0 0 0 0 0 0)                   ¦ not well defined
          [2,2] (1 0 0)                             ¦ need 8 structure constants
          (0 2 0)                                   ¦ not associative
          """)
  void aFaultIsNamed(String text, String cause) {
    assertRefused(saved(text.replace('/', '\n')), cause);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aFileOfAFewCharactersIsNotMistaken(String encoding) throws IOException {
    for (String text : List.of("Z/4", "0\n0\n", "Z/2[x]/(x²)", "\ufeffℤ/4", "\ufeff𝔽_4")) {
      Path file = Files.write(folder.resolve("ring"), text.getBytes(encoding));
      assertEquals(id(text), id(file), text);
    }
  }

  @Test
  void filesThatAreNotUnicodeTextAreNamed() throws IOException {
    Path legacy = Files.write(folder.resolve("a.csv"), "0\né\n".getBytes(ISO_8859_1));
    assertRefused(Input.file(legacy), "line 2: the encoding is not UTF-8");
    Path workbook =
        Files.write(folder.resolve("a.xlsx"), Arrays.copyOf(new byte[] {'P', 'K', 3, 4}, 30));
    assertRefused(Input.file(workbook), "save it as CSV");
    assertRefused(Input.file(folder), "is a folder");
    assertRefused(
        Input.argument("tables/mine", InputStream.nullInputStream()),
        "neither a file nor an expression");
    assertRefused(
        Input.argument("missing.json", InputStream.nullInputStream()),
        "missing.json: no such file");
  }
}
