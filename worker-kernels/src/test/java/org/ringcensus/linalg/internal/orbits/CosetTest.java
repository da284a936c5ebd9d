package org.ringcensus.linalg.internal.orbits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PackedSpace;
import org.ringcensus.linalg.internal.PrimeField;

/**
 * Orbits and stabilisers of seeded matrix groups on their own space, against whole lists of both.
 */
class CosetTest {
  private record Natural(int prime, int dimension) implements LinearAction {
    @Override
    public int[][] apply(int[][] element, int[][] vectors) {
      return PrimeField.of(prime).apply(vectors, Matrices.transpose(element), dimension);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 4", "3, 3", "5, 2"})
  void countsAndStabilisersAreThoseOfTheListedGroup(int p, int n) {
    Random random = new Random(p);
    Natural action = new Natural(p, n);
    Endomorphisms maps = new Endomorphisms(p, IntStream.generate(() -> p).limit(n).toArray());
    for (int trial = 0; trial < 12; trial++) {
      List<int[][]> generators =
          List.of(element(random, p, n, trial), element(random, p, n, trial));
      List<int[][]> elements = closure(maps, generators);
      BigInteger order = BigInteger.valueOf(elements.size());
      Coset whole = Coset.whole(action, order, () -> new MatrixGroup(maps, generators, order));
      Set<Set<String>> orbits = new HashSet<>();
      for (int point = 0; point < whole.size(); point++) {
        int[][] vector = {Integers.digits(point, p, n)};
        orbits.add(
            elements.stream()
                .map(g -> Arrays.toString(action.apply(g, vector)[0]))
                .collect(Collectors.toSet()));
      }
      BurnsideCount count = whole.count(new Subquotient(p, whole.axes, whole.axes)).orElseThrow();
      assertEquals(BigInteger.valueOf((long) orbits.size() * count.divisor()), count.weight(0));
      Coset.Slab slab = whole.slabAbove(new int[0][], Integer.MAX_VALUE);
      slab.sweep(
          (point, size) -> {
            Coset fixed = slab.at(point, size);
            assertTrue(
                orbits.removeIf(
                    orbit ->
                        orbit.size() == size && orbit.contains(Arrays.toString(fixed.origin))));
            List<int[][]> stabiliser = closure(maps, fixed.group().generators());
            assertEquals(elements.size(), size * stabiliser.size());
            stabiliser.forEach(
                g ->
                    assertArrayEquals(
                        fixed.origin, action.apply(g, new int[][] {fixed.origin})[0]));
          });
      assertEquals(Set.of(), orbits);
    }
  }

  /** A swap leaves 3 orbits on two coordinates, and a shift leaves one on a third. */
  @Test
  void burnsidesLemmaReachesASpaceThatIsTooLargeToSweep() {
    PackedSpace space = PackedSpace.of(2);
    long[] swap = Arrays.copyOf(space.identity(20), 21);
    swap[0] = 2;
    swap[1] = 1;
    long[] shift = Arrays.copyOf(space.identity(20), 21);
    shift[20] = 4;
    BurnsideCount count = BurnsideCount.of(space, 20, 20, List.of(swap, shift)).orElseThrow();
    assertEquals(BigInteger.valueOf((3L << 17) * count.divisor()), count.weight(0));
  }

  private static int[][] element(Random random, int p, int n, int steps) {
    int[][] matrix = Matrices.identity(n);
    matrix[0][0] = 1 + random.nextInt(p - 1);
    for (int step = 0; step <= steps / 3; step++) {
      int row = random.nextInt(n);
      PrimeField.of(p).addMultiple(matrix[row], 1, matrix[(row + 1 + random.nextInt(n - 1)) % n]);
    }
    return matrix;
  }

  private static List<int[][]> closure(Endomorphisms maps, List<int[][]> generators) {
    List<int[][]> elements = new ArrayList<>(List.<int[][]>of(maps.identity()));
    Set<String> met = new HashSet<>(Set.of(Arrays.deepToString(maps.identity())));
    for (int next = 0; next < elements.size(); next++) {
      for (int[][] generator : generators) {
        int[][] product = maps.multiply(elements.get(next), generator);
        if (met.add(Arrays.deepToString(product))) {
          elements.add(product);
        }
      }
    }
    return elements;
  }
}
