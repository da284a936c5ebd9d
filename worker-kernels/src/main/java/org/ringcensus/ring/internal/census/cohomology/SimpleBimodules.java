package org.ringcensus.ring.internal.census.cohomology;

import java.util.ArrayList;
import java.util.List;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.Factoriser;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * Derives the simple bimodules of a ring Q from its constants, one of each isomorphism type.
 *
 * <p>A simple left module S is F_p with zero action or a composition factor of Q/pQ, and the simple
 * right modules T are their duals. With End S = F_q and End T = F_r, the bimodule S ⊗ T has the
 * endomorphisms F_q ⊗ F_r, a product of gcd(deg q, deg r) fields. It is the sum of that many
 * distinct simple bimodules, and each simple bimodule arises so from one pair.
 */
public final class SimpleBimodules {
  private SimpleBimodules() {}

  /** Returns those of one dimension. A nilpotent ring has only F_p with zero action. */
  public static List<Bimodule> of(SmallPRing ring, boolean nilpotent, int dimension) {
    int p = ring.group().prime();
    int n = ring.group().rank();
    if (nilpotent) {
      return dimension == 1 ? List.of(new Bimodule(Representation.zero(p, 2 * n))) : List.of();
    }
    return of(leftModules(ring), dimension);
  }

  /**
   * Returns those of one dimension, from the simple left modules, F_p with zero action included.
   */
  public static List<Bimodule> of(List<Representation> modules, int dimension) {
    int p = modules.get(0).prime;
    int n = modules.get(0).operators.length;
    List<Bimodule> bimodules = new ArrayList<>();
    for (Representation left : modules) {
      for (Representation dual : modules) {
        if (dimension % left.dimension != 0 || dimension % dual.dimension != 0) {
          continue;
        }
        int[][][] leftField = left.mapsTo(left);
        int[][][] rightField = dual.mapsTo(dual);
        int twists = Integers.gcd(leftField.length, rightField.length);
        if (left.dimension * dual.dimension != twists * dimension) {
          continue;
        }
        int[][][] operators = new int[2 * n][][];
        for (int i = 0; i < n; i++) {
          operators[i] = tensor(left.operators[i], Matrices.identity(dual.dimension), p);
          operators[n + i] = tensor(Matrices.identity(left.dimension), dual.operators[i], p);
        }
        Representation product = new Representation(p, twists * dimension, operators);
        for (int[][] component : components(leftField, rightField, p)) {
          bimodules.add(new Bimodule(product.on(component)));
        }
      }
    }
    return bimodules;
  }

  /** Returns an operator on S ⊗ T, from one on S and one on the dual of T. */
  private static int[][] tensor(int[][] onLeft, int[][] onDual, int p) {
    return PrimeField.of(p).tensor(onLeft, Matrices.transpose(onDual));
  }

  private static List<Representation> leftModules(SmallPRing ring) {
    int p = ring.group().prime();
    int n = ring.group().rank();
    int[][][] regular = new int[n][n][n];
    for (int cell = 0; cell < n * n * n; cell++) {
      int i = cell / (n * n);
      int j = cell / n % n;
      regular[i][j][cell % n] = ring.constant(i, j, cell % n) % p;
    }
    List<Representation> modules = new ArrayList<>(List.of(Representation.zero(p, n)));
    for (Representation factor : new Representation(p, n, regular).compositionFactors()) {
      if (modules.stream().allMatch(known -> known.mapsTo(factor).length == 0)) {
        modules.add(factor);
      }
    }
    return modules;
  }

  /** Splits S ⊗ T into its simple summands, one for each field among its endomorphisms. */
  private static List<int[][]> components(int[][][] leftField, int[][][] rightField, int p) {
    if (Integers.gcd(leftField.length, rightField.length) == 1) {
      return List.<int[][]>of(Matrices.identity(leftField[0].length * rightField[0].length));
    }
    int[][][] algebra = new int[leftField.length * rightField.length][][];
    for (int e = 0; e < algebra.length; e++) {
      algebra[e] = tensor(leftField[e / rightField.length], rightField[e % rightField.length], p);
    }
    return new Factoriser(p).primaryComponents(algebra);
  }
}
