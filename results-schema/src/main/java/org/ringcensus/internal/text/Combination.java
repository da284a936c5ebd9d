package org.ringcensus.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.structure.Coefficients;

/** Writes an element as a sum of multiples of the generators. */
public final class Combination {
  private Combination() {}

  /** Returns the symbols a1, a2, … with another letter. */
  static List<String> symbols(String letter, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> letter + i).toList();
  }

  /**
   * Returns symbols for the generators that can stand in a sum: the user's own if they are
   * monomials, and else a letter with a number.
   */
  public static List<String> symbols(String letter, NamedStructure structure) {
    List<String> own = structure.generatorNames();
    if (!(structure instanceof NamedRing given)) {
      return own.isEmpty() || own.equals(List.of("element 1")) ? List.of("1") : List.of(letter + 1);
    }
    return !own.isEmpty()
            && own.stream().allMatch(label -> label.matches("1|\\p{L}[\\p{L}\\w^*']*"))
        ? own
        : symbols(letter, given.ring().generatorCount());
  }

  /** Says what those symbols stand for, unless they speak for themselves. */
  public static Optional<String> legend(String letter, NamedStructure structure) {
    List<String> symbols = symbols(letter, structure);
    List<String> own = structure.generatorNames();
    StringJoiner legend = new StringJoiner(", ");
    for (int i = 0; i < own.size(); i++) {
      if (symbols.get(i).equals(letter + (i + 1)) && !symbols.equals(own)) {
        legend.add(symbols.get(i) + " = " + Escapes.visible(own.get(i)));
      }
    }
    return Optional.of(legend.toString()).filter(text -> !text.isEmpty());
  }

  /** Returns a sum such as {@code a1 + 2a3}, or {@code 0}. */
  public static String of(int[] coefficients, List<String> symbols, String plus) {
    return Coefficients.sum(coefficients, symbols::get, plus);
  }

  /** Returns the constants as the lists {@code products[i][j]}. */
  public static int[][][] products(Ring ring) {
    int n = ring.generatorCount();
    int[][][] products = new int[n][n][];
    for (int cell = 0; cell < n * n; cell++) {
      products[cell / n][cell % n] = product(ring, cell / n, cell % n);
    }
    return products;
  }

  /** Returns the product of generators i and j. */
  static int[] product(Ring ring, int i, int j) {
    return IntStream.range(0, ring.generatorCount()).map(k -> ring.constant(i, j, k)).toArray();
  }
}
