package org.ringcensus.linalg.internal;

import java.util.List;

/**
 * A quotient of a {@link PrimaryGroup}, as a direct sum of cyclic groups by falling order.
 *
 * <p>G/S is dual to the group of characters G → Z/q that vanish on S. So the values of a basis of
 * those characters are coordinates on G/S, and no column operations are needed.
 *
 * @param projection the map from the whole group
 * @param lifts a preimage of each generator of the quotient. It need not be a homomorphism
 */
public record PrimaryQuotient(AdditiveMap projection, AdditiveMap lifts) {
  /** Divides a group by the span of some elements. */
  public static PrimaryQuotient of(PrimaryGroup whole, List<int[]> generators) {
    PrimaryBasis characters =
        new PrimaryBasis(whole.packing(), whole.charactersVanishingOn(generators));
    PrimaryGroup group = characters.group();
    AdditiveMap onto = new AdditiveMap(whole, group, whole.transpose(characters.elements()));
    return new PrimaryQuotient(
        onto, new AdditiveMap(group, whole, onto.solver().preimages(group.identity())));
  }

  public PrimaryGroup group() {
    return projection.target;
  }

  /** Returns the map on the quotient of an endomorphism that keeps the subgroup. */
  public AdditiveMap induced(AdditiveMap map) {
    return lifts.then(map).then(projection);
  }
}
