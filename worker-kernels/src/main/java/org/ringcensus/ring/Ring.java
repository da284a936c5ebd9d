package org.ringcensus.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.Subgroup;
import org.ringcensus.ring.internal.structure.Closures;
import org.ringcensus.ring.internal.structure.Coefficients;
import org.ringcensus.ring.internal.structure.RingArithmetic;

/**
 * A finite associative ring, which need not be commutative or have an identity.
 *
 * <p>It is given by generators a<sub>i</sub> of additive orders m<sub>i</sub>, and constants with
 * a<sub>i</sub>a<sub>j</sub> = Σ w<sub>ijk</sub>a<sub>k</sub>, as in Theorem 3.1 of Behboodi,
 * Beyranvand, Hashemi and Khabazian, "Classification of finite rings: theory and algorithm".
 * Indices count from 0 in code and from 1 in messages.
 *
 * <p>An element is a {@link RingElement}, or for {@link #add} and {@link #multiply} the bare array
 * of its coefficients. Elements, ideals, subrings and the identity are found by linear algebra, so
 * their cost depends on the number of generators, and hardly on the number of elements.
 *
 * <p>Instances are immutable. {@link #equals} compares presentations, not isomorphism classes.
 */
public final class Ring {
  private final int[] orders;
  private final int[] constants;
  private final @Nullable Function<int[], String> notation;

  // These are made when first needed. Threads that race make equal values.
  private volatile @Nullable RingArithmetic arithmetic;
  private volatile @Nullable RingStructure structure;

  /** The canonical form, if this ring is known to be on its canonical generators. */
  volatile @Nullable CanonicalForm ownForm;

  /** Takes ownership of reduced constants that are known to define a ring. */
  Ring(int[] orders, int[] constants) {
    this(orders, constants, null);
  }

  private Ring(int[] orders, int[] constants, @Nullable Function<int[], String> notation) {
    this.orders = orders;
    this.constants = constants;
    this.notation = notation;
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

  /** Returns whether xy = yx for all x and y. */
  public boolean isCommutative() {
    for (int i = 0; i < orders.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!Arrays.equals(productOfGenerators(i, j), productOfGenerators(j, i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the element 0. */
  public RingElement zero() {
    return new RingElement(this, new int[orders.length]);
  }

  /** Returns the two-sided identity, if there is one. In the zero ring that is 0. */
  public Optional<RingElement> identity() {
    return arithmetic().identity().map(one -> new RingElement(this, one));
  }

  /** Returns the additive generators. One of order 1 is the element 0. */
  public List<RingElement> generators() {
    int[][] vectors = new int[orders.length][orders.length];
    for (int k = 0; k < orders.length; k++) {
      vectors[k][k] = 1 % orders[k];
    }
    return elementsOf(vectors);
  }

  /**
   * Returns the element with the given coefficients, which are read modulo the orders.
   *
   * @throws InvalidInputException unless there is one for each generator
   */
  public RingElement element(int... coefficients) {
    return new RingElement(this, add(coefficients, new int[orders.length]));
  }

  /** Returns the least two-sided ideal that contains some elements. */
  public Ideal ideal(RingElement... generators) {
    return ideal(Ideal.Side.TWO_SIDED, List.of(generators));
  }

  /** Returns the least left ideal that contains some elements: Zx + Rx for a single x. */
  public Ideal leftIdeal(RingElement... generators) {
    return ideal(Ideal.Side.LEFT, List.of(generators));
  }

  /** Returns the least right ideal that contains some elements: Zx + xR for a single x. */
  public Ideal rightIdeal(RingElement... generators) {
    return ideal(Ideal.Side.RIGHT, List.of(generators));
  }

  /** Returns the least ideal that contains some elements, and is closed on the given sides. */
  public Ideal ideal(Ideal.Side side, Collection<RingElement> generators) {
    int[][] vectors = vectorsOf(generators);
    Subgroup members =
        switch (side) {
          case LEFT -> closures().leftIdeal(vectors);
          case RIGHT -> closures().rightIdeal(vectors);
          case TWO_SIDED -> closures().ideal(vectors);
        };
    return Ideal.of(this, members, "what these elements generate");
  }

  /** Returns the least subring that contains some elements. List the identity, if it must be in. */
  public Subring subring(RingElement... generators) {
    return new Subring(this, closures().subring(vectorsOf(List.of(generators))));
  }

  /** Returns the radical, the semisimple quotient, the units, the blocks and the like. */
  public RingStructure structure() {
    RingStructure known = structure;
    if (known == null) {
      known = new RingStructure(this);
      structure = known;
    }
    return known;
  }

  /**
   * Finds all the ideals on a side.
   *
   * @throws org.ringcensus.LimitExceededException if there are more than 100,000, or fewer in a
   *     ring with many additive generators
   */
  public IdealLattice ideals(Ideal.Side side) {
    return new IdealLattice(this, side);
  }

  /** Returns the elements that commute with all others. */
  public Subring center() {
    return new Subring(this, closures().centre());
  }

  /**
   * Returns an equal ring whose elements print in another way. Its subrings, ideals and quotients
   * follow suit.
   *
   * @param notation writes an element, given its reduced coefficients; it should depend on nothing
   *     that changes
   */
  public Ring withNotation(Function<int[], String> notation) {
    Ring named = new Ring(orders, constants, notation);
    named.ownForm = ownForm;
    return named;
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

  /**
   * Returns the direct product: this ring's generators, then the other's. {@link DirectProduct}
   * gives it with its maps.
   */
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

  RingArithmetic arithmetic() {
    RingArithmetic known = arithmetic;
    if (known == null) {
      known = new RingArithmetic(orders, constants);
      arithmetic = known;
    }
    return known;
  }

  Closures closures() {
    return new Closures(arithmetic());
  }

  int[] productOfGenerators(int i, int j) {
    int n = orders.length;
    return Arrays.copyOfRange(constants, (i * n + j) * n, (i * n + j + 1) * n);
  }

  String write(int[] x) {
    return notation == null
        ? Coefficients.sum(x, k -> "a" + (k + 1), " + ")
        : notation.apply(x.clone());
  }

  /** Wraps reduced coefficients, which nobody changes from now on. */
  List<RingElement> elementsOf(int[][] vectors) {
    return Arrays.stream(vectors).map(x -> new RingElement(this, x)).toList();
  }

  /** Returns the coefficients of an element that must be this ring's, for reading only. */
  int[] vectorOf(RingElement element) {
    requireSame(element.ring(), "element");
    return element.vector;
  }

  int[][] vectorsOf(Collection<RingElement> elements) {
    return elements.stream().map(this::vectorOf).toArray(int[][]::new);
  }

  int[][] vectorsOf(Subring subring) {
    requireSame(subring.ring(), subring instanceof Ideal ? "ideal" : "subring");
    return subring.vectors;
  }

  void requireSame(Ring other, String kind) {
    if (!equals(other)) {
      throw new InvalidInputException(
          "this " + kind + " belongs to another ring; carry it over by a homomorphism");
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

  /**
   * Returns the orders and the constants as Behboodi et al. write them, such as {@code [3,4] (1 0 0
   * 0 0 0 0 2)}.
   */
  @Override
  public String toString() {
    StringJoiner group = new StringJoiner(",", "[", "] ");
    Arrays.stream(orders).forEach(m -> group.add(Integer.toString(m)));
    StringJoiner cells = new StringJoiner(" ", "(", ")");
    Arrays.stream(constants).forEach(w -> cells.add(Integer.toString(w)));
    return group.toString() + cells;
  }
}
