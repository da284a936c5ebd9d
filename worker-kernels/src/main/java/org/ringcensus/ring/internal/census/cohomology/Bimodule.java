package org.ringcensus.ring.internal.census.cohomology;

import java.util.Arrays;
import java.util.List;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.PrimeField;

/**
 * A simple bimodule M over a ring with additive generators a_1, …, a_n. It is a vector space over
 * F_p, and either side may act as zero. Immutable.
 */
public final class Bimodule {
  /** The operators m ↦ a_i·m, followed by the operators m ↦ m·a_i. */
  public final Representation action;

  public final int dimension;
  private final int n;

  public Bimodule(Representation action) {
    this.action = action;
    dimension = action.dimension;
    n = action.operators.length / 2;
  }

  public int[][] left(int i) {
    return action.operators[i];
  }

  public int[][] right(int i) {
    return action.operators[n + i];
  }

  /** Returns whether both sides act by other than zero, so that an identity acts as one. */
  public boolean isUnital() {
    return !action.isZero(0, n) && !action.isZero(n, 2 * n);
  }

  public boolean isSymmetric() {
    return Arrays.equals(
        action.operators,
        0,
        n,
        action.operators,
        n,
        2 * n,
        (a, b) -> Arrays.deepEquals(a, b) ? 0 : 1);
  }

  /**
   * Returns the bimodule on which b_i acts as Σ_k images[i][k]·a_k acts here. The b_i generate this
   * ring, or another that maps onto it.
   */
  public Bimodule twisted(int[][] images) {
    int[][][] operators = new int[2 * images.length][][];
    for (int side = 0; side < 2; side++) {
      int[][][] own = Arrays.copyOfRange(action.operators, side * n, (side + 1) * n);
      for (int i = 0; i < images.length; i++) {
        operators[side * images.length + i] =
            PrimeField.of(action.prime).combine(images[i], own, dimension);
      }
    }
    return new Bimodule(new Representation(action.prime, dimension, operators));
  }

  /** Returns the place of the first isomorphic bimodule in a list, or −1. */
  public int indexIn(List<Bimodule> modules) {
    for (int index = 0; index < modules.size(); index++) {
      if (action.mapsTo(modules.get(index).action).length > 0) {
        return index;
      }
    }
    return -1;
  }

  /**
   * Returns whether the extensions by M may keep an identity, or commute, as far as that is asked.
   * Idempotents lift, so R has an identity exactly when R/M has one that acts as one on M.
   */
  public boolean suits(boolean unital, boolean commutative) {
    return (!unital || isUnital()) && (!commutative || isSymmetric());
  }

  /** Returns |Aut M|. By Schur's lemma the endomorphisms are a field. */
  public int automorphismCount() {
    return Integers.power(action.prime, degree()) - 1;
  }

  /** Returns the degree of the field End M over F_p. */
  public int degree() {
    return action.mapsTo(action).length;
  }

  /** Returns a generator of the cyclic group Aut M. */
  public int[][] primitiveAutomorphism() {
    return PrimeField.of(action.prime).primitiveElement(action.mapsTo(action));
  }
}
