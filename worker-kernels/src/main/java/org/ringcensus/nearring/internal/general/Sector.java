package org.ringcensus.nearring.internal.general;

import java.util.List;
import java.util.function.Consumer;
import org.ringcensus.cost.internal.Lazy;

/**
 * The near-rings on a group that share π(0) and, if they must have them, the identity and the set
 * of non-units. {@link Sectors} gives one sector for each orbit of such choices, so each class
 * meets exactly one sector, in one orbit of its {@link #symmetries}. Threads may share an instance.
 */
public final class Sector {
  /** The {@link #identity} of a sector that asks for none. */
  public static final int NO_IDENTITY = -1;

  private final int[] generators;
  private final int identity;
  private final byte[] atZero;
  private final List<GroupAutomorphism> symmetries;
  private final long copies;
  private final Lazy<EndomorphismSet> values;

  Sector(
      int[] generators,
      int identity,
      byte[] atZero,
      List<GroupAutomorphism> symmetries,
      long copies,
      Consumer<Consumer<byte[]>> source) {
    this.generators = generators;
    this.identity = identity;
    this.atZero = atZero;
    this.symmetries = symmetries;
    this.copies = copies;
    this.values = new Lazy<>(() -> new EndomorphismSet(atZero.length, generators, source));
  }

  /** Returns generators of the group. */
  public int[] generators() {
    return generators.clone();
  }

  /** Returns the identity e. Then π(x)(e) = x, so each value has only one position. */
  public int identity() {
    return identity;
  }

  /** Returns the number of π(0) among the {@link #values}, or ABSENT if the sector is empty. */
  public int atZero() {
    return values().numberOf(atZero);
  }

  /** Returns the number of the identity map among the {@link #values}. */
  public int identityMap() {
    byte[] map = new byte[atZero.length];
    for (int x = 0; x < map.length; x++) {
      map[x] = (byte) x;
    }
    return values().numberOf(map);
  }

  /** Returns whether π(0) = 0. */
  public boolean isZeroSymmetric() {
    for (byte image : atZero) {
      if (image != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the automorphisms that keep the sector, the identity first. */
  public List<GroupAutomorphism> symmetries() {
    return symmetries;
  }

  /** Returns the index of the {@link #symmetries} in Aut G. */
  public long copies() {
    return copies;
  }

  /**
   * Returns a set, closed under the symmetries, that holds every value of every π in the sector. If
   * no identity is asked for, it is in lexicographic order.
   */
  public EndomorphismSet values() {
    return values.get();
  }
}
