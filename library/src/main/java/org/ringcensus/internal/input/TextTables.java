package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ringcensus.InvalidInputException;

/**
 * Finds an addition and a multiplication table in CSV or plain text: one above the other or side by
 * side, with or without headers, among titles, notes and rules.
 *
 * <p>The layout is guessed, but nothing rests on the guess: both tables must come out square and
 * complete over one set of elements, and {@link CayleyTables} then proves every law.
 */
final class TextTables {
  private static final Pattern RULE = Pattern.compile("[-=+|:_,;\\s\\u2500-\\u257f]*");

  /** An element fills a row of the addition table and more, so a rarer word is prose. */
  private static final int RARE = 2;

  /** A line's cells, and the last title above them that names an operation. */
  private record Row(int line, List<String> cells, String title) {
    int width() {
      return cells.size();
    }

    Row part(int from, int to) {
      return new Row(line, cells.subList(from, to), title);
    }
  }

  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private int width;

  /** The lines that were passed over, and do not name an operation. */
  private final List<Line> skipped = new ArrayList<>();

  private TextTables(List<Line> lines, Separator separator) {
    Map<String, String> shared = new HashMap<>();
    List<Row> all = new ArrayList<>();
    for (Line line : lines) {
      List<String> cells = separator.split(line.text());
      cells.replaceAll(cell -> shared.computeIfAbsent(cell, SymbolTable::symbol));
      cells.forEach(cell -> counts.merge(cell, 1, Integer::sum));
      all.add(new Row(line.number(), cells, line.text()));
    }
    Map<Integer, Long> cellsByWidth =
        all.stream()
            .filter(row -> 2 * prose(row) <= row.width())
            .collect(Collectors.groupingBy(Row::width, Collectors.summingLong(Row::width)));
    width =
        cellsByWidth.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    String title = "";
    for (Row row : all) {
      if (!isTitle(row)) {
        rows.add(new Row(row.line, row.cells, title));
      } else if (TableBlock.kind(row.title) != 0) {
        title = row.title;
        if (TableBlock.saysMore(title)) {
          skipped.add(new Line(row.line, title));
        }
      } else if (row.width() > 0) {
        skipped.add(new Line(row.line, row.title));
      }
    }
  }

  /** Returns the pair of tables that some lines hold. */
  static List<TableFormat.FoundTables> found(List<Line> lines, Notes notes) {
    CayleyTables tables = read(lines, notes);
    return List.of(new TableFormat.FoundTables(1, later -> tables));
  }

  private static CayleyTables read(List<Line> all, Notes notes) {
    List<Line> lines = all.stream().filter(line -> !isRule(line.text())).toList();
    List<InvalidInputException> failures = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      long using = lines.stream().filter(line -> separator.occursIn(line.text())).count();
      // Spaces are the last resort too, for the tables of one element.
      if (2 * using >= lines.size() || separator == Separator.SPACE) {
        try {
          TextTables layout = new TextTables(lines, separator);
          CayleyTables tables = layout.tables(notes);
          notes.passedOver(layout.skipped);
          return tables;
        } catch (InvalidInputException e) {
          failures.add(e);
        }
      }
    }
    throw failures.get(0);
  }

  private static boolean isRule(String text) {
    return text.length() > 2 && RULE.matcher(text).matches() && TableBlock.kind(text) == 0;
  }

  private long prose(Row row) {
    return row.cells.stream().filter(this::isProse).count();
  }

  private boolean isProse(String cell) {
    return counts.getOrDefault(cell, 0) <= RARE && !cell.chars().allMatch(Character::isDigit);
  }

  private boolean isTitle(Row row) {
    long prose = prose(row);
    boolean fits = row.width() == width || row.width() == width - 1;
    return row.width() == 0
        || (row.width() == 1 && width > 2)
        || 2 * prose > row.width()
        || (!fits && prose > (row.width() > width / 2 ? 2 : 0));
  }

  private CayleyTables tables(Notes notes) {
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          "found neither a ring nor tables of one; see ringcensus identify --help");
    }
    int sum = rows.size() / 2 + 1;
    if (lacksZero(sum)) {
      return block(rows.subList(0, sum)).with(block(rows.subList(sum, rows.size())), notes);
    }
    boolean beside = width >= 2 * rows.size() - 2 && width > rows.size();
    List<List<Row>> blocks = beside ? besideEachOther() : stacked();
    boolean corners =
        blocks.stream().allMatch(this::hasCorner) || blocks.stream().allMatch(TextTables::isFramed);
    SymbolTable first = table(blocks.get(0), corners);
    SymbolTable second = table(blocks.get(1), corners);
    // Any two equal cells would pass for the zero ring, so they must be all that there is.
    boolean stray = first.body().size() == 1 && !skipped.isEmpty();
    boolean rowMissing = !beside && rows.size() % 2 != 0 && first.columns().isEmpty();
    if (stray || rowMissing) {
      throw misshapen();
    }
    if (first.body().size() != second.body().size()) {
      // Only one of them was framed, because its first row is short.
      throw ragged(blocks.get(first.body().size() < second.body().size() ? 0 : 1).get(0), width);
    }
    return new TableBlock(1, kind(blocks.get(0)), first)
        .with(new TableBlock(1, kind(blocks.get(1)), second), notes);
  }

  /** Returns whether a table of so many rows is followed by one with a row and a column less. */
  private boolean lacksZero(int first) {
    int wide = rows.get(first - 1).width();
    return rows.size() % 2 == 1
        && first > 1
        && Math.abs(first - wide) <= 1
        && rows.subList(1, first).stream().allMatch(row -> row.width() == wide)
        && rows.get(first).width() < wide
        && rows.stream().skip(first + 1L).allMatch(row -> row.width() == wide - 1);
  }

  private static TableBlock block(List<Row> block) {
    return TableBlock.of(
        block.stream().map(Row::cells).toList(),
        block.get(0).line,
        x -> "line " + block.get(x).line);
  }

  private static int kind(List<Row> block) {
    int corner = TableBlock.kind(block.get(0).cells.get(0));
    return corner != 0 ? corner : TableBlock.kind(block.get(0).title);
  }

  private List<List<Row>> besideEachOther() {
    List<Row> left = new ArrayList<>();
    List<Row> right = new ArrayList<>();
    for (Row row : rows) {
      if (row.width() % 2 != 0 || (row.width() != width && !left.isEmpty())) {
        throw row.width() == width ? misshapen() : ragged(row, width);
      }
      left.add(row.part(0, row.width() / 2));
      right.add(row.part(row.width() / 2, row.width()));
    }
    width /= 2;
    return List.of(left, right);
  }

  private List<List<Row>> stacked() {
    int half = rows.size() / 2;
    for (int i = 0; i < rows.size(); i++) {
      int found = rows.get(i).width();
      boolean header = i == 0 || (i == half && rows.size() % 2 == 0);
      if (found != width && !(header && found == width - 1)) {
        throw rows.size() < 2 * width - 2 && found == width - 1
            ? misshapen()
            : ragged(rows.get(i), width);
      }
    }
    if (rows.size() % 2 == 0) {
      return List.of(rows.subList(0, half), rows.subList(half, rows.size()));
    }
    // One header serves both tables, so its corner says nothing about the second.
    List<Row> second = new ArrayList<>(rows.subList(half + 1, rows.size()));
    second.add(0, rows.get(0));
    return List.of(rows.subList(0, half + 1), second);
  }

  private boolean hasCorner(List<Row> block) {
    String corner = block.get(0).cells.get(0);
    return block.get(0).width() < width
        || (width > 1 && (isProse(corner) || TableBlock.kind(corner) != 0));
  }

  /** Returns whether the first row, without its corner, lists exactly what the other rows hold. */
  private static boolean isFramed(List<Row> block) {
    Row top = block.get(0);
    Set<String> header = new HashSet<>(top.cells.subList(1, top.width()));
    return block.size() > 1
        && header.size() == block.size() - 1
        && block.stream().skip(1).allMatch(row -> header.containsAll(row.cells));
  }

  private SymbolTable table(List<Row> block, boolean corners) {
    Row top = block.get(0);
    int height = block.size();
    boolean framed = height == width && (corners || top.width() < width);
    boolean labelled = framed || height == width - 1;
    boolean headed = framed || height == width + 1;
    int size = labelled ? width - 1 : width;
    List<Row> body = block.subList(headed ? 1 : 0, height);
    boolean strayCorner = !framed && TableBlock.kind(top.cells.get(0)) != 0;
    if (size == 0 || body.size() != size || strayCorner || (!framed && top.width() != width)) {
      throw misshapen();
    }
    if (top.width() < size) {
      throw ragged(top, size);
    }
    return new SymbolTable(
        labelled ? body.stream().map(row -> row.cells.get(0)).toList() : List.of(),
        headed ? top.cells.subList(top.width() - size, top.width()) : List.of(),
        body.stream().map(row -> row.cells.subList(width - size, width)).toList(),
        x -> "line " + body.get(x).line);
  }

  private static InvalidInputException ragged(Row row, int expected) {
    return new InvalidInputException(
        "line %d has %d entries, but the other rows have %d"
            .formatted(row.line, row.width(), expected));
  }

  private InvalidInputException misshapen() {
    return new InvalidInputException(
        ("lines %d to %d hold %d rows of %d entries, which are not two square tables;"
                + " give the addition table, and then the multiplication table")
            .formatted(
                rows.get(0).line,
                rows.get(rows.size() - 1).line,
                rows.size(),
                rows.get(rows.size() - 1).width()));
  }
}
