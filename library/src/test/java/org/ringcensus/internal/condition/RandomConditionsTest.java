package org.ringcensus.internal.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringcensus.internal.schema.RingTable;

/**
 * Random conditions, each built together with its meaning in plain arithmetic, and printed with no
 * more brackets than paper needs. The rows are random too, with counts up to 2^62.
 */
class RandomConditionsTest {
  private static final int[][] GROUPS = {
    {}, {2}, {4}, {2, 2}, {2, 3}, {2, 4}, {8}, {3, 4}, {2, 2, 3}, {4, 4}
  };
  private final Random random = new Random(20_261_231);

  private record DrawnRow(int[] orders, long units, boolean unital) {
    int order() {
      return Arrays.stream(orders).reduce(1, (a, b) -> a * b);
    }

    Map<String, Object> values() {
      String group =
          orders.length == 0
              ? "C1"
              : Arrays.stream(orders).mapToObj(m -> "C" + m).collect(Collectors.joining("x"));
      return Map.of(
          "ring_order",
          (long) order(),
          "orders",
          orders,
          "additive_group",
          group,
          "units",
          units,
          "unital",
          unital);
    }
  }

  /** A text, how tightly it binds, and its value. A number is empty if it does not exist. */
  private record Drawn<T>(String text, int level, Function<DrawnRow, T> value) {
    String at(int needed) {
      return level < needed ? "(" + text + ")" : text;
    }
  }

  /** A fraction with a positive denominator, never reduced. */
  private record NaiveFraction(BigInteger top, BigInteger bottom) {
    static Optional<NaiveFraction> of(long n) {
      return Optional.of(new NaiveFraction(BigInteger.valueOf(n), BigInteger.ONE));
    }

    NaiveFraction plus(NaiveFraction y, int sign) {
      return new NaiveFraction(
          top.multiply(y.bottom).add(y.top.multiply(bottom).multiply(BigInteger.valueOf(sign))),
          bottom.multiply(y.bottom));
    }
  }

  @Test
  void theyAgreeWithPlainArithmeticAndRuleOutNoRowThatMeetsThem() {
    Vocabulary rings = Vocabulary.of(RingTable.INSTANCE);
    int[] outcomes = new int[2];
    for (int trial = 0; trial < 1500; trial++) {
      Drawn<Boolean> drawn = statement(3);
      Condition condition = Condition.parse(drawn.text, rings);
      for (int[] group : GROUPS) {
        DrawnRow row =
            new DrawnRow(
                group, random.nextLong() >>> (random.nextBoolean() ? 2 : 61), random.nextBoolean());
        boolean expected = drawn.value.apply(row);
        assertEquals(
            expected, condition.holds(row.values()::get), () -> drawn.text + " on " + row.values());
        assertTrue(!expected || condition.mayHoldIn(row.order()), drawn.text);
        outcomes[expected ? 1 : 0]++;
      }
    }
    assertTrue(outcomes[0] > 4000 && outcomes[1] > 4000);
  }

  private String any(String... spellings) {
    return spellings[random.nextInt(spellings.length)];
  }

  private Drawn<Boolean> statement(int depth) {
    int kind = random.nextInt(depth == 0 ? 5 : 9);
    if (kind == 0) {
      return new Drawn<>(any("unital", "UNITAL", "unital = true"), 3, DrawnRow::unital);
    } else if (kind == 1) {
      return onGroup();
    } else if (kind == 2) {
      Drawn<Optional<NaiveFraction>> x = number(2);
      return new Drawn<>(x.text + " is null", 3, row -> x.value.apply(row).isEmpty());
    } else if (kind < 5) {
      return comparison();
    }
    Drawn<Boolean> a = statement(depth - 1);
    Drawn<Boolean> b = statement(depth - 1);
    return switch (kind) {
      case 5 -> new Drawn<>(any("not ", "¬", "! ") + a.at(2), 2, row -> !a.value.apply(row));
      case 6 ->
          new Drawn<>(
              a.at(0) + any(" or ", " ∨ ") + b.at(0),
              0,
              row -> a.value.apply(row) || b.value.apply(row));
      default ->
          new Drawn<>(
              a.at(1) + any(" and ", " && ", " ∧ ") + b.at(1),
              1,
              row -> a.value.apply(row) && b.value.apply(row));
    };
  }

  private Drawn<Boolean> comparison() {
    Drawn<Optional<NaiveFraction>> x = number(3);
    Drawn<Optional<NaiveFraction>> y = number(1);
    Drawn<Optional<NaiveFraction>> z = number(1);
    // A remainder is refused beside a negative constant, which could only be a congruence.
    boolean remainder = x.text.contains("%") || y.text.contains("%") || z.text.contains("%");
    return switch (remainder ? 2 + random.nextInt(2) : random.nextInt(5)) {
      case 0 -> new Drawn<>(x.text + any(" = ", " == ") + y.text, 3, row -> signIs(x, y, row, 0));
      case 1 ->
          new Drawn<>(
              x.text + any(" != ", " ≠ ", " <> ") + y.text, 3, row -> !signIs(x, y, row, 0));
      case 2 ->
          new Drawn<>(
              x.text + any(" >= ", " ≥ ") + y.text,
              3,
              row -> signIs(x, y, row, 0) || signIs(x, y, row, 1));
      case 3 ->
          new Drawn<>(
              y.text + " < " + x.text + " < " + z.text,
              3,
              row -> signIs(y, x, row, -1) && signIs(x, z, row, -1));
      default ->
          new Drawn<>(
              x.text + " not in (" + y.text + ", " + z.text + ")",
              3,
              row -> !signIs(x, y, row, 0) && !signIs(x, z, row, 0));
    };
  }

  private static boolean signIs(
      Drawn<Optional<NaiveFraction>> x, Drawn<Optional<NaiveFraction>> y, DrawnRow row, int sign) {
    return x.value
        .apply(row)
        .flatMap(a -> y.value.apply(row).map(b -> a.plus(b, -1).top.signum() == sign))
        .orElse(false);
  }

  /** Abelian groups are isomorphic just if dx = 0 has as many solutions in each, for every d. */
  private Drawn<Boolean> onGroup() {
    int[] orders =
        random
            .ints(1 + random.nextInt(2), 0, 7)
            .map(k -> new int[] {1, 2, 2, 3, 4, 6, 12}[k])
            .toArray();
    String factor = any("C%d", "Z/%d", "Z_%d", "Z/%dZ", "c_{%d}");
    String text =
        random.nextInt(3) == 0
            ? Arrays.toString(orders)
            : orders.length == 2 && orders[0] == orders[1]
                ? "'(" + factor.replace("%d", "" + orders[0]) + ")^2'"
                : Arrays.stream(orders)
                    .mapToObj(factor::formatted)
                    .collect(Collectors.joining(any(" x ", "×", " + "), "'", "'"));
    boolean equal = random.nextBoolean();
    return new Drawn<>(
        any("orders", "additive_group") + (equal ? " = " : " != ") + text,
        3,
        row ->
            equal
                == IntStream.rangeClosed(1, 24)
                    .allMatch(d -> killed(orders, d) == killed(row.orders, d)));
  }

  private static long killed(int[] orders, int d) {
    return Arrays.stream(orders)
        .mapToLong(m -> IntStream.range(0, m).filter(x -> d * x % m == 0).count())
        .reduce(1, (a, b) -> a * b);
  }

  private Drawn<Optional<NaiveFraction>> number(int depth) {
    int k = random.nextInt(4);
    int kind = random.nextInt(depth == 0 ? 4 : 12);
    if (kind < 4) {
      return switch (kind) {
        case 0 -> new Drawn<>("" + 2 * k, 5, row -> NaiveFraction.of(2L * k));
        case 1 -> new Drawn<>(any("order", "ring_order"), 5, row -> NaiveFraction.of(row.order()));
        case 2 -> new Drawn<>("units", 5, row -> NaiveFraction.of(row.units));
        default ->
            new Drawn<>(
                "orders[" + k / 2 + "]",
                5,
                row ->
                    k / 2 < row.orders.length
                        ? NaiveFraction.of(row.orders[k / 2])
                        : Optional.empty());
      };
    }
    Drawn<Optional<NaiveFraction>> x = number(depth - 1);
    Drawn<Optional<NaiveFraction>> y = number(depth - 1);
    BigInteger m = BigInteger.valueOf(k + 2L);
    return switch (kind) {
      case 4 -> both(x.at(0) + " + " + y.at(1), 0, x, y, (a, b) -> a.plus(b, 1));
      case 5 -> both(x.at(0) + " - " + y.at(1), 0, x, y, (a, b) -> a.plus(b, -1));
      case 6 ->
          both(
              x.at(1) + any("*", " · ") + y.at(2),
              1,
              x,
              y,
              (a, b) -> new NaiveFraction(a.top.multiply(b.top), a.bottom.multiply(b.bottom)));
      case 7 ->
          both(
              x.at(1) + "/" + m, 1, x, x, (a, b) -> new NaiveFraction(a.top, a.bottom.multiply(m)));
      case 8 ->
          both(
              x.at(1) + " % " + m,
              1,
              x,
              x,
              (a, b) -> new NaiveFraction(a.top.mod(a.bottom.multiply(m)), a.bottom));
      case 9 -> both("-" + x.at(3), 2, x, x, (a, b) -> new NaiveFraction(a.top.negate(), a.bottom));
      case 10 ->
          both(
              x.at(5) + "^2^" + k,
              3,
              x,
              x,
              (a, b) -> new NaiveFraction(a.top.pow(1 << k), a.bottom.pow(1 << k)));
      default ->
          both(
              x.at(5) + any("^" + k, "**" + k, "" + "⁰¹²³".charAt(k)),
              3,
              x,
              x,
              (a, b) -> new NaiveFraction(a.top.pow(k), a.bottom.pow(k)));
    };
  }

  private static Drawn<Optional<NaiveFraction>> both(
      String text,
      int level,
      Drawn<Optional<NaiveFraction>> x,
      Drawn<Optional<NaiveFraction>> y,
      BinaryOperator<NaiveFraction> operation) {
    return new Drawn<>(
        text,
        level,
        row -> x.value.apply(row).flatMap(a -> y.value.apply(row).map(b -> operation.apply(a, b))));
  }
}
