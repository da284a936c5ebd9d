package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.workbench.Workbench.apply;
import static org.ringcensus.internal.workbench.Workbench.assertRefused;
import static org.ringcensus.internal.workbench.Workbench.id;
import static org.ringcensus.internal.workbench.Workbench.parse;
import static org.ringcensus.internal.workbench.Workbench.ring;
import static org.ringcensus.internal.workbench.Workbench.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.internal.comparison.Comparison;

class CommandsTest {
  @Test
  void identifyPrintsTheCataloguesColumns() {
    JsonNode row = Workbench.identify("Z/12");
    List<String> fields = new ArrayList<>();
    row.fieldNames().forEachRemaining(fields::add);
    assertEquals("ring_order", fields.remove(1));
    assertEquals("name_generators", fields.remove(2));
    assertEquals("read_as", fields.remove(2));
    assertEquals(Arrays.stream(RingColumn.values()).map(RingColumn::label).toList(), fields);
    assertEquals("C3xC4", row.get("additive_group").textValue());
    assertEquals("1", row.get("automorphisms").textValue());
    assertEquals(4, row.get("units").intValue());
    // The generators of the name are vectors on the basis of the input, and the row has another.
    JsonNode canonical = Workbench.identify(row);
    assertEquals(canonical, Workbench.identify(row.get("id").asText()));
    assertEquals("[{\"1\":[1,1]}]", ((ObjectNode) canonical).remove("name_generators").toString());
    assertEquals("[{\"1\":[1]}]", ((ObjectNode) row).remove("name_generators").toString());
    assertTrue(((ObjectNode) canonical).remove("read_as").isNull());
    assertEquals("Z/12", ((ObjectNode) row).remove("read_as").textValue());
    assertEquals(row, canonical);
    assertTrue(
        succeed(Cli.run("identify", "Z/12")).lines().anyMatch(line -> line.matches("units +4")));
  }

  @Test
  void identifyGivesTheOrderAsANumberWhereverThatIsExact() {
    assertEquals("48", Workbench.identify("Z/3 x M(2, F2)").get("ring_order").toString());
    assertEquals("4", Workbench.identify("(0 1 0 0)").get("ring_order").toString());
    long beyondDoubles = 16384L * 6561 * 15625 * 2401 * 1331;
    assertEquals(
        Long.toString(beyondDoubles),
        Workbench.identify("Z/" + beyondDoubles).get("ring_order").textValue());
  }

  @Test
  void nearRingsAreIdentifiedInEveryForm() {
    JsonNode row = Workbench.identify("(0 1 0 0)");
    assertEquals("[0,0,0,1]", row.get("pi").toString());
    for (String form : List.of("2) (0 0 0 1)", "{\"pi\":[4,0,0,-3]}", row.get("id").asText())) {
      assertEquals(row, Workbench.identify(form));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z/1",
        "Z/12",
        "Z[i]/(6)",
        "2Z/16Z",
        "T(2,F2) x Z/3",
        "GF(4)[x]/(x^2)",
        "F2[S3]",
        "(0 0 0 1)",
        "(1 1)",
        "(3 1 5 3 1 5)"
      })
  void whatShowPrintsReadsBack(String given) {
    for (String format : List.of("json", "tables", "paper")) {
      String shown = succeed(Cli.run("show", given, "--format", format));
      assertEquals(List.of(id(given)), Workbench.ids(shown), shown);
    }
  }

  @Test
  void showPrintsGeneratorsAndRelations() {
    assertEquals(
        List.of(
            "generators",
            "  a1 = e11,  a2 = e12,  a3 = e22",
            "relations",
            "  4a1 = 0,  4a2 = 0,  4a3 = 0",
            "  a1*a1 = a1,  a1*a2 = a2",
            "  a2*a3 = a2",
            "  a3*a3 = a3",
            "  every other product of two generators is 0"),
        succeed(Cli.run("show", "T(2, Z/4)")).lines().skip(3).toList());
    assertTrue(succeed(Cli.run("show", "F2[S4]")).contains("a2 = (3,4)"));
    assertRefused(Cli.run("show", "F2[S4]", "--format", "tables"), "up to 512 elements");
    assertRefused(Cli.run("show", "Z/4", "--json", "--format", "gap"), "give one");
  }

  @Test
  void showWritesLatex() {
    List<String> lines =
        succeed(Cli.run("show", "Z/4 x M(2, F2)", "--format", "latex")).lines().toList();
    assertEquals("\\[ R \\cong \\mathbb{Z}_{4} \\times M_{2}(\\mathbb{F}_{2}) \\]", lines.get(0));
    assertEquals("  a_{3} & 0 & 0 & 0 & a_{2} & a_{3} \\\\", lines.get(6));
  }

  @Test
  void theMapIsAnIsomorphismInTheUsersGenerators() {
    Random random = new Random(6);
    for (String given : List.of("Z/1", "Z/12", "Z[i]/(6)", "T(2, Z/4)", "F2[S3]", "Z/6 x 2Z/24Z")) {
      String tables = Workbench.json(Workbench.tables(ring(given), random));
      String disguised = Workbench.disguise(ring(given), random).toString();
      checkMap(given, disguised);
      checkMap(tables, given);
      checkMap(disguised, tables);
    }
    checkMap("Z/12", "Z/4 x Z/3");
    checkMap("(0 2 4 0 2 4)", "2Z/4Z x Z/3");
  }

  private static void checkMap(String first, String second) {
    JsonNode answer = parse(succeed(Cli.run("isomorphic", "--json", first, second)));
    assertTrue(answer.get("isomorphic").booleanValue());
    int[][] map = Workbench.JSON.convertValue(answer.get("map"), int[][].class);
    Ring from = ring(succeed(Cli.run("show", "--json", first)));
    Ring to = ring(succeed(Cli.run("show", "--json", second)));
    List<int[]> elements = Workbench.elements(from.orders());
    int[] orders = to.orders();
    assertEquals(
        to.order().longValue(),
        elements.stream()
            .map(x -> Workbench.index(apply(map, x, orders), orders))
            .distinct()
            .count());
    for (int[] x : elements) {
      for (int[] y : elements) {
        int[] left = apply(map, x, orders);
        int[] right = apply(map, y, orders);
        assertArrayEquals(to.add(left, right), apply(map, from.add(x, y), orders));
        assertArrayEquals(to.multiply(left, right), apply(map, from.multiply(x, y), orders));
      }
    }
  }

  @Test
  void mapsReadAsAPersonWouldWriteThem() {
    assertEquals(
        "isomorphic\n  1 -> 1\n  g -> 1 + x\n",
        succeed(Cli.run("isomorphic", "F2[C2]", "F2[x]/(x^2)")));
    assertEquals(
        "{\"isomorphic\":true,\"map\":[[3]]}\n",
        succeed(Cli.run("isomorphic", "--json", "(0 0 0 1)", "(0 1 0 0)")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z/4       | Z/5       | order: 4 in the first, 5 in the second
          Z/4       | F4        | additive_group: C4 in the first, C2xC2 in the second
          F2[C4]    | T(2,F2) x F2 | commutative: true in the first, false in the second
          Z/4       | (0 0 0 1) | the right distributive law: holds in the first, fails in the second
          (1 1)     | (0 0)     | zero_symmetric: false in the first, true in the second
          [2,2] (1 0 0 1 0 0 0 0) | [2,2] (1 0 0 0 0 1 0 0) | elements with xR = 0: 2 in the first, 1 in the second
          """)
  void aNoComesWithAnInvariant(String first, String second, String reason) {
    Cli run = Cli.run("isomorphic", "--json", first, second);
    assertEquals(1, run.status());
    assertEquals("{\"isomorphic\":false,\"reason\":\"" + reason + "\"}\n", run.out());
  }

  /** The kernels name the invariants without the schema, so the two must not drift apart. */
  @Test
  void aNoNamesTheFirstColumnThatDiffers() {
    List<Ring> rings = RingCensus.ofOrder(8).stream().toList();
    List<Map<String, Object>> rows = rings.stream().map(RingColumn::describe).toList();
    List<String> invariants = new ArrayList<>(rows.get(0).keySet());
    invariants.removeAll(List.of("id", "name", "orders", "structure_constants"));
    for (int i = 0; i < rings.size(); i++) {
      for (int j = 0; j < i; j++) {
        Map<String, Object> first = rows.get(i);
        Map<String, Object> second = rows.get(j);
        String found =
            ((Comparison.Different) Comparison.of(rings.get(i), rings.get(j))).invariant();
        assertEquals(
            invariants.stream()
                .filter(name -> !first.get(name).equals(second.get(name)))
                .findFirst(),
            Optional.of(found).filter(invariants::contains));
      }
    }
  }

  @Test
  void theModuleCommandsTakeEveryFormAndAnySize() {
    String trivial = "{\"orders\":[2],\"action\":[" + "[[1]],".repeat(23) + "[[1]]]}";
    assertEquals(
        1,
        parse(succeed(Cli.run("module", "generators", "--json", "F2[S4]", trivial)))
            .get("count")
            .asInt());
    assertRefused(Cli.run("module", "generators", "(0 0 0 1)", trivial), "is a near-ring");
  }

  @Test
  void identifyLoadsNoSpark(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("classes");
    List<String> command = Workbench.javaCommand("-verbose:class");
    command.addAll(List.of("identify", "--json", "F2[x]/(x^2)", "(0 1)", "{\"pi\":[0]}"));
    assertEquals(0, new ProcessBuilder(command).redirectOutput(log.toFile()).start().waitFor());
    String loaded = Files.readString(log);
    assertTrue(loaded.contains("IdentifyCommand"));
    assertFalse(loaded.contains("] org.apache.") || loaded.contains("] scala."));
  }
}
