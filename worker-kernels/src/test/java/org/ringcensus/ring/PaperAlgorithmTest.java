package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * STRUCTURE and ISOMORPHIC of Behboodi, Beyranvand, Hashemi and Khabazian, "Classification of
 * finite rings: theory and algorithm", written with no regard for speed.
 */
class PaperAlgorithmTest {
  @Test
  void order4() {
    assertSameClasses(4, 11, classify(2, 2), classify(4));
  }

  @Test
  void order9() {
    assertSameClasses(9, 11, classify(3, 3), classify(9));
  }

  @Test
  void order12IsThePapersExample() {
    assertSameClasses(12, 22, classify(3, 4), classify(2, 2, 3));
    assertEquals(
        List.of(
            "[3,4] (0 0 0 0 0 0 0 0)",
            "[3,4] (0 0 0 0 0 0 0 1)",
            "[3,4] (0 0 0 0 0 0 0 2)",
            "[3,4] (1 0 0 0 0 0 0 0)",
            "[3,4] (1 0 0 0 0 0 0 1)",
            "[3,4] (1 0 0 0 0 0 0 2)"),
        classify(3, 4).stream().map(Ring::toString).toList());
  }

  private static void assertSameClasses(
      int order, int published, List<Ring> some, List<Ring> rest) {
    List<Ring> all = new ArrayList<>(some);
    all.addAll(rest);
    assertEquals(published, all.size());
    assertEquals(published, ids(all).size());
    assertEquals(ids(all), ids(RingCensus.ofOrder(order).stream().toList()));
  }

  private static Set<String> ids(List<Ring> rings) {
    return rings.stream().map(ring -> CanonicalForm.of(ring).id()).collect(Collectors.toSet());
  }

  /** Keeps the first presentation of each class. Isomorphic ones must also get one id. */
  private static List<Ring> classify(int... m) {
    List<Ring> classes = new ArrayList<>();
    for (int[] w : structure(m)) {
      Ring ring = Ring.of(m, w);
      List<Ring> same =
          classes.stream().filter(known -> isomorphic(m, known.constants(), w)).toList();
      if (same.isEmpty()) {
        classes.add(ring);
      } else {
        assertEquals(ids(same), ids(List.of(ring)));
      }
    }
    return classes;
  }

  /** Theorem 3.1: all constants within their ranges that satisfy the associativity equations. */
  private static List<int[]> structure(int[] m) {
    int n = m.length;
    List<int[]> ranges = new ArrayList<>();
    for (int cell = 0; cell < n * n * n; cell++) {
      ranges.add(killedBy(m[cell % n], m[cell / n / n], m[cell / n % n]));
    }
    return tuples(ranges).stream()
        .filter(
            w ->
                IntStream.range(0, n * n * n * n)
                    .allMatch(
                        e -> {
                          int i = e / n / n / n;
                          int j = e / n / n % n;
                          int l = e / n % n;
                          int k = e % n;
                          int sum = 0;
                          for (int s = 0; s < n; s++) {
                            sum += w[(i * n + j) * n + s] * w[(s * n + l) * n + k];
                            sum -= w[(j * n + l) * n + s] * w[(i * n + s) * n + k];
                          }
                          return sum % m[k] == 0;
                        }))
        .toList();
  }

  /** Theorem 3.2: some matrix P is a bijection of the group that carries w to z. */
  private static boolean isomorphic(int[] m, int[] w, int[] z) {
    int n = m.length;
    List<int[]> ranges =
        IntStream.range(0, n * n).mapToObj(c -> killedBy(m[c % n], m[c / n], 0)).toList();
    return tuples(ranges).stream().anyMatch(p -> carries(m, p, w, z) && isInjective(m, p));
  }

  private static boolean carries(int[] m, int[] p, int[] w, int[] z) {
    int n = m.length;
    for (int e = 0; e < n * n * n; e++) {
      int i = e / n / n;
      int j = e / n % n;
      int k = e % n;
      int sum = 0;
      for (int s = 0; s < n; s++) {
        sum += w[(i * n + j) * n + s] * p[s * n + k];
        for (int t = 0; t < n; t++) {
          sum -= p[i * n + s] * p[j * n + t] * z[(s * n + t) * n + k];
        }
      }
      if (sum % m[k] != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInjective(int[] m, int[] p) {
    int n = m.length;
    return tuples(Arrays.stream(m).mapToObj(order -> killedBy(order, 0, 0)).toList()).stream()
            .filter(
                x ->
                    IntStream.range(0, n)
                        .allMatch(
                            k ->
                                IntStream.range(0, n).map(i -> x[i] * p[i * n + k]).sum() % m[k]
                                    == 0))
            .count()
        == 1;
  }

  private static int[] killedBy(int modulus, int a, int b) {
    return IntStream.range(0, modulus)
        .filter(x -> a * x % modulus == 0 && b * x % modulus == 0)
        .toArray();
  }

  private static List<int[]> tuples(List<int[]> ranges) {
    List<int[]> tuples = List.of(new int[0]);
    for (int[] range : ranges) {
      List<int[]> longer = new ArrayList<>();
      for (int[] tuple : tuples) {
        for (int value : range) {
          longer.add(IntStream.concat(Arrays.stream(tuple), IntStream.of(value)).toArray());
        }
      }
      tuples = longer;
    }
    return tuples;
  }
}
