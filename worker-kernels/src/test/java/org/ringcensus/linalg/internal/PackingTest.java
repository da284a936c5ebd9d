package org.ringcensus.linalg.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackingTest {
  @ParameterizedTest
  @CsvSource({
    "2,1",
    "2,2",
    "2,3",
    "2,4",
    "2,5",
    "2,8",
    "2,9",
    "2,16",
    "2,17",
    "2,30",
    "3,1",
    "5,1",
    "7,1",
    "11,1",
    "127,1",
    "131,1",
    "5,3",
    "3,4",
    "3,2",
    "3,19",
    "32749,1",
    "32771,1",
    "46337,2",
    "2147483647,1"
  })
  void packedSumsAgreeWithLongArithmetic(int prime, int exponent) {
    Packing packing = Packing.of(prime, exponent);
    int q = packing.modulus();
    Random random = new Random(q);
    for (int trial = 0; trial < 500; trial++) {
      PrimaryGroup space = PrimaryGroup.free(packing, random.nextInt(trial % 20 == 0 ? 5000 : 70));
      int[] x = new int[space.rank()];
      int[] y = new int[space.rank()];
      Arrays.setAll(x, k -> extremeOrAny(random, q));
      Arrays.setAll(y, k -> extremeOrAny(random, q));
      int scalar = extremeOrAny(random, q);
      int[] expected = new int[x.length];
      Arrays.setAll(expected, k -> (int) ((x[k] + (long) scalar * y[k]) % q));

      int[] sum = space.pack(x);
      packing.add(sum, scalar, space.pack(y));

      assertArrayEquals(space.pack(expected), sum);
      assertArrayEquals(expected, space.unpack(sum));
    }
  }

  private static int extremeOrAny(Random random, int q) {
    return random.nextBoolean() ? random.nextInt(q) : Math.floorMod(random.nextInt(4) - 2, q);
  }
}
