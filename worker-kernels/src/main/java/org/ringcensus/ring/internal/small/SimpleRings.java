package org.ringcensus.ring.internal.small;

import java.util.Arrays;
import org.ringcensus.linalg.internal.Factoriser;
import org.ringcensus.linalg.internal.PolynomialsModP;

/** The structure constants of finite fields and of matrix rings. */
public final class SimpleRings {
  private SimpleRings() {}

  /**
   * Returns the constants of GF(p^degree) on the basis 1, x, x², …, for the first monic irreducible
   * polynomial when the constant term counts fastest.
   */
  public static int[] field(int prime, int degree) {
    // x^degree = −Σ polynomial[k] x^k. Coefficients stay small for long, so that a large prime
    // with no irreducible binomial does not try them all.
    int[] polynomial = new int[degree];
    Factoriser factoriser = new Factoriser(prime);
    for (int bound = Math.min(prime, 64); ; bound = (int) Math.min(prime, 2L * bound)) {
      do {
        int[] monic = Arrays.copyOf(polynomial, degree + 1);
        monic[degree] = 1;
        if (factoriser.isIrreducible(monic)) {
          PolynomialsModP polynomials = new PolynomialsModP(prime);
          int[] x = {0, 1};
          int[][] powers = new int[2 * degree][degree];
          powers[0][0] = 1;
          for (int e = 1; e < powers.length; e++) {
            powers[e] = Arrays.copyOf(polynomials.multiply(x, powers[e - 1], monic), degree);
          }
          int[] constants = new int[degree * degree * degree];
          Arrays.setAll(
              constants, c -> powers[c / degree / degree + c / degree % degree][c % degree]);
          return constants;
        }
      } while (advance(polynomial, bound));
    }
  }

  /**
   * Returns the constants of the square matrices over a ring with n generators. Generator (row·size
   * + column)·n + i has the ring's generator i in that place.
   */
  public static int[] matrices(int size, int n, int[] constants) {
    int rank = size * size * n;
    int[] result = new int[Math.multiplyExact(Math.multiplyExact(rank, rank), rank)];
    for (int path = 0; path < size * size * size; path++) {
      int row = path / size / size;
      int middle = path / size % size;
      int column = path % size;
      for (int pair = 0; pair < n * n; pair++) {
        int left = (row * size + middle) * n + pair / n;
        int right = (middle * size + column) * n + pair % n;
        int cell = (left * rank + right) * rank + (row * size + column) * n;
        System.arraycopy(constants, pair * n, result, cell, n);
      }
    }
    return result;
  }

  private static boolean advance(int[] digits, int bound) {
    for (int k = 0; k < digits.length; k++) {
      digits[k] = (digits[k] + 1) % bound;
      if (digits[k] != 0) {
        return true;
      }
    }
    return false;
  }
}
