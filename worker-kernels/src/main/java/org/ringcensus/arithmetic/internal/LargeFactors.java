package org.ringcensus.arithmetic.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ringcensus.cost.internal.Cache;

/**
 * The primes that divide p^k − 1, as far as they can be found in a second or two. The number is
 * first cut into values of cyclotomic polynomials, and each of those by Pollard's rho method.
 *
 * @param primes the primes that were found, rising; past 2^64 they are probable primes
 * @param unfactored what is left when they are divided out, which is 1 if they are all
 */
public record LargeFactors(List<BigInteger> primes, BigInteger unfactored) {
  private static final int TRIAL_BOUND = 1 << 12;
  private static final int RHO_STEPS = 1 << 20;
  private static final int STEPS_IN_A_GCD = 64;
  private static final int CERTAINTY = 100;

  private static final Cache<BigInteger, List<BigInteger>> KEPT = new Cache<>(1000);

  /** Factors base^exponent − 1. */
  public static LargeFactors ofPowerLessOne(int base, int exponent) {
    Map<Integer, BigInteger> cyclotomic = new TreeMap<>();
    Set<BigInteger> primes = new TreeSet<>();
    BigInteger whole = BigInteger.ONE;
    for (int d = 1; d <= exponent; d++) {
      if (exponent % d == 0) {
        whole = BigInteger.valueOf(base).pow(d).subtract(BigInteger.ONE);
        BigInteger value = whole;
        for (Map.Entry<Integer, BigInteger> lower : cyclotomic.entrySet()) {
          value = d % lower.getKey() == 0 ? value.divide(lower.getValue()) : value;
        }
        cyclotomic.put(d, value);

        primes.addAll(KEPT.computeIfAbsent(value, LargeFactors::primesOf));
      }
    }
    for (BigInteger prime : primes) {
      whole = whole.divide(primePart(whole, prime));
    }
    return new LargeFactors(List.copyOf(primes), whole);
  }

  /** Returns the largest power of a prime that divides a positive number. */
  public static BigInteger primePart(BigInteger n, BigInteger prime) {
    BigInteger power = BigInteger.ONE;
    while (n.mod(power.multiply(prime)).signum() == 0) {
      power = power.multiply(prime);
    }
    return power;
  }

  /** Returns the primes of any positive number that are found in a second or two. */
  public static List<BigInteger> primesOf(BigInteger n) {
    List<BigInteger> primes = new ArrayList<>();
    if (n.bitLength() < Integer.SIZE) {
      Integers.factor(n.intValue()).forEach(f -> primes.add(BigInteger.valueOf(f.prime())));
      return primes;
    }
    BigInteger rest = n;
    for (int small = 2; small < TRIAL_BOUND; small++) {
      BigInteger divisor = BigInteger.valueOf(small);
      if (rest.mod(divisor).signum() == 0) {
        primes.add(divisor);
        rest = rest.divide(primePart(rest, divisor));
      }
    }
    split(rest, primes);
    return primes;
  }

  private static void split(BigInteger n, List<BigInteger> primes) {
    if (n.isProbablePrime(CERTAINTY)) {
      primes.add(n);
      return;
    }
    // A step costs the square of the length, so long numbers get fewer.
    int steps = (int) (RHO_STEPS / Math.max(1, Math.pow(n.bitLength() / 128.0, 2)));
    for (int shift = 1; shift < CERTAINTY && !n.equals(BigInteger.ONE); shift++) {
      BigInteger divisor =
          rho(n, BigInteger.valueOf(shift), steps, shift == 1 ? STEPS_IN_A_GCD : 1);
      if (divisor.equals(BigInteger.ONE)) {
        return;
      }
      if (!divisor.equals(n)) {
        split(divisor, primes);
        split(n.divide(divisor), primes);
        return;
      }
    }
  }

  /**
   * Returns a divisor, with Brent's search for a cycle: 1 if the steps ran out, or n by ill luck.
   */
  private static BigInteger rho(BigInteger n, BigInteger shift, int steps, int stepsInAGcd) {
    BigInteger x = BigInteger.TWO;
    BigInteger saved = x;
    BigInteger product = BigInteger.ONE;
    for (int step = 1; step <= steps; step++) {
      x = x.multiply(x).add(shift).mod(n);
      product = product.multiply(x.subtract(saved)).mod(n);
      if (step % stepsInAGcd == 0 && !product.gcd(n).equals(BigInteger.ONE)) {
        return product.gcd(n);
      }
      saved = Integer.bitCount(step) == 1 ? x : saved;
    }
    return BigInteger.ONE;
  }
}
