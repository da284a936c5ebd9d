package org.ringcensus.ring;

import java.math.BigInteger;

/**
 * The columns that a catalogue records for a ring, as {@link CanonicalForm#properties} gives them.
 * J is the Jacobson radical. For a ring of any size, see {@link Ring#structure}.
 *
 * @param additiveGroup by its prime-power factors, such as {@code C2xC4xC4}
 * @param characteristic the exponent of the additive group
 * @param commutative whether xy = yx for all x and y
 * @param unital whether there is an identity. The ring of order 1 has one
 * @param nilpotent whether J is the whole ring
 * @param local whether there is an identity and R/J is a field
 * @param semisimple whether J = 0
 * @param indecomposable whether the ring is nonzero, and no direct sum of two nonzero ideals
 * @param selfOpposite whether the ring is isomorphic to its opposite
 * @param radicalOrder the order of J
 * @param nilpotencyIndex the least k ≥ 1 with J^k = 0
 * @param centerOrder the order of the center
 * @param units their number, which is 0 without an identity
 * @param idempotents their number, 0 among them
 * @param nilpotents their number, 0 among them
 */
public record RingProperties(
    String additiveGroup,
    BigInteger characteristic,
    boolean commutative,
    boolean unital,
    boolean nilpotent,
    boolean local,
    boolean semisimple,
    boolean indecomposable,
    boolean selfOpposite,
    BigInteger radicalOrder,
    int nilpotencyIndex,
    BigInteger centerOrder,
    BigInteger units,
    BigInteger idempotents,
    BigInteger nilpotents) {}
