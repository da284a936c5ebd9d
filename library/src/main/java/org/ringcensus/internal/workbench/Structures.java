package org.ringcensus.internal.workbench;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.comparison.Comparison;
import org.ringcensus.ring.internal.small.PrimeParts;

/** What the commands on one ring share. */
public final class Structures {
  private Structures() {}

  /** Returns the catalogue's row for a structure's isomorphism class. */
  public static Map<String, @Nullable Object> row(Structure structure) {
    return structure instanceof Structure.OfRing given
        ? RingColumn.describe(given.ring())
        : NearRingColumn.describe(((Structure.OfNearRing) structure).nearRing());
  }

  /** Returns that row as {@code list} prints it in JSON, with the order after the id. */
  public static Map<String, @Nullable Object> rowWithOrder(Structure structure) {
    return withOrder(row(structure), structure.order());
  }

  /** Puts the order after the id of a row. */
  public static Map<String, @Nullable Object> withOrder(
      Map<String, @Nullable Object> columns, BigInteger order) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    columns.forEach(
        (label, value) -> {
          row.put(label, value);
          row.putIfAbsent(Table.ORDER, order);
        });
    return row;
  }

  /** Compares two rings, two near-rings, or one of each. */
  public static Comparison compare(Structure first, Structure second) {
    if (first instanceof Structure.OfNearRing a && second instanceof Structure.OfNearRing b) {
      return compare(a.nearRing(), b.nearRing());
    }
    Optional<Ring> a = first.asRing();
    Optional<Ring> b = second.asRing();
    return a.isPresent() && b.isPresent()
        ? Comparison.of(a.get(), b.get())
        : Comparison.ofRingAndProperNearRing(a.isPresent());
  }

  /** The one generator of a near-ring on Z_n is 1. */
  private static Comparison compare(CyclicNearRing a, CyclicNearRing b) {
    OptionalInt unit = a.isomorphismTo(b);
    if (unit.isPresent()) {
      return new Comparison.Same(List.of(new int[] {unit.getAsInt()}));
    }
    Map<String, @Nullable Object> invariants = NearRingColumn.describe(a);
    invariants.keySet().removeAll(List.of(Table.ID, NearRingColumn.PI.label()));
    return Comparison.firstDifference(invariants, NearRingColumn.describe(b))
        .orElseGet(() -> new Comparison.Different("id", a.id(), b.id()));
  }

  /** Throws if a ring with these additive orders is too large for a canonical form. */
  public static void requireIdentifiable(int[] orders) {
    requireFewGenerators(orders);
    PrimeParts.requireWithinLimit(orders);
  }

  /** Throws if a ring has too many additive generators for its laws to be checked. */
  public static void requireFewGenerators(int[] orders) {
    if (orders.length > PrimeParts.MAX_GENERATORS) {
      throw new LimitExceededException(
          "the limit is " + PrimeParts.MAX_GENERATORS + " additive generators");
    }
  }
}
