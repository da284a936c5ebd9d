package org.ringcensus.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.cli.ListedCatalogue.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingFlag;
import org.ringcensus.ring.Rings;

/** {@code find} and {@code list} on conditions that SQL would read otherwise than an algebraist. */
class ConditionCasesTest {
  @TempDir static Path shared;
  private static ListedCatalogue catalogue;
  private static List<JsonNode> rows;

  @BeforeAll
  static void writeCatalogue() throws IOException {
    catalogue = new ListedCatalogue(shared);
    catalogue.write("rings", "1..16");
    catalogue.write("rings", "4,8", "--properties");
    rows = ListedCatalogue.json(catalogue.list("--json"));
  }

  private static List<String> field(String name, Cli run) throws IOException {
    return ListedCatalogue.json(run).stream().map(row -> row.get(name).asText()).toList();
  }

  private static Set<String> listed(String condition) throws IOException {
    return Set.copyOf(field("id", catalogue.list("--json", "--where", condition)));
  }

  private static Set<String> naively(Predicate<JsonNode> test) {
    return rows.stream()
        .filter(test)
        .map(row -> row.get("id").asText())
        .collect(Collectors.toSet());
  }

  private static Cli find(String... arguments) {
    return Cli.onThreadsWithInput(
        "", Stream.concat(Stream.of("find"), Stream.of(arguments)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¶',
      textBlock =
          """
          field and ring_order = 2^4 # GF(16)
          field and order = 3² # GF(9)
          field and units = 2**3 - 1 # GF(8)
          field and order = 3^4 # GF(81)
          name = 'F_2[t]/(t^2+t+1)' # GF(4)
          """)
  void findReadsPowersAndNames(String condition, String name) throws IOException {
    assertEquals(List.of(name), field("name", find(condition, "--json")));
  }

  /** The zero ring is not local, and the least others are Z/4 and GF(2)[x]/(x^2). */
  @Test
  void aPowerOfAColumnIsAPower() throws IOException {
    assertEquals(
        List.of("4", "4"),
        field("ring_order", find("local and radical_order^2 = ring_order", "--json")));
  }

  /**
   * The census certifies 20 rings on C2xC4 and 66 on C4xC4. A cyclic group of order n has a ring
   * for each divisor of n, C2xC2 and C3xC3 have 8 each, and the orders' totals are OEIS A027623.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¶',
      textBlock =
          """
          orders = array(4,2) # 8 # 20
          orders = [6, 2] # 12 # 16
          orders = array(10) # 10 # 4
          additive_group = 'C4^2' # 16 # 66
          additive_group = 'C12' # 12 # 6
          additive_group = 'Z/3 x Z/3' # 9 # 8
          additive_group in ('V4', 'Z_4') # 4 # 11
          order = 8 # 8 # 52
          Order = 2 * 2 # 4 # 11
          8 < order < 10 # 9 # 11
          """)
  void findAndListAgreeWithTheKnownCounts(String condition, String order, int count)
      throws IOException {
    assertEquals(count, listed(condition).size());
    assertEquals(
        listed(condition), Set.copyOf(field("id", find(condition, "--orders", order, "--json"))));
  }

  @Test
  void anOrderThatIsLackingIsNoEmptyAnswer() {
    for (String condition : List.of("ring_order = 17", "additive_group = 'C17'", "name = 'Z/17'")) {
      assertRefused(catalogue.list("--where", condition), "lacks order 17");
      assertRefused(find(condition, "--orders", "1..4"), "only order 17");
    }
    assertRefused(find("order > 64"), "none of the orders 1..64");
    assertRefused(catalogue.list("--where", "order > 16"), "holds the orders 1..16");
    assertTrue(
        catalogue
            .list("--where", "field and order < 20")
            .err()
            .contains("lacks the orders 17..19"));
    assertTrue(
        catalogue.list("--where", "units = 100").err().contains("no row of the orders 1..16"));
    assertTrue(find("field and order in (6, 7)", "--orders", "6").err().contains("allows order 7"));
    assertTrue(
        catalogue
            .list("--table", "ring_properties")
            .err()
            .contains("lacks the orders 1..3,5..7,9..16"));
    assertEquals("", catalogue.list("--where", "order <= 16").err());
  }

  @Test
  void anUnfinishedRunIsMentioned(@TempDir Path scratch) throws IOException {
    ListedCatalogue copy = catalogue.copyTo(scratch);
    Files.createDirectories(copy.folder().resolve("_ringcensus_work/rings-17"));
    assertTrue(copy.list().err().contains("has not finished order 17"));
    assertTrue(copy.list("--json", "--where", "field").err().contains("has not finished order 17"));
    assertTrue(copy.list("--where", "order = 17").err().contains("has not finished order 17"));
    assertEquals("", copy.list("--where", "order = 4").err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "simple", "frobenius"})
  void aFlagThatImpliesAnIdentitySaysSo(String flag) {
    Cli run = find(flag + " and not unital", "--orders", "4");
    assertEquals(1, run.status());
    assertTrue(run.err().contains(flag + " implies an identity"), run.err());
    assertFalse(find(flag, "--orders", "4").err().contains("implies"));
  }

  /** The orders 4 and 8 have their properties stored, and the others do not. */
  @Test
  void aPropertyIsComputedWhereItIsNotStored() throws IOException {
    Function<JsonNode, Ring> ring = row -> Rings.fromId(row.get("id").asText());
    Predicate<JsonNode> small = row -> row.get("ring_order").asInt() <= 12;
    assertEquals(
        naively(
            row ->
                row.get("unital").asBoolean()
                    && ring.apply(row).structure().has(RingFlag.FROBENIUS).orElseThrow()),
        listed("frobenius"));
    assertEquals(
        naively(small.and(row -> ring.apply(row).ideals(Ideal.Side.LEFT).size() == 4)),
        listed("order <= 12 and left_ideals = 4"));
    // There is one field of each prime power order.
    assertEquals(
        List.of("2", "3", "4", "5", "7", "8", "9", "11", "13", "16"),
        field("ring_order", catalogue.list("--json", "--where", "field")));
    assertTrue(
        catalogue
            .list("--where", "frobenius")
            .out()
            .lines()
            .findFirst()
            .orElseThrow()
            .contains("frobenius"));
    assertEquals(
        listed("local and order in (4, 8)"),
        Set.copyOf(
            field(
                "id", catalogue.list("--json", "--table", "ring_properties", "--where", "local"))));
  }

  @Test
  void aNameThatIsNotStoredDropsNoRow() throws IOException {
    Set<String> nameless =
        naively(row -> row.get("ring_order").asInt() == 8 && row.get("name").isNull());
    assertFalse(nameless.isEmpty());
    assertEquals(nameless, listed("order = 8 and name is null"));
    assertEquals(
        nameless, Set.copyOf(field("id", find("name is null", "--orders", "8", "--json"))));
    assertEquals(nameless, listed("order = 8 and name like '%<%'"));
    assertEquals(52, listed("order = 8 and name not like 'Q%'").size());
    for (JsonNode ring : ListedCatalogue.json(find("name is null", "--orders", "8", "--json"))) {
      // A pattern that begins with a letter passes over these without finding their names.
      if (ring.get("indecomposable").asBoolean()) {
        assertTrue(ring.get("name").asText().startsWith("<"), ring.toString());
      }
    }
    assertEquals(listed("order = 8 and name rlike '^Z'"), listed("order = 8 and name like 'Z%'"));
    assertEquals(rows.size() - 1, listed("name != 'Z/2 x Z/3'").size());
    String id = nameless.stream().sorted().findFirst().orElseThrow();
    String name = field("name", find("id = '" + id + "'", "--json")).get(0);
    assertEquals(Set.of(id), listed("name = '" + name + "'"));
  }

  private static Predicate<JsonNode> count(String column, IntPredicate test) {
    return row -> test.test(row.get(column).asInt());
  }

  private static Predicate<JsonNode> flag(String column) {
    return row -> row.get(column).asBoolean();
  }

  private static Predicate<JsonNode> text(String column, String value) {
    return row -> row.get(column).asText().equals(value);
  }

  private static int order(JsonNode row) {
    return row.get("ring_order").asInt();
  }

  private static int units(JsonNode row) {
    return row.get("units").asInt();
  }

  /** What each spelling that a message advises is said to mean. */
  private static Map<String, Predicate<JsonNode>> advice() {
    Map<String, Predicate<JsonNode>> meanings = new HashMap<>();
    meanings.put("units^2 = ring_order", row -> units(row) * units(row) == order(row));
    meanings.put("log(2, ring_order) = 3", row -> order(row) == 8);
    meanings.put("'C8'", text("additive_group", "C8"));
    meanings.put("'C4'", text("additive_group", "C4"));
    meanings.put("'C2^3'", text("additive_group", "C2xC2xC2"));
    meanings.put("'C2 x C4'", text("additive_group", "C2xC4"));
    meanings.put("additive_group = 'C2 x C6'", text("additive_group", "C2xC2xC3"));
    meanings.put("name = 'Z/4'", text("name", "Z/4"));
    meanings.put("name = 'F_2[t]/(t^2)'", text("name", "GF(2)[x]/(x^2)"));
    meanings.put(
        "name = 'Z/4' or field", text("name", "Z/4").or(flag("local").and(flag("semisimple"))));
    meanings.put("ring_order = 2 * units", row -> order(row) == 2 * units(row));
    meanings.put("ring_order = 2 * (units + 1)", row -> order(row) == 2 * units(row) + 2);
    meanings.put("units = 5 - (-3)", count("units", n -> n == 8));
    meanings.put("local -- a comment", flag("local"));
    meanings.put("not local", flag("local").negate());
    meanings.put("not units < 6", count("units", n -> n >= 6));
    meanings.put("3! < units", count("units", n -> n > 6));
    meanings.put("units = 2 or units = 3", count("units", n -> n == 2 || n == 3));
    meanings.put("units != 2 and units != 3", count("units", n -> n != 2 && n != 3));
    meanings.put("units = ring_order % 4", row -> units(row) == order(row) % 4);
    meanings.put("units in (2, 8)", count("units", n -> n == 2 || n == 8));
    meanings.put("units in 2..8", count("units", n -> n >= 2 && n <= 8));
    meanings.put("unital and not local", flag("unital").and(flag("local").negate()));
    meanings.put("int(unital) = 1", flag("unital"));
    meanings.put("orders[2] is null", row -> row.get("orders").size() < 3);
    meanings.put("units ≡ 1 (mod 4)", count("units", n -> n % 4 == 1));
    meanings.put("units ≡ -1 (mod 4)", count("units", n -> n % 4 == 3));
    meanings.put("units mod 4 in (1, 3)", count("units", n -> n % 2 == 1));
    meanings.put("not 2 | units", count("units", n -> n % 2 == 1));
    meanings.put("3! | units", count("units", n -> n % 6 == 0));
    meanings.put("units in sequence(2, 16, 2)", count("units", n -> n > 0 && n % 2 == 0));
    meanings.put("units in (4..16, 2)", count("units", n -> n == 2 || n >= 4));
    meanings.put(
        "exists(orders, d -> ring_order = 2 * d)",
        row -> row.get("additive_group").asText().matches("C2xC\\d"));
    meanings.put("4 | units", count("units", n -> n % 4 == 0));
    meanings.put("12 | ring_order", row -> order(row) == 12);
    meanings.put("ring_order < 8", row -> order(row) < 8);
    meanings.put("local or nilpotent", flag("local").or(flag("nilpotent")));
    meanings.put("local and commutative", flag("local").and(flag("commutative")));
    meanings.put(
        "element_at(orders, -1) = 4", row -> row.get("additive_group").asText().endsWith("C4"));
    meanings.put(
        "exists(orders, m -> m > 2)",
        row -> !row.get("additive_group").asText().matches("C1|C2(xC2)*"));
    return meanings;
  }

  /** Messages put their advice in backquotes, so the sources show all of it. */
  @Test
  void everyAdvisedSpellingIsReadAndMeansWhatItSays() throws IOException {
    Set<String> advised = new TreeSet<>();
    try (Stream<Path> files =
        Files.list(Path.of("../library/src/main/java/org/ringcensus/internal/condition"))) {
      Path groups =
          Path.of(
              "../worker-kernels/src/main/java/org/ringcensus/group/internal/GroupSpellings.java");
      for (Path file : Stream.concat(files, Stream.of(groups)).toList()) {
        Pattern.compile(" `([^`\n]+)`")
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> advised.add(found.group(1)));
      }
    }
    // The next test fills in the two that are templates.
    advised.removeIf(spelling -> spelling.matches("'.*%.*d.*"));
    Map<String, Predicate<JsonNode>> meanings = advice();
    assertEquals(new TreeSet<>(meanings.keySet()), advised);
    for (Map.Entry<String, Predicate<JsonNode>> meaning : meanings.entrySet()) {
      String condition =
          (meaning.getKey().startsWith("'") ? "additive_group = " : "") + meaning.getKey();
      assertFalse(naively(meaning.getValue()).isEmpty(), condition);
      assertEquals(naively(meaning.getValue()), listed(condition), condition);
    }
  }

  /** Clay counted 23 near-rings on Klein's group, which is GAP's SmallGroup(4,2). */
  @Test
  void nearRingsAreChosenByTheirGroupAndId(@TempDir Path folder) throws IOException {
    ListedCatalogue near = new ListedCatalogue(folder);
    near.write("near-rings", "4", "--group", "all");
    Function<String, Cli> list =
        where -> near.list("--table", "group_near_rings", "--json", "--where", where);
    assertRefused(list.apply("additive_group = [4,2]"), "`'SmallGroup(4,2)'` or `'C4 x C2'`");
    assertRefused(list.apply("additive_group = 'C4 x C2'"), "lacks order 8");
    List<String> ids = field("id", list.apply("additive_group = 'SmallGroup(4,2)'"));
    assertEquals(23, ids.size());
    assertEquals(ids, field("id", list.apply("additive_group = 'Z_2^2'")));
    assertEquals(ids.subList(0, 1), field("id", list.apply("id = '" + ids.get(0) + "'")));
    assertRefused(list.apply("id = 'R4_4_1'"), "R4_4_1");
  }
}
