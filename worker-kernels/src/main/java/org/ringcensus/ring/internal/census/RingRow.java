package org.ringcensus.ring.internal.census;

import java.math.BigInteger;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingProperties;

/** A ring in canonical form, with all that its row in a catalogue needs. */
public final class RingRow {
  private final String id;
  private final int[] orders;
  private final int[] constants;
  private final RingProperties properties;
  private final BigInteger automorphisms;
  private boolean nameless;

  /** Takes ownership of the arrays. */
  RingRow(
      String id,
      int[] orders,
      int[] constants,
      RingProperties properties,
      BigInteger automorphisms) {
    this.id = id;
    this.orders = orders;
    this.constants = constants;
    this.properties = properties;
    this.automorphisms = automorphisms;
  }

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
        form.automorphisms());
  }

  /** Notes that the ring is known to have no name, which saves the search for one. */
  public void markNameless() {
    nameless = true;
  }

  /** Returns whether that has been noted. */
  public boolean isNameless() {
    return nameless;
  }

  /** Returns the id. */
  public String id() {
    return id;
  }

  /** Returns the orders of the canonical generators, which must not be changed. */
  public int[] orders() {
    return orders;
  }

  /** Returns the structure constants on those, which must not be changed. */
  public int[] constants() {
    return constants;
  }

  /** Returns the invariants. */
  public RingProperties properties() {
    return properties;
  }

  /** Returns |Aut R|. */
  public BigInteger automorphisms() {
    return automorphisms;
  }
}
