package org.ringcensus.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to write a module, and the commands that take one apart. */
class ModuleFormsTest {
  private static final String UNIPOTENT = "{orders:[3,3],generators:[[[1,1],[0,1]]]}";
  private static final String OVER_GF4 =
      "{\"field\":4,\"orders\":[4,4],\"generators\":[[[1,%d],[0,1]]]}";
  private static final String DUAL_NUMBERS = "Z/4[x]/(x^2)";

  @TempDir Path folder;

  /** In the sources, | is a line end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix field=3 rows=2 cols=2|11|01",
        "matrix nor=2 noc=2 field=3 # a comment|1 1|0 1",
        " 1     3     2     2|1101",
        "MeatAxeFileInfo := \"matrix field=3 rows=2 cols=2\";|11|01",
        "MeatAxe.Matrix := [|[2,2],|[0,2]|]*Z(3);",
        "5 3 2 2|4 -2|3 1",
        "[ [ [ Z(3)^0, Z(3)^0 ], [ 0*Z(3), Z(3)^0 ] ] ]",
        "[ [ Z(3)^2, -Z(3) ], |  [ 0*Z(3), Z(3)^\\|0 ] ]",
        "gap> GeneratorsOfGroup(g);|[ [ [ Z(3)^0, Z(3)^0 ], [ 0*Z(3), Z(3)^0 ] ] ]|gap> ",
        "gap> gens := [ [[1,1],|> [0,1]] ] * Z(3)^0;;",
        "Group([ [[1,1],[0,1]] * One(GF(3)) ])",
        "GModuleByMats([ Z(3) * [[2,2],[0,2]] ], GF(3));",
        "rec(|  IsOverFiniteField := true,|  dimension := 2,|  field := GF(3),|  generators := [ [ [ Z(3)^0, Z(3)^0 ], [ 0*Z(3), Z(3)^0 ] ] ],|  isMTXModule := true )",
        "[ [ [ ZmodnZObj( 1, 3 ), ZmodnZObj( 1, 3 ) ], [ ZmodnZObj( 0, 3 ), ZmodnZObj( 1, 3 ) ] ] ]",
        "matrix(GF(3), [[1,1],[0,1]])",
        "[matrix(Zmod(3), 2, [4,-2,0,1])]",
        "A := Matrix(Integers(3), 2, 2,|[1,1, 0,1]);",
        "[[[1,1],[0,1]]] mod 3",
        "A = [[4,-2],[0,1]] over GF(3)",
        "[|[[1,1],[0,1]]|]|over Z/3",
        "{\"field\":3,\"generators\":[[[1,1],[0,1]]]}",
        "{\"orders\":[3,3],|\"generators\":[[[1,1],[0,1]]]}"
      })
  void everyFormatGivesTheSameMatrixHoweverItIsSaved(String sample) throws IOException {
    String text = sample.replace('|', '\n') + "\n";
    String expected = answer("summand", "auto", UNIPOTENT, UNIPOTENT).toString();
    for (String saved :
        List.of(
            text,
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            "\ufeff" + text,
            "\n\n" + text.replaceAll("(?<!\\\\)\n", "\n\n"),
            "Generators of a 2-dimensional module (mod 5 next)\n\n" + text)) {
      Path file = Files.writeString(folder.resolve("m.txt"), saved);
      assertEquals(expected, answer("summand", "auto", file, UNIPOTENT).toString(), saved);
      JsonNode least = answer("generators", "auto", file);
      assertTrue(least.get("cyclic").asBoolean());
      assertEquals(
          saved.startsWith("Gen"),
          run("generators", "auto", file).err().contains("line 1, 'Generators"));
    }
  }

  @Test
  void aMatrixOfSageOrMagmaIsReadInPlace() {
    // The rotation has the minimal polynomial x² + 1, and 3 is 1 in characteristic 2.
    assertEquals(
        0,
        run("isomorphic", "auto", "matrix(GF(3), [[0,1],[2,0]])", "[[1,1],[1,2]] mod 3").status());
    assertEquals(0, run("isomorphic", "auto", "matrix(GF(4), [[3]])", "[[1]] over GF(4)").status());
    for (String other :
        List.of(
            "matrix(GF(3), 3, [0,1,2,0])",
            "matrix(GF(3), 2, [0,1,2])",
            "identity_matrix(GF(3), 2)",
            "map(R^1, R^1, {{x}})")) {
      Cli refused = run("factors", "auto", other);
      assertEquals(2, refused.status());
      assertTrue(refused.err().contains("module M"), refused.err());
    }
  }

  /** Each sum is what GAP prints for the element beside it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Z(2,17)^13+Z(2,17)^16|Z(2,17)^30|Z(2,17)^31",
        "2*Z(3,11)^2+Z(3,11)^9|2*Z(3,11)^20+Z(3)|Z(3,11)^20",
        "Z(257)^217+147*Z(257,2)|Z(257,2)^300|Z(257,2)"
      })
  void anElementOfALargeFieldIsASum(String sum, String power, String other) {
    assertEquals(0, run("isomorphic", "auto", "[[" + sum + "]]", "[[" + power + "]]").status());
    assertEquals(1, run("isomorphic", "auto", "[[" + sum + "]]", "[[" + other + "]]").status());
  }

  @Test
  void theMatricesOfARightModuleAreCalledSo() throws IOException {
    String units = "[[[1,0],[0,0]],[[0,1],[0,0]],[[0,0],[1,0]],[[0,0],[0,1]]]";
    String transposed = "[[[1,0],[0,0]],[[0,0],[1,0]],[[0,1],[0,0]],[[0,0],[0,1]]]";
    for (String form : List.of("%s * Z(2)^0", "%s mod 2", "{\"orders\":[2,2],\"action\":%s}")) {
      Cli refused = run("factors", "M(2,GF(2))", form.formatted(units));
      assertEquals(2, refused.status());
      assertTrue(
          refused.err().matches("(?s).*a right module.*op\\(R\\).*transpose.*"), refused.err());
      assertTrue(
          answer("factors", "op(M(2,GF(2)))", form.formatted(units)).get("simple").asBoolean());
      assertTrue(
          answer("factors", "M(2,GF(2))", form.formatted(transposed)).get("simple").asBoolean());
      Cli neither =
          run(
              "factors",
              "M(2,GF(2))",
              form.formatted(units.replace("[[0,1],[0,0]]", "[[0,0],[0,0]]")));
      assertEquals(2, neither.status());
      assertFalse(neither.err().contains("right module"), neither.err());
    }
  }

  /** The two matrices are similar over GF(4), where 2 is a generator, and not over Z/4. */
  @Test
  void aFieldIsNotIgnored() throws IOException {
    JsonNode map =
        answer("isomorphic", "auto", OVER_GF4.formatted(1), OVER_GF4.formatted(2)).get("map");
    // AP = PB says that P is triangular, and that its last entry is a times its first.
    assertEquals(0, map.get(1).get(0).asInt());
    assertEquals(map.get(0).get(0).asInt() % 3 + 1, map.get(1).get(1).asInt());
    assertEquals(
        1, run("isomorphic", "auto", "[[1,1],[0,1]] mod 4", "[[1,2],[0,1]] mod 4").status());
    // Over GF(2) the scalars a and a² are conjugate.
    assertEquals(1, run("isomorphic", "auto", "[[2]] over GF(4)", "[[Z(4)^2]]").status());
    assertEquals(
        "16",
        answer("hom", "auto", OVER_GF4.formatted(1), OVER_GF4.formatted(3)).get("order").asText());
  }

  /** GAP's Z(9) is a, with a² = a + 1, and its Z(3) is a⁴. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[Z(3^2)]]|3",
        "[[Z(9)^2]]|4",
        "[[Z(3)]]|2",
        "[[-Z(3^2)^-1]]|7",
        "[[-5]] over GF(9)|7",
        "6 9 1 1~5|5"
      })
  void entriesAreDigitsInTheConwayRoot(String matrix, int entry) {
    String json = "{field:9,orders:[9],generators:[[[" + entry + "]]]}";
    assertEquals(0, run("isomorphic", "auto", matrix.replace('~', '\n'), json).status());
  }

  @Test
  void summandsOverAFieldReadBack() throws IOException {
    String rotation = "[[0,1,0],[0,0,1],[1,0,0]]";
    assertEquals(
        List.of("2x1", "4x1"),
        counts(answer("decompose", "auto", rotation + " over GF(2)").get("summands")));
    JsonNode summands = answer("decompose", "auto", rotation + " over GF(4)").get("summands");
    assertEquals(List.of("4x1", "4x1", "4x1"), counts(summands));
    for (JsonNode summand : summands) {
      assertEquals(
          "4",
          answer("summand", "auto", summand.get("module"), rotation + " over GF(4)")
              .get("order")
              .asText());
    }
    String action = "{field:4,action:[[[1,0],[0,1]],[[0,1],[1,1]],[[1,1],[1,0]]]}";
    assertEquals(
        List.of("4x1", "4x1"), counts(answer("factors", "GF(2)[C3]", action).get("factors")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R                       | 1 | 4
          R^3                     | 3 | 12
          R²                      | 2 | 8
          R^0                     | 0 | 0
          (2, x)                  | 2 | 3
          <x>                     | 1 | 2
          R/(x)                   | 1 | 2
          R/(1)                   | 0 | 0
          R^2/((x,0),(2,x))       | 2 | 4
          R^2/(1,x)               | 1 | 4
          (2, x)/(2x)             | 2 | 2
          ((x,0),(2,x)) in R^2    | 2 | 4
          """)
  void idealsAndQuotients(String module, int generators, int length) throws IOException {
    assertEquals(generators, answer("generators", DUAL_NUMBERS, module).get("count").asInt());
    assertEquals(
        length == 0 ? List.of() : List.of("2x" + length),
        counts(answer("factors", DUAL_NUMBERS, module).get("factors")));
  }

  /** In T(2, GF(2)), the left ideal of e11 has 2 elements and that of e22 has 4. */
  @Test
  void idealsAreLeftIdeals() throws IOException {
    assertEquals(
        List.of("2x1"), counts(answer("decompose", "T(2, GF(2))", "(e11)").get("summands")));
    assertEquals(
        List.of("4x1"), counts(answer("decompose", "T(2, GF(2))", "(e22)").get("summands")));
    assertEquals(0, run("isomorphic", "T(2, GF(2))", "(e22)", "R/(e11)").status());
  }

  @Test
  void aRingNeedsNoIdentity() throws IOException {
    String ring = "{orders:[2],products:[[[0]]]}";
    JsonNode least = answer("generators", ring, "{\"orders\":[2],\"action\":[[[0]]]}");
    assertEquals(1, least.get("count").asInt());
    assertFalse(least.get("free").asBoolean());
    assertTrue(
        run("generators", ring, "{orders:[2],action:[[[1]]]}").err().contains("not associative"));
  }

  /** GF(2)[S3] is GF(2)[x]/(x²) × M(2, GF(2)). */
  @Test
  void theRegularModuleOfS3() throws IOException {
    assertEquals(
        List.of("4x1", "4x2"), counts(answer("decompose", "GF(2)[S3]", "R").get("summands")));
    JsonNode factors = answer("factors", "GF(2)[S3]", "R");
    assertEquals(List.of("2x2", "4x2"), counts(factors.get("factors")));
    assertFalse(factors.get("simple").asBoolean());
    assertTrue(
        answer("factors", "GF(2)[S3]", factors.get("factors").get(1).get("module"))
            .get("simple")
            .asBoolean());
    assertEquals(3 * 5, run("submodules", "GF(2)[S3]", "R", "--json").out().lines().count());
    assertTrue(run("submodules", DUAL_NUMBERS, "(2, x)", "--format", "dot").out().contains("(2x)"));
  }

  @Test
  void whatIsNotUnderstoodOrHasTwoReadingsIsNamed() {
    Cli unknown = run("generators", "auto", "{orders:[2],generators:[],side:'right'}");
    assertEquals(0, unknown.status());
    assertTrue(unknown.err().contains("'side' is not understood"), unknown.err());
    assertTrue(run("generators", "Z/3 x Z/5", "R/(1,0)").err().contains("write ((1, 0))"));
    assertEquals("", run("generators", "Z/3 x Z/5", "R/((1,0))").err());
    assertTrue(run("generators", "auto", "[[Z(4)]]").err().contains("read over GF(4)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          auto | [[[1,1],[0,1]]]                                | the matrices have no modulus
          auto | [[1,1],[0]] mod 3                              | its row 2 has 1 entries
          auto | [[1]] mod 3 transposed                         | at 'transposed'
          auto | [[Z(2),Z(3)],[0,1]]                            | no field holds both GF(2) and GF(3)
          auto | [[Z(4)]] over GF(8)                            | do not lie in GF(8)
          auto | [[Z(2)]] mod 4                                 | do not lie in Z/4
          auto | [[4]] over GF(4)                               | 4 is no element of GF(4)
          auto | [[1]] over GF(6)                               | no field with 6 elements
          auto | Group([ <a GF2 matrix> ]) over GF(2)           | use Print
          auto | {field:4,orders:[2,2],generators:[]}           | each of "orders" must be 4
          auto | {field:4,generators:[[[5]]]}                   | generators[0][0][0] is no element of GF(4)
          auto | matrix field=3 rows=2 cols=2~11~0              | needs 4 entries, and has 3
          auto | matrix field=3 rows=2 cols=2~11~03             | line 3: the entry 3 is not from 0 to 2
          auto | matrix field=3 rows=1 cols=2~11                | must be square
          auto | matrix field=3 rows=1 cols=1 dual=1~1          | 'dual=1' is not understood
          auto | 1 3 1 1~1~1 5 1 1~1                            | the first has 1 over GF(3)
          auto | 12 1 3 1~2~3~1                                 | not the header of a matrix
          auto | R                                              | needs a ring in place of auto
          Z/4  | R^3000                                         | the limit is 2048
          Z/4  | R^2/((1,0),(1,0,0))                            | an element of R^2 is 2 elements
          Z/4  | (2)/(1)                                        | does not lie in the submodule
          Z/4  | (2)-1                                          | put all of it in brackets
          Z/4  | R/(2                                           | ends early
          Z/4  | m.json                                         | no such file
          """)
  void badInputIsRefusedWithItsCause(String ring, String module, String cause) {
    Cli run = run("decompose", ring, module.replace('~', '\n'));
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  private static List<String> counts(JsonNode items) {
    List<String> counts = new ArrayList<>();
    items.forEach(item -> counts.add(item.get("order").asText() + "x" + item.get("multiplicity")));
    counts.sort(null);
    return counts;
  }

  private static Cli run(Object... args) {
    return Cli.run(Stream.concat(Stream.of("module"), Stream.of(args)).toArray());
  }

  private static JsonNode answer(Object... args) throws IOException {
    Cli run = run(Stream.concat(Stream.of(args), Stream.of("--json")).toArray());
    assertEquals(0, run.status(), run.err());
    return new ObjectMapper().readTree(run.out());
  }
}
