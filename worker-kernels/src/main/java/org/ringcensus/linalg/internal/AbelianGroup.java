package org.ringcensus.linalg.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ringcensus.arithmetic.internal.Integers;

/**
 * A finite abelian group ⊕ Z/d_k, for any positive orders in any sequence.
 *
 * <p>An element is the array of its coefficients. Arguments may be negative or unreduced and are
 * left as they are; results are reduced and belong to the caller. Instances are immutable, and
 * worth keeping, since making one factors the orders.
 */
public final class AbelianGroup {
  private final int[] orders;
  private final List<PrimaryPart> parts;

  private AbelianGroup(int[] orders) {
    this.orders = orders;
    parts = PrimaryPart.allOf(orders);
  }

  /** Returns the group with generators of the given orders. */
  public static AbelianGroup of(int... orders) {
    return new AbelianGroup(orders.clone());
  }

  /** Returns, by rising prime, the least packings that serve all of some groups. */
  public static List<Packing> packings(int[]... groups) {
    Map<Integer, Integer> exponents = new TreeMap<>();
    for (int[] group : groups) {
      int[] sorted = group.clone();
      Arrays.sort(sorted);
      for (int k = 0; k < sorted.length; k++) {
        if (k == 0 || sorted[k] != sorted[k - 1]) {
          for (Integers.PrimePower factor : Integers.factor(sorted[k])) {
            int known = exponents.getOrDefault(factor.prime(), 0);
            exponents.put(factor.prime(), Math.max(known, factor.exponent()));
          }
        }
      }
    }
    List<Packing> packings = new ArrayList<>();
    for (Map.Entry<Integer, Integer> entry : exponents.entrySet()) {
      packings.add(Packing.of(entry.getKey(), entry.getValue()));
    }
    return packings;
  }

  /** Returns the number of elements of the group with the given orders. */
  public static BigInteger orderOf(int[] orders) {
    BigInteger order = BigInteger.ONE;
    for (int d : orders) {
      order = order.multiply(BigInteger.valueOf(d));
    }
    return order;
  }

  /** Returns the generators' orders. */
  public int[] orders() {
    return orders.clone();
  }

  /** Returns the subgroup that some elements generate. */
  public Subgroup span(int[]... generators) {
    List<PrimaryBasis> bases = new ArrayList<>();
    for (PrimaryPart part : parts) {
      List<int[]> rows = new ArrayList<>();
      for (int[] generator : generators) {
        rows.add(part.project(generator));
      }
      bases.add(new PrimaryBasis(part.group().packing(), rows));
    }
    return new Subgroup(parts, bases);
  }

  /** Returns Σ coefficients[j] · elements[j]: the image of a vector under a map into this group. */
  public int[] combine(int[] coefficients, int[][] elements) {
    return combine(orders, coefficients, elements);
  }

  /** Does the same without making the group, of which it needs only the orders. */
  public static int[] combine(int[] orders, int[] coefficients, int[][] elements) {
    int[] sum = new int[orders.length];
    for (int j = 0; j < coefficients.length; j++) {
      for (int k = 0; coefficients[j] != 0 && k < sum.length; k++) {
        sum[k] = Math.floorMod(sum[k] + (long) coefficients[j] * elements[j][k], orders[k]);
      }
    }
    return sum;
  }

  /**
   * Returns the number of automorphisms of a p-group with rising orders and under 2³¹ elements.
   *
   * <p>Counts the bases, largest generator first: one of order m is any element that m kills, whose
   * multiple in the socle is independent of the earlier ones.
   */
  public static BigInteger automorphisms(int prime, int[] orders) {
    BigInteger count = BigInteger.ONE;
    for (int i = orders.length - 1; i >= 0; i--) {
      int killedByLess = 1;
      int atLeastAsLarge = 0;
      for (int m : orders) {
        killedByLess *= Math.min(m, orders[i] / prime);
        atLeastAsLarge += m >= orders[i] ? 1 : 0;
      }
      int independent =
          Integers.power(prime, atLeastAsLarge) - Integers.power(prime, orders.length - 1 - i);
      count = count.multiply(BigInteger.valueOf((long) killedByLess * independent));
    }
    return count;
  }
}
