package org.ringcensus.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.linalg.internal.AbelianGroup;

/**
 * A finite associative ring, which need not be commutative or have an identity.
 *
 * <p>It is given by generators a<sub>i</sub> of additive orders m<sub>i</sub>, and constants with
 * a<sub>i</sub>a<sub>j</sub> = Σ w<sub>ijk</sub>a<sub>k</sub>, as in Theorem 3.1 of Behboodi,
 * Beyranvand, Hashemi and Khabazian, "Classification of finite rings: theory and algorithm". An
 * element is the array of its coefficients. Indices count from 0 in code and from 1 in messages.
 *
 * <p>Instances are immutable. {@link #equals} compares presentations, not isomorphism classes.
 */
public final class Ring {
  private final int[] orders;
  private final int[] constants;

  /** Takes ownership of reduced constants that are known to define a ring. */
  Ring(int[] orders, int[] constants) {
    this.orders = orders;
    this.constants = constants;
  }

  /**
   * Returns the ring with the given structure constants.
   *
   * @param orders the generators' additive orders, each at least 1, in any order
   * @param constants w<sub>111</sub>, w<sub>112</sub>, …, w<sub>nnn</sub>, read modulo the orders
   * @throws InvalidInputException if the product is not well defined or not associative
   */
  public static Ring of(int[] orders, int... constants) {
    int n = orders.length;
    for (int i = 0; i < n; i++) {
      if (orders[i] < 1) {
        throw new InvalidInputException(
            "generator a" + (i + 1) + " has order " + orders[i] + "; orders must be positive");
      }
    }
    long expected = (long) n * n * n;
    if (constants.length != expected) {
      throw new InvalidInputException(
          n + " generators need " + expected + " structure constants, not " + constants.length);
    }
    int[] reduced = new int[constants.length];
    Arrays.setAll(reduced, cell -> Math.floorMod(constants[cell], orders[cell % n]));
    Ring ring = new Ring(orders.clone(), reduced);
    RingLaws.check(ring);
    return ring;
  }

  /** Returns the number of additive generators. */
  public int generatorCount() {
    return orders.length;
  }

  /** Returns the generators' additive orders. */
  public int[] orders() {
    return orders.clone();
  }

  /** Returns the reduced constants w<sub>111</sub>, w<sub>112</sub>, …, w<sub>nnn</sub>. */
  public int[] constants() {
    return constants.clone();
  }

  /** Returns the coefficient of generator k in the product of generators i and j. */
  public int constant(int i, int j, int k) {
    return constants[(i * orders.length + j) * orders.length + k];
  }

  /** Returns the number of elements. */
  public BigInteger order() {
    return AbelianGroup.orderOf(orders);
  }

  /** Returns x + y, reduced. */
  public int[] add(int[] x, int[] y) {
    requireElements(x, y);
    int[] sum = new int[orders.length];
    Arrays.setAll(sum, k -> Math.floorMod((long) x[k] + y[k], orders[k]));
    return sum;
  }

  /** Returns xy, reduced. */
  public int[] multiply(int[] x, int[] y) {
    requireElements(x, y);
    int n = orders.length;
    int[] product = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; x[i] != 0 && j < n; j++) {
        // The order of a_i annihilates a_i a_j, so the scalar may be reduced by it.
        long scalar = Math.floorMod((long) x[i] * y[j], orders[i]);
        for (int k = 0; scalar != 0 && k < n; k++) {
          product[k] = (int) ((product[k] + scalar * constant(i, j, k)) % orders[k]);
        }
      }
    }
    return product;
  }

  /** Returns the ring on the same generators with the product reversed. */
  public Ring opposite() {
    int n = orders.length;
    int[] reversed = new int[constants.length];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        System.arraycopy(constants, (i * n + j) * n, reversed, (j * n + i) * n, n);
      }
    }
    return new Ring(orders, reversed);
  }

  /** Returns the direct product: this ring's generators, then the other's. */
  public Ring times(Ring other) {
    int first = orders.length;
    int n = first + other.orders.length;
    int[] joined = Arrays.copyOf(orders, n);
    System.arraycopy(other.orders, 0, joined, first, n - first);
    int[] blocks = new int[Math.multiplyExact(n * n, n)];
    copyBlock(blocks, n, 0);
    other.copyBlock(blocks, n, first);
    return new Ring(joined, blocks);
  }

  private void copyBlock(int[] target, int n, int offset) {
    int size = orders.length;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int cell = ((offset + i) * n + offset + j) * n + offset;
        System.arraycopy(constants, (i * size + j) * size, target, cell, size);
      }
    }
  }

  private void requireElements(int[] x, int[] y) {
    if (x.length != orders.length || y.length != orders.length) {
      throw new InvalidInputException(
          "an element of this ring has " + orders.length + " coefficients");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ring ring
        && Arrays.equals(orders, ring.orders)
        && Arrays.equals(constants, ring.constants);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(orders) + Arrays.hashCode(constants);
  }

  /** Returns the ring in the paper's notation, such as {@code [3,4] (1 0 0 0 0 0 0 2)}. */
  @Override
  public String toString() {
    StringJoiner group = new StringJoiner(",", "[", "] ");
    Arrays.stream(orders).forEach(m -> group.add(Integer.toString(m)));
    StringJoiner cells = new StringJoiner(" ", "(", ")");
    Arrays.stream(constants).forEach(w -> cells.add(Integer.toString(w)));
    return group.toString() + cells;
  }
}
