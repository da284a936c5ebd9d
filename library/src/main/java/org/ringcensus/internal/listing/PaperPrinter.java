package org.ringcensus.internal.listing;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.Table;

/** Writes each ring or near-ring on a line, in the notation of the literature. */
public record PaperPrinter(Table<?, ?> table, PrintWriter out) implements Printer {
  @Override
  public Collection<String> columns() {
    return table.definition();
  }

  @Override
  public void print(Map<String, @Nullable Object> row) {
    out.println(table.decode(row));
  }
}
