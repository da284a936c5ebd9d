package org.ringcensus.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.arithmetic.internal.Integers;

/**
 * The p-part of a group ⊕ Z/d_k, and the passage between plain coefficients and its packed rows.
 *
 * <p>It has one generator for each d_k that p divides: the p-component of the whole group's
 * generator k. So a homomorphism restricts to the p-parts by projecting its rows.
 */
public final class PrimaryPart {
  private final int[] orders;
  private final int[] positions;
  private final int[] idempotents;
  private final PrimaryGroup group;

  /** Takes the part for the packing's prime. The modulus must annihilate that part. */
  public PrimaryPart(Packing packing, int[] orders) {
    this.orders = orders;
    int[] found = new int[orders.length];
    int[] powers = new int[orders.length];
    this.idempotents = new int[orders.length];
    int rank = 0;
    for (int k = 0; k < orders.length; k++) {
      int power = Integers.gcd(orders[k], packing.modulus());
      if (power > 1) {
        int cofactor = orders[k] / power;
        idempotents[rank] = cofactor == 1 ? 1 : cofactor * Integers.inverse(cofactor, power);
        powers[rank] = power;
        found[rank++] = k;
      }
    }
    this.positions = Arrays.copyOf(found, rank);
    this.group = new PrimaryGroup(packing, Arrays.copyOf(powers, rank));
  }

  /** Returns the nonzero p-parts of a group, by rising prime. */
  public static List<PrimaryPart> allOf(int[] orders) {
    List<PrimaryPart> parts = new ArrayList<>();
    for (Packing packing : AbelianGroup.packings(orders)) {
      parts.add(new PrimaryPart(packing, orders));
    }
    return parts;
  }

  public PrimaryGroup group() {
    return group;
  }

  /** Returns the generator of the whole group whose p-component is generator j of this part. */
  public int position(int j) {
    return positions[j];
  }

  /** Returns the p-component of an element of the whole group, packed. */
  public int[] project(int[] coefficients) {
    if (positions.length == orders.length) {
      return group.pack(coefficients);
    }
    int[] element = group.zero();
    for (int j = 0; j < positions.length; j++) {
      int coefficient = coefficients[positions[j]];
      if (coefficient != 0) {
        group.set(element, j, coefficient);
      }
    }
    return element;
  }

  /** Returns the restriction of a homomorphism to this part and the target's. */
  public int[][] restrict(int[][] map, PrimaryPart target) {
    int[][] rows = new int[positions.length][];
    for (int j = 0; j < rows.length; j++) {
      rows[j] = target.project(map[positions[j]]);
    }
    return rows;
  }

  /** Returns an element of this part by its coefficients in the whole group. */
  public int[] embed(int[] element) {
    int[] coefficients = new int[orders.length];
    addTo(coefficients, element);
    return coefficients;
  }

  /** Adds an element of this part to reduced coefficients in the whole group. */
  public void addTo(int[] coefficients, int[] element) {
    Packing packing = group.packing();
    for (int j = packing.nextNonzero(element, 0); j >= 0; j = packing.nextNonzero(element, j + 1)) {
      int k = positions[j];
      long term = (long) group.coefficient(element, j) * idempotents[j];
      coefficients[k] = (int) ((coefficients[k] + term) % orders[k]);
    }
  }
}
