package org.ringcensus.nearring.internal.cyclic;

/**
 * The columns of one near-ring, in either kernel. A row is loaded again and again by one thread,
 * and the arrays that it returns are overwritten: never change or keep them.
 */
public interface NearRingRow {
  /** Returns the id of the class, in ASCII. */
  byte[] id();

  /** Returns the name of the additive group. */
  String additiveGroup();

  /** Returns what gives the product: π on Z_n, and otherwise the table, row by row. */
  int[] definition();

  /** Returns the number of isomorphic products on the group. */
  long classSize();

  /** Returns the number of automorphisms. */
  long automorphisms();

  /** Returns whether addition is commutative. */
  boolean isAbelian();

  /** Returns whether 0∗y = 0 for all y. */
  boolean isZeroSymmetric();

  /** Returns whether x∗y = y∗x throughout. */
  boolean isCommutative();

  /** Returns whether (x + y)∗z = x∗z + y∗z throughout. */
  boolean isDistributive();

  /** Returns the two-sided identity, or −1. */
  int identity();

  /** Returns whether there is an identity, and the non-units are an additive subgroup. */
  boolean isLocal();

  /** Returns whether there is an identity, and 0 is the one element that is no unit. */
  boolean isNearField();

  /**
   * Returns whether some map y ↦ x∗y is neither 0 nor 1, and each such is an automorphism that
   * fixes only 0.
   */
  boolean isPlanar();

  /** Returns the number of x with x∗x = x. */
  int idempotents();

  /** Returns the number of distinct maps y ↦ x∗y. */
  int imageSize();
}
