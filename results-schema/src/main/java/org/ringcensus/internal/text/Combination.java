package org.ringcensus.internal.text;

import java.util.List;
import java.util.stream.IntStream;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.structure.Coefficients;

/** Writes an element as a sum of multiples of the generators. */
public final class Combination {
  private Combination() {}

  /** Returns the symbols a1, a2, … with another letter. */
  public static List<String> symbols(String letter, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> letter + i).toList();
  }

  /** Returns a sum such as {@code a1 + 2a3}, or {@code 0}. */
  public static String of(int[] coefficients, List<String> symbols, String plus) {
    return Coefficients.sum(coefficients, symbols::get, plus);
  }

  /** Returns the constants as the lists {@code products[i][j]}. */
  public static int[][][] products(Ring ring) {
    int n = ring.generatorCount();
    int[][][] products = new int[n][n][];
    for (int cell = 0; cell < n * n; cell++) {
      products[cell / n][cell % n] = product(ring, cell / n, cell % n);
    }
    return products;
  }

  /** Returns the product of generators i and j. */
  static int[] product(Ring ring, int i, int j) {
    return IntStream.range(0, ring.generatorCount()).map(k -> ring.constant(i, j, k)).toArray();
  }
}
