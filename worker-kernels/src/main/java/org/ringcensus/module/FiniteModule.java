package org.ringcensus.module;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.PrimaryPart;
import org.ringcensus.linalg.internal.operators.PrimaryModule;
import org.ringcensus.module.internal.ActingRing;
import org.ringcensus.module.internal.ExtensionField;
import org.ringcensus.module.internal.ModuleAction;
import org.ringcensus.module.internal.ModuleLaws;
import org.ringcensus.module.internal.ModuleLimits;
import org.ringcensus.module.internal.PrimaryPair;
import org.ringcensus.ring.Ring;

/**
 * A finite left module, on which the ring's identity, if it has one, acts as the identity.
 *
 * <p>Its additive generators e<sub>j</sub> have orders d<sub>j</sub>, and an element is the array
 * of its coefficients. Row j of a matrix is the image of e<sub>j</sub>. Indices count from 0 in
 * code and from 1 in messages.
 *
 * <p>A module {@linkplain #overField over a field} has a basis in place of additive generators, and
 * every vector and matrix, in or out, has its entries in that field.
 *
 * <p>Instances are immutable. {@link #equals} compares presentations, not isomorphism classes.
 */
public final class FiniteModule {
  /** The most additive generators that a module may have. */
  public static final int MAX_GENERATORS = ModuleLimits.GENERATORS;

  private final @Nullable Ring ring;

  /** With a field, the action is over F_p, and its last matrix is the field's generator. */
  private final @Nullable ExtensionField field;

  final ModuleAction action;

  /** Takes over matrices that are known to be an action. */
  private FiniteModule(@Nullable Ring ring, @Nullable ExtensionField field, ModuleAction action) {
    this.ring = ring;
    this.field = field;
    this.action = action;
  }

  /**
   * Returns the module with a<sub>i</sub>·e<sub>j</sub> = Σ action[i][j][k] e<sub>k</sub>, where
   * the a<sub>i</sub> are the ring's generators. Entries are read modulo the orders.
   *
   * @throws InvalidInputException if a matrix has the wrong shape, or the action is not well
   *     defined, not unital or not associative
   * @throws LimitExceededException if there are more than {@link #MAX_GENERATORS} orders
   */
  public static FiniteModule of(Ring ring, int[] orders, int[][]... action) {
    if (action.length != ring.generatorCount()) {
      throw new InvalidInputException(
          "the action needs one matrix for each generator of the ring, so %d, and has %d"
              .formatted(ring.generatorCount(), action.length));
    }
    int[] copy = orders.clone();
    int[][][] reduced = ModuleLaws.reduced(copy, action, "a");
    ActingRing acting = new ActingRing(ring);
    ModuleAction module = new ModuleAction(copy, reduced, acting.ringGenerators);
    ModuleLaws.check(acting, module);
    return new FiniteModule(ring, null, module);
  }

  /**
   * Returns R^rank. Its additive generators are the ring's, for one copy after another.
   *
   * @throws LimitExceededException if its matrices would be too large
   */
  public static FiniteModule regular(Ring ring, int rank) {
    if (rank < 0) {
      throw new InvalidInputException(
          "the number of copies is " + rank + ", and cannot be negative");
    }
    ModuleLimits.requireRoomForMatrices(ring.generatorCount(), (long) rank * ring.generatorCount());
    ActingRing acting = new ActingRing(ring);
    ModuleAction regular = new ModuleAction(ring.orders(), acting.regular(), acting.ringGenerators);
    return new FiniteModule(ring, null, regular.power(rank));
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
    int[][][] reduced = ModuleLaws.reduced(copy, operators, "operator ");
    return new FiniteModule(null, null, new ModuleAction(copy, reduced, all));
  }

  /**
   * Returns GF(q)^dimension with operators, over the ring that they and the field generate. So its
   * homomorphisms and submodules are linear over GF(q).
   *
   * <p>For a prime q this is {@link #ofOperators}. Otherwise an entry is a number below q, whose
   * digits in base p are its coefficients in a root a of the Conway polynomial: in GF(9), 5 is a +
   * 2. An entry −x is the negative of x.
   *
   * @throws InvalidInputException if q is no prime power, or a matrix has the wrong shape or an
   *     entry outside the field
   * @throws LimitExceededException if the dimension over F_p is more than {@link #MAX_GENERATORS}
   */
  public static FiniteModule overField(int q, int dimension, int[][]... operators) {
    Integers.PrimePower size = ExtensionField.split(q);
    if (dimension < 0) {
      throw new InvalidInputException("the dimension is " + dimension + ", and cannot be negative");
    }
    ModuleLimits.requireGenerators((long) dimension * size.exponent());
    int[] orders = new int[dimension * size.exponent()];
    Arrays.fill(orders, size.prime());
    if (size.exponent() == 1) {
      return ofOperators(orders, operators);
    }
    ModuleLaws.requireShape(dimension, operators, "operator ");
    ModuleLimits.requireRoomForMatrices(operators.length + 1, orders.length);
    ExtensionField field = new ExtensionField(size.prime(), size.exponent());
    int[][][] expanded = new int[operators.length + 1][][];
    Arrays.setAll(
        expanded, i -> i < operators.length ? field.expand(operators[i]) : field.scalar(dimension));
    return new FiniteModule(null, field, ofOperators(orders, expanded).action);
  }

  /**
   * Returns GF(q)^dimension with a linear action of a ring R, which is a module over R ⊗ GF(q).
   * Entries are as in {@link #overField(int, int, int[][][])}, and the checks those of {@link #of}.
   */
  public static FiniteModule overField(Ring ring, int q, int dimension, int[][]... action) {
    FiniteModule bare = overField(q, dimension, action);
    int[][][] matrices = bare.action.matrices;
    FiniteModule plain = of(ring, bare.action.orders, Arrays.copyOf(matrices, action.length));
    return bare.field == null
        ? plain
        : new FiniteModule(ring, bare.field, plain.action.with(matrices[action.length]));
  }

  /** Returns the inclusion of the submodule that some elements generate. */
  public ModuleMap submodule(int[]... generators) {
    return ModuleMap.inclusion(this, additive(generators));
  }

  /** Returns the map onto the quotient by the submodule that some elements generate. */
  public ModuleMap quotient(int[]... generators) {
    return ModuleMap.projection(this, additive(generators));
  }

  /** Returns q, if the module was given over a field GF(q) that is not prime. */
  public OptionalInt field() {
    return field == null ? OptionalInt.empty() : OptionalInt.of(field.order);
  }

  /** Returns the ring, unless the module was given by operators. */
  public Optional<Ring> ring() {
    return Optional.ofNullable(ring);
  }

  /** Returns the orders of the additive generators; over GF(q), a q for each basis vector. */
  public int[] orders() {
    if (field == null) {
      return action.orders.clone();
    }
    int[] orders = new int[action.orders.length / field.degree];
    Arrays.fill(orders, field.order);
    return orders;
  }

  /** Returns the reduced matrices of the ring's generators, or of the operators. */
  public int[][][] action() {
    int[][][] copy = new int[matrixCount()][][];
    Arrays.setAll(copy, i -> shown(action.matrices[i]));
    return copy;
  }

  /** Returns the order of the ring, with the field's scalars, unless there are only operators. */
  Optional<BigInteger> ringOrder() {
    ExtensionField scalars = field;
    if (ring == null || scalars == null) {
      return ring().map(Ring::order);
    }
    long rank = Arrays.stream(ring.orders()).filter(order -> order % scalars.prime == 0).count();
    return Optional.of(BigInteger.valueOf(scalars.order).pow((int) rank));
  }

  private int matrixCount() {
    return action.matrices.length - (field == null ? 0 : 1);
  }

  /** Returns the number of elements. */
  public BigInteger order() {
    return action.order();
  }

  /** Returns a new matrix for a caller, given that of a map on the additive generators. */
  int[][] shown(int[][] additive) {
    return field == null ? shownVectors(additive) : field.contract(additive);
  }

  /** Returns new vectors for a caller, given their coefficients in the additive generators. */
  int[][] shownVectors(int[][] additive) {
    int[][] vectors = new int[additive.length][];
    for (int j = 0; j < vectors.length; j++) {
      vectors[j] = field == null ? additive[j].clone() : field.contract(additive[j]);
    }
    return vectors;
  }

  /** Returns a caller's vectors by their coefficients in the additive generators. */
  List<int[]> additive(int[]... vectors) {
    int size = orders().length;
    List<int[]> additive = new ArrayList<>();
    for (int[] vector : vectors) {
      if (vector.length != size) {
        throw new InvalidInputException(
            "an element of the module has %d coefficients, not %d".formatted(size, vector.length));
      }
      additive.add(field == null ? vector : field.expand(vector));
    }
    return additive;
  }

  /** Returns the direct sum of subquotients of this module, each on a {@link #basisOf} it. */
  FiniteModule sumOf(List<PrimaryModule> parts) {
    return new FiniteModule(ring, field, action.directSum(parts));
  }

  /** Returns a basis of a subquotient on which its matrices can be {@link #shown}. */
  AdditiveMap basisOf(PrimaryModule part) {
    return field == null ? AdditiveMap.identity(part.group()) : ExtensionField.basisOf(part);
  }

  /** Returns the inclusion of a submodule of a p-part, on a {@link #basisOf} the submodule. */
  AdditiveMap aligned(PrimaryPart part, AdditiveMap inclusion) {
    return field == null
        ? inclusion
        : basisOf(action.primary(part).restrictedTo(inclusion)).then(inclusion);
  }

  /** Returns the p-parts of this module and another, which must be over the same ring. */
  List<PrimaryPair> pairedWith(FiniteModule other) {
    if (!Objects.equals(ring, other.ring)) {
      throw new InvalidInputException("the two modules are not over the same ring");
    }
    if (!field().equals(other.field())) {
      throw new InvalidInputException(
          "the first module is %s, and the second is %s".formatted(scalars(), other.scalars()));
    }
    if (matrixCount() != other.matrixCount()) {
      throw new InvalidInputException(
          "the modules need the same number of operators, and have %d and %d"
              .formatted(matrixCount(), other.matrixCount()));
    }
    return PrimaryPair.of(action, other.action);
  }

  private String scalars() {
    return field == null ? "over the integers or a prime field" : "over GF(" + field.order + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FiniteModule module
        && Objects.equals(ring, module.ring)
        && field().equals(module.field())
        && Arrays.equals(action.orders, module.action.orders)
        && Arrays.deepEquals(action.matrices, module.action.matrices);
  }

  @Override
  public int hashCode() {
    return Objects.hash(ring, Arrays.hashCode(action.orders), Arrays.deepHashCode(action.matrices));
  }

  /** Returns the orders and the matrices, for reading; the form may change. */
  @Override
  public String toString() {
    return Arrays.toString(orders()) + " " + Arrays.deepToString(action());
  }
}
