package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Turns tables that Python, NumPy or GAP printed as lists of lists into one row a line. */
final class NestedLists {
  private static final Pattern OPENING = Pattern.compile("^[^{\\[]*+\\[\\s*+\\[");

  /** A matrix of rings, such as [[F2, F2], [0, F2]]. */
  private static final Pattern RINGS =
      Pattern.compile("\\[ *+\\[ *+\\d*+(Z|GF|F)[/_(\\d](?!.*]].).*");

  private static final Pattern MARK = Pattern.compile("/|[\\[,] *+0 *+[],]");

  /** What no line with a matrix in an expression has. */
  private static final Pattern TABLE = Pattern.compile("[=:]\\s*+\\[\\s*+\\[");

  private static final int MAX_TITLES = 5;

  private NestedLists() {}

  static boolean occurIn(List<Line> lines) {
    return !lines.isEmpty()
        && !Notations.isJson(lines.get(0).text())
        && lines.stream().limit(MAX_TITLES).map(Line::text).anyMatch(NestedLists::opensTable);
  }

  /** Two tables whose elements are called F0 and F1 have no 0 and no / among their entries. */
  private static boolean isMatrixOfRings(String line) {
    return RINGS.matcher(line).matches() && line.endsWith("]]") && MARK.matcher(line).find();
  }

  private static boolean opensTable(String line) {
    boolean expression = Notations.looksLikeRing(line) || isMatrixOfRings(line);
    return OPENING.matcher(line).find() && (!expression || TABLE.matcher(line).find());
  }

  static List<TableFormat.FoundTables> read(TextSource source, Notes notes) {
    return TextTables.found(rows(Line.of(source)), notes);
  }

  /** Returns each innermost list, and each title between the tables, with the line it ends on. */
  private static List<Line> rows(List<Line> lines) {
    List<Line> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    int depth = 0;
    for (Line line : lines) {
      for (char c : (line.text() + "\n").toCharArray()) {
        if (c == '[' || c == ']' || (c == '\n' && depth <= 0)) {
          depth += c == '[' ? 1 : c == ']' ? -1 : 0;
          if (row.chars().anyMatch(Character::isLetterOrDigit)) {
            rows.add(new Line(line.number(), row.toString().strip()));
          }
          row.setLength(0);
        } else {
          row.append(c == '\n' ? ' ' : c);
        }
      }
    }
    return rows;
  }
}
