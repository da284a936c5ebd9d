package org.ringcensus.internal.schema;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.internal.naming.RingNames;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingProperties;
import org.ringcensus.ring.internal.census.RingRow;

/** The columns of the {@code rings} table, in order. */
public enum RingColumn implements Column<RingRow> {
  ID(Type.KEY),
  NAME(Type.NOTE),
  ADDITIVE_GROUP(Type.TEXT),
  ORDERS(Type.LIST),
  STRUCTURE_CONSTANTS(Type.LIST),
  CHARACTERISTIC(Type.COUNT),
  COMMUTATIVE(Type.FLAG),
  UNITAL(Type.FLAG),
  NILPOTENT(Type.FLAG),
  LOCAL(Type.FLAG),
  SEMISIMPLE(Type.FLAG),
  INDECOMPOSABLE(Type.FLAG),
  SELF_OPPOSITE(Type.FLAG),
  RADICAL_ORDER(Type.COUNT),
  NILPOTENCY_INDEX(Type.COUNT),
  CENTER_ORDER(Type.COUNT),
  UNITS(Type.COUNT),
  IDEMPOTENTS(Type.COUNT),
  NILPOTENTS(Type.COUNT),
  AUTOMORPHISMS(Type.COUNT);

  private final Type type;

  RingColumn(Type type) {
    this.type = type;
  }

  /** Returns every column of a ring's isomorphism class, as {@link Column#describe} does. */
  public static Map<String, @Nullable Object> describe(Ring ring) {
    return Identification.of(ring).columns();
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public void write(RingRow row, Sink sink) {
    RingProperties ring = row.properties();
    switch (this) {
      case ID -> sink.text(row.id());
      case NAME ->
          sink.text(
              row.isNameless()
                  ? null
                  : RingNames.ofCanonical(row.orders(), row.constants(), ring).orElse(null));
      case ADDITIVE_GROUP -> sink.text(ring.additiveGroup());
      case ORDERS -> sink.list(row.orders());
      case STRUCTURE_CONSTANTS -> sink.list(row.constants());
      case CHARACTERISTIC -> sink.count(ring.characteristic());
      case COMMUTATIVE -> sink.flag(ring.commutative());
      case UNITAL -> sink.flag(ring.unital());
      case NILPOTENT -> sink.flag(ring.nilpotent());
      case LOCAL -> sink.flag(ring.local());
      case SEMISIMPLE -> sink.flag(ring.semisimple());
      case INDECOMPOSABLE -> sink.flag(ring.indecomposable());
      case SELF_OPPOSITE -> sink.flag(ring.selfOpposite());
      case RADICAL_ORDER -> sink.count(ring.radicalOrder());
      case NILPOTENCY_INDEX -> sink.count(ring.nilpotencyIndex());
      case CENTER_ORDER -> sink.count(ring.centerOrder());
      case UNITS -> sink.count(ring.units());
      case IDEMPOTENTS -> sink.count(ring.idempotents());
      case NILPOTENTS -> sink.count(ring.nilpotents());
      case AUTOMORPHISMS -> sink.count(row.automorphisms());
    }
  }
}
