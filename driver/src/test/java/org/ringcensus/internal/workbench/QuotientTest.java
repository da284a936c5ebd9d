package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.internal.workbench.Workbench.index;
import static org.ringcensus.internal.workbench.Workbench.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.Ring;

/** Quotients by Gröbner bases, against cosets of an ideal that is listed element by element. */
class QuotientTest {
  private record Cover(String ring, String ideal, List<String> monomials) {
    Ring whole() {
      return Workbench.ring(ring + "/(" + ideal + ")");
    }
  }

  private static final List<Cover> COVERS =
      List.of(
          new Cover("Z[x]", "8, x^3-2x-4", List.of("1", "x", "x^2")),
          new Cover("Z[x]", "36, x^2-6", List.of("1", "x")),
          new Cover("Z/4[x,y]", "x^2-2y, y^2", List.of("1", "x", "y", "xy")),
          new Cover("Z[x,y]", "x^2-x, y^2-3, 6", List.of("1", "x", "y", "xy")),
          new Cover(
              "F2[x,y,z]", "x^2, y^2, z^2", List.of("1", "x", "y", "z", "xy", "xz", "yz", "xyz")),
          new Cover("GR(4,2)[x]", "x^2-2a", List.of("1", "a", "x", "ax")),
          new Cover("T(2,Z)", "8", List.of("e11", "e12", "e22")),
          new Cover("F2[D8]", "0", List.of("1", "r", "r^2", "r^3", "s", "rs", "r^2s", "r^3s")));

  @Test
  void randomIdealsGiveTheRingOfCosets() {
    Random random = new Random(5);
    Set<String> seen = new HashSet<>();
    for (Cover cover : COVERS) {
      Ring whole = cover.whole();
      int[] orders = whole.orders();
      for (int trial = 0; trial < 25; trial++) {
        List<int[]> generators = new ArrayList<>();
        StringJoiner ideal = new StringJoiner(", ", "/(", ", " + cover.ideal + ")");
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
          int scale = 1 + random.nextInt(2);
          int[] element =
              IntStream.of(orders)
                  .map(m -> random.nextInt(2) * random.nextInt(m) * scale % m)
                  .toArray();
          generators.add(element);
          ideal.add(
              String.join(
                  "+",
                  IntStream.range(0, orders.length)
                      .mapToObj(k -> element[k] + "*" + cover.monomials.get(k))
                      .toList()));
        }
        int[][][] cosets = cosetTables(whole, generators);
        Ring quotient = ring(cover.ring + ideal);
        assertEquals(BigInteger.valueOf(cosets[0].length), quotient.order(), cover.ring + ideal);
        if (cosets[0].length <= 128) {
          String id = Workbench.idOf(quotient);
          assertEquals(Workbench.idOf(ring(Workbench.json(cosets))), id, cover.ring + ideal);
          seen.add(id);
        }
      }
    }
    assertTrue(seen.size() > 30, seen.size() + " different rings");
  }

  /** Z[x]/(f, g) has |resultant| elements when f is monic, and no integer need be in sight. */
  @Test
  void aHiddenCharacteristicIsFound() {
    for (int a = -6; a <= 6; a++) {
      for (int b = 1; b <= 6; b++) {
        BigInteger norm = BigInteger.valueOf(Math.abs(a * a * a + 2 * b * b * b));
        assertEquals(norm, ring("Z[x]/(" + a + "+" + b + "x, x^3-2)").order());
      }
    }
  }

  private static int[][][] cosetTables(Ring ring, List<int[]> generators) {
    int[] orders = ring.orders();
    List<int[]> elements = Workbench.elements(orders);
    List<int[]> ideal = new ArrayList<>(List.of(elements.get(0)));
    Set<Integer> members = new HashSet<>(Set.of(0));
    List<int[]> open = new ArrayList<>(generators);
    while (!open.isEmpty()) {
      int[] x = open.remove(open.size() - 1);
      if (!members.contains(index(x, orders))) {
        for (int at = 0; at < ideal.size(); at++) {
          int[] sum = ring.add(ideal.get(at), x);
          if (members.add(index(sum, orders))) {
            ideal.add(sum);
          }
        }
        elements.forEach(y -> open.addAll(List.of(ring.multiply(x, y), ring.multiply(y, x))));
      }
    }
    int[] cosetOf = new int[elements.size()];
    Arrays.fill(cosetOf, -1);
    List<int[]> representatives = new ArrayList<>();
    for (int[] x : elements) {
      if (cosetOf[index(x, orders)] < 0) {
        ideal.forEach(y -> cosetOf[index(ring.add(x, y), orders)] = representatives.size());
        representatives.add(x);
      }
    }
    int size = representatives.size();
    int[][][] tables = new int[2][size][size];
    for (int x = 0; size <= 128 && x < size; x++) {
      for (int y = 0; y < size; y++) {
        int[] left = representatives.get(x);
        int[] right = representatives.get(y);
        tables[0][x][y] = cosetOf[index(ring.add(left, right), orders)];
        tables[1][x][y] = cosetOf[index(ring.multiply(left, right), orders)];
      }
    }
    return tables;
  }
}
