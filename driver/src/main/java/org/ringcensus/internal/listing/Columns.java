package org.ringcensus.internal.listing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.Table;

/** A table's columns as a reader sees them: those in its files, and the one in their path. */
public final class Columns {
  /** The label of the first column of both tables. */
  public static final String ID = "id";

  /** The label of the column that a folder's name holds. */
  public static final String ORDER = Slot.ORDER_COLUMN;

  private Columns() {}

  /** Returns the columns' types by label, in the order of printing. */
  public static Map<String, Column.Type> of(Table table) {
    Map<String, Column.Type> types = new LinkedHashMap<>();
    for (Column<?> column : table.columns()) {
      types.put(column.label(), column.type());
      types.putIfAbsent(ORDER, Column.Type.COUNT);
    }
    return types;
  }
}
