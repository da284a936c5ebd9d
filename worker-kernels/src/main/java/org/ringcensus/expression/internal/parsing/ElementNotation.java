package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.construction.Budget;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.ElementWriter;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.ring.Ring;

/**
 * Reads and writes the elements of a ring that an expression built. Reading undoes writing.
 *
 * <p>Numbers and matrix units need an identity, so all is done in the construction's {@linkplain
 * Construction#hull hull}. So 6 is an element of 2Z/16Z, and 2e12 one of M(2, 2Z/16Z).
 *
 * <p>The finished ring has the construction's generators, but splits one whose order passes 2^31
 * into multiples of coprime orders. In a cyclic group of order N, the generator of order m is each
 * time N/m. Immutable.
 */
public final class ElementNotation {
  private static final int MAX_LISTED = 12;

  private final Lexicon lexicon;
  private final Construction hull;
  private final ElementWriter writer;
  private final Construction settled;
  private final List<List<BigInteger>> images;
  private final List<BigInteger> wholeOrders;
  private final int[] orders;

  /** For each of the ring's generators, the construction's generator that it is a multiple of. */
  private final int[] origins;

  /** Takes a finished ring, and its settled construction. */
  public ElementNotation(Ring ring, Construction settled) {
    this(ring, settled, new Lexicon());
  }

  /** Takes a finished ring, and its expression, whose other spellings of elements are read too. */
  public ElementNotation(Ring ring, ParsedRing parsed) {
    this(ring, parsed.construction(), parsed.lexicon());
  }

  private ElementNotation(Ring ring, Construction settled, Lexicon lexicon) {
    this.lexicon = lexicon;
    this.settled = settled.on(new Budget());
    this.hull = this.settled.hull();
    this.writer = new ElementWriter(hull);
    this.images = this.settled.generatorsInHull().stream().map(hull::coefficients).toList();
    this.wholeOrders = settled.orders();
    this.orders = ring.orders();
    this.origins = new int[orders.length];
    for (int i = 0, t = 0; i < wholeOrders.size(); i++) {
      for (BigInteger rest = wholeOrders.get(i); !rest.equals(BigInteger.ONE); t++) {
        origins[t] = i;
        rest = rest.divide(BigInteger.valueOf(orders[t]));
      }
    }
  }

  /** Returns the names that an element may mention outside a tuple. */
  public List<String> names() {
    return List.copyOf(hull.scope().values().keySet());
  }

  /** Returns the coefficients of the element that a text stands for. */
  public int[] read(String text) {
    return reader().element(text, note -> {});
  }

  /** Returns what reads elements, ideals and modules in these names. */
  public Notation reader() {
    return reader(hull, Vocabulary.Style.NAMES);
  }

  /**
   * Does the same, and also reads some elements as a1, a2, …, and lists of coefficients on them.
   */
  public Notation readerWith(List<int[]> generators) {
    Map<String, Polynomial> names = new LinkedHashMap<>();
    generators.forEach(
        x -> names.put("a" + (names.size() + 1), hull.on(new Budget()).element(inHull(x))));
    return reader(hull.naming(names), Vocabulary.Style.VECTORS);
  }

  private Notation reader(Construction named, Vocabulary.Style style) {
    return new Notation(
        () -> Vocabulary.of(named.on(new Budget()), lexicon).in(style),
        (formula, cursor) -> {
          Budget budget = new Budget("reading this element", "build it from smaller ones");
          Polynomial inHull = new Polynomials(cursor, named.on(budget)).element(formula);
          return coefficients(cursor.blaming(formula.at(), () -> own(inHull, budget)));
        });
  }

  private int[] coefficients(Polynomial element) {
    List<BigInteger> whole = settled.coefficients(element);
    int[] coefficients = new int[orders.length];
    for (int t = 0; t < orders.length; t++) {
      BigInteger order = BigInteger.valueOf(orders[t]);
      BigInteger inverse = wholeOrders.get(origins[t]).divide(order).modInverse(order);
      coefficients[t] = whole.get(origins[t]).multiply(inverse).mod(order).intValueExact();
    }
    return coefficients;
  }

  private Polynomial own(Polynomial inHull, Budget budget) {
    try {
      return settled.on(budget).fromHull(List.of(inHull)).get(0);
    } catch (LimitExceededException e) {
      throw e;
    } catch (InvalidInputException e) {
      String some =
          images.stream().limit(MAX_LISTED).map(writer::write).collect(Collectors.joining(", "));
      throw new InvalidInputException(
          "this is not in the ring, whose additive generators are "
              + some
              + (images.size() > MAX_LISTED ? ", …" : ""),
          e);
    }
  }

  /** Returns the text of the element with the given coefficients. */
  public String write(int[] coefficients) {
    return writer.write(inHull(coefficients));
  }

  private List<BigInteger> inHull(int[] coefficients) {
    List<BigInteger> inHull =
        new ArrayList<>(Collections.nCopies(hull.orders().size(), BigInteger.ZERO));
    for (int t = 0; t < orders.length; t++) {
      BigInteger cofactor = wholeOrders.get(origins[t]).divide(BigInteger.valueOf(orders[t]));
      BigInteger multiple = cofactor.multiply(BigInteger.valueOf(coefficients[t]));
      List<BigInteger> image = images.get(origins[t]);
      for (int i = 0; multiple.signum() != 0 && i < image.size(); i++) {
        inHull.set(i, inHull.get(i).add(image.get(i).multiply(multiple)));
      }
    }
    return inHull;
  }
}
