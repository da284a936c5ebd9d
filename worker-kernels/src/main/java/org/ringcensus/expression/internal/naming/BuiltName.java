package org.ringcensus.expression.internal.naming;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.parsing.ElementNotation;
import org.ringcensus.expression.internal.parsing.ParsedRing;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.Subring;

/**
 * The ring that a name builds. The names of matrix and group rings take their letters from it, so
 * that only the parser decides what those are called.
 */
record BuiltName(Ring ring, ElementNotation notation) {
  static BuiltName of(String name) {
    Construction construction = ParsedRing.of(name).construction();
    Ring ring = construction.build().ring();
    return new BuiltName(ring, new ElementNotation(ring, construction));
  }

  /** Returns the elements of a ring that the additive generators of its name's ring are. */
  static int[][] basis(Ring ring, RingName name) {
    BuiltName built = of(name.text());
    return NameGenerators.of(ring, name).imagesOf(built.ring, built.notation);
  }

  /** Takes a name, and what finds the elements of a ring that its additive generators are. */
  static RingName.NamedFactor factor(String name, Ring whole, Supplier<int[][]> basis) {
    return new RingName.NamedFactor(
        name,
        () ->
            new RingName.NamedFactor(name, of(name)::letters)
                .into(whole, basis.get())
                .letters()
                .get());
  }

  /**
   * Returns generators by their texts. Without an identity the letters are no elements, so these
   * are the additive generators, such as 2 and 2g. Over a direct product, some tuples are needed.
   */
  Map<String, int[]> letters() {
    Map<String, int[]> letters = new LinkedHashMap<>();
    if (ring.identity().isEmpty()) {
      for (RingElement x : ring.generators()) {
        letters.put(notation.write(x.coefficients()), x.coefficients());
      }
      return letters;
    }
    letters.put("1", ring.identity().get().coefficients());
    notation.names().forEach(name -> letters.put(name, notation.read(name)));
    Subring generated = generatedBy(letters);
    for (RingElement x : ring.generators()) {
      if (!generated.contains(x)) {
        letters.put(notation.write(x.coefficients()), x.coefficients());
        generated = generatedBy(letters);
      }
    }
    return letters;
  }

  private Subring generatedBy(Map<String, int[]> letters) {
    return ring.subring(letters.values().stream().map(ring::element).toArray(RingElement[]::new));
  }
}
