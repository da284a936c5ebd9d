package org.ringcensus.ring.internal.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.CyclicDecomposition;
import org.ringcensus.linalg.internal.Echelon;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryMap;
import org.ringcensus.linalg.internal.PrimaryQuotient;
import org.ringcensus.linalg.internal.operators.Subgroups;
import org.ringcensus.ring.Ideal.Side;

/**
 * The group 1 + J as a product of cyclic groups, where J is commutative.
 *
 * <p>Take a series of ideals from J down to 0, whose layers J and p kill. On a layer, multiplying
 * elements 1 + x adds the x. So the g = 1 + x, for x in a basis of each layer, generate the group,
 * and clearing g^p layer by layer gives its relations, as a triangular matrix.
 */
final class OnePlusRadical {
  /** The most generators, and the most words that their matrices may take. */
  private static final int MAX_LENGTH = 1024;

  private static final long MAX_WORDS = 1L << 26;

  private final PrimaryRing ring;
  private final int[] one;
  private final BigInteger prime;

  /** Multiplication by each x, from the deepest layer up. */
  private final List<AdditiveMap> steps = new ArrayList<>();

  private final List<ElementaryLayer> layers = new ArrayList<>();

  /** A layer's steps, and a solver for its basis followed by the rows of what lies below. */
  private record ElementaryLayer(int first, int size, PrimaryGroup free, PrimaryMap solver) {}

  private OnePlusRadical(PrimaryStructure structure) {
    ring = structure.ring;
    one = structure.peirce.sum;
    prime = BigInteger.valueOf(structure.packing.prime());
    int length = structure.quotient.radical.length();
    long most = Math.min(MAX_LENGTH, MAX_WORDS / ring.matrixWords);
    if (length > most) {
      throw new LimitExceededException(
          "the radical has order %d^%d, and the limit for the structure of 1 + J is %1$d^%d"
              .formatted(prime, length, most));
    }
    List<Echelon> series = structure.radicalSeries(structure.quotient.radical, Side.TWO_SIDED);
    for (int level = series.size() - 2; level >= 0; level--) {
      Echelon below = series.get(level + 1);
      List<int[]> rows =
          Subgroups.enlarge(below.copy(), Subgroups.reduced(ring.group, series.get(level).rows()));
      int size = rows.size();
      int first = steps.size();
      rows.forEach(x -> steps.add(ring.leftBy(x)));
      rows.addAll(below.rows());
      PrimaryGroup free = PrimaryGroup.free(structure.packing, rows.size());
      PrimaryMap solver = new PrimaryMap(free, rows.toArray(new int[0][]), ring.group.words());
      layers.add(0, new ElementaryLayer(first, size, free, solver));
    }
  }

  /** Returns generators of cyclic groups whose direct product is 1 + J. */
  static List<PrimaryUnits.CyclicFactor> factors(PrimaryStructure structure) {
    return new OnePlusRadical(structure).decompose();
  }

  private List<PrimaryUnits.CyclicFactor> decompose() {
    BigInteger[][] relations = new BigInteger[steps.size()][];
    Arrays.setAll(relations, this::relation);
    BigInteger exponent = exponent();
    List<PrimaryUnits.CyclicFactor> factors = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (Map.Entry<BigInteger, IntFunction<BigInteger>> factor : split(relations, exponent)) {
      BigInteger order = factor.getKey();
      if (!order.equals(BigInteger.ONE)) {
        int[] unit = one;
        for (int k = 0; k < steps.size(); k++) {
          unit = timesPower(unit, k, factor.getValue().apply(k).mod(exponent));
        }
        int[] last = ring.power(unit, order.divide(prime));
        if (Arrays.equals(last, one) || !Arrays.equals(ring.power(last, prime), one)) {
          throw new IllegalStateException("a generator of 1 + J does not have its order");
        }
        factors.add(new PrimaryUnits.CyclicFactor(prime, order, unit));
        product = product.multiply(order);
      }
    }
    if (!product.equals(prime.pow(steps.size()))) {
      throw new IllegalStateException("the cyclic factors of 1 + J do not have its order");
    }
    return factors;
  }

  /** Returns the largest order of a generator, and at least p. */
  private BigInteger exponent() {
    BigInteger exponent = prime;
    for (int k = 0; k < steps.size(); k++) {
      while (!Arrays.equals(timesPower(one, k, exponent), one)) {
        exponent = exponent.multiply(prime);
      }
    }
    return exponent;
  }

  /**
   * Returns each cyclic factor's order, and the exponent of each generator in it. Packed rows are
   * far faster, where they can hold the group's exponent.
   */
  private List<Map.Entry<BigInteger, IntFunction<BigInteger>>> split(
      BigInteger[][] relations, BigInteger exponent) {
    List<Map.Entry<BigInteger, IntFunction<BigInteger>>> factors = new ArrayList<>();
    if (exponent.bitLength() >= Integer.SIZE) {
      CyclicDecomposition cyclic = new CyclicDecomposition(relations, number -> number);
      IntStream.range(0, relations.length)
          .forEach(t -> factors.add(Map.entry(cyclic.order(t), k -> cyclic.generator(t, k))));
      return factors;
    }
    int p = prime.intValue();
    PrimaryGroup free =
        PrimaryGroup.free(
            Packing.of(p, Integers.valuation(exponent.intValue(), p)), relations.length);
    PrimaryQuotient quotient =
        PrimaryQuotient.of(
            free,
            Arrays.stream(relations)
                .map(row -> free.pack(Arrays.stream(row).mapToInt(BigInteger::intValue).toArray()))
                .toList());
    for (int t = 0; t < quotient.group().rank(); t++) {
      int[] lift = quotient.lifts().rows[t];
      factors.add(
          Map.entry(
              BigInteger.valueOf(quotient.group().order(t)),
              k -> BigInteger.valueOf(free.coefficient(lift, k))));
    }
    return factors;
  }

  /** Multiplies g^p by powers of deeper generators until it is 1. */
  private BigInteger[] relation(int k) {
    BigInteger[] exponents = new BigInteger[steps.size()];
    Arrays.fill(exponents, BigInteger.ZERO);
    exponents[k] = prime;
    int[] unit = timesPower(one, k, prime);
    for (ElementaryLayer layer : layers) {
      if (layer.first + layer.size <= k && !Arrays.equals(unit, one)) {
        int[] digits = layer.solver.preimage(ring.plus(unit, -1, one)).orElseThrow();
        for (int j = 0; j < layer.size; j++) {
          exponents[layer.first + j] =
              BigInteger.valueOf(-layer.free.coefficient(digits, j)).mod(prime);
          unit = timesPower(unit, layer.first + j, exponents[layer.first + j]);
        }
      }
    }
    return exponents;
  }

  /** Returns u·(1 + x)^e by the binomial series, which stops since x is nilpotent. */
  private int[] timesPower(int[] unit, int k, BigInteger exponent) {
    Packing packing = ring.group.packing();
    BigInteger modulus = BigInteger.valueOf(packing.modulus());
    int[] sum = unit.clone();
    int[] term = unit;
    BigInteger binomial = exponent;
    for (long j = 1; binomial.signum() > 0 && !packing.isZero(term); j++) {
      term = steps.get(k).apply(term);
      packing.add(sum, binomial.mod(modulus).intValue(), term);
      binomial =
          binomial
              .multiply(exponent.subtract(BigInteger.valueOf(j)))
              .divide(BigInteger.valueOf(j + 1));
    }
    return sum;
  }
}
