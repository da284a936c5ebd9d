package org.ringcensus.linalg.internal;

import java.util.List;

/**
 * A quotient of a {@link PrimaryGroup}, as a direct sum of cyclic groups by falling order.
 *
 * <p>G/S is dual to the group of characters G → Z/q that vanish on S. So the values of a basis of
 * those characters are coordinates on G/S, and no column operations are needed.
 */
public final class PrimaryQuotient {
  private final PrimaryGroup group;
  private final int[][] projection;
  private final int[][] lifts;

  /** Divides a group by the span of some elements. */
  public PrimaryQuotient(PrimaryGroup whole, List<int[]> generators) {
    PrimaryBasis characters =
        new PrimaryBasis(whole.packing(), whole.charactersVanishingOn(generators));
    this.group = characters.group();
    this.projection = whole.transpose(characters.elements());
    this.lifts = new PrimaryMap(whole, projection, group.words()).preimages(group.identity());
  }

  public PrimaryGroup group() {
    return group;
  }

  /** Returns the images of the whole group's generators. They must not be changed. */
  public int[][] projection() {
    return projection;
  }

  /** Returns a preimage of each generator of the quotient. They must not be changed. */
  public int[][] lifts() {
    return lifts;
  }
}
