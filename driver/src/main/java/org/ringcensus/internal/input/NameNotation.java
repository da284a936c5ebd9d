package org.ringcensus.internal.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.Polynomial;
import org.ringcensus.expression.internal.naming.NameGenerators;
import org.ringcensus.expression.internal.naming.PresentedNames;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.expression.internal.parsing.ElementNotation;
import org.ringcensus.expression.internal.parsing.ExpressionParser;
import org.ringcensus.expression.internal.parsing.GeneratorSums;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/**
 * Writes the elements of a ring in the letters of its name. It reads those, the generators a1, a2,
 * …, any mixture of the two, and lists of coefficients. Immutable.
 *
 * <p>The letters of a ring without identity may be no elements of it, as in (2Z/8Z)[C2]. So the
 * generators become further names in the ring with identity that has those letters, its hull.
 */
final class NameNotation {
  /** A list of coefficients opens so, and a matrix does not. */
  private static final Pattern VECTOR = Pattern.compile("(?<![\\[,]\\s{0,9})\\[\\s*+[-\\d\\]]");

  private final Ring ring;
  private final ElementNotation letters;
  private final AbelianMap fromName;
  private final ElementNotation mixed;

  /** Takes a ring that has an id, and so a name. */
  NameNotation(Ring ring) {
    RingName name = PresentedNames.of(ring).orElseThrow();
    Construction construction = ExpressionParser.construct(name.text());
    Ring built = construction.build().ring();
    this.ring = ring;
    this.letters = new ElementNotation(built, construction);
    this.fromName =
        new AbelianMap(
            AbelianGroup.of(built.orders()),
            AbelianGroup.of(ring.orders()),
            NameGenerators.of(ring, name).imagesOf(built, letters));
    Construction hull = construction.hull();
    List<Polynomial> basis = basisInHull(construction, built.orders());
    Map<String, Polynomial> generators = new LinkedHashMap<>();
    for (RingElement x : ring.generators()) {
      int[] own = fromName.solve(x.coefficients()).orElseThrow();
      List<Polynomial> terms =
          IntStream.range(0, own.length)
              .mapToObj(t -> hull.multiply(hull.integer(BigInteger.valueOf(own[t])), basis.get(t)))
              .toList();
      generators.put("a" + (generators.size() + 1), hull.sum(terms));
    }
    this.mixed = new ElementNotation(hull.build().ring(), hull.naming(generators));
  }

  /** The built ring splits a generator of a huge order N into its multiples N/m of orders m. */
  private static List<Polynomial> basisInHull(Construction construction, int[] orders) {
    Construction hull = construction.hull();
    List<Polynomial> generators = construction.generatorsInHull();
    List<Polynomial> basis = new ArrayList<>();
    for (int i = 0; i < generators.size(); i++) {
      BigInteger whole = construction.orders().get(i);
      for (BigInteger rest = whole; !rest.equals(BigInteger.ONE); ) {
        BigInteger order = BigInteger.valueOf(orders[basis.size()]);
        basis.add(hull.multiply(hull.integer(whole.divide(order)), generators.get(i)));
        rest = rest.divide(order);
      }
    }
    return basis;
  }

  String write(int[] x) {
    return letters.write(fromName.solve(x).orElseThrow());
  }

  int[] read(String text) {
    return VECTOR.matcher(text).find()
        ? GeneratorSums.read(ring, text).coefficients()
        : fromName.apply(letters.read(mixed.write(mixed.read(text, Notes::note))));
  }
}
