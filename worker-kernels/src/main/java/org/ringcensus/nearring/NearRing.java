package org.ringcensus.nearring;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.nearring.internal.cyclic.NearRingRow;
import org.ringcensus.nearring.internal.general.canonical.GroupNearRingIds;

/**
 * A finite left near-ring: a group, abelian or not, and an associative product with x∗(y + z) = x∗y
 * + x∗z. Its elements are the numbers from 0 to its order less 1. It is a {@link CyclicNearRing},
 * or else its additive group is isomorphic to a {@link SmallGroup}.
 *
 * <pre>{@code
 * NearRing r = NearRing.of(FiniteGroup.symmetric(3), (x, y) -> y);
 * r.id();              // N6_g1_131313131313
 * r.automorphisms();   // 6
 * }</pre>
 *
 * <p>Instances are immutable. {@link #equals} compares presentations, which are groups with tables,
 * or maps π; near-rings are isomorphic when their {@link #id ids} are equal.
 */
public abstract sealed class NearRing permits CyclicNearRing, TabledNearRing {
  NearRing() {}

  /**
   * Returns the left near-ring with a product on a group.
   *
   * @throws InvalidInputException if a product is no element, or a law fails. The message names the
   *     law and the elements that break it.
   * @throws LimitExceededException if the group's order is not one of {@link SmallGroup#orders}
   */
  public static NearRing of(FiniteGroup group, IntBinaryOperator product) {
    return TabledNearRing.checked(group, product, false);
  }

  /**
   * Returns the left near-ring that is opposite to a right one, in which (x + y)·z = x·z + y·z. So
   * x∗y is y·x. It throws as {@link #of} does, in the terms of the given product.
   */
  public static NearRing ofRight(FiniteGroup group, IntBinaryOperator product) {
    return TabledNearRing.checked(group, product, true);
  }

  /**
   * Returns the canonical near-ring that has an {@link #id}.
   *
   * @throws InvalidInputException if the text is not the id of a near-ring
   */
  public static NearRing fromId(String id) {
    return GroupNearRingIds.claims(id) ? TabledNearRing.decode(id) : CyclicNearRing.fromId(id);
  }

  /** Returns the number of elements. */
  public abstract int order();

  /**
   * Returns the additive group, whose product is this near-ring's sum.
   *
   * @throws LimitExceededException if it is too large for a {@link FiniteGroup}
   */
  public abstract FiniteGroup group();

  /**
   * Returns the small group that is isomorphic to the additive group.
   *
   * @throws LimitExceededException if the order is not one of {@link SmallGroup#orders}
   */
  public abstract SmallGroup smallGroup();

  /** Returns x + y. */
  public abstract int add(int x, int y);

  /** Returns x∗y. */
  public abstract int multiply(int x, int y);

  /** Returns the multiplication table, with x∗y in row x and column y. */
  public int[][] table() {
    int[][] rows = new int[order()][order()];
    for (int x = 0; x < rows.length; x++) {
      for (int y = 0; y < rows.length; y++) {
        rows[x][y] = multiply(x, y);
      }
    }
    return rows;
  }

  /** Returns the one near-ring of this class that a catalogue holds. */
  public abstract NearRing canonical();

  /**
   * Returns the permanent name of the isomorphism class. {@code N6_g1_131313131313} has the order,
   * the group's number, and the canonical table's columns at the group's generators. On a cyclic
   * group, {@code N4_4_0001} has the order twice and the canonical π, so such ids sort as their π
   * do.
   */
  public abstract String id();

  /** Returns the image of each element under an isomorphism onto {@link #canonical}. */
  abstract int[] toCanonical();

  /** Returns a row for the properties that need neither a canonical form nor the automorphisms. */
  abstract NearRingRow properties();

  /** Returns this near-ring's number for an element of that row. */
  int own(int element) {
    return element;
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int x = 0; x < inverse.length; x++) {
      inverse[permutation[x]] = x;
    }
    return inverse;
  }

  /** Returns the image of each element under an isomorphism onto the other, if there is one. */
  public Optional<int[]> isomorphismTo(NearRing other) {
    if (!canonical().equals(other.canonical())) {
      return Optional.empty();
    }
    int[] back = inverse(other.toCanonical());
    int[] map = Arrays.stream(toCanonical()).map(x -> back[x]).toArray();
    for (int x = 0; x < map.length; x++) {
      for (int y = 0; y < map.length; y++) {
        if (map[add(x, y)] != other.add(map[x], map[y])
            || map[multiply(x, y)] != other.multiply(map[x], map[y])) {
          throw new IllegalStateException("equal canonical tables gave no isomorphism");
        }
      }
    }
    return Optional.of(map);
  }

  /** Returns the number of automorphisms. */
  public abstract long automorphisms();

  /** Returns the number of products on the group that are isomorphic to this one. */
  public abstract long classSize();

  /** Returns whether 0∗y = 0 for all y. */
  public boolean isZeroSymmetric() {
    return properties().isZeroSymmetric();
  }

  /** Returns whether x∗y = y∗x for all x and y. */
  public boolean isCommutative() {
    return properties().isCommutative();
  }

  /** Returns whether the right distributive law holds too. */
  public boolean isDistributive() {
    return properties().isDistributive();
  }

  /** Returns the two-sided identity, if there is one. */
  public OptionalInt identity() {
    int e = properties().identity();
    return e < 0 ? OptionalInt.empty() : OptionalInt.of(own(e));
  }

  /** Returns whether there is a two-sided identity. */
  public boolean hasIdentity() {
    return identity().isPresent();
  }

  /** Returns whether there is an identity, and the non-units are an additive subgroup. */
  public boolean isLocal() {
    return properties().isLocal();
  }

  /** Returns whether there is an identity other than 0, and every nonzero element is a unit. */
  public boolean isNearField() {
    return properties().isNearField();
  }

  /**
   * Returns whether there are at least three maps y ↦ x∗y, and each but 0 and the identity is an
   * automorphism that fixes only 0. This is SONATA's {@code IsPlanarNearRing}.
   */
  public boolean isPlanar() {
    return properties().isPlanar();
  }

  /** Returns the number of x with x∗x = x, 0 among them. */
  public int idempotents() {
    return properties().idempotents();
  }

  /** Returns the number of distinct maps y ↦ x∗y. On Z<sub>n</sub> those are the values of π. */
  public int imageSize() {
    return properties().imageSize();
  }
}
