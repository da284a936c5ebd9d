package org.ringcensus.nearring;

import java.math.BigInteger;
import java.util.Iterator;
import org.ringcensus.nearring.internal.general.GroupNearRingFilter;

/** The methods that count and list the near-rings on one group, for a {@link NearRingCensus}. */
interface NearRingSource<N extends NearRing> {
  BigInteger count(GroupNearRingFilter filter, boolean labelled);

  /** Throws if a listing could not be brought to its end. */
  void requireFeasible(GroupNearRingFilter filter, boolean labelled);

  /** Lists lazily, and throws at the end unless it has given {@link #count} near-rings. */
  Iterator<N> iterator(GroupNearRingFilter filter, boolean labelled);
}
