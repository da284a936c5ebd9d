package org.ringcensus.ring.internal.census.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.census.cohomology.Bimodule;
import org.ringcensus.ring.internal.census.cohomology.Representation;
import org.ringcensus.ring.internal.census.cohomology.StructureConstants;

/**
 * The minimal ideals with square zero of a ring Q. They are the simple submodules of the bimodule S
 * of the elements of J that J and p kill.
 */
final class Socle {
  /**
   * The minimal ideals that are isomorphic to one bimodule M. Fix a nonzero m in M. Each embedding
   * of M is known by its image of m, and these images are the nonzero vectors of a space over F_p.
   *
   * @param images a basis of that space
   */
  record SocleComponent(Bimodule module, List<int[]> images) {}

  private Socle() {}

  /** Returns the parts that are not 0. */
  static List<SocleComponent> of(LayeredRing ring) {
    StructureConstants constants = ring.constants();
    int p = constants.prime;
    Subquotient socle = new Subquotient(p, new int[0][], basis(ring));
    int[][] axes = socle.axes();
    int[][] generators = Matrices.identity(constants.rank);
    int[][][] operators = new int[2 * constants.rank][axes.length][];
    for (int i = 0; i < constants.rank; i++) {
      for (int b = 0; b < axes.length; b++) {
        int[] x = element(constants, axes[b]);
        operators[i][b] =
            socle.coordinates(digits(constants, constants.multiply(generators[i], x)));
        operators[constants.rank + i][b] =
            socle.coordinates(digits(constants, constants.multiply(x, generators[i])));
      }
    }
    Representation action = new Representation(p, axes.length, operators);
    List<SocleComponent> parts = new ArrayList<>();
    for (Bimodule module : ring.bimodules(axes.length)) {
      List<int[]> images =
          Arrays.stream(module.action.homomorphisms(action))
              .map(map -> element(constants, PrimeField.of(p).apply(map[0], axes, constants.rank)))
              .toList();
      if (!images.isEmpty()) {
        parts.add(new SocleComponent(module, images));
      }
    }
    return parts;
  }

  /** Returns a basis of S, on the basis (m_i/p)·a_i of the elements that p kills. */
  private static int[][] basis(LayeredRing ring) {
    StructureConstants constants = ring.constants();
    int n = constants.rank;
    int top = ring.top().constants.rank;
    int[][] conditions = new int[n][2 * n * ring.radical().length + top];
    int[][] units = Matrices.identity(n);
    for (int i = 0; i < n; i++) {
      int[] x = element(constants, units[i]);
      int at = 0;
      for (int[] generator : ring.radical()) {
        for (int[] product :
            List.of(constants.multiply(generator, x), constants.multiply(x, generator))) {
          System.arraycopy(digits(constants, product), 0, conditions[i], at, n);
          at += n;
        }
      }
      if (x[i] == 1) {
        System.arraycopy(ring.toTop()[i], 0, conditions[i], at, top);
      }
    }
    return PrimeField.of(constants.prime).kernel(conditions);
  }

  private static int[] element(StructureConstants constants, int[] digits) {
    int[] element = new int[digits.length];
    Arrays.setAll(element, i -> digits[i] * (constants.orders[i] / constants.prime));
    return element;
  }

  private static int[] digits(StructureConstants constants, int[] element) {
    int[] digits = new int[element.length];
    Arrays.setAll(digits, i -> element[i] / (constants.orders[i] / constants.prime));
    return digits;
  }
}
