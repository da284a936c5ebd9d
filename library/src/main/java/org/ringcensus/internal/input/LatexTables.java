package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;

/** Reads tables from LaTeX: each {@code array} or {@code tabular}, wherever its lines break. */
final class LatexTables {
  private static final Pattern BOUND =
      Pattern.compile("\\\\(begin|end)\\s*+\\{(?:array|tabular|longtable|tblr|NiceArray)}");
  private static final Pattern MATRIX =
      Pattern.compile("(?<!\\\\)[(\\[]\\s*+\\\\begin\\{array}\\{[lcr ]*+}");
  private static final Pattern SET_BUILDER = Pattern.compile("\\\\in\\b|∈");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%[^\\n]*+");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(?:\\[[-.\\d]++\\w\\w])?|\\\\cr\\b|\\\\tabularnewline");
  private static final Pattern DECORATION =
      Pattern.compile(
          "\\\\(?:hline|hdashline|(?:top|mid|bottom)rule|bf|rm|it|displaystyle|quad)\\b"
              + "|\\\\(?:cline|hhline|cmidrule|cellcolor|rowcolor|color)\\{[^{}]*+}"
              + "|\\\\multicolumn\\{1}\\{[^{}]*+}"
              + "|\\\\(?:math(?:bf|rm|it|tt|sf)|text(?:bf|rm|it|tt)?|boldsymbol|bm)\\b"
              // A bar over a number marks its class. Over ω, it makes another element.
              + "|\\\\(?:bar|overline)(?=[\\s{]*+\\d)"
              + "|\\\\[,;:! ()]|[${}~]");

  private LatexTables() {}

  static boolean occurIn(TextSource source) {
    // An array also serves for a matrix, which is in brackets or in a set.
    Matcher first = BOUND.matcher(source.text());
    return first.find()
        && 2 * MATRIX.matcher(source.text()).results().count()
            != BOUND.matcher(source.text()).results().count()
        && !(source.text().substring(0, first.start()).contains("\\{")
            && SET_BUILDER.matcher(source.text()).find(first.end())
            && BOUND.matcher(source.text()).results().count() == 2);
  }

  static List<TableFormat.FoundTables> read(TextSource source, Notes notes) {
    String text = COMMENT.matcher(source.text()).replaceAll("");
    List<List<List<String>>> grids = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    int line = 1;
    int counted = 0;
    int start = -1;
    // Only the innermost environments are tables: an outer one sets them side by side.
    for (Matcher bound = BOUND.matcher(text); bound.find(); ) {
      if (bound.group(1).equals("begin")) {
        start = bound.end();
      } else if (start >= 0) {
        line += (int) text.substring(counted, start).chars().filter(c -> c == '\n').count();
        counted = start;
        lines.add(line);
        grids.add(rows(afterColumns(text.substring(start, bound.start())), line));
        start = -1;
      }
    }
    if (start >= 0) {
      throw new InvalidInputException("the last \\begin has no \\end");
    }
    if (grids.size() == 1) {
      // One environment may hold both tables.
      int first = lines.get(0);
      return TextTables.found(
          grids.get(0).stream().map(row -> new Line(first, String.join("\t", row))).toList(),
          notes);
    }
    List<TableBlock> blocks = new ArrayList<>();
    for (int i = 0; i < grids.size(); i++) {
      String table = " of table " + (i + 1);
      blocks.add(TableBlock.of(grids.get(i), lines.get(i), x -> "row " + (x + 1) + table));
    }
    return TableBlock.pairs(blocks);
  }

  /** Drops the arguments of the environment, such as [t]{c|*{4}{c}}. */
  private static String afterColumns(String body) {
    String text = body.strip().replaceFirst("^\\[\\w]\\s*+", "");
    int depth = 0;
    for (int i = 0; text.startsWith("{") && i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return text.substring(i + 1);
      }
    }
    return text;
  }

  private static List<List<String>> rows(String body, int line) {
    List<List<String>> rows =
        ROW_END
            .splitAsStream(body)
            .map(
                row ->
                    Stream.of(DECORATION.matcher(row).replaceAll("").split("&", -1))
                        .map(cell -> SymbolTable.symbol(cell.replaceAll("\\s", "")).intern())
                        .filter(cell -> !cell.isEmpty())
                        .toList())
            .filter(row -> !row.isEmpty())
            .toList();
    if (rows.isEmpty()) {
      throw new InvalidInputException("the table at line " + line + " is empty");
    }
    return rows;
  }
}
