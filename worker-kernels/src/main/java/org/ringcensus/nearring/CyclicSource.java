package org.ringcensus.nearring;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.formula.NearRingFormula;
import org.ringcensus.nearring.internal.cyclic.listing.ListingIterator;
import org.ringcensus.nearring.internal.cyclic.listing.ListingMethod;
import org.ringcensus.nearring.internal.cyclic.listing.ListingRequest;
import org.ringcensus.nearring.internal.general.GroupNearRingFilter;

/** Counts the near-rings on Z_n by the formula, and lists them by the search. Immutable. */
final class CyclicSource implements NearRingSource<CyclicNearRing> {
  private final int n;

  CyclicSource(int n) {
    NearRingFormula.requireWithinLimit(n);
    this.n = n;
  }

  @Override
  public BigInteger count(GroupNearRingFilter filter, boolean labelled) {
    if (filter.unital()) {
      return BigInteger.valueOf(withIdentity(filter, labelled).size());
    }
    NearRingCounts counts = NearRingFormula.count(n, filter.zeroSymmetric());
    return labelled ? counts.labelled() : counts.classes();
  }

  @Override
  public void requireFeasible(GroupNearRingFilter filter, boolean labelled) {
    if (!filter.unital()) {
      request(filter, labelled).requireFeasible(NearRingFormula.count(n, filter.zeroSymmetric()));
    }
  }

  @Override
  public Iterator<CyclicNearRing> iterator(GroupNearRingFilter filter, boolean labelled) {
    return filter.unital()
        ? withIdentity(filter, labelled).iterator()
        : new ListingIterator<>(
            request(filter, labelled), CyclicNearRing::new, () -> count(filter, labelled));
  }

  /** An identity e is a unit, and π(x) = x/e. So these are the copies of the ring Z/n. */
  private List<CyclicNearRing> withIdentity(GroupNearRingFilter filter, boolean labelled) {
    return IntStream.rangeClosed(1, labelled ? n : 1)
        .filter(unit -> Integers.gcd(unit, n) == 1)
        .mapToObj(
            unit -> new CyclicNearRing(IntStream.range(0, n).map(x -> unit * x % n).toArray()))
        .filter(ring -> filter.keeps(ring.properties()))
        .toList();
  }

  private ListingRequest request(GroupNearRingFilter filter, boolean labelled) {
    return new ListingRequest(n, ListingMethod.SEARCH, filter.zeroSymmetric(), labelled);
  }
}
