package org.ringcensus.linalg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The elements x of a {@link PrimaryGroup} with Σ a_k x_k = 0 in Z/q for every equation a.
 *
 * <p>It counts, samples and lists them by back substitution, so a huge group of solutions costs
 * nothing until its generators are asked for. Many solutions are found at once, side by side in
 * packed rows: a batch takes one row operation for each nonzero entry of the equations.
 */
public final class Solutions {
  private static final int BATCH = 1024;

  private final PrimaryGroup unknowns;
  private final Echelon equations;
  private final Packing packing;

  /** Takes over equations whose coefficient a_k is annihilated by the order of generator k. */
  public Solutions(PrimaryGroup unknowns, Echelon equations) {
    this.unknowns = unknowns;
    this.equations = equations;
    this.packing = unknowns.packing();
  }

  /** Returns the composition length: there are p^length solutions. */
  public int length() {
    return unknowns.length() - equations.length();
  }

  /** Returns solutions drawn uniformly and independently. */
  public List<int[]> sample(int count, Random random) {
    int[][] values = new int[unknowns.rank()][packing.words(count)];
    for (int k = 0; k < values.length; k++) {
      int step = step(k);
      for (int s = 0; step < unknowns.order(k) && s < count; s++) {
        packing.set(values[k], s, step * random.nextInt(unknowns.order(k) / step));
      }
    }
    return substitute(values, count);
  }

  /** Returns nonzero generators, at most {@link #length} of them. Over F_p they are a basis. */
  public List<int[]> generators() {
    List<int[]> generators = new ArrayList<>();
    int next = 0;
    while (next < unknowns.rank()) {
      int[][] values = new int[unknowns.rank()][packing.words(Math.min(BATCH, length()))];
      int count = 0;
      for (; next < values.length && count < BATCH; next++) {
        if (step(next) < unknowns.order(next)) {
          packing.set(values[next], count++, step(next));
        }
      }
      generators.addAll(substitute(values, count));
    }
    return generators;
  }

  /** Returns a solution that fails one of some further equations, which the caller gives up. */
  public Optional<int[]> violating(List<int[]> further) {
    int k = equations.obstruction(further);
    if (k < 0) {
      return Optional.empty();
    }
    // The reduced equation starts at unknown k, which is the last that this solution uses.
    int[][] values = new int[unknowns.rank()][1];
    packing.set(values[k], 0, step(k));
    return Optional.of(substitute(values, 1).get(0));
  }

  /** Returns the least positive change of an unknown that its own equation does not notice. */
  private int step(int k) {
    return packing.modulus() / equations.pivot(k);
  }

  /** Adds to each unknown's free values what its equation forces, from the last unknown back. */
  private List<int[]> substitute(int[][] values, int count) {
    for (int k = values.length - 1; k >= 0; k--) {
      int pivot = equations.pivot(k);
      if (pivot < packing.modulus()) {
        int[] row = equations.row(k);
        int[] sum = new int[values[k].length];
        for (int l = packing.nextNonzero(row, k + 1); l >= 0; l = packing.nextNonzero(row, l + 1)) {
          packing.addWords(sum, packing.get(row, l), values[l], 0);
        }
        // The division is exact: q/pivot times this equation is a sum of later ones.
        for (int s = 0; pivot > 1 && s < count; s++) {
          packing.set(sum, s, packing.get(sum, s) / pivot);
        }
        packing.subtract(values[k], 1, sum, 0);
      }
    }
    int[][] solutions = new int[count][unknowns.words()];
    for (int k = 0; k < values.length; k++) {
      int[] row = values[k];
      for (int s = packing.nextNonzero(row, 0); s >= 0; s = packing.nextNonzero(row, s + 1)) {
        unknowns.set(solutions[s], k, packing.get(row, s));
      }
    }
    return List.of(solutions);
  }
}
