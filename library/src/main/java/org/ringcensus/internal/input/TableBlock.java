package org.ringcensus.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;

/**
 * One table whose bounds are known.
 *
 * @param kind what its corner or title calls it, as {@link #kind(String)} numbers that
 */
record TableBlock(int line, int kind, SymbolTable table) {
  private static final Pattern SUM = Pattern.compile("^\\W*[+⊕]\\W*$|\\b(add|sum|o?plus)");
  private static final Pattern PRODUCT =
      Pattern.compile("^\\W*[*×·⋅∗⊗]\\W*$|\\b(mul|prod|o?times|[co]dot)");

  /** Returns 1 for text that speaks of the sum alone, -1 of the product alone, and else 0. */
  static int kind(String text) {
    String words = text.toLowerCase(Locale.ROOT).replaceAll("[,;\"]", "");
    if (words.contains("--") || words.contains("==")) {
      words = words.replaceAll("[^a-z]", " ");
    }
    return (SUM.matcher(words).find() ? 1 : 0) - (PRODUCT.matcher(words).find() ? 1 : 0);
  }

  /**
   * Takes rows of cells: a square alone, or with a header, labels or both. A square of cells has
   * both if its corner is nowhere else in it.
   */
  static TableBlock of(List<List<String>> rows, int line, IntFunction<String> place) {
    List<String> top = rows.get(0);
    int height = rows.size();
    int width = rows.get(height - 1).size();
    boolean corner = height > 1 && rows.stream().skip(1).noneMatch(row -> row.contains(top.get(0)));
    boolean framed = height == width && (top.size() < width || (corner && !isBare(rows)));
    boolean headed = framed || height == width + 1;
    int size = height - (headed ? 1 : 0);
    if (size == 0 || (width != size && width != size + 1)) {
      throw new InvalidInputException(
          "%s: %d rows of %d entries are no square table".formatted(place.apply(0), height, width));
    }
    for (int x = 0; x < height; x++) {
      int found = rows.get(x).size();
      if (found != width && !(x == 0 && framed && found == size)) {
        throw new InvalidInputException(
            "%s has %d entries, but the last row has %d".formatted(place.apply(x), found, width));
      }
    }
    List<List<String>> body = rows.subList(height - size, height);
    return new TableBlock(
        line,
        framed && top.size() == width ? kind(top.get(0)) : 0,
        new SymbolTable(
            width > size ? body.stream().map(row -> row.get(0)).toList() : List.of(),
            headed ? top.subList(top.size() - size, top.size()) : List.of(),
            body.stream().map(row -> row.subList(width - size, width)).toList(),
            x -> place.apply(x + height - size)));
  }

  /** A header lists each element once, and the labels list the same. */
  private static boolean isBare(List<List<String>> rows) {
    List<String> top = rows.get(0);
    return top.subList(1, top.size()).contains(top.get(0)) || top.get(0).matches("\\d+");
  }

  /** Takes the tables two by two, each pair for a ring. */
  static List<TableFormat.FoundTables> pairs(List<TableBlock> blocks) {
    if (blocks.size() % 2 != 0 || blocks.isEmpty()) {
      throw new InvalidInputException(
          "found %d %s; a ring needs two, of addition and of multiplication"
              .formatted(blocks.size(), blocks.size() == 1 ? "table" : "tables"));
    }
    List<TableFormat.FoundTables> pairs = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i += 2) {
      TableBlock first = blocks.get(i);
      TableBlock second = blocks.get(i + 1);
      pairs.add(new TableFormat.FoundTables(first.line, notes -> first.with(second, notes)));
    }
    return pairs;
  }

  /** Addition comes first, unless the names or the contents show otherwise. */
  CayleyTables with(TableBlock second, Notes notes) {
    int order = Integer.signum(kind - second.kind);
    if (order == 0) {
      order = Integer.compare(table.body().size(), second.table.body().size());
    }
    boolean swapped = order == 0 ? !table.isLatin() && second.table.isLatin() : order < 0;
    return swapped
        ? SymbolTable.resolve(second.table, table, notes)
        : SymbolTable.resolve(table, second.table, notes);
  }

  /** Returns whether a title is a sentence, which may say more than which operation follows. */
  static boolean saysMore(String title) {
    return title.strip().split("\\s+").length > 4;
  }
}
