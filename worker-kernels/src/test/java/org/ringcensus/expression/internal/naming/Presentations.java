package org.ringcensus.expression.internal.naming;

import java.util.List;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.Rings;

/** Presentations for tests to read back, also of the rings that have a better name. */
public final class Presentations {
  private Presentations() {}

  /** Returns a presentation of each factor of a small ring, whatever other names they have. */
  public static String of(Ring ring) {
    List<String> factors =
        Rings.indecomposableFactors(ring).stream()
            .map(f -> ShortPresentation.of(f).text())
            .toList();
    return factors.isEmpty() ? "<a | a=0>" : String.join(" x ", factors);
  }
}
