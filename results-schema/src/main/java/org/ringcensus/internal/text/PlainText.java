package org.ringcensus.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.structure.Coefficients;

/**
 * Writes rings for a person to read. The papers' notation is each structure's own {@code toString}.
 */
public final class PlainText {
  private static final int LINE_WIDTH = 78;

  private PlainText() {}

  /** Returns a line for each field, with the values aligned. A null value is written as a dash. */
  public static List<String> fields(Map<String, ? extends @Nullable Object> fields) {
    int width = fields.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    List<String> lines = new ArrayList<>();
    fields.forEach(
        (name, value) ->
            lines.add(name + " ".repeat(width - name.length()) + Escapes.visible(text(value))));
    return lines;
  }

  /** Returns a value: a flag as yes or no, a list with spaces, and nothing as a dash. */
  public static String text(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (value instanceof int[] list) {
      return text(Arrays.stream(list).boxed().toList());
    }
    if (value instanceof List<?> list) {
      return list.isEmpty()
          ? "-"
          : list.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    return value == null ? "-" : value.toString();
  }

  /**
   * Returns generators and relations that define the ring.
   *
   * @param meanings what each generator is in the user's terms, or nothing
   */
  public static List<String> presentation(Ring ring, List<String> meanings) {
    int n = ring.generatorCount();
    if (n == 0) {
      return List.of("generators", "  none: this is the zero ring");
    }
    List<String> symbols = Combination.symbols("a", n);
    int[] orders = ring.orders();
    List<String> generators = new ArrayList<>();
    List<String> additive = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      generators.add(
          symbols.get(i) + (meanings.isEmpty() ? "" : " = " + Escapes.visible(meanings.get(i))));
      additive.add(Coefficients.multiple(orders[i], symbols.get(i)) + " = 0");
    }
    List<String> lines = new ArrayList<>(List.of("generators"));
    wrap(generators, lines);
    lines.add("relations");
    wrap(additive, lines);
    int zeros = 0;
    for (int i = 0; i < n; i++) {
      List<String> products = new ArrayList<>();
      for (int j = 0; j < n; j++) {
        int[] product = Combination.product(ring, i, j);
        if (Arrays.stream(product).anyMatch(w -> w != 0)) {
          products.add(
              symbols.get(i)
                  + "*"
                  + symbols.get(j)
                  + " = "
                  + Combination.of(product, symbols, " + "));
        }
      }
      zeros += n - products.size();
      wrap(products, lines);
    }
    if (zeros > 0) {
      lines.add("  every " + (zeros < n * n ? "other " : "") + "product of two generators is 0");
    }
    return lines;
  }

  private static void wrap(List<String> items, List<String> lines) {
    StringBuilder line = new StringBuilder();
    for (String item : items) {
      if (!line.isEmpty() && line.length() + item.length() > LINE_WIDTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "  " : ",  ").append(item);
    }
    if (!line.isEmpty()) {
      lines.add(line.toString());
    }
  }
}
