package org.ringcensus.internal.listing;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.internal.text.GapText;

/**
 * Writes one assignment of a list, so GAP refuses a file that was cut short. Stored text goes only
 * into comments.
 */
record GapPrinter(Table table, PrintWriter out) implements Printer {
  private static final String NAME = RingColumn.NAME.label();

  @Override
  public Collection<String> columns() {
    List<String> columns = new ArrayList<>(Cells.definition(table));
    columns.add(NAME);
    return columns;
  }

  @Override
  public void begin() {
    out.println(table == Table.RINGS ? "rings := [" : GapText.LOAD_SONATA + ";\nnearRings := [");
  }

  @Override
  public void print(Map<String, @Nullable Object> row) {
    String expression =
        table == Table.RINGS
            ? GapText.expression(Cells.ring(row))
            : GapText.expression(Cells.nearRing(row));
    String comment = row.get(Columns.ID) + (row.get(NAME) == null ? "" : "  " + row.get(NAME));
    out.println("  " + expression + ",  # " + Cells.oneLine(comment));
  }

  @Override
  public void end() {
    out.println("];;");
  }
}
