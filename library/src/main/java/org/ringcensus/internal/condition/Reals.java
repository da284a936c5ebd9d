package org.ringcensus.internal.condition;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of conditions. A number is a Long, a {@link Ratio} if it is any other rational, or
 * an {@link Enclosure} if it is only known to lie between two doubles. Nothing is rounded silently:
 * a question that an enclosure cannot settle is refused.
 */
final class Reals {
  static final int MAX_BITS = 1 << 16;

  private Reals() {}

  /** A fraction in lowest terms, with a positive denominator. */
  record Ratio(BigInteger top, BigInteger bottom) {
    @Override
    public String toString() {
      return bottom.equals(BigInteger.ONE) ? top.toString() : top + "/" + bottom;
    }
  }

  /** Bounds on a real number. */
  record Enclosure(double low, double high) {}

  static Object of(BigInteger integer) {
    return of(integer, BigInteger.ONE);
  }

  static Object of(BigDecimal decimal) {
    return multiply(of(decimal.unscaledValue()), power(10L, -(long) decimal.scale()));
  }

  private static Object of(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new ConditionFault("division by zero");
    }
    requireBits(Math.max(top.bitLength(), bottom.bitLength()));
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    Ratio ratio = new Ratio(top.divide(common), bottom.divide(common));
    return ratio.bottom.equals(BigInteger.ONE) && ratio.top.bitLength() < Long.SIZE
        ? (Object) ratio.top.longValue()
        : ratio;
  }

  private static void requireBits(double bits) {
    if (bits > MAX_BITS) {
      throw new ConditionFault("this number would have more than " + MAX_BITS + " binary digits");
    }
  }

  /** Encloses some results of Java's functions, each of which is good to a unit or two. */
  static Enclosure around(double... values) {
    double low = Arrays.stream(values).min().orElseThrow();
    double high = Arrays.stream(values).max().orElseThrow();
    if (!Double.isFinite(low) || !Double.isFinite(high)) {
      throw new ConditionFault("this is no real number, or too large a one to approximate");
    }
    return new Enclosure(low - 4 * Math.ulp(low), high + 4 * Math.ulp(high));
  }

  static Enclosure enclose(Object x) {
    return x instanceof Enclosure known ? known : around(approximate(x));
  }

  static double approximate(Object x) {
    if (x instanceof Ratio r) {
      return new BigDecimal(r.top)
          .divide(new BigDecimal(r.bottom), MathContext.DECIMAL128)
          .doubleValue();
    }
    return x instanceof Enclosure e ? e.low / 2 + e.high / 2 : (double) (Long) x;
  }

  private static Ratio ratio(Object x) {
    return x instanceof Long n ? new Ratio(BigInteger.valueOf(n), BigInteger.ONE) : (Ratio) x;
  }

  private static boolean exact(Object x, Object y) {
    return !(x instanceof Enclosure || y instanceof Enclosure);
  }

  static boolean isInteger(Object x) {
    return x instanceof Long || (x instanceof Ratio r && r.bottom.equals(BigInteger.ONE));
  }

  static BigInteger integer(Object x) {
    if (!isInteger(x)) {
      throw new ConditionFault("an integer is needed here, not " + approximate(x));
    }
    return ratio(x).top;
  }

  /** Returns an integer, or the nearest that an int holds. */
  static int clamped(Object x) {
    BigInteger n = integer(x);
    return n.bitLength() < Integer.SIZE - 1 ? n.intValue() : n.signum() * Integer.MAX_VALUE;
  }

  static Object add(Object x, Object y) {
    if (x instanceof Long a && y instanceof Long b && ((a ^ (a + b)) & (b ^ (a + b))) >= 0) {
      return a + b;
    }
    if (!exact(x, y)) {
      return around(enclose(x).low + enclose(y).low, enclose(x).high + enclose(y).high);
    }
    Ratio a = ratio(x);
    Ratio b = ratio(y);
    return of(a.top.multiply(b.bottom).add(b.top.multiply(a.bottom)), a.bottom.multiply(b.bottom));
  }

  static Object subtract(Object x, Object y) {
    return add(x, multiply(-1L, y));
  }

  static Object multiply(Object x, Object y) {
    if (x instanceof Long a && y instanceof Long b && Math.multiplyHigh(a, b) == (a * b) >> 63) {
      return a * b;
    }
    if (exact(x, y)) {
      return of(ratio(x).top.multiply(ratio(y).top), ratio(x).bottom.multiply(ratio(y).bottom));
    }
    Enclosure a = enclose(x);
    Enclosure b = enclose(y);
    return x.equals(0L) || y.equals(0L)
        ? (Object) 0L
        : around(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
  }

  static Object divide(Object x, Object y) {
    if (x instanceof Long a && y instanceof Long b && b > 0 && a % b == 0) {
      return a / b;
    }
    if (y instanceof Enclosure e && compare(y, 0L) != 0) {
      return multiply(x, around(1 / e.low, 1 / e.high));
    }
    return multiply(x, of(/* top= */ ratio(y).bottom, /* bottom= */ ratio(y).top));
  }

  /** Returns the r with 0 ≤ r &lt; |y| for which x − r is a whole multiple of y. */
  static Object remainder(Object x, Object y) {
    if (x instanceof Long a && y instanceof Long b && b > 0) {
      return Math.floorMod(a, (long) b);
    }
    return subtract(x, multiply(y, quotient(x, y)));
  }

  /** Returns the quotient that goes with {@link #remainder}. */
  static Object quotient(Object x, Object y) {
    return compare(y, 0L) < 0 ? ceiling(divide(x, y)) : floor(divide(x, y));
  }

  static Object floor(Object x) {
    if (x instanceof Enclosure e) {
      if (Math.floor(e.low) != Math.floor(e.high)) {
        throw tooClose();
      }
      return (long) Math.floor(e.low);
    }
    return x instanceof Ratio r ? of(r.top.subtract(r.top.mod(r.bottom)), r.bottom) : x;
  }

  static Object ceiling(Object x) {
    return multiply(-1L, floor(multiply(-1L, x)));
  }

  static Object sign(Object x) {
    return (long) Integer.signum(compare(x, 0L));
  }

  static Object abs(Object x) {
    return multiply(sign(x), x);
  }

  /** Rounds to some decimal places, with halves away from zero. */
  static Object round(Object x, Object places) {
    Object unit = power(10L, of(integer(places)));
    return divide(multiply(sign(x), floor(add(multiply(abs(x), unit), divide(1L, 2L)))), unit);
  }

  static int compare(Object x, Object y) {
    if (x instanceof Long a && y instanceof Long b) {
      return Long.compare(a, b);
    }
    if (exact(x, y)) {
      return ratio(x)
          .top
          .multiply(ratio(y).bottom)
          .compareTo(ratio(y).top.multiply(ratio(x).bottom));
    }
    if (enclose(x).high >= enclose(y).low && enclose(y).high >= enclose(x).low) {
      throw tooClose();
    }
    return enclose(x).high < enclose(y).low ? -1 : 1;
  }

  private static ConditionFault tooClose() {
    return new ConditionFault(
        "an irrational number is too close to the other side to decide this; compare powers, as in"
            + " `units^2 = ring_order`, or give the base, as in `log(2, ring_order) = 3`");
  }

  static Object factorial(Object x) {
    int n = clamped(x);
    if (n < 0) {
      throw new ConditionFault("a negative number has no factorial");
    }
    Object product = 1L;
    for (long k = 2; k <= n; k++) {
      product = multiply(product, k);
    }
    return product;
  }

  static Object power(Object x, Object y) {
    if (isInteger(y)) {
      return wholePower(x, ratio(y).top);
    }
    int sign = compare(x, 0L);
    if (sign == 0) {
      return wholePower(x, integer(sign(y)));
    }
    if (sign < 0) {
      if (y instanceof Ratio r && r.bottom.testBit(0)) {
        return multiply(wholePower(-1L, r.top), power(abs(x), y));
      }
      throw new ConditionFault("this root of a negative number is not real");
    }
    if (exact(x, y)) {
      BigInteger top = root(ratio(x).top, clamped(of(ratio(y).bottom)));
      BigInteger bottom = root(ratio(x).bottom, clamped(of(ratio(y).bottom)));
      if (top != null && bottom != null) {
        return wholePower(of(top, bottom), ratio(y).top);
      }
    }
    return exp(multiply(y, ln(x)));
  }

  private static Object wholePower(Object x, BigInteger exponent) {
    if (exact(x, x)) {
      int bits = Math.max(ratio(x).top.abs().bitLength(), ratio(x).bottom.bitLength());
      requireBits((bits - 1) * exponent.abs().doubleValue());
    }
    BigInteger size = exponent.abs();
    Object result = 1L;
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      result = size.testBit(bit) ? multiply(result, x) : result;
    }
    return exponent.signum() < 0 ? divide(1L, result) : result;
  }

  /** Returns the k-th root of a positive integer, if it is whole, by Newton's method from above. */
  private static @Nullable BigInteger root(BigInteger n, int k) {
    if (k >= n.bitLength()) {
      return n.equals(BigInteger.ONE) ? n : null;
    }
    BigInteger root;
    BigInteger next = BigInteger.ONE.shiftLeft((n.bitLength() + k - 1) / k);
    do {
      root = next;
      BigInteger sum = root.multiply(BigInteger.valueOf(k - 1L)).add(n.divide(root.pow(k - 1)));
      next = sum.divide(BigInteger.valueOf(k));
    } while (next.compareTo(root) < 0);
    return root.pow(k).equals(n) ? root : null;
  }

  static Object exp(Object x) {
    return x.equals(0L) ? (Object) 1L : around(Math.exp(enclose(x).low), Math.exp(enclose(x).high));
  }

  static Object ln(Object x) {
    if (compare(x, 0L) <= 0) {
      throw new ConditionFault("only a positive number has a logarithm");
    }
    return x.equals(1L) ? (Object) 0L : around(Math.log(enclose(x).low), Math.log(enclose(x).high));
  }

  /** Is exact where x^q = base^p with q ≤ 64, as every rational logarithm to a 64-bit base is. */
  static Object log(Object base, Object x) {
    Object near = divide(ln(x), ln(base));
    for (long q = 1; q <= Long.SIZE && exact(base, x); q++) {
      double p = approximate(near) * (double) q;
      if (Math.abs(p - Math.rint(p)) < 1e-9 && power(x, q).equals(power(base, Math.round(p)))) {
        return divide(Math.round(p), q);
      }
    }
    return near;
  }
}
