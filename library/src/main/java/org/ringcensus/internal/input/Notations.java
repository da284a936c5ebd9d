package org.ringcensus.internal.input;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.Expressions;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.Ring;

/** Reads a ring that fits on a line: an id, JSON, the papers' notation or an expression. */
final class Notations {
  private static final Pattern ID = Pattern.compile("[RN]\\d+_\\w*");

  /** A serial number, then the orders in square brackets, then numbers in round ones. */
  private static final Pattern PAPER =
      Pattern.compile("(?:\\d++\\s*+[).]\\s*+)?(?:\\[([^\\]]*+)]\\s*+)?\\(([^()]*+)\\)");

  private static final Pattern PAPER_START =
      Pattern.compile("\\d++\\s*+[).]\\s*+[(\\[]|\\[(?!\\s*+\\[)|\\([-+\\d\\s,]*+(\\)|$)");
  private static final Pattern EXPRESSION_START =
      Pattern.compile(
          "(?i)[($\\s]*+(\\d*+[Zℤ\\\\]|𝔽|[<⟨{]|(GF|GR|FF?|Mat|M|U?T|U|op)[(_\\d₀-₉]|[Hℍ]\\(|R\\d++_"
              + "|(Integers|IntegerModRing|IntegerRing|FiniteField|GaloisField|PolynomialRing"
              + "|MatrixSpace|GroupRing|GroupAlgebra|QuotientRing)( mod |\\()"
              + "|\\w\\s*+:?=\\s*+[ZGF\\\\<]|\\w++\\.?<[\\w, ]++>\\s*+:?="
              + "|Ring of integers modulo|Finite Field (in|of)|\\w++ Quotient Poly|Quotient of \\w++ Poly)");

  /** A brace that opens an object, and no set such as {0, 2}. */
  private static final Pattern JSON_START =
      Pattern.compile("\\{\\s*+([\"'“/#}]|$|\\p{L}\\w++\\s*+[:=]|\\p{L}\\s*+:(?!.*(\\bin\\b|∈)))");

  private static final Pattern NUMBER = Pattern.compile("[^\\s,]+");
  private static final int MAX_DIGITS = 1000;

  private Notations() {}

  /** Returns whether a line starts as a ring does, rather than as a title or a row of a table. */
  static boolean looksLikeRing(String line) {
    String text = unquoted(line);
    return isJson(text)
        || ID.matcher(text).matches()
        || PAPER.matcher(text).matches()
        || EXPRESSION_START.matcher(text).lookingAt();
  }

  static boolean isJson(String text) {
    return JSON_START.matcher(text).lookingAt();
  }

  static NamedStructure read(String line, ReadingOptions options) {
    String text = unquoted(line);
    if (isJson(text)) {
      List<JsonValue> values = JsonValue.parse(new TextSource("", text));
      if (values.size() != 1) {
        throw new InvalidInputException("found " + values.size() + " JSON values; give one a line");
      }
      return JsonForms.read(values.get(0), options);
    }
    if (ID.matcher(text).matches()) {
      return id(text);
    }
    if (PAPER_START.matcher(text).lookingAt()) {
      return paper(text, options);
    }
    return Expressions.parse(text, options.notes()::note, options::check);
  }

  /** A spreadsheet quotes a cell that holds a comma. */
  private static String unquoted(String line) {
    boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
    return quoted ? line.substring(1, line.length() - 1).replace("\"\"", "\"").strip() : line;
  }

  static NamedStructure id(String id) {
    return id.startsWith("N") ? NamedNearRing.of(NearRing.fromId(id)) : NamedRing.fromId(id);
  }

  private static NamedStructure paper(String text, ReadingOptions options) {
    Matcher parts = PAPER.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          Messages.quote(text)
              + " is not in the papers' notation: [3,4] (1 0 0 0 0 0 0 2), or (0 0 0 1)");
    }
    if (parts.group(1) == null) {
      int[] n = {(int) NUMBER.matcher(parts.group(2)).results().count()};
      return NamedNearRing.of(CyclicNearRing.of(residues(parts.group(2), n)));
    }
    int[] orders =
        NUMBER.matcher(parts.group(1)).results().mapToInt(match -> order(match.group())).toArray();
    options.check(orders);
    int[] constants = residues(parts.group(2), orders.length == 0 ? new int[] {1} : orders);
    return NamedRing.onGenerators(Ring.of(orders, constants));
  }

  private static int order(String text) {
    BigInteger order = integer(text);
    if (order.signum() < 1) {
      throw new InvalidInputException("an order must be positive, not " + Messages.quote(text));
    }
    if (order.bitLength() >= Integer.SIZE) {
      throw new LimitExceededException("an order is past the limit of " + Integer.MAX_VALUE);
    }
    return order.intValue();
  }

  /** Reads numbers modulo each of some moduli in turn. */
  private static int[] residues(String text, int[] moduli) {
    IntStream.Builder residues = IntStream.builder();
    Matcher number = NUMBER.matcher(text);
    for (int k = 0; number.find(); k = (k + 1) % moduli.length) {
      residues.add(integer(number.group()).mod(BigInteger.valueOf(moduli[k])).intValue());
    }
    return residues.build().toArray();
  }

  private static BigInteger integer(String text) {
    if (text.length() > MAX_DIGITS) {
      throw new LimitExceededException("a number is past the limit of " + MAX_DIGITS + " digits");
    }
    try {
      return new BigInteger(text);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(Messages.quote(text) + " is not an integer", e);
    }
  }
}
