package org.ringcensus.internal.schema;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.Rings;

/**
 * The table {@code ring_properties}: a row for each row of {@code rings}, with the same id. Its
 * filters, counts and certificate are those of the rings.
 */
public final class PropertyTable extends RingTable {
  /** The table. */
  public static final PropertyTable INSTANCE = new PropertyTable();

  private static final long serialVersionUID = 1L;

  private PropertyTable() {
    super(
        "ring_properties",
        List.of(PropertyColumn.values()),
        ID,
        "id ring_order reversible symmetric frobenius left_ideals right_ideals ideals");
  }

  @Override
  public Ring decode(Map<String, @Nullable Object> row) {
    return Rings.fromId((String) Objects.requireNonNull(row.get(ID)));
  }
}
