package org.ringcensus.internal.schema;

import java.math.BigInteger;
import java.util.List;

/** The evidence that a list of rings is complete, for each prime power in its order. */
public record RingCertificate(List<Part> parts) {
  /**
   * Two pairs of numbers that must be equal.
   *
   * @param sumOverRings Σ s(R) / |Aut R|, as an exact fraction
   * @param sumOverParents Σ |Z(Q, M)| / (|Aut Q|·|Aut M|·|M|^n), likewise
   * @param semisimple how many of the rings have s(R) = 0
   * @param wedderburnTypes how many semisimple rings there must be
   */
  public record Part(
      int order,
      BigInteger classes,
      String sumOverRings,
      String sumOverParents,
      long semisimple,
      long wedderburnTypes) {}
}
