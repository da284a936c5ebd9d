package org.ringcensus.internal.listing;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.Table;

/**
 * Writes every column as CSV, under a header. A list is written as in JSON, and null as nothing.
 */
public record CsvPrinter(Table<?, ?> table, PrintWriter out) implements Printer {
  /** A spreadsheet would run a cell that starts so, unless an apostrophe comes first. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|(?U)\\s*+[-=+@－＝＋＠]");

  @Override
  public Collection<String> columns() {
    return table.types().keySet();
  }

  @Override
  public void begin() {
    out.println(String.join(",", columns()));
  }

  @Override
  public void print(Map<String, @Nullable Object> row) {
    StringJoiner line = new StringJoiner(",");
    row.values().forEach(value -> line.add(cell(value)));
    out.println(line);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return StringEscapeUtils.escapeCsv(FORMULA.matcher(text).lookingAt() ? "'" + text : text);
    }
    if (value instanceof int[] list) {
      return '"' + Arrays.toString(list).replace(" ", "") + '"';
    }
    return value == null ? "" : value.toString();
  }
}
