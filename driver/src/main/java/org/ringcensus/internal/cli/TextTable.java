package org.ringcensus.internal.cli;

import java.util.List;

/** Lines up a table whose first column holds names and whose others hold numbers. */
final class TextTable {
  private final int[] widths;

  TextTable(int... widths) {
    this.widths = widths;
  }

  static TextTable fitting(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    return new TextTable(widths);
  }

  String line(List<?> cells) {
    StringBuilder line = new StringBuilder();
    for (int c = 0; c < widths.length; c++) {
      String cell = cells.get(c).toString();
      String padding = " ".repeat(Math.max(0, widths[c] - cell.length()));
      line.append(c == 0 ? cell + padding : "  " + padding + cell);
    }
    return line.toString();
  }
}
