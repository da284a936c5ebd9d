package org.ringcensus.module;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryPart;
import org.ringcensus.linalg.internal.PrimaryQuotient;
import org.ringcensus.linalg.internal.operators.Operators;
import org.ringcensus.linalg.internal.operators.PrimaryModule;

/**
 * A homomorphism between two {@link FiniteModule}s over one ring. An element is the array of its
 * coefficients. Instances are immutable.
 */
public final class ModuleMap {
  private final FiniteModule source;
  private final FiniteModule target;

  /** Row j is the image of additive generator j. Over a field, those are a basis over F_p. */
  private final int[][] additive;

  /** Takes over reduced rows that are known to give a homomorphism. */
  ModuleMap(FiniteModule source, FiniteModule target, int[][] additive) {
    this.source = source;
    this.target = target;
    this.additive = additive;
  }

  static ModuleMap inclusion(FiniteModule whole, List<int[]> generators) {
    List<PrimaryModule> parts = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    for (PrimaryPart part : PrimaryPart.allOf(whole.action.orders)) {
      List<int[]> span = whole.action.spin(part, generators).vectors;
      AdditiveMap inclusion = whole.aligned(part, AdditiveMap.inclusion(part.group(), span));
      parts.add(whole.action.primaryInFull(part).restrictedTo(inclusion));
      for (int[] row : inclusion.rows) {
        rows.add(part.embed(row));
      }
    }
    return new ModuleMap(whole.sumOf(parts), whole, rows.toArray(new int[0][]));
  }

  static ModuleMap projection(FiniteModule whole, List<int[]> generators) {
    List<PrimaryModule> parts = new ArrayList<>();
    int[][] matrix = new int[whole.action.orders.length][0];
    for (PrimaryPart part : PrimaryPart.allOf(whole.action.orders)) {
      PrimaryQuotient quotient =
          PrimaryQuotient.of(part.group(), whole.action.spin(part, generators).vectors);
      PrimaryGroup group = quotient.group();
      List<AdditiveMap> operators = whole.action.primaryInFull(part).operators();
      PrimaryModule module =
          new PrimaryModule(group, operators.stream().map(quotient::induced).toList());
      AdditiveMap basis = whole.basisOf(module);
      parts.add(module.restrictedTo(basis));
      AdditiveMap onto = quotient.projection().then(Operators.inverse(basis));
      int at = matrix[0].length;
      Arrays.setAll(matrix, j -> Arrays.copyOf(matrix[j], at + group.rank()));
      for (int j = 0; j < onto.rows.length; j++) {
        System.arraycopy(group.unpack(onto.rows[j]), 0, matrix[part.position(j)], at, group.rank());
      }
    }
    return new ModuleMap(whole, whole.sumOf(parts), matrix);
  }

  /** Returns the module that the map comes from. */
  public FiniteModule source() {
    return source;
  }

  /** Returns the module that the map goes to. */
  public FiniteModule target() {
    return target;
  }

  /** Returns the matrix, whose row j is the image of the source's generator j. */
  public int[][] matrix() {
    return source.shown(additive);
  }

  /**
   * Returns the image of an element of the source.
   *
   * @throws InvalidInputException unless it has one coefficient for each generator
   */
  public int[] apply(int... element) {
    return target.shownVectors(images(source.additive(element).toArray(int[][]::new)))[0];
  }

  /**
   * Returns x ↦ this(before(x)).
   *
   * @throws InvalidInputException unless the first map's target is this one's source
   */
  public ModuleMap compose(ModuleMap before) {
    if (!before.target.equals(source)) {
      throw new InvalidInputException(
          "these maps do not compose: the target of the first is not the source of the second");
    }
    return new ModuleMap(before.source, target, images(before.additive));
  }

  /**
   * Returns the inverse of an isomorphism.
   *
   * @throws InvalidInputException if this is none
   */
  public ModuleMap inverse() {
    AbelianMap map =
        new AbelianMap(
            AbelianGroup.of(source.action.orders), AbelianGroup.of(target.action.orders), additive);
    BigInteger image = map.image().order();
    if (!image.equals(source.order()) || !image.equals(target.order())) {
      throw new InvalidInputException(
          "this map has no inverse: it is not "
              + (image.equals(source.order()) ? "surjective" : "injective"));
    }
    int[][] rows = Matrices.identity(target.action.orders.length);
    Arrays.setAll(rows, j -> map.solve(rows[j]).orElseThrow());
    return new ModuleMap(target, source, rows);
  }

  private int[][] images(int[][] vectors) {
    AbelianGroup group = AbelianGroup.of(target.action.orders);
    return Arrays.stream(vectors).map(x -> group.combine(x, additive)).toArray(int[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModuleMap map
        && Arrays.deepEquals(additive, map.additive)
        && source.equals(map.source)
        && target.equals(map.target);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(additive);
  }

  /** Returns the {@link #matrix}, such as {@code [[7, 1], [3, 4]]}. */
  @Override
  public String toString() {
    return Arrays.deepToString(matrix());
  }
}
