package org.ringcensus.internal.listing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.ring.Ring;

/** Turns a row's cells into what the printers need. */
final class Cells {
  /** What could end a line, steer a terminal, or in GAP join two lines. No name has these. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\\\]");

  private Cells() {}

  /** Returns the labels of the columns that define a row's ring or near-ring. */
  static List<String> definition(Table table) {
    return table == Table.RINGS
        ? List.of(RingColumn.ORDERS.label(), RingColumn.STRUCTURE_CONSTANTS.label())
        : List.of(NearRingColumn.PI.label());
  }

  /** Returns a row's ring, and throws if that breaks a law. */
  static Ring ring(Map<String, @Nullable Object> row) {
    return Ring.of(list(row, RingColumn.ORDERS), list(row, RingColumn.STRUCTURE_CONSTANTS));
  }

  /** Returns a row's near-ring, and throws if that breaks a law. */
  static CyclicNearRing nearRing(Map<String, @Nullable Object> row) {
    return CyclicNearRing.of(list(row, NearRingColumn.PI));
  }

  /** Returns a stored text, which someone may have edited, fit to stand within a line. */
  static String oneLine(String text) {
    return UNSAFE.matcher(text).replaceAll("?");
  }

  private static int[] list(Map<String, @Nullable Object> row, Column<?> column) {
    return (int[]) Objects.requireNonNull(row.get(column.label()));
  }
}
