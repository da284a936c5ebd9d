package org.ringcensus.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;

/** The verdict on a pair of tables, against every law tried on every triple. */
class TableLawsTest {
  private static final Pattern WITNESS =
      Pattern.compile("for x = (\\d+), y = (\\d+)(?:, z = (\\d+))?");
  private static final String RIGHT = "right distributive";
  private static final String COMMUTATIVE = "addition is not commutative";

  private interface Law {
    boolean holds(int[][] add, int[][] mul, int x, int y, int z);
  }

  private static final Map<String, Law> LAWS =
      Map.of(
          "addition is not associative",
          (a, m, x, y, z) -> a[a[x][y]][z] == a[x][a[y][z]],
          COMMUTATIVE,
          (a, m, x, y, z) -> a[x][y] == a[y][x],
          "cancellation",
          (a, m, x, y, z) -> y == z || (a[x][y] != a[x][z] && a[y][x] != a[z][x]),
          "multiplication is not associative",
          (a, m, x, y, z) -> m[m[x][y]][z] == m[x][m[y][z]],
          "left distributive",
          (a, m, x, y, z) -> m[x][a[y][z]] == a[m[x][y]][m[x][z]],
          RIGHT,
          (a, m, x, y, z) -> m[a[x][y]][z] == a[m[x][z]][m[y][z]]);

  private final Set<String> verdicts = new HashSet<>();

  @Test
  void everyVerdictIsRightAndEveryWitnessBreaksItsLaw() {
    Random random = new Random(9);
    for (int order : new int[] {2, 3, 4, 6, 8, 9}) {
      for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
        for (int trial = 0; trial < 6; trial++) {
          int[][][] tables = Readings.tables(ring, random);
          int[][] changed = tables[trial % 2];
          if (trial == 5) {
            changed[random.nextInt(order)] = changed[random.nextInt(order)].clone();
          } else {
            changed[random.nextInt(order)][random.nextInt(order)] = random.nextInt(order);
          }
          check(tables);
        }
      }
    }
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + random.nextInt(5);
      int[] pi = random.ints(n, 0, trial % 2 == 0 ? 2 : n).toArray();
      check(tables(n, (x, y) -> (x + y) % n, (x, y) -> pi[x] * y % n));
    }
    check(tables(3, Math::max, Math::min));
    check(tables(3, (x, y) -> y, (x, y) -> 0));
    check(tables(70, Math::max, Math::min));
    check(tables(6, (x, y) -> (x + (x % 2 == 0 ? y : 6 - y)) % 6, (x, y) -> 0));
    check(tables(4, (x, y) -> x ^ y, (x, y) -> y));
    check(tables(4, (x, y) -> x ^ y, (x, y) -> (x & y & 1) * 2 + (x & y) / 2));
    // A near-ring needs neither of these two.
    verdicts.addAll(List.of(RIGHT, COMMUTATIVE));
    assertTrue(verdicts.containsAll(LAWS.keySet()), verdicts.toString());
    assertTrue(verdicts.containsAll(List.of("R", "N")), verdicts.toString());
  }

  @Test
  void aRightNearRingIsRefusedWithTheRemedy() {
    String tables = Readings.json(tables(3, (x, y) -> (x + y) % 3, (x, y) -> x));
    Readings.assertRefused(Input.text(tables), "transpose");
  }

  private static int[][][] tables(int n, IntBinaryOperator add, IntBinaryOperator mul) {
    int[][][] tables = new int[2][n][n];
    for (int cell = 0; cell < n * n; cell++) {
      tables[0][cell / n][cell % n] = add.applyAsInt(cell / n, cell % n);
      tables[1][cell / n][cell % n] = mul.applyAsInt(cell / n, cell % n);
    }
    return tables;
  }

  private void check(int[][][] tables) {
    int n = tables[0].length;
    List<String> broken =
        LAWS.keySet().stream()
            .filter(
                law ->
                    !IntStream.range(0, n * n * n)
                        .allMatch(
                            t ->
                                LAWS.get(law)
                                    .holds(tables[0], tables[1], t / n / n, t / n % n, t % n)))
            .toList();
    String text = Readings.json(tables);
    if (List.of(RIGHT, COMMUTATIVE).containsAll(broken)) {
      String kind = Readings.id(text).substring(0, 1);
      assertEquals(broken.isEmpty() ? "R" : "N", kind, text);
      verdicts.add(kind);
      return;
    }
    String message = Readings.assertRefused(Input.text(text), "");
    Matcher witness = WITNESS.matcher(message);
    assertTrue(witness.find(), text + message);
    String law = broken.stream().filter(message::contains).findFirst().orElseThrow();
    int x = Integer.parseInt(witness.group(1));
    int y = Integer.parseInt(witness.group(2));
    int z = witness.group(3) == null ? 0 : Integer.parseInt(witness.group(3));
    assertFalse(LAWS.get(law).holds(tables[0], tables[1], x, y, z), text + message);
    verdicts.add(law);
  }
}
