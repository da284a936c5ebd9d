package org.ringcensus.ring;

import java.util.Arrays;
import org.ringcensus.InvalidInputException;

/**
 * Checks the two conditions of Theorem 3.1 of Behboodi et al. on structure constants. O(n⁵) at
 * worst, and far less on sparse constants.
 */
final class RingLaws {
  private RingLaws() {}

  /** Throws unless the constants give a well-defined, associative product. */
  static void check(Ring ring) {
    int[] orders = ring.orders();
    int n = orders.length;
    int[][] support = new int[n * n][];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        support[i * n + j] = checkedSupport(ring, orders, i, j);
      }
    }
    long[] difference = new long[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int l = 0; l < n; l++) {
          if (!associates(ring, orders, support, difference, i, j, l)) {
            throw new InvalidInputException(
                "the product is not associative: (a%d*a%d)*a%d differs from a%1$d*(a%2$d*a%3$d)"
                    .formatted(i + 1, j + 1, l + 1));
          }
        }
      }
    }
  }

  /**
   * Returns the generators that occur in a_i a_j, having checked that both orders annihilate it.
   */
  private static int[] checkedSupport(Ring ring, int[] orders, int i, int j) {
    int[] found = new int[orders.length];
    int count = 0;
    for (int k = 0; k < orders.length; k++) {
      if (ring.constant(i, j, k) != 0) {
        found[count++] = k;
      }
    }
    int[] support = Arrays.copyOf(found, count);
    for (int k : support) {
      for (int factor : new int[] {i, j}) {
        if ((long) orders[factor] * ring.constant(i, j, k) % orders[k] != 0) {
          throw new InvalidInputException(
              "the product is not well defined: %d*a%d = 0, but %1$d*(a%d*a%d) has a nonzero a%d term"
                  .formatted(orders[factor], factor + 1, i + 1, j + 1, k + 1));
        }
      }
    }
    return support;
  }

  private static boolean associates(
      Ring ring, int[] orders, int[][] support, long[] difference, int i, int j, int l) {
    int n = orders.length;
    // The difference starts at zero. Counting its nonzero entries spares a pass over all n.
    int nonzero = 0;
    for (int s : support[i * n + j]) {
      long scalar = ring.constant(i, j, s);
      for (int k : support[s * n + l]) {
        nonzero += add(difference, k, scalar * ring.constant(s, l, k), orders[k]);
      }
    }
    for (int s : support[j * n + l]) {
      long scalar = ring.constant(j, l, s);
      for (int k : support[i * n + s]) {
        nonzero += add(difference, k, -scalar * ring.constant(i, s, k), orders[k]);
      }
    }
    return nonzero == 0;
  }

  /** Adds to an entry, and returns by how much the number of nonzero entries grew. */
  private static int add(long[] vector, int k, long term, int order) {
    int before = vector[k] == 0 ? 0 : 1;
    vector[k] = (vector[k] + term) % order;
    return (vector[k] == 0 ? 0 : 1) - before;
  }
}
