package org.ringcensus.ring.internal.canonical;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.ring.internal.small.PrimeParts;

/**
 * A ring's presentation as text, such as {@code R12_3x4_5}: the order, the generators' orders, and
 * the constants.
 *
 * <p>The constant w_ijk is a multiple of m_k/g, where g = gcd(m_i, m_j, m_k), which makes it one
 * digit in base g. Those digits, from w_111 down to w_nnn, are one number, written in base 36.
 *
 * <p><b>Defines id version 1.</b> Stored ids are spelt so, and must always decode to the same
 * constants.
 */
public final class RingId {
  private static final Pattern FORM = Pattern.compile("R([0-9]++)_([0-9x]++)_([0-9a-z]++)");

  /** No ring within the limits has more generators, but for a product of very many primes. */
  private static final int MAX_GENERATORS = 256;

  private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
  private static final String NO_NUMBER = "its last part is no number in base 36 of the right size";

  /** Five digits in base 36. */
  private static final int LIMB = 36 * 36 * 36 * 36 * 36;

  private final int[] orders;
  private final String prefix;

  /** For each constant: the base of its digit, and what that digit counts. */
  private final int[] bases;

  private final int[] steps;

  /** The constants whose base is above 1. In a product of p-parts, most are not. */
  private final int[] digitCells;

  private final int maxLimbs;

  /** Prepares the ids on one additive group. */
  public RingId(int[] orders) {
    this.orders = orders.clone();
    int n = orders.length;
    bases = new int[n * n * n];
    steps = new int[bases.length];
    int[] cells = new int[bases.length];
    int count = 0;
    int bits = 0;
    for (int pair = 0; pair < n * n; pair++) {
      int common = Integers.gcd(orders[pair / n], orders[pair % n]);
      for (int k = 0, cell = pair * n; k < n; k++, cell++) {
        bases[cell] = common == orders[k] ? common : Integers.gcd(common, orders[k]);
        steps[cell] = bases[cell] == orders[k] ? 1 : orders[k] / bases[cell];
        bits += 32 - Integer.numberOfLeadingZeros(bases[cell] - 1);
        if (bases[cell] > 1) {
          cells[count++] = cell;
        }
      }
    }
    digitCells = Arrays.copyOf(cells, count);
    maxLimbs = bits / 25 + 1;
    StringBuilder group = new StringBuilder();
    for (int m : orders) {
      group.append(group.isEmpty() ? "" : "x").append(m);
    }
    prefix = "R" + AbelianGroup.orderOf(orders) + "_" + (n == 0 ? "1" : group) + "_";
  }

  /** Returns the generators' orders. */
  public int[] orders() {
    return orders.clone();
  }

  /** Returns the id of the given constants. */
  public String encode(int[] constants) {
    int[] limbs = new int[maxLimbs];
    int used = 1;
    for (int next = 0; next < digitCells.length; ) {
      long scale = 1;
      long carry = 0;
      for (; next < digitCells.length && scale * bases[digitCells[next]] <= 1L << 36; next++) {
        int cell = digitCells[next];
        scale *= bases[cell];
        carry =
            carry * bases[cell]
                + (steps[cell] == 1 ? constants[cell] : constants[cell] / steps[cell]);
      }
      for (int limb = 0; limb < used || carry != 0; limb++) {
        carry += limbs[limb] * scale;
        limbs[limb] = (int) (carry % LIMB);
        carry /= LIMB;
        used = Math.max(used, limb + 1);
      }
    }
    char[] digits = new char[5 * used];
    for (int place = 0; place < digits.length; place++) {
      digits[digits.length - 1 - place] = DIGITS.charAt(limbs[place / 5] % 36);
      limbs[place / 5] /= 36;
    }
    int start = 0;
    while (start < digits.length - 1 && digits[start] == '0') {
      start++;
    }
    return prefix.concat(new String(digits, start, digits.length - start));
  }

  /** Returns the coder for the additive group that an id names. */
  public static RingId forGroupOf(String id) {
    Matcher form = FORM.matcher(id);
    if (!form.matches()) {
      throw refusal(id, "an id looks like R12_3x4_5");
    }
    String[] parts = form.group(2).split("x", MAX_GENERATORS + 1);
    int[] orders = new int[form.group(2).equals("1") ? 0 : parts.length];
    for (int i = 0; i < orders.length; i++) {
      orders[i] = !parts[i].isEmpty() && parts[i].length() <= 9 ? Integer.parseInt(parts[i]) : 0;
      if (Integers.factor(orders[i]).size() != 1 || (i > 0 && orders[i] < orders[i - 1])) {
        throw refusal(id, "its middle part must list prime powers in rising order");
      }
    }
    PrimeParts.requireWithinLimit(orders);
    RingId coder = new RingId(orders);
    if (!id.startsWith(coder.prefix)) {
      throw refusal(id, "with that additive group it would begin " + coder.prefix);
    }
    return coder;
  }

  /** Returns whether an id is on this coder's additive group. */
  public boolean matches(String id) {
    return id.startsWith(prefix);
  }

  /** Returns the constants of an id on this coder's additive group. The laws are not checked. */
  public int[] decode(String id) {
    if (id.length() <= prefix.length() || id.length() > prefix.length() + 5 * maxLimbs) {
      throw refusal(id, NO_NUMBER);
    }
    int[] limbs = new int[maxLimbs];
    for (int place = id.length() - prefix.length() - 1; place >= 0; place--) {
      int digit = DIGITS.indexOf(id.charAt(id.length() - 1 - place));
      if (digit < 0) {
        throw refusal(id, NO_NUMBER);
      }
      limbs[place / 5] = limbs[place / 5] * 36 + digit;
    }
    int[] constants = new int[bases.length];
    for (int cell = bases.length - 1, used = maxLimbs; cell >= 0; ) {
      int last = cell;
      long scale = 1;
      for (; cell >= 0 && scale * bases[cell] <= Integer.MAX_VALUE; cell--) {
        scale *= bases[cell];
      }
      long remainder = 0;
      while (used > 0 && limbs[used - 1] == 0) {
        used--;
      }
      for (int limb = used - 1; limb >= 0; limb--) {
        remainder = remainder * LIMB + limbs[limb];
        limbs[limb] = (int) (remainder / scale);
        remainder -= limbs[limb] * scale;
      }
      for (int rest = (int) remainder; rest != 0; last--) {
        // Dividing is most of the work of verifying an id, and most bases are 2.
        int higher = bases[last] == 2 ? rest >> 1 : rest / bases[last];
        constants[last] = (rest - higher * bases[last]) * steps[last];
        rest = higher;
      }
    }
    if (Arrays.stream(limbs).anyMatch(limb -> limb != 0)) {
      throw refusal(id, "its last part is too large for its additive group");
    }
    return constants;
  }

  /** Returns the error for a text that is not an id. */
  public static InvalidInputException refusal(String id, String reason) {
    String shown = id.length() > 60 ? id.substring(0, 57) + "..." : id;
    return new InvalidInputException(shown + " is not the id of a ring: " + reason);
  }
}
