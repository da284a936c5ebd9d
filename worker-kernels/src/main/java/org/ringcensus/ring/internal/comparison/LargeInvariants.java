package org.ringcensus.ring.internal.comparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ringcensus.LimitExceededException;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingFlag;
import org.ringcensus.ring.UnitGroup;

/**
 * Invariants that can be had for a ring of any size, by the names that its description gives them.
 */
final class LargeInvariants {
  /** What has been compared when neither method here finds a difference. */
  static final String NAMES =
      "their additive groups, in the orders of their radicals, socles, centres and blocks, and in every count and flag that can be had";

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
    values.put("idempotents", ring -> ring.structure().idempotents());
    values.put("blocks", ring -> ring.structure().blocks().stream().map(Ideal::order).toList());
    values.put(
        "the order of J^2",
        ring -> ring.structure().radical().times(ring.structure().radical()).order());
    return firstDifference(values, a, b);
  }

  /** Compares the others, among them those that tell left from right. */
  static Optional<Comparison> subtleDifference(Ring a, Ring b) {
    Map<String, Function<Ring, Object>> values = new LinkedHashMap<>();
    values.put(
        "elements with xJ = 0", ring -> ring.structure().radical().leftAnnihilator().order());
    values.put(
        "elements with Jx = 0", ring -> ring.structure().radical().rightAnnihilator().order());
    values.put("elements with xR = 0", ring -> whole(ring).leftAnnihilator().order());
    values.put("elements with Rx = 0", ring -> whole(ring).rightAnnihilator().order());
    values.put(
        "the order of the socle", ring -> ring.structure().socle(Ideal.Side.TWO_SIDED).order());
    values.put("the orders of J, J^2, ...", LargeInvariants::radicalPowers);
    for (Ideal.Side side : List.of(Ideal.Side.LEFT, Ideal.Side.RIGHT)) {
      values.put(
          "generators of J as a " + side.name().toLowerCase(Locale.ROOT) + " ideal",
          ring -> ring.structure().radical().generators(side).size());
    }
    values.put("unit_group", LargeInvariants::units);
    values.put("the units of the center", ring -> units(ring.center().inclusion().source()));
    for (RingFlag flag : RingFlag.values()) {
      values.put(flag.label(), ring -> ring.structure().has(flag));
    }
    return firstDifference(values, a, b);
  }

  static Ideal whole(Ring ring) {
    return ring.ideal(Ideal.Side.LEFT, ring.generators());
  }

  private static List<BigInteger> radicalPowers(Ring ring) {
    Ideal radical = ring.structure().radical();
    List<BigInteger> orders = new ArrayList<>();
    // Each power costs as much as the radical did, so a long chain is cut short.
    for (Ideal power = radical;
        !power.basis().isEmpty() && orders.size() < 8;
        power = power.times(radical)) {
      orders.add(power.order());
    }
    return orders;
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
