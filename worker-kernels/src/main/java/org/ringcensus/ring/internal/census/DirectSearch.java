package org.ringcensus.ring.internal.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.ringcensus.cost.internal.SearchTree;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;
import org.ringcensus.threads.internal.Interrupts;

/**
 * Lists every associative product on one additive group: STRUCTURE of Behboodi, Beyranvand, Hashemi
 * and Khabazian, "Classification of finite rings: theory and algorithm", as a backtrack search.
 *
 * <p>Cells are filled within the ranges of Theorem 3.1, and an equation is tested as soon as each
 * of its terms is known or has a known zero factor. The order of the cells decides the cost: for
 * each t it is a_t·a_t, then for each k the cells w_tsk and w_stk with s > t.
 */
public final class DirectSearch implements SearchTree<int[]> {
  private static final int UNKNOWN = -1;

  /** How many prefixes each shard should get, so that their sizes even out. */
  private static final int PREFIXES_PER_SHARD = 256;

  private final SmallPGroup group;
  private final boolean commutative;
  private final int n;
  private final int[] sequence;
  private final int[] constants;

  /** For each cell, its equations: a modulus, then the two factors of each of 2n terms. */
  private final int[][][] equations;

  private int prefixLength;
  private long prefixCount;

  /** Prepares the search on a group, for the commutative products only or for all. */
  public DirectSearch(SmallPGroup group, boolean commutative) {
    this.group = group;
    this.commutative = commutative;
    n = group.rank;
    constants = new int[n * n * n];
    Arrays.fill(constants, UNKNOWN);
    List<Integer> cells = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      for (int k = 0; k < n; k++) {
        cells.add(cell(t, t, k));
      }
      for (int k = 0; k < n; k++) {
        for (int s = t + 1; s < n; s++) {
          cells.add(cell(t, s, k));
          cells.add(cell(s, t, k));
        }
      }
    }
    sequence = cells.stream().mapToInt(Integer::intValue).toArray();
    List<int[]> all = IntStream.range(0, n * n * n * n).mapToObj(this::equation).toList();
    equations = new int[constants.length][][];
    Arrays.setAll(
        equations,
        cell ->
            all.stream()
                .filter(equation -> Arrays.stream(equation).skip(1).anyMatch(c -> c == cell))
                .toArray(int[][]::new));
  }

  /** Gives the rings of one shard to a consumer. The shards take the prefixes in turn. */
  public void run(int shard, int shards, Consumer<SmallPRing> survivors) {
    for (prefixLength = 0; prefixLength < sequence.length; prefixLength++) {
      prefixCount = 0;
      fill(0, -1, shards, survivors);
      if (prefixCount >= (long) PREFIXES_PER_SHARD * shards) {
        break;
      }
    }
    prefixCount = 0;
    fill(0, shard, shards, survivors);
  }

  private int cell(int i, int j, int k) {
    return (i * n + j) * n + k;
  }

  /** Returns Σ_s w_ijs w_slk − w_jls w_isk ≡ 0 (mod m_k), with the two sums' terms in turn. */
  private int[] equation(int index) {
    int i = index / (n * n * n);
    int j = index / (n * n) % n;
    int l = index / n % n;
    int k = index % n;
    int[] equation = new int[1 + 4 * n];
    equation[0] = group.orders[k];
    for (int s = 0; s < n; s++) {
      equation[4 * s + 1] = cell(i, j, s);
      equation[4 * s + 2] = cell(s, l, k);
      equation[4 * s + 3] = cell(j, l, s);
      equation[4 * s + 4] = cell(i, s, k);
    }
    return equation;
  }

  private void fill(int depth, int shard, int shards, Consumer<SmallPRing> survivors) {
    if (depth == prefixLength && prefixCount++ % shards != shard) {
      return;
    }
    if (depth == prefixLength + n) {
      Interrupts.check();
    }
    if (depth == sequence.length) {
      survivors.accept(SmallPRing.ofConstants(group, constants));
      return;
    }
    int cell = sequence[depth];
    for (int w = firstValue(cell), end = endValue(cell), step = step(cell); w < end; w += step) {
      constants[cell] = w;
      if (firstBroken(equations[cell]) == equations[cell].length) {
        fill(depth + 1, shard, shards, survivors);
      }
    }
    constants[cell] = UNKNOWN;
  }

  /** Returns the value that commutativity forces on a cell, if it does. */
  private int forced(int cell) {
    return commutative ? constants[cell(cell / n % n, cell / (n * n), cell % n)] : UNKNOWN;
  }

  private int firstValue(int cell) {
    return Math.max(0, forced(cell));
  }

  private int endValue(int cell) {
    return forced(cell) == UNKNOWN ? group.orders[cell % n] : forced(cell) + 1;
  }

  private int step(int cell) {
    int modulus = group.orders[cell % n];
    int least = Math.min(group.orders[cell / (n * n)], group.orders[cell / n % n]);
    return modulus / Math.min(least, modulus);
  }

  /** Returns the constants at the root, where none is known. */
  @Override
  public int[] root() {
    int[] root = new int[constants.length];
    Arrays.fill(root, UNKNOWN);
    return root;
  }

  /** Shows each child of a node, and returns how many equations that has looked at. */
  @Override
  public double split(int[] node, ObjDoubleConsumer<int[]> children) {
    int depth = (int) Arrays.stream(node).filter(w -> w != UNKNOWN).count();
    if (depth == sequence.length) {
      return 0;
    }
    System.arraycopy(node, 0, constants, 0, node.length);
    int cell = sequence[depth];
    long looked = 0;
    for (int w = firstValue(cell), end = endValue(cell), step = step(cell); w < end; w += step) {
      constants[cell] = w;
      int broken = firstBroken(equations[cell]);
      looked += broken + 1;
      if (broken == equations[cell].length) {
        children.accept(constants.clone(), 1);
      }
    }
    Arrays.fill(constants, UNKNOWN);
    return looked;
  }

  /** Returns the index of the first equation that fails, or their number if none does. */
  private int firstBroken(int[][] touched) {
    for (int e = 0; e < touched.length; e++) {
      int[] equation = touched[e];
      int sum = 0;
      int at = 1;
      for (; at < equation.length; at += 2) {
        int x = constants[equation[at]];
        int y = constants[equation[at + 1]];
        if ((x | y) < 0 && x != 0 && y != 0) {
          break;
        }
        sum = x * y - sum;
      }
      if (at == equation.length && sum % equation[0] != 0) {
        return e;
      }
    }
    return touched.length;
  }
}
