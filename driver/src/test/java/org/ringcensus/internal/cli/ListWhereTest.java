package org.ringcensus.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.cli.ListedCatalogue.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code list --where}, against DuckDB on the same files. */
class ListWhereTest {
  @TempDir static Path shared;
  private static ListedCatalogue catalogue;

  @BeforeAll
  static void writeCatalogue() {
    catalogue = new ListedCatalogue(shared);
    catalogue.write("rings", "1,4,8,9,12");
    catalogue.write("near-rings", "4,6");
  }

  /** The second condition is DuckDB's spelling, where that differs. Its lists count from 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '§',
      textBlock =
          """
          unital AND NOT commutative #
          LOCAL and Units > 2 -- a comment #
          ring_order BETWEEN 4 AND 8 AND nilpotent #
          ring_order = 4 OR (ring_order > 8 AND unital) OR semisimple #
          NOT (ring_order = 8 AND commutative) #
          ring_order IN (1, 9) OR additive_group = 'C2xC4' #
          ring_order IN (1,2,3,4,5,6,7,8,10,11,13,14) AND units IN (1, 2) #
          ring_order / radical_order = 2 AND ring_order % 3 = 0 #
          name IS NULL #
          name IS NOT NULL AND name NOT LIKE 'Z/%' #
          name IS NOT NULL AND name ILIKE 'gf%' #
          name RLIKE '^Z/[0-9]+$' # regexp_matches(name, '^Z/[0-9]+$')
          nullif(units, 0) IS NULL AND coalesce(name, '') = '' #
          CASE WHEN unital THEN units ELSE nilpotents END > sqrt(ring_order) #
          automorphisms = '6' #
          substring(id FROM 2 FOR 1) = '8' AND length(upper(id)) > 9 #
          startswith(id, 'R9') OR instr(id, '2x4') > 0 # id LIKE 'R9%' OR id LIKE '%2x4%'
          size(array_distinct(orders)) = 2 AND sort_array(orders, false)[0] = 4 # len(list_distinct(orders)) = 2 AND list_max(orders) = 4
          split(id, '_')[1] = array_join(reverse(orders), 'x') # list_min(orders) = list_max(orders)
          bit_count(units * 2^40) = 2 AND sin(ring_order / 3) > 0 # bit_count(units) = 2 AND sin(ring_order / 3) > 0
          orders = array(2, 4) # orders = [2, 4]
          size(orders) = 2 AND orders[1] = 4 # len(orders) = 2 AND orders[2] = 4
          orders[1] IS NULL # len(orders) < 2
          get(orders, 2) = 2 # orders[3] = 2
          array_contains(structure_constants, 3) #
          exists(orders, m -> m > 4 AND m = ring_order) # list_max(orders) = ring_order AND ring_order > 4
          aggregate(structure_constants, 0, (a, w) -> a + w) = 1 # list_sum(structure_constants) = 1
          """)
  void choosesTheRowsThatDuckDbChooses(String condition, @Nullable String duckDb)
      throws IOException, SQLException {
    List<String> expected = stored("rings", Objects.requireNonNullElse(duckDb, condition));
    assertFalse(expected.isEmpty());
    assertEquals(expected, ids(catalogue.list("--json", "--where", condition)));
  }

  @Test
  void nearRingsHaveTheirOwnColumns() throws IOException, SQLException {
    assertEquals(
        stored("near_rings", "pi[2] = 1 AND zero_symmetric"),
        ids(catalogue.list("--near-rings", "--json", "--where", "pi[1] = 1 AND zero_symmetric")));
    assertRefused(catalogue.list("--near-rings", "--where", "unital"), "has_identity");
  }

  @Test
  void theLimitCountsChosenRowsAndTheTableShowsTheColumnsNamed() {
    List<String> lines =
        catalogue.list("--where", "center_order = 1", "--limit", "3").out().lines().toList();
    assertEquals(1 + 3, lines.size());
    assertTrue(lines.get(0).contains("center_order"), lines.get(0));
  }

  @Test
  void ordersThatTheConditionExcludesAreNotOpened(@TempDir Path scratch) throws IOException {
    ListedCatalogue copy = catalogue.copyTo(scratch);
    Files.delete(copy.file(8));
    // OEIS A037291: there are four rings with identity of order 4, and of order 9.
    assertEquals(8, ids(copy.list("--json", "--where", "unital AND ring_order IN (4, 9)")).size());
    assertRefused(copy.list("--where", "unital OR ring_order = 4"), "it is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '§',
      textBlock =
          """
          § § # is empty
          unitall # no column unitall
          additive_group = C4 # single quotes
          exists(orders, m -> n > 1) # no column n
          current_user = 'a' # no column current_user
          units # it is a number
          'true' # it is a text
          unital local # expected and, or or the end
          unital AND # the condition ends
          unital; SELECT 1 # found ;
          unital) OR (true # found )
          unital UNION SELECT 1 # found UNION
          orders = 2 # a group is needed
          units = :n # found :
          * # found *
          units IN (SELECT 1) # subquery
          EXISTS (SELECT 1) # subquery
          units = (SELECT 1) # subquery
          units = max(units) # many rows
          row_number() OVER (ORDER BY id) = 1 # many rows
          explode(orders) = 2 # explode is not allowed
          reflect('java.lang.Math', 'abs', 1) = '1' # reflect is not allowed
          JAVA_METHOD('java.lang.Math', 'abs', 1) = '1' # java_method is not allowed
          exists(orders, m -> try_reflect('java.lang.Math', 'abs', m) = '2') # try_reflect
          IDENTIFIER('ref' || 'lect')('java.lang.Math', 'abs', 1) = '1' # no function identifier
          system.builtin.reflect('java.lang.Math', 'abs', 1) = '1' # no column system
          input_file_name() = '' # input_file_name is not allowed
          rand() < 0.5 # the row alone
          nonsense(units) # no function nonsense
          ring_order % units < 0 # fails on R4_
          upper(orders) = 'a' # upper
          map(1, 2) is null # not allowed
          """)
  void aBadConditionGetsAPlainMessage(String condition, String cause) {
    Cli result = catalogue.list("--where", condition);
    assertRefused(result, cause);
    assertFalse(result.err().contains("SQLSTATE") || result.err().contains("Exception"));
  }

  @Test
  void deepNestingIsRefused() {
    String deep = "(".repeat(20_000) + "unital" + ")".repeat(20_000);
    assertRefused(catalogue.list("--where", deep), "64 deep at most");
    String allowed = "(".repeat(32) + "unital" + ")".repeat(32);
    assertEquals(catalogue.list("--where", "unital"), catalogue.list("--where", allowed));
  }

  private static List<String> stored(String table, String condition) throws SQLException {
    return ListedCatalogue.query(
        "SELECT id FROM " + catalogue.source(table) + " WHERE " + condition + "\nORDER BY id");
  }

  private static List<String> ids(Cli result) throws IOException {
    return ListedCatalogue.json(result).stream().map(r -> r.get("id").asText()).sorted().toList();
  }
}
