package org.ringcensus.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ringcensus.LimitExceededException;
import org.ringcensus.linalg.internal.AbelianGroupNames;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.canonical.RingId;
import org.ringcensus.ring.internal.invariants.Inspector;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * The one presentation that all rings of an isomorphism class share, and its id.
 *
 * <p>It is found prime by prime, by a search that takes microseconds for the rings of a census and
 * up to seconds at the limit. Instances are immutable.
 */
public final class CanonicalForm {
  /** The most elements that a ring's p-part may have, for each prime p. */
  public static final int MAX_PART_ORDER = SmallPGroup.MAX_SIZE;

  private final List<SmallPRing> parts;
  private final Ring ring;
  private final BigInteger automorphisms;

  private final List<RingElement> basis;

  private CanonicalForm(List<SmallPRing> parts, List<RingElement> basis, BigInteger automorphisms) {
    this.basis = basis;
    this.parts = parts;
    this.automorphisms = automorphisms;
    ring = Rings.product(parts);
  }

  /**
   * Returns the canonical form of a ring on any generators.
   *
   * @throws LimitExceededException past {@link #MAX_PART_ORDER}
   */
  public static CanonicalForm of(Ring ring) {
    CanonicalForm known = ring.ownForm;
    if (known != null) {
      return new CanonicalForm(known.parts, ring.generators(), known.automorphisms);
    }
    List<SmallPRing> parts = new ArrayList<>();
    // Generators of one order belong to one prime, and stay in turn.
    Map<Integer, List<RingElement>> byOrder = new TreeMap<>();
    BigInteger automorphisms = BigInteger.ONE;
    for (PrimeParts.Part part : PrimeParts.split(ring)) {
      Canoniser canoniser = Canoniser.borrow(part.ring().group().size());
      parts.add(canoniser.canonise(part.ring()).copy());
      automorphisms = automorphisms.multiply(canoniser.automorphisms());
      for (int x : canoniser.canonicalBasis()) {
        byOrder
            .computeIfAbsent(part.ring().group.orderOf[x], order -> new ArrayList<>())
            .add(new RingElement(ring, part.lift(x, ring.orders())));
      }
    }
    List<RingElement> basis = new ArrayList<>();
    byOrder.values().forEach(basis::addAll);
    return new CanonicalForm(List.copyOf(parts), List.copyOf(basis), automorphisms);
  }

  /** Returns the id, such as {@code R4_2x2_44}. Rings are isomorphic when their ids are equal. */
  public String id() {
    return new RingId(ring.orders()).encode(ring.constants());
  }

  /** Returns the ring on its canonical generators, whose orders are prime powers that rise. */
  public Ring ring() {
    return ring;
  }

  /** Returns the elements of the given ring that the canonical generators stand for. */
  public List<RingElement> basis() {
    return basis;
  }

  /** Returns the number of the ring's automorphisms. */
  public BigInteger automorphisms() {
    return automorphisms;
  }

  /** Computes the ring's properties, without finding the canonical form again. */
  public RingProperties properties() {
    return Inspector.product(
        AbelianGroupNames.of(ring.orders()),
        parts.stream()
            .map(part -> new Inspector(Canoniser.borrow(part.group().size())).inspect(part))
            .toList());
  }
}
