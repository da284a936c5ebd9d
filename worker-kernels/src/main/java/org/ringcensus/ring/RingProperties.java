package org.ringcensus.ring;

import java.math.BigInteger;
import org.ringcensus.LimitExceededException;

/**
 * The isomorphism invariants of a ring that a catalogue records. J is the Jacobson radical.
 *
 * <p>Later releases may add methods, so do not implement this interface.
 */
public interface RingProperties {
  /**
   * Computes the properties of a ring on any generators.
   *
   * @throws LimitExceededException past {@link CanonicalForm#MAX_PART_ORDER}
   */
  static RingProperties of(Ring ring) {
    return CanonicalForm.of(ring).properties();
  }

  /** Returns the additive group by its prime-power factors, such as {@code C2xC4xC4}. */
  String additiveGroup();

  /** Returns the exponent of the additive group. */
  BigInteger characteristic();

  /** Returns whether xy = yx for all x and y. */
  boolean commutative();

  /** Returns whether there is an identity. The ring of order 1 has one. */
  boolean unital();

  /** Returns whether J is the whole ring. */
  boolean nilpotent();

  /** Returns whether there is an identity and R/J is a field. */
  boolean local();

  /** Returns whether J = 0. */
  boolean semisimple();

  /** Returns whether the ring is nonzero, and no direct sum of two nonzero ideals. */
  boolean indecomposable();

  /** Returns whether the ring is isomorphic to its opposite. */
  boolean selfOpposite();

  /** Returns the order of J. */
  BigInteger radicalOrder();

  /** Returns the least k ≥ 1 with J^k = 0. */
  int nilpotencyIndex();

  /** Returns the order of the center. */
  BigInteger centerOrder();

  /** Returns the number of units, which is 0 without an identity. */
  BigInteger units();

  /** Returns the number of idempotents, 0 among them. */
  BigInteger idempotents();

  /** Returns the number of nilpotent elements, 0 among them. */
  BigInteger nilpotents();
}
