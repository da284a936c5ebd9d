package org.ringcensus.ring.internal.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.ringcensus.LimitExceededException;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.Rings;
import org.ringcensus.ring.UnitGroup;
import org.ringcensus.ring.internal.isomorphism.Isomorphisms;
import org.ringcensus.ring.internal.structure.RingAnalysis;
import org.ringcensus.ring.internal.structure.RingArithmetic;

/**
 * Invariants that can be had for a ring of any size, by the names that its description gives them.
 */
final class LargeInvariants {
  private LargeInvariants() {}

  /** Compares the invariants that take no search. */
  static Optional<Comparison> plainDifference(Ring a, Ring b) {
    Map<String, Function<Ring, Object>> values = new LinkedHashMap<>();
    values.put("commutative", Ring::isCommutative);
    values.put("unital", ring -> ring.identity().isPresent());
    values.put("local", ring -> ring.structure().isLocal());
    values.put("radical_order", ring -> ring.structure().radical().order());
    values.put("nilpotency_index", ring -> ring.structure().nilpotencyIndex());
    values.put("center_order", ring -> ring.center().order());
    values.put("units", ring -> ring.structure().units());
    values.put("nilpotents", ring -> ring.structure().nilpotents());
    values.put("semisimple_quotient", ring -> ring.structure().semisimpleQuotient());
    return firstDifference(values, a, b);
  }

  /** Compares the others, among them those that tell left from right. */
  private static Optional<Comparison> subtleDifference(Ring a, Ring b) {
    Map<String, Function<Ring, Object>> values = new LinkedHashMap<>();
    values.put("idempotents", ring -> ring.structure().idempotents());
    values.put("blocks", ring -> ring.structure().blocks().stream().map(Ideal::order).toList());
    values.put("the order of J^2", ring -> ring.structure().radicalPower(2).order());
    values.put(
        "elements with xJ = 0", ring -> ring.structure().radical().leftAnnihilator().order());
    values.put(
        "elements with Jx = 0", ring -> ring.structure().radical().rightAnnihilator().order());
    values.put("elements with xR = 0", ring -> whole(ring).leftAnnihilator().order());
    values.put("elements with Rx = 0", ring -> whole(ring).rightAnnihilator().order());
    values.put(
        "the order of the socle", ring -> ring.structure().socle(Ideal.Side.TWO_SIDED).order());
    for (Ideal.Side side : List.of(Ideal.Side.LEFT, Ideal.Side.RIGHT)) {
      values.put(
          "generators of J as a " + side.name().toLowerCase(Locale.ROOT) + " ideal",
          ring -> ring.structure().radical().generators(side).size());
    }
    values.put("unit_group", LargeInvariants::units);
    return firstDifference(values, a, b);
  }

  /**
   * Says why two rings differ that are known to, though not modulo J: by one of the subtler
   * invariants, or by the least k for which the R/J^k do. The verdict is never lost for that. If a
   * quotient takes a long search, or the thread is interrupted, it gives the nearest k on each side
   * that it knows.
   */
  static Comparison reason(Ring a, Ring b) {
    int same = 1;
    int different = a.structure().nilpotencyIndex();
    try {
      Optional<Comparison> subtle = subtleDifference(a, b);
      if (subtle.isPresent()) {
        return subtle.get();
      }
      while (same + 1 < different) {
        // Small quotients are cheap, so it doubles before it halves.
        int k = Math.min(2 * same, (same + different) / 2);
        Optional<Boolean> verdict = decideBriefly(quotient(a, k), quotient(b, k));
        if (verdict.isEmpty()) {
          break;
        } else if (verdict.get()) {
          same = k;
        } else {
          different = k;
        }
      }
    } catch (CancellationException | LimitExceededException e) {
      return between(same, different);
    }
    return between(same, different);
  }

  private static Optional<Boolean> decideBriefly(Ring a, Ring b) {
    boolean quick =
        CanonicalMatching.isQuick(a)
            || !Comparison.additiveGroup(a).equals(Comparison.additiveGroup(b));
    return quick
        ? Optional.of(Rings.areIsomorphic(a, b))
        : Isomorphisms.decideBriefly(analysis(a), analysis(b));
  }

  private static RingAnalysis analysis(Ring ring) {
    return new RingAnalysis(new RingArithmetic(ring), false);
  }

  private static Comparison between(int same, int different) {
    String before = same == 1 ? "R/J" : "R/J^" + same;
    return new Comparison.Different(
        "R/J^" + different + ", though not " + before, "one ring", "another");
  }

  private static Ring quotient(Ring ring, int exponent) {
    return ring.structure().radicalPower(exponent).quotientMap().target();
  }

  private static Ideal whole(Ring ring) {
    return ring.ideal(Ideal.Side.LEFT, ring.generators());
  }

  private static Object units(Ring ring) {
    return ring.structure()
        .unitGroup()
        .flatMap(UnitGroup::invariants)
        .map(Object::toString)
        .orElse("no abelian group");
  }

  /** An invariant that is past a limit, or is an empty Optional, says nothing. */
  private static Optional<Comparison> firstDifference(
      Map<String, Function<Ring, Object>> values, Ring a, Ring b) {
    for (Map.Entry<String, Function<Ring, Object>> invariant : values.entrySet()) {
      Optional<?> first = value(invariant.getValue(), a);
      Optional<?> second = first.isPresent() ? value(invariant.getValue(), b) : first;
      if (first.isPresent() && second.isPresent() && !first.equals(second)) {
        return Optional.of(new Comparison.Different(invariant.getKey(), first.get(), second.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<?> value(Function<Ring, Object> invariant, Ring ring) {
    try {
      Object value = invariant.apply(ring);
      return value instanceof Optional<?> maybe ? maybe : Optional.of(value);
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
  }
}
