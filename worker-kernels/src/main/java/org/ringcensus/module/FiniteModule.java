package org.ringcensus.module;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryPart;
import org.ringcensus.ring.Ring;

/**
 * A finite unital left module.
 *
 * <p>Its additive generators e<sub>j</sub> have orders d<sub>j</sub>, and an element is the array
 * of its coefficients. Row j of a matrix is the image of e<sub>j</sub>. Indices count from 0 in
 * code and from 1 in messages.
 *
 * <p>Instances are immutable. {@link #equals} compares presentations, not isomorphism classes.
 */
public final class FiniteModule {
  /** The most additive generators that a module may have. */
  public static final int MAX_GENERATORS = 512;

  private final @Nullable Ring ring;
  final int[] orders;
  final int[][][] action;

  /** The matrices that suffice: with the identity, they generate the ring. */
  private final int[] essential;

  private FiniteModule(@Nullable Ring ring, int[] orders, int[][][] action, int[] essential) {
    this.ring = ring;
    this.orders = orders;
    this.action = action;
    this.essential = essential;
  }

  /**
   * Returns the module with a<sub>i</sub>·e<sub>j</sub> = Σ action[i][j][k] e<sub>k</sub>, where
   * the a<sub>i</sub> are the ring's generators. Entries are read modulo the orders.
   *
   * @throws InvalidInputException if the ring has no identity, a matrix has the wrong shape, or the
   *     action is not well defined, not unital or not associative
   * @throws LimitExceededException if there are more than {@link #MAX_GENERATORS} orders
   */
  public static FiniteModule of(Ring ring, int[] orders, int[][]... action) {
    UnitalRing unital = new UnitalRing(ring);
    if (action.length != ring.generatorCount()) {
      throw new InvalidInputException(
          "the action needs one matrix for each generator of the ring, so %d, and has %d"
              .formatted(ring.generatorCount(), action.length));
    }
    int[] copy = orders.clone();
    int[][][] reduced = ModuleLaws.reduced(copy, action, "a");
    ModuleLaws.check(unital, copy, reduced);
    return new FiniteModule(ring, copy, reduced, unital.ringGenerators);
  }

  /**
   * Returns a group with operators. Its ring is the one that they and the identity generate: on
   * this module, or on the direct sum when two are compared. So two such modules are isomorphic
   * when their lists of matrices are simultaneously similar. Entries are read modulo the orders.
   *
   * @throws InvalidInputException if a matrix has the wrong shape or is not well defined
   * @throws LimitExceededException if there are more than {@link #MAX_GENERATORS} orders
   */
  public static FiniteModule ofOperators(int[] orders, int[][]... operators) {
    int[] copy = orders.clone();
    int[] all = new int[operators.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = i;
    }
    return new FiniteModule(null, copy, ModuleLaws.reduced(copy, operators, "operator "), all);
  }

  /** Returns the ring, unless the module was given by operators. */
  public Optional<Ring> ring() {
    return Optional.ofNullable(ring);
  }

  /** Returns the orders of the additive generators. */
  public int[] orders() {
    return orders.clone();
  }

  /** Returns the reduced matrices of the ring's generators, or of the operators. */
  public int[][][] action() {
    int[][][] copy = new int[action.length][][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copyOf(action[i]);
    }
    return copy;
  }

  /** Returns the number of elements. */
  public BigInteger order() {
    return AbelianGroup.orderOf(orders);
  }

  static int[][] copyOf(int[][] matrix) {
    int[][] copy = new int[matrix.length][];
    for (int j = 0; j < copy.length; j++) {
      copy[j] = matrix[j].clone();
    }
    return copy;
  }

  /** Returns another module over the same ring, taking over matrices known to be an action. */
  FiniteModule sibling(int[] otherOrders, int[][][] otherAction) {
    return new FiniteModule(ring, otherOrders, otherAction, essential);
  }

  /** Returns the p-part, with the operators that suffice. */
  PrimaryModule primary(PrimaryPart part) {
    List<AdditiveMap> operators = new ArrayList<>();
    for (int i : essential) {
      operators.add(AdditiveMap.restriction(action[i], part, part));
    }
    return new PrimaryModule(part.group(), operators);
  }

  /** Returns the p-part, with every matrix of the action as an operator. */
  PrimaryModule primaryInFull(PrimaryPart part) {
    return new PrimaryModule(part.group(), AdditiveMap.restrictions(action, part));
  }

  /** Returns a packing for each prime that divides the order. */
  List<Packing> packings() {
    return AbelianGroup.packings(orders);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FiniteModule module
        && Objects.equals(ring, module.ring)
        && Arrays.equals(orders, module.orders)
        && Arrays.deepEquals(action, module.action);
  }

  @Override
  public int hashCode() {
    return Objects.hash(ring, Arrays.hashCode(orders), Arrays.deepHashCode(action));
  }

  /** Returns the orders and the matrices, for reading; the form may change. */
  @Override
  public String toString() {
    return Arrays.toString(orders) + " " + Arrays.deepToString(action);
  }
}
