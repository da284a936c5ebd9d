package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ringcensus.expression.internal.naming.RingName.NamedFactor;
import org.ringcensus.ring.Ring;

/**
 * Reads a ring's structure constants as those of a construction. With n generators for the
 * coefficients, generator s·n + i is the i-th of them times a basis element s, and those multiply
 * as a group or as matrix units do. Every constant is compared, so what is recognised is so.
 */
final class BasisLayout {
  private BasisLayout() {}

  /** Cuts the generators into runs that no constant joins, and returns the ring on each. */
  static List<DirectFactor> factors(Ring ring) {
    int n = ring.generatorCount();
    int[] reach = IntStream.range(0, n).toArray();
    for (int cell = 0; cell < n * n; cell++) {
      int i = cell / n;
      int j = cell % n;
      for (int k = 0; k < n; k++) {
        if (ring.constant(i, j, k) != 0) {
          int least = Math.min(k, Math.min(i, j));
          reach[least] = Math.max(reach[least], Math.max(k, Math.max(i, j)));
        }
      }
    }
    int[][] generators = DirectFactor.whole(ring).images();
    List<DirectFactor> factors = new ArrayList<>();
    for (int start = 0, end = 0, k = 0; k < n; k++) {
      end = Math.max(end, reach[k]);
      if (end == k) {
        Ring own = k + 1 - start == n ? ring : part(ring, start, k + 1 - start);
        factors.add(new DirectFactor(own, Arrays.copyOfRange(generators, start, k + 1)));
        start = k + 1;
      }
    }
    return factors;
  }

  /** Returns the subring on a run of generators, which must be closed. */
  private static Ring part(Ring ring, int start, int n) {
    int[] constants = new int[n * n * n];
    Arrays.setAll(
        constants, c -> ring.constant(start + c / n / n, start + c / n % n, start + c % n));
    return Ring.of(Arrays.copyOfRange(ring.orders(), start, start + n), constants);
  }

  /**
   * Returns a name as a group, matrix or triangular ring, with the fewest coefficients that serve.
   */
  static Optional<NamedFactor> name(Ring ring) {
    int rank = ring.generatorCount();
    for (int n = 1; n < rank; n++) {
      int width = n;
      Optional<NamedFactor> name =
          rank % n != 0
              ? Optional.empty()
              : table(ring, n).flatMap(table -> name(ring, width, table));
      if (name.isPresent()) {
        return name;
      }
    }
    return Optional.empty();
  }

  private static Optional<NamedFactor> name(Ring ring, int n, int[][] table) {
    int one = IntStream.range(0, table.length).filter(s -> table[s][s] == s).findFirst().orElse(-1);
    if (one < 0) {
      return Optional.empty();
    }
    Ring own = part(ring, one * n, n);
    RingName entries = LargeRingNames.ofCoefficients(own).orElse(null);
    if (entries == null) {
      return Optional.empty();
    }
    BiFunction<String, int[], NamedFactor> named =
        (text, places) ->
            BuiltName.factor(text, ring, () -> spread(BuiltName.basis(own, entries), places, n));
    String inner = entries.text();
    for (int size = 2; size <= table.length; size++) {
      if (areMatrixUnits(table, size, true) || areMatrixUnits(table, size, false)) {
        String opening = table.length == size * size ? "M(" : "T(";
        int[] places = IntStream.range(0, table.length).toArray();
        return Optional.of(named.apply(opening + size + ", " + inner + ")", places));
      }
    }
    String coefficients = inner.matches("Z/\\d+|G[FR]\\([\\d,]+\\)") ? inner : "(" + inner + ")";
    return GroupNames.of(table)
        .map(group -> named.apply(coefficients + "[" + group.text() + "]", group.elements()));
  }

  /** Returns the products of some coefficients with each of the basis elements at some places. */
  private static int[][] spread(int[][] coefficients, int[] places, int n) {
    int[][] products = new int[places.length * coefficients.length][places.length * n];
    for (int k = 0; k < products.length; k++) {
      int place = places[k / coefficients.length];
      System.arraycopy(coefficients[k % coefficients.length], 0, products[k], place * n, n);
    }
    return products;
  }

  private static boolean areMatrixUnits(int[][] table, int size, boolean full) {
    if (table.length != (full ? size * size : size * (size + 1) / 2)) {
      return false;
    }
    int[] cells =
        IntStream.range(0, size * size).filter(c -> full || c / size <= c % size).toArray();
    for (int pair = 0; pair < cells.length * cells.length; pair++) {
      int s = cells[pair / cells.length];
      int t = cells[pair % cells.length];
      int product = s % size == t / size ? Arrays.binarySearch(cells, s - s % size + t % size) : -1;
      if (table[pair / cells.length][pair % cells.length] != product) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the products of the basis elements, with −1 for zero, if the constants have that form.
   */
  private static Optional<int[][]> table(Ring ring, int n) {
    int[] orders = ring.orders();
    int size = orders.length / n;
    if (IntStream.range(0, orders.length).anyMatch(k -> orders[k] != orders[k % n])) {
      return Optional.empty();
    }
    int[][] table = new int[size][size];
    int[] zero = new int[n * n * n];
    int[] pattern = zero;
    int[] cube = zero.clone();
    for (int pair = 0; pair < size * size; pair++) {
      int s = pair / size;
      int t = pair % size;
      table[s][t] = -1;
      for (int u = 0; u < size; u++) {
        for (int c = 0; c < cube.length; c++) {
          cube[c] = ring.constant(s * n + c / n / n, t * n + c / n % n, u * n + c % n);
        }
        if (!Arrays.equals(cube, zero)) {
          pattern = Arrays.equals(pattern, zero) ? cube.clone() : pattern;
          if (table[s][t] >= 0 || !Arrays.equals(cube, pattern)) {
            return Optional.empty();
          }
          table[s][t] = u;
        }
      }
    }
    return Optional.of(table);
  }
}
