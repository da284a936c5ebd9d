package org.ringcensus.linalg.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactoriserTest {
  /**
   * A sieve: the products of two monic polynomials inherit their factors, and the rest have none.
   */
  @ParameterizedTest
  @CsvSource({"2, 10", "3, 6", "5, 5", "7, 3", "13, 2"})
  void everySmallPolynomialHasTheFactorsThatASieveFinds(int p, int mostDegree) {
    Factoriser factoriser = new Factoriser(p);
    Map<String, Set<int[]>> sieve = new HashMap<>();
    for (int degree = 1; degree <= mostDegree; degree++) {
      for (int[] f : monics(p, degree)) {
        assertEquals(!sieve.containsKey(Arrays.toString(f)), factoriser.isIrreducible(f));
        Set<int[]> factors = factorsOf(f, sieve);
        if (factors.isEmpty()) {
          factors.add(f);
          for (int other = 1; degree + other <= mostDegree; other++) {
            monics(p, other).forEach(g -> factorsOf(times(f, g, p), sieve).add(f));
          }
        }
      }
    }
    for (int degree = 1; degree <= mostDegree; degree++) {
      for (int[] f : monics(p, degree)) {
        assertArrayEquals(
            factorsOf(f, sieve).toArray(),
            factoriser.irreducibleFactors(f).toArray(),
            Arrays.toString(f));
      }
    }
  }

  /** Each prime is 3 modulo 4, so −1 is no square, and x² + c² is irreducible. */
  @ParameterizedTest
  @ValueSource(ints = {1_048_571, 1_048_583, Integer.MAX_VALUE})
  void aProductOverALargeFieldFallsIntoItsFactors(int p) {
    Random random = new Random(p);
    Set<int[]> factors = new TreeSet<>(Arrays::compare);
    int[] f = {1};
    for (int k = 0; k < 12; k++) {
      long c = 1 + random.nextInt(p - 1);
      int[] factor = k % 2 == 0 ? new int[] {(int) c, 1} : new int[] {(int) (c * c % p), 0, 1};
      assertTrue(new Factoriser(p).isIrreducible(factor));
      factors.add(factor);
      for (int copies = 0; copies <= k % 3; copies++) {
        f = times(f, factor, p);
      }
    }
    assertArrayEquals(factors.toArray(), new Factoriser(p).irreducibleFactors(f).toArray());
  }

  /** The minimal polynomial of a companion matrix is its own, and so is that of two copies. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void minimalPolynomialsOfCompanionMatrices(int p) {
    for (int[] f : monics(p, 4)) {
      int[][] twice = PrimeField.of(p).tensor(companion(f, p), Matrices.identity(2));
      assertArrayEquals(f, PrimeField.of(p).minimalPolynomial(twice));
    }
  }

  /** By the Chinese remainder theorem, for f = x³·(x + 1)·(x² + 1)² over F_3. */
  @Test
  void aCyclicModuleSplitsAsItsPolynomialDoes() {
    PrimeField field = PrimeField.of(3);
    int[] f = times(new int[] {0, 0, 0, 1, 1}, new int[] {1, 0, 2, 0, 1}, 3);
    int[][] x = companion(f, 3);
    int[][][] algebra = new int[8][][];
    Arrays.setAll(algebra, e -> e == 0 ? Matrices.identity(8) : field.power(x, e));
    List<int[][]> components = new Factoriser(3).primaryComponents(algebra);
    assertEquals(List.of(1, 3, 4), components.stream().map(c -> c.length).sorted().toList());
    assertEquals(
        8, field.echelon(components.stream().flatMap(Arrays::stream).toArray(int[][]::new)).length);
    for (int[][] component : components) {
      List<int[]> rows = new ArrayList<>(List.of(component));
      rows.addAll(List.of(field.multiply(component, x)));
      assertEquals(component.length, field.echelon(rows.toArray(int[][]::new)).length);
    }
  }

  private static Set<int[]> factorsOf(int[] f, Map<String, Set<int[]>> sieve) {
    return sieve.computeIfAbsent(Arrays.toString(f), key -> new TreeSet<>(Arrays::compare));
  }

  private static List<int[]> monics(int p, int degree) {
    List<int[]> monics = new ArrayList<>();
    for (int code = 0; code < Math.pow(p, degree); code++) {
      int[] f = new int[degree + 1];
      for (int i = 0, rest = code; i < degree; i++, rest /= p) {
        f[i] = rest % p;
      }
      f[degree] = 1;
      monics.add(f);
    }
    return monics;
  }

  private static int[] times(int[] f, int[] g, int p) {
    int[] product = new int[f.length + g.length - 1];
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < g.length; j++) {
        product[i + j] = (int) ((product[i + j] + (long) f[i] * g[j]) % p);
      }
    }
    return product;
  }

  private static int[][] companion(int[] f, int p) {
    int degree = f.length - 1;
    int[][] matrix = new int[degree][degree];
    for (int i = 0; i < degree; i++) {
      matrix[degree - 1][i] = (p - f[i]) % p;
      if (i > 0) {
        matrix[i - 1][i] = 1;
      }
    }
    return matrix;
  }
}
