package org.ringcensus.linalg.internal.operators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Factoriser;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimeField;

class CompositionSeriesTest {
  /** F_p[C_n] has a factor for each cyclotomic coset, with the coset's size as its degree. */
  @Test
  void cyclicGroupsFollowTheirCyclotomicCosets() {
    assertEquals("[1/1 x1, 2/2 x1, 4/4 x1, 4/4 x1, 4/4 x1]", shape(2, cycle(15)));
    assertEquals("[1/1 x4, 3/3 x4, 3/3 x4]", shape(2, cycle(28)));
    assertEquals("[1/1 x1, 100/100 x1]", shape(2, cycle(101)));
    assertEquals("[1/1 x81]", shape(3, cycle(81)));
    assertEquals("[1/1 x1, 1/1 x1, 2/2 x1]", shape(Integer.MAX_VALUE, cycle(4)));
  }

  /** The permutation module of S_n has the sum-zero vectors, and the constants, as submodules. */
  @Test
  void permutationModulesOfSymmetricGroups() {
    for (int p : new int[] {2, 3, 5, 7, 131, 65537, Integer.MAX_VALUE}) {
      int[][] swap = cycle(30);
      Arrays.setAll(swap, j -> cycle(30)[(j < 2 ? 30 - j : j - 1) % 30]);
      assertEquals(
          30 % p == 0 ? "[1/1 x2, 28/1 x1]" : "[1/1 x1, 29/1 x1]", shape(p, cycle(30), swap));
    }
  }

  /** F[t; Frobenius]/(t²) over F = GF(2^e), where null vectors nearly always generate. */
  @Test
  void aTwistedSelfExtensionIsSplit() {
    int e = 31;
    int[] modulus = new int[e + 1];
    modulus[0] = modulus[3] = modulus[e] = 1;
    assertTrue(new Factoriser(2).isIrreducible(modulus));
    int[][] x = cycle(e);
    x[e - 1][3] = 1;
    int[][] square = PrimeField.of(2).multiply(x, x);
    int[][] scalar = new int[2 * e][2 * e];
    int[][] t = new int[2 * e][2 * e];
    for (int j = 0; j < e; j++) {
      System.arraycopy(x[j], 0, scalar[j], 0, e);
      System.arraycopy(square[j], 0, scalar[e + j], e, e);
      t[j][e + j] = 1;
    }
    assertEquals("[31/31 x2]", shape(2, scalar, t));
  }

  @Test
  void noOperatorsAndNoVectors() {
    assertEquals(3, CompositionSeries.of(overField(5, 3)).multiplicity(0));
    assertEquals(List.of(), CompositionSeries.of(overField(5, 0)).steps());
  }

  private static int[][] cycle(int n) {
    int[][] matrix = new int[n][n];
    for (int j = 0; j < n; j++) {
      matrix[j][(j + 1) % n] = 1;
    }
    return matrix;
  }

  /** Scrambles and chops, checks the basis, and lists dimension/degree and multiplicity. */
  private static String shape(int p, int[][]... matrices) {
    int n = matrices[0].length;
    PrimeField field = PrimeField.of(p);
    Random random = new Random(n);
    int[][] change = new int[n][n];
    while (field.echelon(change).length < n) {
      Arrays.setAll(change, j -> random.ints(n, 0, p).toArray());
    }
    int[][][] scrambled = new int[matrices.length][][];
    Arrays.setAll(
        scrambled, i -> field.multiply(field.multiply(change, matrices[i]), field.inverse(change)));
    PrimaryModule module = overField(p, n, scrambled);
    CompositionSeries series = CompositionSeries.of(module);
    assertTrue(series.basis().isInjective());
    int[][][] triangular = matrices(module.restrictedTo(series.basis()));
    int at = 0;
    for (int step : series.steps()) {
      int[][][] block = matrices(series.factors().get(step).module());
      for (int i = 0; i < block.length; i++) {
        for (int j = 0; j < block[i].length; j++) {
          assertArrayEquals(
              Arrays.copyOf(block[i][j], n - at), Arrays.copyOfRange(triangular[i][at + j], at, n));
        }
      }
      at += block[0].length;
    }
    assertEquals(n, at);
    List<String> shape = new ArrayList<>();
    for (SimpleModule factor : series.factors()) {
      int times = series.multiplicity(shape.size());
      shape.add(factor.dimension() + "/" + factor.endomorphismDegree() + " x" + times);
    }
    shape.sort(null);
    return shape.toString();
  }

  /** Returns F_p^n with n × n matrices as its operators. Entries are read modulo p. */
  private static PrimaryModule overField(int prime, int dimension, int[][]... matrices) {
    PrimaryGroup space = PrimaryGroup.free(Packing.of(prime, 1), dimension);
    List<AdditiveMap> operators = new ArrayList<>();
    for (int[][] matrix : matrices) {
      int[][] rows = new int[dimension][];
      Arrays.setAll(rows, j -> space.pack(matrix[j]));
      operators.add(new AdditiveMap(space, space, rows));
    }
    return new PrimaryModule(space, operators);
  }

  /** Returns the operators as plain matrices. */
  private static int[][][] matrices(PrimaryModule module) {
    int[][][] matrices = new int[module.operators().size()][module.group().rank()][];
    for (int i = 0; i < matrices.length; i++) {
      int[][] rows = module.operators().get(i).rows;
      Arrays.setAll(matrices[i], j -> module.group().unpack(rows[j]));
    }
    return matrices;
  }
}
