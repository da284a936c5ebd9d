package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands between the cells of a text table, in the order in which they are tried.
 *
 * <p>A CSV library would not do: spaces and rules separate cells too, and a name such as (0,1) is
 * one cell even without quotes.
 */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  AMPERSAND('&'),
  SPACE(' '),
  BAR('|'),
  /** Aligned columns whose names hold single spaces. */
  TWO_SPACES(' ');

  private static final String BARS = "|│┃║";

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  boolean occursIn(String line) {
    boolean present = this == TWO_SPACES ? line.contains("  ") : line.indexOf(character) >= 0;
    // The commas in names such as (0,1) do not count.
    return present && (this != COMMA || line.replaceAll("\\([^()]*+\\)", "").contains(","));
  }

  /** Returns the cells that are not empty, without their quotes. */
  List<String> split(String text) {
    String line = withoutRowSyntax(text);
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int depth = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : '\n';
      if (c == '\n' || (!quoted && depth == 0 && separatesAt(line, i))) {
        String content = unquoted(cell.toString().strip());
        if (!content.isEmpty()) {
          cells.add(content);
        }
        cell.setLength(0);
      } else if (c == '"' || c == '“' || c == '”') {
        quoted = !quoted;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : depth > 0 && ")]}".indexOf(c) >= 0 ? -1 : 0;
        cell.append(c);
      }
    }
    return cells;
  }

  private boolean separatesAt(String line, int i) {
    char c = line.charAt(i);
    if (this == TWO_SPACES) {
      return line.startsWith("  ", i) || c == '\t' || BARS.indexOf(c) >= 0;
    }
    return c == character || BARS.indexOf(c) >= 0 || (this == SPACE && c == '\t');
  }

  /** LaTeX ends a row with two backslashes, and may rule it. */
  private String withoutRowSyntax(String line) {
    return this == AMPERSAND
        ? line.replace("\\\\", "").replace("\\hline", "").replace("$", "")
        : line;
  }

  /** Spreadsheets mark text as 'x or ="x", and some programs quote it as 'x'. */
  private static String unquoted(String cell) {
    if (cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'")) {
      return cell.substring(1, cell.length() - 1);
    }
    return cell.length() > 1 && (cell.startsWith("'") || cell.startsWith("="))
        ? cell.substring(1)
        : cell;
  }
}
