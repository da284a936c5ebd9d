package org.ringcensus.internal.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.ringcensus.LimitExceededException;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.structure.Coefficients;

/** Writes the addition and multiplication tables, in aligned columns that read back as input. */
public final class TableText {
  private static final int MAX_ELEMENTS = 512;

  private TableText() {}

  /** Writes a ring's tables line by line. Elements are sums of the generators' symbols. */
  public static void write(Ring ring, List<String> symbols, Consumer<String> out) {
    int size = requireSize(ring.order());
    int[] orders = ring.orders();
    List<int[]> elements =
        IntStream.range(0, size).mapToObj(x -> Coefficients.at(x, orders)).toList();
    write(
        elements.stream().map(x -> Combination.of(x, symbols, "+")).toList(),
        (x, y) -> Coefficients.position(ring.add(elements.get(x), elements.get(y)), orders),
        (x, y) -> Coefficients.position(ring.multiply(elements.get(x), elements.get(y)), orders),
        out);
  }

  /** Writes a comment for each element in those tables, with what the ring itself calls it. */
  public static void writeKey(Ring ring, List<String> symbols, Consumer<String> out) {
    for (int x = 0; x < requireSize(ring.order()); x++) {
      int[] element = Coefficients.at(x, ring.orders());
      out.accept("# " + Combination.of(element, symbols, "+") + " = " + ring.element(element));
    }
  }

  /** Writes the tables of two operations on some named elements, line by line. */
  public static void write(
      List<String> names, IntBinaryOperator add, IntBinaryOperator multiply, Consumer<String> out) {
    requireSize(BigInteger.valueOf(names.size()));
    List<String> escaped = names.stream().map(Escapes::cell).toList();
    int width = escaped.stream().mapToInt(String::length).max().orElse(1);
    List<String> cells = escaped.stream().map(name -> padded(name, width)).toList();
    table(padded("+", width), cells, add, out);
    out.accept("");
    table(padded("*", width), cells, multiply, out);
  }

  private static void table(
      String corner, List<String> cells, IntBinaryOperator operation, Consumer<String> out) {
    String header = String.join(" ", cells);
    out.accept(corner + " | " + header);
    out.accept("-".repeat(corner.length()) + "-+-" + "-".repeat(header.length()));
    for (int x = 0; x < cells.size(); x++) {
      List<String> row = new ArrayList<>();
      for (int y = 0; y < cells.size(); y++) {
        row.add(cells.get(operation.applyAsInt(x, y)));
      }
      out.accept(cells.get(x) + " | " + String.join(" ", row));
    }
  }

  private static String padded(String text, int width) {
    return " ".repeat(width - text.length()) + text;
  }

  private static int requireSize(BigInteger size) {
    if (size.compareTo(BigInteger.valueOf(MAX_ELEMENTS)) > 0) {
      throw new LimitExceededException(
          "tables are printed for up to "
              + MAX_ELEMENTS
              + " elements, not "
              + size
              + "; use another format");
    }
    return size.intValue();
  }
}
