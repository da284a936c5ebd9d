package org.ringcensus.ring.internal.census.cohomology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.linalg.internal.Flag;
import org.ringcensus.linalg.internal.Matrices;
import org.ringcensus.linalg.internal.PrimeField;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.small.SmallPGroup;

/** A small F_p-space with a list of operators, which act on row vectors. Immutable. */
public final class Representation {
  final int prime;
  final int dimension;
  public final int[][][] operators;

  public Representation(int prime, int dimension, int[][][] operators) {
    this.prime = prime;
    this.dimension = dimension;
    this.operators = operators;
  }

  /** Returns F_p with so many operators that are all zero. */
  public static Representation zero(int prime, int operatorCount) {
    return new Representation(prime, 1, new int[operatorCount][1][1]);
  }

  /** Returns whether the operators in a range are all zero. */
  boolean isZero(int from, int to) {
    for (int k = from; k < to; k++) {
      if (!Arrays.deepEquals(operators[k], new int[dimension][dimension])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a basis of Hom between simple modules. Its nonzero members are isomorphisms. */
  public int[][][] mapsTo(Representation other) {
    return other.dimension == dimension ? homomorphisms(other) : new int[0][][];
  }

  /** Returns a basis of the matrices X with A·X = X·B, for each operator A here and B there. */
  public int[][][] homomorphisms(Representation other) {
    int d = dimension;
    int w = other.dimension;
    if (d == 1 && w == 1) {
      return Arrays.deepEquals(operators, other.operators) ? new int[][][] {{{1}}} : new int[0][][];
    }
    int[][] equations = new int[operators.length * d * w][d * w];
    for (int e = 0; e < equations.length; e++) {
      int k = e / (d * w);
      int i = e / w % d;
      int j = e % w;
      for (int s = 0; s < d; s++) {
        equations[e][s * w + j] += operators[k][i][s];
      }
      for (int s = 0; s < w; s++) {
        equations[e][i * w + s] -= other.operators[k][s][j];
      }
    }
    int[][] solutions = PrimeField.of(prime).nullSpace(equations, d * w);
    int[][][] maps = new int[solutions.length][d][];
    for (int m = 0; m < maps.length; m++) {
      for (int i = 0; i < d; i++) {
        maps[m][i] = Arrays.copyOfRange(solutions[m], i * w, (i + 1) * w);
      }
    }
    return maps;
  }

  /** Returns the simple factors of a composition series, by trying every vector. */
  List<Representation> compositionFactors() {
    List<Representation> factors = new ArrayList<>();
    for (Representation rest = this; rest.dimension > 0; ) {
      int[][] least = rest.leastSubspace();
      factors.add(rest.on(least));
      rest = rest.on(new Subquotient(prime, least, Matrices.identity(rest.dimension)));
    }
    return factors;
  }

  /** Returns the operators on an invariant subspace, given by independent rows. */
  Representation on(int[][] subspace) {
    return on(new Subquotient(prime, new int[0][], subspace));
  }

  private Representation on(Subquotient part) {
    int[][][] induced = Arrays.stream(operators).map(part::induced).toArray(int[][][]::new);
    return new Representation(prime, part.dimension(), induced);
  }

  /** Returns a basis of a nonzero invariant subspace of least dimension. */
  private int[][] leastSubspace() {
    SmallPGroup space = SmallPGroup.elementary(prime, dimension);
    int[][] least = Matrices.identity(dimension);
    for (int x = 1; x < space.size() && least.length > 1; x++) {
      Flag spun = new Flag(prime);
      spun.add(space.digits(x));
      for (int next = 0; next < spun.size() && spun.size() < least.length; next++) {
        for (int[][] operator : operators) {
          spun.add(PrimeField.of(prime).apply(spun.vector(next), operator, dimension));
        }
      }
      least = spun.size() < least.length ? spun.basis() : least;
    }
    return least;
  }
}
