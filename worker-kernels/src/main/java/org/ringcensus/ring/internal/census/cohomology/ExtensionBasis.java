package org.ringcensus.ring.internal.census.cohomology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ringcensus.linalg.internal.Flag;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.linalg.internal.orbits.Endomorphisms;

/**
 * The extensions of a ring Q by a bimodule L that share their tails m_i·a_i = t_i, on a basis of
 * their common additive group. Both censuses build their rings here.
 *
 * <p>Take Q's generators by falling order. If t_i is independent of the earlier tails, then a_i
 * <em>rises</em> to the order p·m_i. Otherwise t_i = Σ c_j·t_j over those that rose, and a_i − Σ
 * c_j·(m_j/m_i)·a_j has the order m_i. A complement of the tails in L gives the other generators.
 * The <em>old</em> coordinates of an element are those on the a_i and then on L's basis.
 */
public final class ExtensionBasis {
  /** The orders of the new generators. The first n come from Q's. */
  public final int[] orders;

  private final StructureConstants parent;
  private final int dimension;
  private final int[] orderTails;
  private final List<Integer> risen = new ArrayList<>();
  private final Flag span;

  /** Takes the dimension of L, and the t_i side by side. */
  public ExtensionBasis(StructureConstants parent, int dimension, int[] orderTails) {
    this.parent = parent;
    this.dimension = dimension;
    this.orderTails = orderTails;
    span = new Flag(parent.prime);
    int[] raised = parent.orders.clone();
    for (int order = parent.characteristic; order > 1; order /= parent.prime) {
      for (int i = 0; i < parent.rank; i++) {
        if (parent.orders[i] == order) {
          span.add(tail(i));
          if (span.size() > risen.size()) {
            risen.add(i);
            raised[i] *= parent.prime;
          }
        }
      }
    }
    orders = Arrays.copyOf(raised, parent.rank + dimension - risen.size());
    Arrays.fill(orders, parent.rank, orders.length, parent.prime);
  }

  /** Returns the orders, rising. */
  public List<Integer> risingOrders() {
    return IntStream.of(orders).sorted().boxed().toList();
  }

  /** Returns whether a nonzero L meets p^(e−1)·R, where p^e is the characteristic of the ring R. */
  public boolean isDeep() {
    return risen.isEmpty()
        ? parent.characteristic <= parent.prime
        : orders[risen.get(0)] >= parent.characteristic;
  }

  private int[] tail(int i) {
    return Arrays.copyOfRange(orderTails, i * dimension, (i + 1) * dimension);
  }

  /** The change between the old and the new coordinates, which the orders alone do not need. */
  public final class Change {
    /** The old generators, in the new coordinates. */
    public final int[][] toNew;

    /** The new generators, in the old coordinates. */
    public final int[][] toOld;

    /** The arithmetic in the new coordinates. */
    public final Endomorphisms group = new Endomorphisms(parent.prime, orders);

    /** Completes the tails to a basis of L. */
    public Change() {
      int n = parent.rank;
      int p = parent.prime;
      Arrays.stream(Matrices.identity(dimension)).forEach(span::add);
      int[][] basis = span.basis();
      Arrays.setAll(basis, b -> b < risen.size() ? tail(risen.get(b)) : basis[b]);
      int[][] inverse = PrimeField.of(p).inverse(basis);
      toNew = new int[n + dimension][orders.length];
      toOld = new int[orders.length][n + dimension];
      for (int b = 0; b < dimension; b++) {
        boolean isTail = b < risen.size();
        int generator = isTail ? risen.get(b) : n + b - risen.size();
        for (int c = 0; c < dimension; c++) {
          toNew[n + c][generator] = inverse[c][b] * (orders[generator] / p);
        }
        if (!isTail) {
          System.arraycopy(basis[b], 0, toOld[generator], n, dimension);
        }
      }
      for (int i = 0; i < n; i++) {
        toNew[i][i] = 1;
        toOld[i][i] = 1;
        int[] coefficients = PrimeField.of(p).apply(tail(i), inverse, dimension);
        for (int b = 0; b < risen.size() && !risen.contains(i); b++) {
          int j = risen.get(b);
          toNew[i][j] = coefficients[b] * (parent.orders[j] / parent.orders[i]);
          toOld[i][j] = Math.floorMod(-toNew[i][j], orders[j]);
        }
      }
    }

    /** Carries an additive map from the old coordinates to the new. */
    public int[][] onNew(int[][] map) {
      return group.multiply(toOld, group.multiply(map, toNew));
    }

    /**
     * Returns one extension, on the new generators.
     *
     * @param summands the bimodules whose direct sum is L
     * @param tails for each coordinate of L, its value in each slot
     */
    public StructureConstants ring(List<Bimodule> summands, int[][] tails) {
      int rank = orders.length;
      int[][][] timesOld = new int[rank][toNew.length][];
      for (int b = 0; b < toNew.length; b++) {
        int[][] products = new int[toNew.length][];
        for (int a = 0; a < toNew.length; a++) {
          products[a] = group.apply(product(a, b, summands, tails), toNew);
        }
        for (int i = 0; i < rank; i++) {
          timesOld[i][b] = group.apply(toOld[i], products);
        }
      }
      int[] constants = new int[rank * rank * rank];
      for (int pair = 0; pair < rank * rank; pair++) {
        int[] product = group.apply(toOld[pair % rank], timesOld[pair / rank]);
        System.arraycopy(product, 0, constants, pair * rank, rank);
      }
      return new StructureConstants(parent.prime, orders, constants);
    }

    /** Returns the product of two old generators, in the old coordinates. */
    private int[] product(int a, int b, List<Bimodule> summands, int[][] tails) {
      int n = parent.rank;
      int[] product = new int[toNew.length];
      if (a < n && b < n) {
        System.arraycopy(parent.constants, (a * n + b) * n, product, 0, n);
        for (int c = 0; c < dimension; c++) {
          product[n + c] = tails[c][StructureConstants.slot(n, a, b)];
        }
      } else if (a < n || b < n) {
        int start = n;
        int s = 0;
        while (start + summands.get(s).dimension <= Math.max(a, b)) {
          start += summands.get(s++).dimension;
        }
        int[] image =
            a < n ? summands.get(s).left(a)[b - start] : summands.get(s).right(b)[a - start];
        System.arraycopy(image, 0, product, start, image.length);
      }
      return product;
    }
  }
}
