package org.ringcensus.expression;

import java.util.List;
import org.ringcensus.expression.internal.naming.NameGenerators;
import org.ringcensus.expression.internal.naming.PresentedNames;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.expression.internal.parsing.ElementNotation;
import org.ringcensus.expression.internal.parsing.Notation;
import org.ringcensus.expression.internal.parsing.ParsedRing;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.ring.Ring;

/**
 * Writes the elements of a ring in the letters of its name. It reads those, the generators a1, a2,
 * …, any mixture of the two, and lists of coefficients. Immutable.
 *
 * <p>The letters of a ring without identity may be no elements of it, as in (2Z/8Z)[C2]. So the
 * generators become further names in the ring with identity that has those letters, its hull.
 */
final class NameNotation {
  private final ElementNotation letters;
  private final AbelianMap fromName;
  private final Notation reader;

  /** Takes a ring that has an id, and so a name. */
  NameNotation(Ring ring) {
    RingName name = PresentedNames.of(ring).orElseThrow();
    ParsedRing parsed = ParsedRing.of(name.text());
    Ring built = parsed.construction().build().ring();
    this.letters = new ElementNotation(built, parsed);
    this.fromName =
        new AbelianMap(
            AbelianGroup.of(built.orders()),
            AbelianGroup.of(ring.orders()),
            NameGenerators.of(ring, name).imagesOf(built, letters));
    List<int[]> generators =
        ring.generators().stream()
            .map(x -> fromName.solve(x.coefficients()).orElseThrow())
            .toList();
    this.reader = letters.readerWith(generators).then(fromName::apply);
  }

  String write(int[] x) {
    return letters.write(fromName.solve(x).orElseThrow());
  }

  Notation reader() {
    return reader;
  }
}
