package org.ringcensus.ring.internal.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.AbelianGroupNames;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingHomomorphism;
import org.ringcensus.ring.RingProperties;

/**
 * Whether two rings are isomorphic, with the evidence either way. Invariants go by the names of the
 * catalogue's columns, and the id is the last resort, since nobody can check it by hand.
 */
public sealed interface Comparison {
  /** An isomorphism from the first onto the second. */
  record Same(RingHomomorphism map) implements Comparison {
    /** Takes the images of the generators. Unless they give an isomorphism, it is a bug. */
    static Same checked(Ring a, Ring b, List<RingElement> images) {
      try {
        RingHomomorphism map = RingHomomorphism.of(a, b, images);
        if (map.isIsomorphism()) {
          return new Same(map);
        }
      } catch (InvalidInputException e) {
        throw new IllegalStateException("rings that match gave no homomorphism", e);
      }
      throw new IllegalStateException("rings that match gave a map that is no bijection");
    }
  }

  /** An invariant, and its two values. */
  record Different(String invariant, Object first, Object second) implements Comparison {}

  /**
   * Compares two rings.
   *
   * @throws LimitExceededException if they are large, and neither a map nor a difference is found
   */
  static Comparison of(Ring a, Ring b) {
    if (!a.order().equals(b.order())) {
      return new Different("order", a.order(), b.order());
    }
    if (!additiveGroup(a).equals(additiveGroup(b))) {
      return new Different("additive_group", additiveGroup(a), additiveGroup(b));
    }
    if (!BlockMatching.isSmall(a)) {
      return BlockMatching.compare(a, b);
    }
    Optional<Same> same = CanonicalMatching.find(a, b);
    if (same.isPresent()) {
      return same.get();
    }
    CanonicalForm first = CanonicalForm.of(a);
    CanonicalForm second = CanonicalForm.of(b);
    return firstDifference(invariants(first), invariants(second))
        .or(() -> firstDifference(ElementCounts.of(a), ElementCounts.of(b)))
        .orElseGet(() -> new Different("id", first.id(), second.id()));
  }

  /** Decides as {@link #of} does, but spends no time on the reason why two small rings differ. */
  static Optional<Same> sameness(Ring a, Ring b) {
    if (BlockMatching.isSmall(a) && additiveGroup(a).equals(additiveGroup(b))) {
      return CanonicalMatching.find(a, b);
    }
    return of(a, b) instanceof Same same ? Optional.of(same) : Optional.empty();
  }

  private static String additiveGroup(Ring ring) {
    return AbelianGroupNames.of(Integers.primePowers(ring.orders()));
  }

  private static Map<String, Object> invariants(CanonicalForm form) {
    RingProperties ring = form.properties();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("commutative", ring.commutative());
    values.put("unital", ring.unital());
    values.put("nilpotent", ring.nilpotent());
    values.put("local", ring.local());
    values.put("semisimple", ring.semisimple());
    values.put("indecomposable", ring.indecomposable());
    values.put("self_opposite", ring.selfOpposite());
    values.put("radical_order", ring.radicalOrder());
    values.put("nilpotency_index", ring.nilpotencyIndex());
    values.put("center_order", ring.centerOrder());
    values.put("units", ring.units());
    values.put("idempotents", ring.idempotents());
    values.put("nilpotents", ring.nilpotents());
    values.put("automorphisms", form.automorphisms());
    return values;
  }

  /** Returns the first invariant that both have, with different values. */
  static Optional<Comparison> firstDifference(
      Map<String, ? extends @Nullable Object> first,
      Map<String, ? extends @Nullable Object> second) {
    for (String invariant : first.keySet()) {
      Object own = first.get(invariant);
      Object other = second.get(invariant);
      if (own != null && other != null && !own.equals(other)) {
        return Optional.of(new Different(invariant, own, other));
      }
    }
    return Optional.empty();
  }
}
