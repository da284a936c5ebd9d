package org.ringcensus.internal.schema;

import java.util.List;
import java.util.stream.Collectors;
import org.ringcensus.InvalidInputException;

/** The tables that a catalogue can hold. */
public final class Schema {
  /** Every table, in the order in which a catalogue is verified. */
  public static final List<Table<?, ?>> TABLES =
      List.of(
          RingTable.INSTANCE,
          NearRingTable.INSTANCE,
          GroupNearRingTable.INSTANCE,
          PropertyTable.INSTANCE);

  private Schema() {}

  /** Returns the table with a name, in any case, and with dashes for underscores. */
  public static Table<?, ?> named(String name) {
    for (Table<?, ?> table : TABLES) {
      if (table.label().equalsIgnoreCase(name.replace('-', '_'))) {
        return table;
      }
    }
    String names = TABLES.stream().map(Table::label).collect(Collectors.joining(", "));
    throw new InvalidInputException("--table is one of %s, not '%s'".formatted(names, name));
  }
}
