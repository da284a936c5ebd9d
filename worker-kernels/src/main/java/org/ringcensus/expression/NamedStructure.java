package org.ringcensus.expression;

import java.math.BigInteger;
import java.util.List;

/** A ring or a near-ring, whose elements bear the names that the user gave them. */
public sealed interface NamedStructure permits NamedRing, NamedNearRing {
  /** Returns the number of elements. */
  BigInteger order();

  /**
   * Returns what each additive generator is in the user's terms, such as {@code x^2} or {@code
   * element u}. The list is empty if the input named the generators itself, and for a near-ring
   * whose additive group is not cyclic.
   */
  List<String> generatorNames();
}
