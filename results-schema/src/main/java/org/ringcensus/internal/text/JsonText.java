package org.ringcensus.internal.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringcensus.ring.Ring;

/** Writes one ring, or one row, as a line of JSON. */
public final class JsonText {
  /** These are always strings. Another count passes 2^53 only in a ring with many primes. */
  private static final Set<String> LARGE = Set.of("automorphisms");

  private static final int EXACT_BITS = 53;

  private JsonText() {}

  /**
   * Returns an object. A value is null, a string, a Boolean, an integer, or a list or int array of
   * these.
   */
  public static String object(Map<String, ? extends @Nullable Object> fields) {
    StringBuilder text = new StringBuilder("{");
    fields.forEach(
        (name, value) -> {
          append(text.append(text.length() > 1 ? "," : ""), name);
          append(text.append(':'), LARGE.contains(name) ? String.valueOf(value) : value);
        });
    return text.append('}').toString();
  }

  /** Returns the constants as the lists {@code products[i][j]}. */
  public static int[][][] products(Ring ring) {
    int n = ring.generatorCount();
    int[][][] products = new int[n][n][];
    for (int cell = 0; cell < n * n; cell++) {
      products[cell / n][cell % n] = Combination.product(ring, cell / n, cell % n);
    }
    return products;
  }

  private static void append(StringBuilder text, @Nullable Object value) {
    if (value instanceof String string) {
      JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
      text.append('"');
    } else if (value instanceof BigInteger number && number.bitLength() > EXACT_BITS) {
      append(text, number.toString());
    } else if (value instanceof int[] numbers) {
      text.append(Arrays.toString(numbers).replace(" ", ""));
    } else if (value instanceof Object[] items) {
      append(text, List.of(items));
    } else if (value instanceof List<?> items) {
      text.append('[');
      for (int i = 0; i < items.size(); i++) {
        append(text.append(i > 0 ? "," : ""), items.get(i));
      }
      text.append(']');
    } else {
      text.append(value);
    }
  }
}
