package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;

/**
 * Reads tables with a rule under the header and a bar after each row's label, as GAP, SONATA and
 * Sage print them. The labels say what the elements are called, so a name may hold spaces, commas
 * and brackets, as {@code t + 1} and {@code [ [ 0*Z(2) ] ]} do. There may be many pairs.
 */
final class RuledTables {
  private static final Pattern RULE = Pattern.compile("[-=+ \\u2500-\\u257f]{3,}+");
  private static final Pattern BAR = Pattern.compile("[|│┃║]");
  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final int MAX_WORDS = 200;

  /** A session's prompts, and SONATA's key to its symbols. */
  private static final Pattern SESSION =
      Pattern.compile("(gap>|sage:|>|Let:$|\\w++ := |<ring|LibraryNearRing)");

  private final List<Line> lines;
  private final List<TableBlock> blocks = new ArrayList<>();
  private final List<Line> skipped = new ArrayList<>();

  private RuledTables(TextSource source) {
    lines = unfolded(source);
  }

  static boolean occurIn(TextSource source) {
    if (!BAR.matcher(source.text()).find()) {
      return false;
    }
    RuledTables tables = new RuledTables(source);
    return IntStream.range(0, tables.lines.size()).anyMatch(tables::startsTable);
  }

  static List<TableFormat.FoundTables> read(TextSource source, Notes notes) {
    try {
      return new RuledTables(source).pairs(notes);
    } catch (InvalidInputException asRuled) {
      // People rule their own tables in more ways than these programs do.
      try {
        return TextTables.found(Line.of(source), notes);
      } catch (InvalidInputException asPlain) {
        throw asRuled;
      }
    }
  }

  /** GAP folds a long line with a backslash. Blank lines keep the numbers of the later ones. */
  private static List<Line> unfolded(TextSource source) {
    if (!source.text().contains("\\")) {
      return Line.of(source);
    }
    StringBuilder text = new StringBuilder();
    int folds = 0;
    for (String line : (Iterable<String>) source.text().lines()::iterator) {
      String stripped = line.stripTrailing();
      if (stripped.endsWith("\\") || (folds > 0 && line.isEmpty())) {
        text.append(stripped, 0, Math.max(0, stripped.length() - 1));
        folds++;
      } else {
        text.append(line).append("\n".repeat(folds + 1));
        folds = 0;
      }
    }
    return Line.of(new TextSource(source.name(), text.toString()));
  }

  private boolean startsTable(int at) {
    return at + 2 < lines.size()
        && RULE.matcher(lines.get(at + 1).text()).matches()
        && isRow(at + 2);
  }

  private boolean isRow(int at) {
    String[] parts = BAR.split(lines.get(at).text(), 3);
    return parts.length == 2 && !parts[0].isEmpty();
  }

  private List<TableFormat.FoundTables> pairs(Notes notes) {
    int title = 0;
    int at = 0;
    while (at < lines.size()) {
      if (startsTable(at)) {
        int end = at + 3;
        while (end < lines.size() && isRow(end) && !startsTable(end)) {
          end++;
        }
        blocks.add(block(lines.get(at), lines.subList(at + 2, end), title));
        title = 0;
        at = end;
      } else {
        Line line = lines.get(at++);
        if (!SESSION.matcher(line.text()).lookingAt() && !RULE.matcher(line.text()).matches()) {
          title = TableBlock.kind(line.text());
          if (title == 0 || TableBlock.saysMore(line.text())) {
            skipped.add(line);
          }
        }
      }
    }
    List<TableFormat.FoundTables> pairs = TableBlock.pairs(blocks);
    notes.passedOver(skipped);
    return pairs;
  }

  private TableBlock block(Line header, List<Line> rows, int title) {
    List<String[]> parts = rows.stream().map(row -> BAR.split(row.text(), 2)).toList();
    List<String> labels = parts.stream().map(row -> spaced(row[0])).toList();
    Set<String> names = new HashSet<>(labels);
    int longest = labels.stream().mapToInt(name -> SPACES.split(name).length).max().orElse(1);
    String[] top = BAR.split(header.text(), 2);
    String corner = top.length == 2 ? top[0] : "";
    List<String> columns = cells(top[top.length - 1], names, longest);
    if (top.length == 1 && columns.size() == rows.size() + 1) {
      corner = columns.remove(0);
    }
    requireWidth(header, columns, rows.size());
    List<List<String>> body = new ArrayList<>();
    for (int x = 0; x < rows.size(); x++) {
      body.add(cells(parts.get(x)[1], names, longest));
      requireWidth(rows.get(x), body.get(x), rows.size());
    }
    return new TableBlock(
        header.number(),
        TableBlock.kind(corner) != 0 ? TableBlock.kind(corner) : title,
        new SymbolTable(
            labels.stream().map(SymbolTable::symbol).toList(),
            columns,
            body,
            x -> "line " + rows.get(x).number()));
  }

  private static String spaced(String name) {
    return String.join(" ", SPACES.split(name.strip()));
  }

  /** Splits a text at its spaces, but keeps together the longest run of words that is a name. */
  private static List<String> cells(String text, Set<String> names, int longest) {
    List<String> words = List.of(SPACES.split(text.strip()));
    List<String> cells = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = Math.min(words.size(), from + Math.min(longest, MAX_WORDS));
      while (to > from + 1 && !names.contains(String.join(" ", words.subList(from, to)))) {
        to--;
      }
      cells.add(SymbolTable.symbol(String.join("", words.subList(from, to))).intern());
      from = to;
    }
    return cells;
  }

  private static void requireWidth(Line line, List<String> cells, int rows) {
    if (cells.size() != rows) {
      throw new InvalidInputException(
          "line %d has %d entries, but its table has %d rows"
              .formatted(line.number(), cells.size(), rows));
    }
  }
}
