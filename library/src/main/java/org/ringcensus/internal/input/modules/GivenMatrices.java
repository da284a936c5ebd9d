package org.ringcensus.internal.input.modules;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.ring.Ring;

/**
 * Square matrices as a reader found them, with entries in Z/n or in GF(n).
 *
 * @param size the number n
 */
@SuppressWarnings("ArrayRecordComponent") // A holder that is never compared.
record GivenMatrices(int size, boolean field, int dimension, int[][][] matrices) {
  /** Returns the module on which they are operators, or the action of a ring's generators. */
  FiniteModule over(@Nullable Ring ring) {
    int[] orders = new int[dimension];
    Arrays.fill(orders, size);
    if (!field) {
      return over(ring, orders, matrices);
    }
    return ring == null
        ? FiniteModule.overField(size, dimension, matrices)
        : left(ring, acting -> FiniteModule.overField(acting, size, dimension, matrices));
  }

  /** Does the same for matrices on a group with any orders. */
  static FiniteModule over(@Nullable Ring ring, int[] orders, int[][][] matrices) {
    return ring == null
        ? FiniteModule.ofOperators(orders, matrices)
        : left(ring, acting -> FiniteModule.of(acting, orders, matrices));
  }

  /** Makes a left module, and says so if the matrices are those of a right one. */
  @SuppressWarnings("ReturnValueIgnored") // The right module is made only to see that it is one.
  private static FiniteModule left(Ring ring, Function<Ring, FiniteModule> module) {
    try {
      return module.apply(ring);
    } catch (InvalidInputException refusal) {
      try {
        module.apply(ring.opposite());
      } catch (InvalidInputException noModule) {
        throw refusal;
      }
      throw new InvalidInputException(
          refusal.getMessage()
              + "; these matrices give a right module, as GAP's and the MeatAxe's do. For the same"
              + " module, write op(R) in place of the ring R; for its dual, which is a left module,"
              + " transpose each matrix",
          refusal);
    }
  }
}
