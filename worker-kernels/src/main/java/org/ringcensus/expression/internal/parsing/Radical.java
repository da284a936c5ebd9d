package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ringcensus.arithmetic.internal.Integers;

/** A root of an integer, such as √−5 or ∛2. */
record Radical(int degree, BigInteger radicand) {
  private static final Pattern START = Pattern.compile("(?i:sqrt)|cbrt\\s*+[-({\\d]");
  private static final Pattern FRACTIONAL_POWER =
      Pattern.compile("(\\d{1,99}) *+\\^ *+[({] *+1 *+/ *+([1-9]\\d?) *+[)}]");

  /** Reads a radical in any of its spellings, if one comes next. */
  static Optional<Radical> read(Cursor cursor) {
    Optional<MatchResult> power = cursor.match(FRACTIONAL_POWER);
    if (power.isPresent()) {
      return power.map(m -> new Radical(Integer.parseInt(m.group(2)), new BigInteger(m.group(1))));
    }
    if (!cursor.sees(START)) {
      return Optional.empty();
    }
    int start = cursor.position();
    int degree = cursor.accept("cbrt") ? 3 : 2;
    if (degree == 2 && cursor.accept("sqrt") && cursor.sees("[")) {
      degree = cursor.bracketed("[", cursor::smallNumber);
    }
    if (degree == 0) {
      throw cursor.error(start, "a root needs a positive degree");
    }
    return Optional.of(new Radical(degree, radicand(cursor)));
  }

  private static BigInteger radicand(Cursor cursor) {
    if (cursor.seesOneOf("({")) {
      return cursor.bracketed("({", () -> radicand(cursor));
    }
    return cursor.accept("-") ? cursor.digits().negate() : cursor.digits();
  }

  /** Returns what the root is called once it is adjoined. */
  String name() {
    return (degree == 2 ? "sqrt" : degree == 3 ? "cbrt" : "sqrt[" + degree + "]")
        + ("(" + radicand + ")");
  }

  String relation() {
    return "%s^%d %s %s"
        .formatted(name(), degree, radicand.signum() < 0 ? "+" : "-", radicand.abs());
  }

  /** Returns whether the field with q elements and characteristic p has such a root. */
  boolean liesInField(BigInteger p, int q) {
    return radicand.modPow(BigInteger.valueOf((q - 1) / Integers.gcd(degree, q - 1)), p).intValue()
        <= 1;
  }

  /** Returns the root, if it is an integer. */
  Optional<BigInteger> exact() {
    BigInteger root = BigInteger.ZERO;
    for (int bit = radicand.abs().bitLength() / degree; bit >= 0; bit--) {
      if (root.setBit(bit).pow(degree).compareTo(radicand.abs()) <= 0) {
        root = root.setBit(bit);
      }
    }
    return Optional.of(radicand.signum() < 0 ? root.negate() : root)
        .filter(r -> r.pow(degree).equals(radicand));
  }
}
