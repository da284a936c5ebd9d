package org.ringcensus.internal.schema;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.internal.naming.PresentedNames;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.census.RingRow;

/**
 * What one search for a ring's canonical form tells about it.
 *
 * @param columns every column of its isomorphism class, as {@link Column#describe} gives them. The
 *     name is there even where a catalogue has none
 * @param name that name, whose letters lie in the ring as it was given
 */
public record Identification(Map<String, @Nullable Object> columns, RingName name) {
  /** Identifies a ring that is small enough for a canonical form. */
  public static Identification of(Ring ring) {
    CanonicalForm form = CanonicalForm.of(ring);
    RingRow row = RingRow.of(form);
    RingName name = PresentedNames.of(ring, form, row.properties());
    // The column need not search for the name again.
    Map<String, @Nullable Object> columns =
        Column.describe(List.of(RingColumn.values()), row.nameless());
    columns.put(RingColumn.NAME.label(), name.text());
    return new Identification(columns, name);
  }
}
