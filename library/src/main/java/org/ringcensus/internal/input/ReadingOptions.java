package org.ringcensus.internal.input;

import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.ring.internal.small.PrimeParts;

/**
 * How rings and near-rings are read.
 *
 * @param ringsToo whether a ring is taken as the near-ring that it is
 * @param right whether a near-ring's tables have (x + y)·z = x·z + y·z. It is then held as the left
 *     near-ring with the reversed product
 * @param forIds whether a ring that is too large for an id is refused before its laws are checked
 */
public record ReadingOptions(boolean ringsToo, boolean right, boolean forIds, Notes notes) {
  /** Returns the same options, whose notes name a place. */
  ReadingOptions at(String place) {
    return new ReadingOptions(ringsToo, right, forIds, notes.at(place));
  }

  /** Throws if a ring with these additive orders is too large. */
  void check(int[] orders) {
    if (orders.length > PrimeParts.MAX_GENERATORS) {
      throw new LimitExceededException(
          "the limit is " + PrimeParts.MAX_GENERATORS + " additive generators");
    }
    if (forIds) {
      PrimeParts.requireWithinLimit(orders);
    }
  }

  /** Makes a ring a near-ring if that is asked for, and gives a near-ring its side. */
  NamedStructure applyTo(NamedStructure read) {
    if (read instanceof NamedRing ring) {
      return ringsToo ? NamedNearRing.of(ring, right) : ring;
    }
    return ((NamedNearRing) read).withRight(right);
  }
}
