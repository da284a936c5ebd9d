package org.ringcensus.nearring;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.group.internal.GroupTable;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.listing.ListingRequest;
import org.ringcensus.nearring.internal.general.GroupAutomorphism;
import org.ringcensus.nearring.internal.general.GroupNearRingFilter;
import org.ringcensus.nearring.internal.general.NearRingSearch;
import org.ringcensus.nearring.internal.general.SearchBranch;
import org.ringcensus.nearring.internal.general.Sectors;
import org.ringcensus.nearring.internal.general.canonical.TableCanoniser;
import org.ringcensus.nearring.internal.general.census.GroupRequest;
import org.ringcensus.threads.internal.Interrupts;

/** Counts and lists the near-rings on one small group. Immutable. */
final class GroupSource implements NearRingSource<NearRing> {
  private final SmallGroup group;

  GroupSource(SmallGroup group) {
    this.group = group;
  }

  private GroupRequest request(GroupNearRingFilter filter) {
    GroupRequest request = new GroupRequest(group, filter);
    request.requireWithinLimits(request.countsByFormula());
    return request;
  }

  @Override
  public BigInteger count(GroupNearRingFilter filter, boolean labelled) {
    GroupRequest request = request(filter);
    NearRingCounts counts = request.counting(request.countsByFormula()).count();
    return labelled ? counts.labelled() : counts.classes();
  }

  @Override
  public void requireFeasible(GroupNearRingFilter filter, boolean labelled) {
    BigInteger most = BigInteger.valueOf(ListingRequest.MAX_LEAVES);
    if (request(filter).fewestClasses() > ListingRequest.MAX_LEAVES
        || (!filter.unital() && count(filter, labelled).compareTo(most) > 0)) {
      throw new LimitExceededException(
          "there are more than " + most + " near-rings on " + group.name() + " to visit");
    }
  }

  @Override
  public Iterator<NearRing> iterator(GroupNearRingFilter filter, boolean labelled) {
    if (labelled && TableCanoniser.of(group).groupAutomorphisms() > Sectors.MAX_SYMMETRIES) {
      throw new LimitExceededException(
          group.name() + " has too many automorphisms to visit every product of a class");
    }
    return new LazyListing(request(filter), labelled);
  }

  /** Walks the search's tree no further than the next near-ring. */
  private final class LazyListing implements Iterator<NearRing> {
    private final GroupRequest request;
    private final boolean labelled;
    private final NearRingSearch search;
    private final Deque<Iterator<SearchBranch>> path = new ArrayDeque<>();
    private final Deque<byte[]> ready = new ArrayDeque<>();

    LazyListing(GroupRequest request, boolean labelled) {
      this.request = request;
      this.labelled = labelled;
      search = request.listing((products, automorphisms, classSize) -> take(products));
      path.push(List.of(search.root()).iterator());
    }

    private void take(byte[] products) {
      if (!labelled) {
        ready.add(products.clone());
        return;
      }
      TableCanoniser canoniser = TableCanoniser.of(group);
      GroupTable table = canoniser.group();
      Set<ByteBuffer> seen = new HashSet<>();
      canoniser
          .chain()
          .visit(
              table,
              table::areAlike,
              true,
              a -> {
                byte[] copy = canoniser.image(products, new GroupAutomorphism(a));
                return !seen.add(ByteBuffer.wrap(copy)) || ready.add(copy);
              });
    }

    @Override
    public boolean hasNext() {
      while (ready.isEmpty() && !path.isEmpty()) {
        Interrupts.check();
        if (path.element().hasNext()) {
          path.push(path.element().next().split().iterator());
        } else {
          path.pop();
          if (path.isEmpty()) {
            certify();
          }
        }
      }
      return !ready.isEmpty();
    }

    private void certify() {
      NearRingCounts listed = search.takeTally();
      NearRingCounts counted = request.checksByFormula() ? request.counting(true).count() : listed;
      if (!listed.equals(counted)) {
        throw new CertificateException(
            "the near-rings on " + group.name(), "listed " + listed + ", counted " + counted);
      }
    }

    @Override
    public NearRing next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return TabledNearRing.on(group, ready.remove());
    }
  }
}
