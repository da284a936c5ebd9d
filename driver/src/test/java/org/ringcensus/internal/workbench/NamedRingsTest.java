package org.ringcensus.internal.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.workbench.Workbench.id;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Well-known rings, whose invariants and coincidences were worked out apart from this code. */
class NamedRingsTest {
  /** The entries whose own names are not expressions, and expressions for them. */
  private static final Map<String, String> EXPRESSIONS =
      Map.of(
          "upper triangular 2x2 over F_2", "T(2, F_2)",
          "opposite of upper triangular 2x2 over F_2", "op(T(2, F_2))",
          "upper triangular 2x2 over Z/4", "T(2, Z/4)",
          "upper triangular 3x3 over F_2", "T(3, F_2)",
          "quaternions over F_3", "F_3[Q8]/(r^2+1)",
          "quaternions over Z/4", "Z/4[Q8]/(r^2+1)");

  private static final List<String> INEXPRESSIBLE =
      List.of("first", "strictly", "Frobenius", "End(");

  private static List<JsonNode> entries;
  private static final Map<String, JsonNode> ROWS = new HashMap<>();

  static List<JsonNode> entries() throws IOException {
    try (InputStream in = NamedRingsTest.class.getResourceAsStream("named-rings.jsonl")) {
      return new String(in.readAllBytes(), UTF_8).lines().map(Workbench::parse).toList();
    }
  }

  @BeforeAll
  static void identifyAll() throws IOException {
    entries = entries();
    assertEquals(58, entries.size());
    entries.forEach(entry -> ROWS.put(name(entry), Workbench.identify(entry.get("first"))));
  }

  private static String name(JsonNode entry) {
    return entry.get("name").asText();
  }

  /** Leaves out the fields that depend on the input. */
  private static JsonNode ofClass(JsonNode row) {
    return row.<ObjectNode>deepCopy().without(List.of("name_generators", "read_as"));
  }

  @Test
  void bothPresentationsGiveOneRowWithTheKnownInvariants() {
    for (JsonNode entry : entries) {
      JsonNode row = ROWS.get(name(entry));
      assertEquals(ofClass(row), ofClass(Workbench.identify(entry.get("second"))), name(entry));
      for (String column : List.of("commutative", "unital", "units", "idempotents", "nilpotents")) {
        assertEquals(entry.get(column).asText("0"), row.get(column).asText(), name(entry) + column);
      }
      assertEquals(entry.get("center_size"), row.get("center_order"), name(entry));
      if (entry.hasNonNull("isomorphic_to_opposite")) {
        assertEquals(entry.get("isomorphic_to_opposite"), row.get("self_opposite"), name(entry));
      }
    }
  }

  @Test
  void idsAreEqualExactlyForTheSameRing() {
    for (JsonNode entry : entries) {
      Set<String> expected = new HashSet<>(Set.of(name(entry)));
      entry.get("same_as").forEach(other -> expected.add(other.asText()));
      Set<String> found = new HashSet<>(ROWS.keySet());
      found.removeIf(other -> !ROWS.get(other).get("id").equals(ROWS.get(name(entry)).get("id")));
      assertEquals(expected, found);
    }
  }

  @Test
  void expressionsGiveTheSameIds() {
    int built = 0;
    for (String name : ROWS.keySet()) {
      if (INEXPRESSIBLE.stream().noneMatch(name::contains)) {
        for (String expression : EXPRESSIONS.getOrDefault(name, name).split(" = ")) {
          assertEquals(ROWS.get(name).get("id").asText(), id(expression), expression);
        }
        built++;
      }
    }
    assertTrue(built >= 50, built + " built");
  }
}
