package org.ringcensus.ring.internal.census;

import java.math.BigInteger;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingProperties;

/**
 * A ring in canonical form, with all that its row in a catalogue needs.
 *
 * @param orders the orders of the canonical generators, which must not be changed
 * @param constants the structure constants on those, which must not be changed
 * @param automorphisms |Aut R|
 * @param isNameless whether the ring is known to have no name, which saves the search for one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RingRow(
    String id,
    int[] orders,
    int[] constants,
    RingProperties properties,
    BigInteger automorphisms,
    boolean isNameless) {
  /** Returns the row of a ring's isomorphism class. */
  public static RingRow of(Ring ring) {
    return of(CanonicalForm.of(ring));
  }

  /** Returns the row of a canonical form. */
  public static RingRow of(CanonicalForm form) {
    return new RingRow(
        form.id(),
        form.ring().orders(),
        form.ring().constants(),
        form.properties(),
        form.automorphisms(),
        false);
  }

  /** Returns this row, as one that is known to have no name. */
  public RingRow nameless() {
    return new RingRow(id, orders, constants, properties, automorphisms, true);
  }
}
