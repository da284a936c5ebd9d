package org.ringcensus.ring.internal.census.cohomology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.SampleRings;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.ChildBuilder;
import org.ringcensus.ring.internal.census.extension.Parent;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPRing;

/** The certificate trusts this list, since a missing type would be absent from both its sides. */
class SimpleBimodulesTest {
  @ParameterizedTest
  @CsvSource({
    "2, 1", "4, 1", "8, 1", "16, 1", "9, 1", "27, 1", "2, 2", "4, 2", "8, 2", "3, 2", "9, 2", "2, 3"
  })
  void theListIsTheOneThatBruteForceFinds(int order, int dimension) {
    for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
      assertMatchesBruteForce(ring, dimension);
    }
  }

  @Test
  void soItIsForMatricesAndLargerFields() {
    assertMatchesBruteForce(SampleRings.matrices(2, SampleRings.galoisField(2, 1)), 2);
    assertMatchesBruteForce(SampleRings.galoisField(2, 2).times(SampleRings.galoisField(2, 2)), 2);
    assertMatchesBruteForce(SampleRings.galoisField(2, 3), 3);
  }

  /** Between M_a(F_q) and M_b(F_r): gcd(deg q, deg r) of dimension a·b·lcm(deg q, deg r). */
  @Test
  void theCountsAreThoseOfTheTheory() {
    Ring four = SampleRings.galoisField(2, 2);
    // Each sum is two-sided types + those with zero on one side.
    assertEquals(4 + 2, of(SampleRings.galoisField(2, 4), 4).size());
    assertEquals(3 + 2, of(SampleRings.galoisField(3, 3), 3).size());
    assertEquals(1, of(SampleRings.matrices(2, SampleRings.galoisField(2, 1)), 4).size());
    assertEquals(2, of(SampleRings.matrices(2, four), 8).size());
    assertEquals(1 + 1, of(four.times(SampleRings.galoisField(2, 3)), 6).size());
    assertEquals(4 + 2 + 2 + 2, of(four.times(SampleRings.galoisField(2, 4)), 4).size());
  }

  /** F_q[x; σ]/(x²) has one minimal ideal, so each twist σ needs a bimodule of its own. */
  @ParameterizedTest
  @CsvSource({"2, 2", "2, 3", "2, 4", "3, 2", "3, 3", "5, 2"})
  void everySkewDualNumberRingIsAChildOfItsField(int p, int degree) {
    Ring field = SampleRings.galoisField(p, degree);
    Canoniser canoniser = new Canoniser(field.order().pow(2).intValueExact());
    Set<List<Integer>> children = new HashSet<>();
    for (Parent.Branch branch :
        new Parent(prime(field), degree, RingFilter.ALL, canoniser).distinctBranches()) {
      ChildBuilder builder = new ChildBuilder(branch.family());
      branch.representatives(
          vector -> children.add(boxed(canoniser.canonise(builder.build(vector)).constants())));
    }
    for (int twist = 0; twist < degree; twist++) {
      Ring skew = skewDualNumbers(field, (int) Math.pow(p, twist));
      assertTrue(
          children.contains(boxed(CanonicalForm.of(skew).ring().constants())), "twist " + twist);
    }
    // Besides those there are the Galois ring, and the two with zero action on one side.
    assertEquals(degree + 3, children.size());
  }

  private static Ring skewDualNumbers(Ring field, int power) {
    int d = field.generatorCount();
    int n = 2 * d;
    int[] constants = new int[n * n * n];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        int[] twisted = unit(d, i);
        for (int e = 0; e < power; e++) {
          twisted = field.multiply(twisted, unit(d, j));
        }
        int[] plain = field.multiply(unit(d, i), unit(d, j));
        System.arraycopy(plain, 0, constants, (i * n + j) * n, d);
        System.arraycopy(plain, 0, constants, (i * n + d + j) * n + d, d);
        System.arraycopy(twisted, 0, constants, ((d + i) * n + j) * n + d, d);
      }
    }
    return Ring.of(IntStream.range(0, n).map(i -> field.orders()[0]).toArray(), constants);
  }

  private static int[] unit(int length, int index) {
    return IntStream.range(0, length).map(k -> k == index ? 1 : 0).toArray();
  }

  private static List<Integer> boxed(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static SmallPRing prime(Ring ring) {
    return PrimeParts.split(ring).get(0).ring();
  }

  private static List<Bimodule> of(Ring ring, int dimension) {
    Canoniser canoniser = new Canoniser(ring.order().intValueExact());
    canoniser.load(prime(ring));
    return SimpleBimodules.of(prime(ring), canoniser.isNilpotent(), dimension);
  }

  /** Each simple action on F_p^d must be conjugate to exactly one in the list, and no other. */
  private static void assertMatchesBruteForce(Ring ring, int d) {
    Space space = new Space(prime(ring), d);
    Set<List<Integer>> expected = new HashSet<>();
    for (int[] left : space.actions(false)) {
      for (int[] right : space.actions(true)) {
        int[] both = IntStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray();
        boolean commute =
            Arrays.stream(left)
                .allMatch(
                    a ->
                        Arrays.stream(right).allMatch(b -> space.times(a, b) == space.times(b, a)));
        if (commute && space.isSimple(both)) {
          expected.add(boxed(both));
        }
      }
    }
    Set<List<Integer>> covered = new HashSet<>();
    for (Bimodule module : of(ring, d)) {
      Set<List<Integer>> conjugates =
          space.conjugates(Arrays.stream(module.action.operators).mapToInt(space::index).toArray());
      assertTrue(conjugates.stream().noneMatch(covered::contains), ring::toString);
      assertEquals(space.invertibleCount(), conjugates.size() * module.automorphismCount());
      covered.addAll(conjugates);
    }
    assertEquals(expected, covered, ring::toString);
  }

  /** All d × d matrices over F_p, numbered, and the ways in which a ring can act by them. */
  private static final class Space {
    private final SmallPRing ring;
    private final int p;
    private final int d;
    private final int[][] entries;
    private final int[][] products;
    private final List<List<int[]>> actions = new ArrayList<>();
    private final List<int[]> inversePairs = new ArrayList<>();

    Space(SmallPRing ring, int d) {
      this.ring = ring;
      this.d = d;
      p = ring.group().prime();
      entries = new int[(int) Math.pow(p, d * d)][];
      Arrays.setAll(
          entries, m -> IntStream.range(0, d * d).map(e -> m / (int) Math.pow(p, e) % p).toArray());
      products = new int[entries.length][entries.length];
      int one = index(IntStream.range(0, d * d).map(e -> e / d == e % d ? 1 : 0).toArray());
      for (int a = 0; a < entries.length; a++) {
        for (int b = 0; b < entries.length; b++) {
          int[] product = new int[d * d];
          for (int e = 0; e < d * d * d; e++) {
            product[e / d] += entries[a][e / d / d * d + e % d] * entries[b][e % d * d + e / d % d];
          }
          products[a][b] = index(product);
          if (products[a][b] == one) {
            inversePairs.add(new int[] {a, b});
          }
        }
      }
      for (boolean right : new boolean[] {false, true}) {
        actions.add(new ArrayList<>());
        collect(new int[0], right);
      }
    }

    int index(int[] matrix) {
      int index = 0;
      for (int e = matrix.length - 1; e >= 0; e--) {
        index = index * p + matrix[e] % p;
      }
      return index;
    }

    int index(int[][] matrix) {
      return index(Arrays.stream(matrix).flatMapToInt(Arrays::stream).toArray());
    }

    int times(int a, int b) {
      return products[a][b];
    }

    int invertibleCount() {
      return inversePairs.size();
    }

    List<int[]> actions(boolean right) {
      return actions.get(right ? 1 : 0);
    }

    /**
     * Chooses the generators' matrices in turn, testing each law once all its matrices are known.
     */
    private void collect(int[] chosen, boolean right) {
      int n = ring.group().rank();
      for (int pair = 0; pair < chosen.length * chosen.length; pair++) {
        int i = pair / chosen.length;
        int j = pair % chosen.length;
        int[] sum = new int[d * d];
        boolean known = true;
        for (int k = 0; k < n; k++) {
          known &= k < chosen.length || ring.constant(i, j, k) % p == 0;
          for (int e = 0; k < chosen.length && e < d * d; e++) {
            sum[e] += ring.constant(i, j, k) * entries[chosen[k]][e];
          }
        }
        if (known
            && index(sum) != (right ? times(chosen[i], chosen[j]) : times(chosen[j], chosen[i]))) {
          return;
        }
      }
      if (chosen.length == n) {
        actions(right).add(chosen);
        return;
      }
      for (int m = 0; m < entries.length; m++) {
        int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
        longer[chosen.length] = m;
        collect(longer, right);
      }
    }

    /** Every nonzero vector must generate all. A vector is a matrix with one nonzero row. */
    boolean isSimple(int[] operators) {
      int vectors = (int) Math.pow(p, d);
      for (int v = 1; v < vectors; v++) {
        Set<Integer> reached = new HashSet<>(List.of(0, v));
        for (int before = 0; reached.size() > before && reached.size() < vectors; ) {
          before = reached.size();
          for (int x : List.copyOf(reached)) {
            Arrays.stream(operators).forEach(operator -> reached.add(times(x, operator)));
            for (int y : List.copyOf(reached)) {
              reached.add(
                  index(IntStream.range(0, d).map(e -> entries[x][e] + entries[y][e]).toArray()));
            }
          }
        }
        if (reached.size() < vectors) {
          return false;
        }
      }
      return true;
    }

    Set<List<Integer>> conjugates(int[] operators) {
      Set<List<Integer>> conjugates = new HashSet<>();
      for (int[] pair : inversePairs) {
        conjugates.add(
            boxed(Arrays.stream(operators).map(a -> times(times(pair[0], a), pair[1])).toArray()));
      }
      return conjugates;
    }
  }
}
