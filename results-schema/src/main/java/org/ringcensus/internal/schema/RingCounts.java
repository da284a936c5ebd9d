package org.ringcensus.internal.schema;

import java.math.BigInteger;
import java.util.List;

/** How many rings of one order a filter keeps, as {@code --json} and the manifest give it. */
public record RingCounts(int order, BigInteger classes, List<Group> groups, boolean certified) {
  /**
   * The rings on one additive group.
   *
   * @param labelled the number of products on the group: Σ |Aut(R,+)| / |Aut R|
   */
  public record Group(List<Integer> orders, BigInteger classes, BigInteger labelled) {}
}
