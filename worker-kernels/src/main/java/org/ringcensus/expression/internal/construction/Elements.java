package org.ringcensus.expression.internal.construction;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;

/** What is worked out of an element beyond sums and products. */
public final class Elements {
  private Elements() {}

  /** Returns the inverse of a unit of the coefficients, by solving xy = 1 for y. */
  public static Polynomial inverse(Construction ring, Polynomial x) {
    List<Polynomial> multiples =
        IntStream.range(0, x.degree() == 0 ? ring.orders().size() : 0)
            .mapToObj(i -> ring.multiply(x, Polynomial.generator(i)))
            .toList();
    return new AdditiveSpan(ring.orders(), multiples, ring.budget())
        .coordinates(ring.integer(BigInteger.ONE))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ring.variables().count() == 0
                        ? "only a unit has an inverse, and this is none"
                        : "before the quotient is taken, only a known unit of the coefficients has an inverse"));
  }

  /** Returns whether the sums of some elements are all of a settled ring. */
  public static boolean span(Construction ring, List<Polynomial> elements) {
    AdditiveSpan span = new AdditiveSpan(ring.orders(), elements, ring.budget());
    return IntStream.range(0, ring.orders().size())
        .allMatch(i -> span.coordinates(Polynomial.generator(i)).isPresent());
  }

  /** Returns an element of a settled ring in another ring that has the same names. */
  public static Polynomial carried(Polynomial x, Construction from, Construction to) {
    Polynomial.Accumulator sum = new Polynomial.Accumulator(to.budget());
    MonomialSum.combination(x, from.formulas())
        .terms()
        .forEach((monomial, c) -> sum.add(ElementWriter.valueOf(monomial, to.scope(), to), c));
    return to.sum(List.of(sum.build()));
  }
}
