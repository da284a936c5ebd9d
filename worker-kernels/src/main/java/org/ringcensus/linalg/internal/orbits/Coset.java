package org.ringcensus.linalg.internal.orbits;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringcensus.cost.internal.Lazy;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PackedSpace;
import org.ringcensus.linalg.internal.PrimeField;

/**
 * An affine subspace origin + U, with a group that keeps it. Immutable.
 *
 * <p>The orbits of a group on a large space are found in slabs. If the group keeps a subspace W of
 * U, then its orbits on the coset are those on (origin + U)/W and, above one point of each, the
 * orbits of that point's stabiliser. A stabiliser's order is known at once, and its generators are
 * found only if they are needed.
 */
public final class Coset {
  public final int[] origin;

  /** A basis of U. */
  public final int[][] axes;

  /** The order of the group. */
  public final BigInteger order;

  private final LinearAction action;
  private final Lazy<MatrixGroup> group;
  private final Lazy<List<int[][]>> matrices;

  /** Is told of each orbit on a slab. */
  @FunctionalInterface
  public interface OrbitVisitor {
    /** Takes the number of the orbit's least point, and the number of its points. */
    void visit(int point, int size);
  }

  private Coset(
      LinearAction action,
      int[] origin,
      int[][] axes,
      BigInteger order,
      Lazy<MatrixGroup> group,
      @Nullable Lazy<List<int[][]>> matrices) {
    this.action = action;
    this.origin = origin;
    this.axes = axes;
    this.order = order;
    this.group = group;
    this.matrices = matrices != null ? matrices : new Lazy<>(this::findMatrices);
  }

  /** Returns the whole space, under a group of the given order. */
  public static Coset whole(LinearAction action, BigInteger order, Supplier<MatrixGroup> group) {
    int n = action.dimension();
    return new Coset(action, new int[n], Matrices.identity(n), order, new Lazy<>(group), null);
  }

  private List<int[][]> findMatrices() {
    int[][] units = Matrices.identity(origin.length);
    return group.get().generators().stream().map(g -> action.apply(g, units)).toList();
  }

  /** Returns the group. */
  public MatrixGroup group() {
    return group.get();
  }

  /** Returns the number of points. */
  public double size() {
    return StrictMath.pow(action.prime(), axes.length);
  }

  /** Returns a basis of the vectors of U that a matrix sends to 0. */
  public int[][] kernel(int[][] matrix) {
    if (axes.length == 0) {
      return axes;
    }
    int p = action.prime();
    int[][] relations =
        PrimeField.of(p).kernel(PrimeField.of(p).apply(axes, matrix, matrix[0].length));
    return PrimeField.of(p).apply(relations, axes, origin.length);
  }

  /**
   * Counts the orbits without finding them, unless both the group and the space are large.
   *
   * @param cells a quotient of U, whose points are the count's cells
   */
  public Optional<BurnsideCount> count(Subquotient cells) {
    PackedSpace space = PackedSpace.of(action.prime());
    if (axes.length > space.capacity()) {
      return Optional.empty();
    }
    int[][] basis = Matrices.stack(cells.lower(), cells.axes());
    List<long[]> maps =
        new Subquotient(space.prime, new int[0][], basis).affineMaps(origin, matrices.get());
    return BurnsideCount.of(space, axes.length, axes.length - cells.dimension(), maps);
  }

  /**
   * Returns the slab above a proper subspace of U that the group keeps.
   *
   * @param thick a slab with more points is cut thinner, if the group allows
   */
  public Slab slabAbove(int[][] kept, int thick) {
    Subquotient quotient = new Subquotient(action.prime(), kept, axes);
    while (Math.pow(action.prime(), quotient.dimension()) > thick) {
      Optional<Subquotient> smaller = quotient.smaller(matrices.get());
      if (smaller.isEmpty()) {
        break;
      }
      quotient = smaller.get();
    }
    return new Slab(quotient);
  }

  /** A quotient (origin + U)/W that is small enough to sweep. */
  public final class Slab {
    public final Subquotient quotient;
    private final OrbitTable table;
    private final int[][] lower;

    private Slab(Subquotient quotient) {
      this.quotient = quotient;
      lower = quotient.lower();
      OrbitTable.requireSweepable(action.prime(), quotient.dimension());
      List<long[]> maps = quotient.affineMaps(origin, matrices.get());
      table = new OrbitTable(PackedSpace.of(action.prime()), quotient.dimension(), maps);
    }

    /** Returns whether W is 0, so that the slab's orbits are the coset's. */
    public boolean isLast() {
      return lower.length == 0;
    }

    /** Finds the orbits. It may be called once. */
    public void sweep(OrbitVisitor visitor) {
      for (int point = 0; point < table.size(); point++) {
        if (!table.isMarked(point)) {
          visitor.visit(point, table.mark(point));
        }
      }
    }

    /** Returns the coset of W that the sweep has given, with its stabiliser. */
    public Coset at(int point, int size) {
      int[] vector = quotient.pointAt(origin, point);
      if (size == 1) {
        return new Coset(action, vector, lower, order, group, matrices);
      }
      Lazy<MatrixGroup> stabiliser =
          new Lazy<>(() -> group.get().stabiliser(size, g -> path(g, vector)));
      return new Coset(action, vector, lower, MatrixGroup.index(order, size), stabiliser, null);
    }

    private List<Integer> path(int[][] element, int[] vector) {
      long image = quotient.locate(origin, action.apply(element, new int[][] {vector})[0]);
      return table.path(PackedSpace.of(action.prime()).indexOf(image));
    }
  }
}
