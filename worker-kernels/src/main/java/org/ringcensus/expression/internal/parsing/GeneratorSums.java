package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.List;
import org.ringcensus.InvalidInputException;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/**
 * Evaluates formulas in a ring that is known by its structure constants alone. A number is a
 * multiple of the identity, which is adjoined for the reading, so a1(1 + a2) is an element of a
 * ring that has none.
 */
final class GeneratorSums extends Evaluator<GeneratorSums.Adjoined> {
  private final Ring ring;
  private final List<RingElement> generators;

  /** Integers matter only modulo this, and are reduced so that powers stay small. */
  private final BigInteger characteristic;

  /** The sum of an integer and an element. */
  record Adjoined(BigInteger integer, RingElement element) {}

  GeneratorSums(Cursor cursor, Ring ring) {
    super(cursor);
    this.ring = ring;
    this.generators = ring.generators();
    this.characteristic =
        generators.stream().reduce(ring.zero(), RingElement::plus).additiveOrder();
  }

  int[] coefficients(Formula formula) {
    Adjoined value = element(formula);
    return cursor.blaming(formula.at(), () -> inRing(value)).coefficients();
  }

  private RingElement inRing(Adjoined x) {
    return x.integer.signum() == 0
        ? x.element
        : ring.identity()
            .orElseThrow(
                () -> new InvalidInputException("this needs an identity, and the ring has none"))
            .times(x.integer)
            .plus(x.element);
  }

  @Override
  Adjoined integer(BigInteger number) {
    return reduced(number, ring.zero());
  }

  @Override
  Adjoined name(String name) {
    return reduced(BigInteger.ZERO, generators.get(Integer.parseInt(name.substring(1)) - 1));
  }

  @Override
  Adjoined array(Formula formula) {
    throw new InvalidInputException("this ring has no matrices");
  }

  @Override
  int rank() {
    return generators.size();
  }

  @Override
  Adjoined sum(List<Adjoined> terms) {
    return terms.stream()
        .reduce(
            integer(BigInteger.ZERO),
            (x, y) -> reduced(x.integer.add(y.integer), x.element.plus(y.element)));
  }

  @Override
  Adjoined negate(Adjoined x) {
    return reduced(x.integer.negate(), x.element.negate());
  }

  @Override
  Adjoined times(Adjoined x, Adjoined y) {
    return reduced(
        x.integer.multiply(y.integer),
        x.element
            .times(y.element)
            .plus(x.element.times(y.integer))
            .plus(y.element.times(x.integer)));
  }

  @Override
  Adjoined power(Adjoined x, int exponent) {
    Adjoined power = integer(BigInteger.ONE);
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = times(power, power);
      power = (exponent & bit) == 0 ? power : times(power, x);
    }
    return power;
  }

  @Override
  Adjoined inverse(Adjoined x) {
    return reduced(BigInteger.ZERO, inRing(x).inverse());
  }

  @Override
  boolean isZero(Adjoined x) {
    return inRing(x).isZero();
  }

  private Adjoined reduced(BigInteger integer, RingElement element) {
    return new Adjoined(integer.mod(characteristic), element);
  }
}
