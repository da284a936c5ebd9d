package org.ringcensus.ring.internal.invariants;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.linalg.internal.Factoriser;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * Splits a ring through its centroid, the additive maps f with f(xy) = f(x)y = x·f(y).
 *
 * <p>If the ring has no factor with zero product, the centroid modulo its radical is a product of
 * fields, one for each indecomposable factor. With two or more fields, the elements whose minimal
 * polynomial is primary lie in a proper subspace, so some generator f has another. One of its
 * irreducible factors, taken at f, is neither nilpotent nor invertible, and Fitting's lemma splits
 * the ring.
 */
final class Centroid {
  private Centroid() {}

  /** Splits a ring that has no factor with zero product. */
  static Optional<Decomposer.Split> split(SmallPRing ring) {
    SmallPGroup group = ring.group;
    int n = group.rank;
    int[] orders = new int[n * n];
    Arrays.setAll(orders, cell -> Math.min(group.orders[cell / n], group.orders[cell % n]));
    int[] targetOrders = new int[2 * n * n * n];
    Arrays.setAll(targetOrders, cell -> group.orders[cell % n]);
    int[] units = new int[n * n];
    Arrays.setAll(units, cell -> group.generators[cell % n + 1] / orders[cell]);
    int[][] defects = new int[n * n][];
    Arrays.setAll(defects, cell -> defects(ring, cell / n, units[cell]));
    for (int[] solution :
        new AbelianMap(AbelianGroup.of(orders), AbelianGroup.of(targetOrders), defects)
            .kernel()
            .basis()) {
      int[] images = new int[n];
      for (int cell = 0; cell < n * n; cell++) {
        images[cell / n] += solution[cell] * units[cell];
      }
      Optional<Decomposer.Split> split = splitBy(group, images);
      if (split.isPresent()) {
        return split;
      }
    }
    return Optional.empty();
  }

  /** Returns by how much the map a_s ↦ image, with all other generators to 0, breaks the laws. */
  private static int[] defects(SmallPRing ring, int s, int image) {
    SmallPGroup group = ring.group;
    int n = group.rank;
    int[] defects = new int[2 * n * n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int ofProduct = group.scale(image, ring.constant(i, j, s));
        int onLeft = i == s ? ring.multiply(image, group.generators[j]) : 0;
        int onRight = j == s ? ring.multiply(group.generators[i], image) : 0;
        for (int k = 0; k < n; k++) {
          defects[2 * n * (i * n + j) + k] = group.digit(group.subtract(ofProduct, onLeft), k);
          defects[2 * n * (i * n + j) + n + k] = group.digit(group.subtract(ofProduct, onRight), k);
        }
      }
    }
    return defects;
  }

  private static Optional<Decomposer.Split> splitBy(SmallPGroup group, int[] images) {
    int n = group.rank;
    int p = group.prime;
    int[] f = new int[group.size];
    group.tabulate(images, group, f);
    if (isNilpotent(group, f)) {
      return Optional.empty();
    }
    // On the socle, f has the same irreducible factors in its minimal polynomial as on the ring.
    int[][] onSocle = new int[n][n];
    for (int i = 0; i < n; i++) {
      int image = f[group.socleOf[group.generators[i]]];
      for (int k = 0; k < n; k++) {
        onSocle[i][k] = group.digit(image, k) / (group.orders[k] / p);
      }
    }
    int[] minimal = PrimeField.of(p).minimalPolynomial(onSocle);
    List<int[]> factors = new Factoriser(p).irreducibleFactors(minimal);
    if (factors.size() == 1) {
      return Optional.empty();
    }
    int[] power = stablePower(group, f, factors.get(0));
    int[] kernel = IntStream.range(0, group.size).filter(x -> power[x] == 0).toArray();
    return Optional.of(new Decomposer.Split(kernel, Arrays.stream(power).distinct().toArray()));
  }

  /** Most of a centroid is nilpotent. That shows on the socle, within as many steps as its rank. */
  private static boolean isNilpotent(SmallPGroup group, int[] f) {
    for (int i = 0; i < group.rank; i++) {
      int image = group.socleOf[group.generators[i]];
      for (int step = 0; step < group.rank; step++) {
        image = f[image];
      }
      if (image != 0) {
        return false;
      }
    }
    return true;
  }

  /** Tabulates a power of a polynomial in f that is high enough for Fitting's lemma. */
  private static int[] stablePower(SmallPGroup group, int[] f, int[] polynomial) {
    int[] images = new int[group.rank];
    for (int i = 0; i < group.rank; i++) {
      for (int e = polynomial.length - 1; e >= 0; e--) {
        images[i] = group.add(f[images[i]], group.scale(group.generators[i], polynomial[e]));
      }
    }
    int[] table = new int[group.size];
    group.tabulate(images, group, table);
    for (int i = 0; i < group.rank; i++) {
      for (int e = 1; e < SmallPGroup.MAX_RANK; e++) {
        images[i] = table[images[i]];
      }
    }
    group.tabulate(images, group, table);
    return table;
  }
}
