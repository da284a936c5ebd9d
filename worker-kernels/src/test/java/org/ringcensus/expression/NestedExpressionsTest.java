package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.RingElement;

/**
 * Seeded expressions against {@link RingByDefinition}. The elements' texts give the isomorphism.
 */
class NestedExpressionsTest {
  private static final int MAX_SIZE = 256;

  private final Random random = new Random(16);

  @Test
  void aThousandNestedExpressionsAgreeWithANaiveEvaluator() {
    Set<String> met = new HashSet<>();
    while (met.size() < 1000) {
      RingByDefinition naive = ring(3 + random.nextInt(3));
      if (naive.size() > 1 && naive.expression().length() > 20 && met.add(naive.expression())) {
        check(naive);
      }
    }
    for (String part : List.of(") x (", ")/((", "M(2", "T(2", "[C3]", "[D6]", "op(", "[t")) {
      assertTrue(met.stream().filter(text -> text.contains(part)).count() > 10, part);
    }
  }

  private void check(RingByDefinition naive) {
    NamedRing parsed = Expressions.parse(naive.expression());
    assertEquals(naive.size(), parsed.ring().order().intValueExact(), naive.expression());
    ParsedRings.assertReadsBack(parsed);
    IntFunction<RingElement> image = x -> parsed.element(naive.text().apply(x, false));
    for (int round = 0; round < 3; round++) {
      int x = random.nextInt(naive.size());
      int y = random.nextInt(naive.size());
      RingElement first = image.apply(x);
      RingElement second = image.apply(y);
      assertEquals(x == y, first.equals(second), naive.expression());
      assertEquals(image.apply(naive.sum(x, y)), first.plus(second), naive.expression());
      assertEquals(image.apply(naive.product(x, y)), first.times(second), naive.expression());
    }
  }

  private RingByDefinition ring(int depth) {
    if (depth == 0) {
      return RingByDefinition.integers(
          new int[] {2, 2, 2, 3, 3, 4, 4, 5, 6, 8, 9}[random.nextInt(11)]);
    }
    RingByDefinition ring = ring(depth - 1);
    int n = 2 + random.nextInt(2);
    String t = "t" + depth;
    return switch (random.nextInt(10)) {
      case 0, 1 -> {
        RingByDefinition other = ring(random.nextInt(depth));
        yield ring.size() * other.size() > MAX_SIZE ? ring : ring.times(other);
      }
      case 2 -> ring.opposite();
      case 3 ->
          over(
              ring,
              "M(2, %s)",
              "e11 e12 e21 e22",
              (i, j) -> i % 2 == j / 2 ? i / 2 * 2 + j % 2 : -1,
              "e11");
      case 4 ->
          over(
              ring,
              "T(2, %s)",
              "e11 e12 e22",
              (i, j) -> i == 0 && j < 2 ? j : j == 2 && i > 0 ? i : -1,
              "e11");
      case 5 ->
          over(ring, "(%s)[C" + n + "]", n == 2 ? "1 g" : "1 g g^2", (i, j) -> (i + j) % n, "g");
      case 6 ->
          ring.size() < 4
              ? over(
                  ring,
                  "(%s)[D6]",
                  "1 r r^2 s r*s r^2*s",
                  (i, j) -> (i + (i < 3 ? j : 2 * j)) % 3 + (i / 3 + j / 3) % 2 * 3,
                  "r")
              : over(
                  ring,
                  "(%s)[" + t + "]/(" + t + "^2)",
                  "1 " + t,
                  (i, j) -> i + j < 2 ? i + j : -1,
                  t);
      default -> quotient(ring);
    };
  }

  /** Most elements generate everything, so a few are tried. */
  private RingByDefinition quotient(RingByDefinition ring) {
    RingByDefinition quotient = ring.modulo(random.nextInt(ring.size()));
    for (int tries = 0; tries < 3 && quotient.size() == 1; tries++) {
      quotient = ring.modulo(random.nextInt(ring.size()));
    }
    return quotient.size() == 1 ? ring : quotient;
  }

  private static RingByDefinition over(
      RingByDefinition ring, String format, String basis, IntBinaryOperator table, String name) {
    List<String> elements = List.of(basis.split(" "));
    return ring.names().contains(name) || Math.pow(ring.size(), elements.size()) > MAX_SIZE
        ? ring
        : ring.over(format, elements, table, name);
  }
}
