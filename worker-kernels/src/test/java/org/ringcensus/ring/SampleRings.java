package org.ringcensus.ring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.ring.internal.small.SimpleRings;

/** Standard rings on known generators, built without the parser of expressions. */
public final class SampleRings {
  private SampleRings() {}

  /** Returns the field of order prime^degree, on a basis 1, x, x², … */
  public static Ring galoisField(int prime, int degree) {
    int[] orders = new int[degree];
    Arrays.fill(orders, prime);
    return Ring.of(orders, SimpleRings.field(prime, degree));
  }

  /** Generator (row·size + column)·n + i has the entries' generator i in that place. */
  public static Ring matrices(int size, Ring entries) {
    int[] constants = SimpleRings.matrices(size, entries.generatorCount(), entries.constants());
    return Ring.of(repeated(entries.orders(), size * size), constants);
  }

  /** Generator g·n + i is the coefficients' generator i times the group's element g. */
  public static Ring groupRing(Ring coefficients, FiniteGroup group) {
    int n = coefficients.generatorCount();
    int rank = n * group.order();
    int[] constants = new int[rank * rank * rank];
    for (int x = 0; x < rank; x++) {
      for (int y = 0; y < rank; y++) {
        int start = (x * rank + y) * rank + group.product(x / n, y / n) * n;
        System.arraycopy(coefficients.productOfGenerators(x % n, y % n), 0, constants, start, n);
      }
    }
    return Ring.of(repeated(coefficients.orders(), group.order()), constants);
  }

  private static int[] repeated(int[] orders, int times) {
    return IntStream.range(0, orders.length * times).map(i -> orders[i % orders.length]).toArray();
  }
}
