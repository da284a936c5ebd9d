package org.ringcensus.internal.census;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts of rings against the tables beside this class, whose README names their sources. */
class RingCountsTest {
  @Test
  void everyOrderHasThePublishedCount() throws IOException {
    Map<String, String> expected = new TreeMap<>();
    table("rings.tsv").forEach(row -> expected.put(row[0], row[1]));
    Map<String, String> found = new TreeMap<>();
    for (JsonNode order : Runs.json("rings", String.join(",", expected.keySet()))) {
      assertTrue(order.get("certified").booleanValue());
      found.put(order.get("order").toString(), order.get("classes").textValue());
    }
    assertEquals(expected, found);
  }

  @ParameterizedTest
  @CsvSource({
    "2, classes, ''",
    "3, classes, --commutative",
    "4, classes, --unital",
    "5, classes, --unital --commutative",
    "6, classes, --nilpotent",
    "7, labelled, ''"
  })
  void everyGroupHasItsCountUnderEveryFilter(int column, String field, String filters)
      throws IOException {
    List<String[]> rows = table("rings-by-group.tsv");
    String orders = rows.stream().map(row -> row[0]).collect(Collectors.joining(","));
    Map<String, String> found = new TreeMap<>();
    Runs.json(command(orders, filters)).forEach(order -> found.putAll(byGroup(order, field)));
    assertEquals(rows.stream().collect(Collectors.toMap(row -> row[1], row -> row[column])), found);
  }

  @Test
  void oneGroupAloneHasTheSameCount() throws IOException {
    for (String[] row : table("rings-by-group.tsv")) {
      JsonNode order = Runs.json("rings", row[0], "--additive", row[1]).get(0);
      assertEquals(Map.of(row[1], row[2]), byGroup(order, "classes"));
    }
  }

  /** OEIS A341547, A341548 and A341201; and on a cyclic group, one ring for each divisor. */
  @ParameterizedTest
  @CsvSource({
    "64, '--additive 8,8', 301",
    "64, '--additive 8,8 --commutative', 79",
    "64, '--additive 4,4,4 --unital', 27",
    "36, '--additive 6,6', 64",
    "720, --additive 720, 30",
    "4096, --additive 4096, 13",
    "1, --additive 1, 1",
    "8, --unital --nilpotent, 0"
  })
  void otherPublishedCountsComeOut(String order, String filters, String classes) {
    assertEquals(classes, Runs.json(command(order, filters)).get(0).get("classes").textValue());
  }

  @ParameterizedTest
  @CsvSource({"--unital", "--commutative"})
  void order64IsCertifiedUnderAFilter(String filter) {
    assertTrue(Runs.json("rings", 64, filter).get(0).get("certified").booleanValue());
  }

  /** The bound in OEIS A027623 is the count on the groups of rank at most 3. */
  @Test
  @Tag("slow")
  void order64MeetsThePublishedBound() {
    Map<String, String> groups = byGroup(Runs.json("rings", 64).get(0), "classes");
    groups.keySet().removeIf(group -> group.split(",").length > 3);
    assertEquals(829_826, groups.values().stream().mapToLong(Long::parseLong).sum());
  }

  private static Object[] command(String orders, String filters) {
    List<String> args = new ArrayList<>(List.of("rings", orders));
    args.addAll(filters.isEmpty() ? List.of() : List.of(filters.split(" ")));
    return args.toArray();
  }

  private static Map<String, String> byGroup(JsonNode order, String field) {
    Map<String, String> counts = new TreeMap<>();
    for (JsonNode group : order.get("groups")) {
      counts.put(
          group.get("orders").toString().replaceAll("[\\[\\]]", ""), group.get(field).textValue());
    }
    return counts;
  }

  private static List<String[]> table(String name) throws IOException {
    try (InputStream in = RingCountsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t"))
          .toList();
    }
  }
}
