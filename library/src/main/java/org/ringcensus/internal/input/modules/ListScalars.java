package org.ringcensus.internal.input.modules;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.module.internal.ExtensionField;

/**
 * Where the entries of a list of matrices lie, and arithmetic there.
 *
 * <p>A text may say so, by {@code mod 4}, {@code over GF(4)} or GAP's {@code ZmodnZObj(1, 4)}. GAP
 * prints an element of a field as a power of Z(q) for the least q that holds it, so then the field
 * is the least that holds all the entries.
 */
final class ListScalars {
  private static final String ORDER =
      "\\(\\s*+(\\d{1,10}+)\\s*+(?:[\\^,]\\s*+(\\d{1,2}+)\\s*+)?\\)";
  private static final Pattern ROOT = Pattern.compile("Z" + ORDER);
  private static final Pattern FIELD = Pattern.compile("GF" + ORDER);

  /** How Sage and Magma open Z/n. */
  static final String RESIDUES = "(?:Zmod|Integers|IntegerModRing|IntegerRing)\\(\\s*+";

  private static final Pattern BUILT = Pattern.compile("One|\\b[Mm]atrix\\s*+\\(");
  private static final Pattern MODULUS =
      Pattern.compile(
          "(?:mod(?:ulo)?\\s*+|Z/|" + RESIDUES + "|ZObj\\(\\s*+-?\\d++\\s*+,\\s*+)(\\d{1,10}+)");

  /** The order of Z/n or GF(n). */
  final int size;

  final boolean field;

  /** Whether the field is only the least that holds the entries. */
  final boolean implied;

  private final int characteristic;

  /**
   * Whether an integer is a multiple of 1, as in GAP and Sage. Otherwise its digits are
   * coefficients.
   */
  private final boolean multiples;

  private final Map<Integer, Integer> roots = new HashMap<>();
  private int[] powers = {};
  private int[] logarithms = {};

  private ListScalars(int size, boolean field, boolean implied, boolean multiples) {
    this.size = size;
    this.field = field;
    this.implied = implied;
    this.characteristic = field ? ExtensionField.split(size).prime() : size;
    this.multiples = multiples || characteristic == size;
  }

  /** Finds the scalars of a text that has no comments. */
  static ListScalars of(String text) {
    Set<Integer> roots = orders(ROOT, text);
    Set<Integer> fields = orders(FIELD, text);
    Set<Integer> stated = new TreeSet<>(fields);
    Set<Integer> moduli = orders(MODULUS, text);
    stated.addAll(moduli);
    if (stated.size() > 1) {
      throw new InvalidInputException(
          "the entries are said to lie in rings of the different orders " + stated);
    }
    if (roots.isEmpty() && stated.isEmpty()) {
      throw new InvalidInputException(
          "the matrices have no modulus; write one after them, as in '[[[1,1],[0,1]]] mod 3' or '... over GF(4)'");
    }
    int least = roots.stream().reduce(ListScalars::join).orElse(0);
    if (stated.isEmpty()) {
      return new ListScalars(least, true, true, true);
    }
    int size = stated.iterator().next();
    boolean field = !fields.isEmpty() || least > 0;
    if ((field && !moduli.isEmpty() && ExtensionField.split(size).exponent() > 1)
        || (least > 0 && join(least, size) != size)) {
      throw new InvalidInputException(
          "elements of GF(%d) do not lie in %s"
              .formatted(
                  least > 0 ? least : size, moduli.isEmpty() ? "GF(" + size + ")" : "Z/" + size));
    }
    return new ListScalars(size, field, false, least > 0 || BUILT.matcher(text).find());
  }

  /** Returns these scalars, or if they are implied, the least field that holds GF(q) too. */
  ListScalars with(int q) {
    return implied && q % characteristic == 0
        ? new ListScalars(join(size, q), true, true, true)
        : this;
  }

  private static Set<Integer> orders(Pattern pattern, String text) {
    Set<Integer> orders = new TreeSet<>();
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      boolean power = found.groupCount() > 1 && found.group(2) != null;
      orders.add(
          order(Long.parseLong(found.group(1)), power ? Integer.parseInt(found.group(2)) : 1));
    }
    return orders;
  }

  /** Returns a power that is the order of a ring. */
  static int order(long base, long exponent) {
    double order = Math.pow((double) base, (double) exponent);
    if (order < 1) {
      throw new InvalidInputException("the modulus must be positive");
    }
    if (order > Integer.MAX_VALUE) {
      throw new LimitExceededException(
          "the order of the scalars is past the limit of " + Integer.MAX_VALUE);
    }
    return (int) Math.round(order);
  }

  private static int join(int first, int second) {
    Integers.PrimePower here = ExtensionField.split(first);
    Integers.PrimePower there = ExtensionField.split(second);
    if (here.prime() != there.prime()) {
      throw new InvalidInputException(
          "no field holds both GF(%d) and GF(%d)".formatted(first, second));
    }
    return order(
        here.prime(),
        here.exponent()
            / Integers.gcd(here.exponent(), there.exponent())
            * (long) there.exponent());
  }

  /** Returns the element that an integer stands for. */
  int integer(long value) {
    if (multiples) {
      return Math.floorMod(value, characteristic);
    }
    if (Math.abs(value) >= size) {
      throw new InvalidInputException(
          "%d is no element of GF(%d), whose elements are written 0 to %d"
              .formatted(value, size, size - 1));
    }
    return value < 0 ? times(characteristic - 1, (int) -value) : (int) value;
  }

  /** Returns GAP's Z(q) to a power. */
  int root(int q, long exponent) {
    if (!field || (q != size && !roots.containsKey(q) && join(q, size) != size)) {
      throw new InvalidInputException("Z(" + q + ") does not lie among the scalars");
    }
    int power = Math.floorMod(exponent, q - 1);
    if (size == characteristic) {
      long base = roots.computeIfAbsent(q, Integers::primitiveRoot);
      long value = 1;
      for (; power > 0; power /= 2, base = base * base % q) {
        value = power % 2 == 0 ? value : value * base % q;
      }
      return (int) value;
    }
    tabulate();
    return powers[power * roots.computeIfAbsent(q, order -> (size - 1) / (order - 1))];
  }

  /** Adds digit by digit, in the base of the characteristic. */
  int plus(int x, int y) {
    long sum = 0;
    for (long place = 1; place < size; place *= characteristic) {
      sum += (x / place + y / place) % characteristic * place;
    }
    return (int) sum;
  }

  int times(int x, int y) {
    if (size == characteristic || x == 0 || y == 0) {
      return (int) ((long) x * y % size);
    }
    tabulate();
    return powers[(logarithms[x] + logarithms[y]) % powers.length];
  }

  private void tabulate() {
    if (powers.length == 0) {
      powers = new ExtensionField(characteristic, ExtensionField.split(size).exponent()).powers();
      logarithms = new int[size];
      for (int i = 0; i < powers.length; i++) {
        logarithms[powers[i]] = i;
      }
    }
  }
}
