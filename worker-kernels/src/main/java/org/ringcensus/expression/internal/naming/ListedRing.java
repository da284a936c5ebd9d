package org.ringcensus.expression.internal.naming;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * A nonzero ring with identity, of prime-power order and in canonical form, with its elements as
 * the numbers below that order.
 */
final class ListedRing {
  final SmallPRing ring;
  final SmallPGroup group;

  final int one;

  ListedRing(Ring primary) {
    ring = PrimeParts.split(primary).get(0).ring();
    group = ring.group();
    one = group.element(primary.identity().orElseThrow().coefficients());
  }

  IntStream all() {
    return IntStream.range(0, group.size());
  }

  /** Returns 1 and some other elements by their letters, as coefficients. */
  Map<String, int[]> letters(Map<String, Integer> others) {
    Map<String, int[]> letters = new LinkedHashMap<>();
    letters.put("1", group.digits(one));
    others.forEach((letter, x) -> letters.put(letter, group.digits(x)));
    return letters;
  }

  int characteristic() {
    return group.order(group.rank() - 1);
  }

  /** The powers of a nilpotent element generate ever smaller subgroups, so few squarings tell. */
  boolean isNilpotent(int x) {
    int power = x;
    for (int exponent = 1; power != 0 && 1 << (exponent - 1) < group.size(); exponent *= 2) {
      power = ring.multiply(power, power);
    }
    return power == 0;
  }

  /** Returns the value of a polynomial with non-negative coefficients, the constant term first. */
  int evaluate(int[] coefficients, int x) {
    int value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = group.add(ring.multiply(value, x), group.scale(one, coefficients[i]));
    }
    return value;
  }
}
