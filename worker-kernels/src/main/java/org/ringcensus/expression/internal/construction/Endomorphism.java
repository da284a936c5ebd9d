package org.ringcensus.expression.internal.construction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.arithmetic.internal.Integers.PrimePower;

/** A map from a settled ring with identity to itself, which has been checked to be a ring's. */
public final class Endomorphism {
  private final Construction ring;
  private final List<Polynomial> images;

  private Endomorphism(Construction ring, List<Polynomial> images) {
    this.ring = ring;
    this.images = images;
  }

  /** Returns the map that takes some of a ring's names to the given values, and fixes the rest. */
  public static Endomorphism of(Construction ring, Map<String, Polynomial> values) {
    Scope scope = ring.scope().with(new Scope(values, Map.of(), List.of()));
    List<Polynomial> images = new ArrayList<>();
    for (MonomialSum formula : ring.formulas()) {
      Polynomial.Accumulator sum = new Polynomial.Accumulator(ring.budget());
      formula.terms().forEach((m, c) -> sum.add(ElementWriter.valueOf(m, scope, ring), c));
      images.add(ring.sum(List.of(sum.build())));
    }
    Endomorphism map = new Endomorphism(ring, images);
    boolean agrees =
        ring.scope().symbols().entrySet().stream()
            .allMatch(e -> map.takes(e.getValue(), values.getOrDefault(e.getKey(), e.getValue())));
    if (!agrees || !map.isHomomorphism()) {
      throw new InvalidInputException("no homomorphism of the coefficients has these values");
    }
    return map;
  }

  /**
   * Returns the Frobenius automorphism of a field or a Galois ring, or of a product of them.
   * Otherwise it is that of the field or Galois ring that a root generates, and fixes all other
   * names, as is usual for GF(4) + uGF(4).
   */
  public static Endomorphism frobenius(Construction ring, String root) {
    BigInteger characteristic = ring.base().characteristic();
    List<PrimePower> primes =
        characteristic.signum() == 0 || characteristic.bitLength() >= Integer.SIZE
            ? List.of()
            : Integers.factor(characteristic.intValue());
    if (primes.size() == 1) {
      PrimePower q = primes.get(0);
      List<Polynomial> generators = Embedding.identity(ring.base()).images();
      Endomorphism whole =
          new Endomorphism(ring, generators.stream().map(x -> frobenius(ring, x, q)).toList());
      if (whole.isHomomorphism() && whole.isOnto()) {
        return whole;
      }
      Polynomial a = ring.scope().symbols().get(root);
      Endomorphism ofField = a == null ? null : of(ring, Map.of(root, frobenius(ring, a, q)));
      if (ofField != null && ofField.isOnto()) {
        return ofField;
      }
    }
    throw new InvalidInputException(
        "these coefficients have no Frobenius automorphism; give the map, as in [t; u -> 2u]");
  }

  /**
   * Writes x as the sum of p^i τ_i with each τ_i a root of 1 or 0, and raises each τ_i to the p.
   */
  private static Polynomial frobenius(Construction ring, Polynomial x, PrimePower q) {
    BigInteger p = BigInteger.valueOf(q.prime());
    Polynomial.Accumulator image = new Polynomial.Accumulator(ring.budget());
    Polynomial rest = x;
    for (int i = 0; i < q.exponent(); i++) {
      Polynomial digit = rest;
      for (int k = 0; k < ring.orders().size() * (q.exponent() - 1); k++) {
        digit = ring.power(digit, q.prime());
      }
      image.add(ring.power(digit, q.prime()), p.pow(i));
      Polynomial.Accumulator higher = new Polynomial.Accumulator(ring.budget());
      ring.sum(List.of(rest, ring.negate(digit)))
          .terms()
          .forEach((t, c) -> higher.add(t, c.divide(p)));
      rest = higher.build();
    }
    return ring.sum(List.of(image.build()));
  }

  /** Returns this map applied so many times. */
  public Endomorphism power(int exponent) {
    List<Polynomial> power = Embedding.identity(ring.base()).images();
    for (int k = 0; k < exponent; k++) {
      ring.budget().spend(Budget.KEEP);
      power = power.stream().map(this::apply).toList();
    }
    return new Endomorphism(ring, power);
  }

  /** Returns whether this map moves nothing. */
  public boolean isIdentity() {
    return IntStream.range(0, images.size())
        .allMatch(i -> takes(Polynomial.generator(i), Polynomial.generator(i)));
  }

  /** Writes the image of each name, as in {@code a -> 1 + a}. */
  public String text() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("id");
    ring.scope()
        .symbols()
        .forEach(
            (name, x) ->
                text.add(
                    name + " -> " + MonomialSum.combination(apply(x), ring.formulas()).text()));
    return text.toString();
  }

  private boolean isOnto() {
    return Elements.span(ring, images);
  }

  /** Returns the skew polynomials in a variable t with tb = σ(b)t, where σ is this map. */
  public Construction skewPolynomials(String variable) {
    return ring.adjoinTwisted(variable, images);
  }

  private Polynomial apply(Polynomial x) {
    return SparseAlgebra.reduced(x.combining(images, ring.budget()), ring.orders());
  }

  private boolean takes(Polynomial x, Polynomial y) {
    return ring.sum(List.of(apply(x), ring.negate(y))).isZero();
  }

  private boolean isHomomorphism() {
    Polynomial one = ring.integer(BigInteger.ONE);
    for (int i = 0; i < images.size(); i++) {
      if (!apply(Polynomial.of(new Term(i), ring.orders().get(i))).isZero()) {
        return false;
      }
      for (int j = 0; j < images.size(); j++) {
        if (!takes(ring.base().product(i, j), ring.multiply(images.get(i), images.get(j)))) {
          return false;
        }
      }
    }
    return takes(one, one);
  }
}
