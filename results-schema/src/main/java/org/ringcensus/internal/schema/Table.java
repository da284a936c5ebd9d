package org.ringcensus.internal.schema;

import java.util.List;
import java.util.Locale;

/** The tables that a catalogue can hold. */
public enum Table {
  RINGS,
  NEAR_RINGS;

  /** Returns the name of the table's folder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the command that writes the table, which is also the plural of what it holds. */
  public String command() {
    return label().replace('_', '-');
  }

  /** Returns the table's columns, in order. */
  public List<Column<?>> columns() {
    return this == RINGS ? List.of(RingColumn.values()) : List.of(NearRingColumn.values());
  }
}
