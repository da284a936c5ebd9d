package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.ring.Ring;

/**
 * An expression for a given ring, with the elements of that ring which its letters stand for. Those
 * are computed on demand, since a catalogue needs only the text. Immutable.
 */
public final class RingName {
  /**
   * A name that is no direct product.
   *
   * @param letters gives elements that generate the factor, under the texts that its expression has
   *     for them: {@code 1} and {@code x} in Z/4[x]/(x^2), and {@code 2} in 2Z/8Z
   */
  record NamedFactor(String text, Supplier<Map<String, int[]>> letters) {
    /** Carries the letters along an additive map, given by its images in a ring. */
    NamedFactor into(Ring whole, int[][] images) {
      return new NamedFactor(
          text,
          () -> {
            int[] orders = whole.orders();
            Map<String, int[]> carried = new LinkedHashMap<>(letters.get());
            carried.replaceAll((letter, x) -> AbelianGroup.combine(orders, x, images));
            return carried;
          });
    }
  }

  /** What stands between the signs x: a factor, or the copies of one that a power stands for. */
  private final List<List<NamedFactor>> powers;

  private RingName(List<List<NamedFactor>> powers) {
    this.powers = powers;
  }

  static RingName of(NamedFactor factor) {
    return new RingName(List.of(List.of(factor)));
  }

  /** Names the product of factors that lie in one ring, and writes equal ones as a power. */
  static RingName product(Ring whole, List<NamedFactor> factors) {
    if (factors.isEmpty()) {
      return of(new NamedFactor("Z/1", () -> Map.of("1", new int[whole.generatorCount()])));
    }
    Map<String, List<NamedFactor>> byText = new LinkedHashMap<>();
    factors.forEach(f -> byText.computeIfAbsent(f.text, text -> new ArrayList<>()).add(f));
    List<List<NamedFactor>> powers = new ArrayList<>();
    byText.forEach(
        (text, copies) -> {
          if (copies.size() == 2 && text.length() <= "2Z/4Z".length()) {
            copies.forEach(copy -> powers.add(List.of(copy)));
          } else {
            powers.add(copies);
          }
        });
    return new RingName(powers);
  }

  /** Writes the names of ideals of one ring side by side. */
  static RingName joined(List<RingName> names) {
    return new RingName(names.stream().flatMap(name -> name.powers.stream()).toList());
  }

  /** Returns this name in a ring in which the named ring's generators have the given images. */
  RingName into(Ring whole, int[][] images) {
    List<List<NamedFactor>> carried = new ArrayList<>();
    for (List<NamedFactor> copies : powers) {
      List<NamedFactor> own = new ArrayList<>(copies);
      own.replaceAll(factor -> factor.into(whole, images));
      carried.add(own);
    }
    return new RingName(carried);
  }

  /** Returns the factors in turn, a power's as often as its exponent says. */
  List<NamedFactor> factors() {
    List<NamedFactor> factors = new ArrayList<>();
    powers.forEach(factors::addAll);
    return factors;
  }

  /** Writes an element of one factor as one of the product, whose powers are tuples too. */
  String inTuple(int factor, String element) {
    int power = 0;
    int copy = factor;
    while (copy >= powers.get(power).size()) {
      copy -= powers.get(power++).size();
    }
    return tuple(tuple(element, copy, powers.get(power).size()), power, powers.size());
  }

  private static String tuple(String entry, int place, int length) {
    return length == 1
        ? entry
        : "(" + "0, ".repeat(place) + entry + ", 0".repeat(length - 1 - place) + ")";
  }

  /** Returns the expression. */
  public String text() {
    StringJoiner product = new StringJoiner(" x ");
    for (List<NamedFactor> copies : powers) {
      String name = copies.get(0).text;
      boolean open = name.contains("/") && !name.startsWith("M") && !name.startsWith("T");
      product.add(
          copies.size() == 1 ? name : (open ? "(" + name + ")" : name) + "^" + copies.size());
    }
    return product.toString();
  }
}
