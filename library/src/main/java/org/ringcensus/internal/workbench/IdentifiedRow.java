package org.ringcensus.internal.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.input.GivenRing;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.schema.Identification;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.nearring.NearRing;

/** The row that some table of a catalogue has for a structure's class. */
public final class IdentifiedRow {
  static final String READ_AS = "read_as";

  private IdentifiedRow() {}

  /**
   * Returns the row as {@code list} prints it, and for a ring the generators of its name. JSON has
   * the order after the id.
   */
  public static Map<String, @Nullable Object> of(Structure structure, boolean json) {
    if (structure instanceof Structure.OfRing ring) {
      return of(ring.named().get(), json);
    }
    if (!(structure instanceof Structure.OfGroupNearRing given)) {
      return json ? Structures.rowWithOrder(structure) : Structures.row(structure);
    }
    NearRing nearRing = given.nearRing();
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    NearRingColumn.describe(nearRing)
        .forEach(
            (label, value) -> {
              row.put(label, value);
              if (json) {
                row.putIfAbsent(Table.ORDER, nearRing.order());
              }
              row.putIfAbsent(Table.GROUP, nearRing.smallGroup().number());
            });
    return row;
  }

  /** Does the same for a ring. */
  public static Map<String, @Nullable Object> of(GivenRing given, boolean json) {
    Identification known = Identification.of(given.ring());
    NameLetters letters = new NameLetters(given, known.name());
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    known
        .columns()
        .forEach(
            (label, value) -> {
              row.put(label, value);
              if (json) {
                row.putIfAbsent(Table.ORDER, given.ring().order());
              }
              if (label.equals(RingColumn.NAME.label())) {
                (json ? Optional.of(letters.json()) : letters.text())
                    .ifPresent(field -> row.put(NameLetters.FIELD, field));
                if (json || given.readAs().isPresent()) {
                  row.put(READ_AS, given.readAs().orElse(null));
                }
              }
            });
    return row;
  }
}
