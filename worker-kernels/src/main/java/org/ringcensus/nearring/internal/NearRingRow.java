package org.ringcensus.nearring.internal;

import java.util.Arrays;
import org.ringcensus.arithmetic.internal.Integers;

/**
 * Computes the catalogue's columns for one near-ring after another, on one Z_n.
 *
 * <p>It trusts that π is a near-ring. A row costs O(n), and a canonical form besides if the rows
 * are labelled. One instance per thread; allocates nothing after construction.
 */
public final class NearRingRow {
  private final int n;
  private final String additiveGroup;
  private final UnitOrbit orbit;
  private final boolean labelled;
  private final int[] canonical;
  private final byte[] id;

  /** For each x, its additive order: vx = x exactly when that divides v − 1. */
  private final int[] periods;

  /** For each value, the last row that had it. */
  private final long[] lastSeen;

  private long rows;
  private int[] pi;
  private int automorphisms;
  private boolean zeroSymmetric;
  private boolean distributive;
  private boolean hasIdentity;
  private int idempotents;
  private int imageSize;

  /**
   * Prepares for near-rings on Z_n.
   *
   * @param labelled false if every π will be canonical, which saves finding its canonical form
   */
  public NearRingRow(int n, boolean labelled) {
    this.n = n;
    this.labelled = labelled;
    additiveGroup = "C" + n;
    orbit = new UnitOrbit(n);
    canonical = new int[n];
    pi = canonical;
    id = NearRingIds.blank(n);
    periods = new int[n];
    Arrays.setAll(periods, x -> n / Integers.gcd(x, n));
    lastSeen = new long[n];
  }

  /** Computes every column from π, whose values lie in 0..n−1. */
  public void load(int[] pi) {
    load(pi, orbit.automorphisms(pi));
  }

  /** Computes every column from what a {@link NearRingSink} receives. */
  public void load(int[] pi, int automorphisms) {
    this.automorphisms = automorphisms;
    this.pi = pi;
    rows++;
    int values = 0;
    int fixed = 0;
    for (int x = 0; x < n; x++) {
      int value = pi[x];
      values += lastSeen[value] == rows ? 0 : 1;
      lastSeen[value] = rows;
      int period = periods[x];
      fixed += (period == n ? value == 1 || n == 1 : (value - 1) % period == 0) ? 1 : 0;
    }
    imageSize = values;
    idempotents = fixed;
    zeroSymmetric = pi[0] == 0;
    int slope = pi[n == 1 ? 0 : 1];
    int linear = 0;
    while (linear < n && pi[linear] == slope * linear % n) {
      linear++;
    }
    distributive = linear == n;
    hasIdentity = distributive && periods[slope] == n;
    if (labelled) {
      orbit.canonicalise(pi, canonical);
    }
    NearRingIds.write(labelled ? canonical : pi, id);
  }

  /** Returns the array that was loaded. */
  public int[] pi() {
    return pi;
  }

  /** Returns whether the loaded π is the canonical one of its class. */
  public boolean isCanonical() {
    return !labelled || Arrays.equals(pi, canonical);
  }

  /** Returns the class's id in ASCII. The next {@code load} overwrites the array. */
  public byte[] id() {
    return id;
  }

  /** Returns the name of the additive group, which is the same for every row. */
  public String additiveGroup() {
    return additiveGroup;
  }

  /** Returns the number of maps π in the isomorphism class. */
  public int classSize() {
    return orbit.unitCount() / automorphisms;
  }

  /** Returns the number of automorphisms. */
  public int automorphisms() {
    return automorphisms;
  }

  /** Returns whether π(0) = 0. */
  public boolean isZeroSymmetric() {
    return zeroSymmetric;
  }

  /** Returns whether the product is commutative. On a cyclic group that means distributive. */
  public boolean isCommutative() {
    return distributive;
  }

  /** Returns whether both distributive laws hold, that is, π(x) = π(1)·x. */
  public boolean isDistributive() {
    return distributive;
  }

  /** Returns whether there is a two-sided identity, that is, π(x) = ux for a unit u. */
  public boolean hasIdentity() {
    return hasIdentity;
  }

  /** Returns the number of x with x∗x = x. */
  public int idempotents() {
    return idempotents;
  }

  /** Returns the number of distinct values of π. */
  public int imageSize() {
    return imageSize;
  }
}
