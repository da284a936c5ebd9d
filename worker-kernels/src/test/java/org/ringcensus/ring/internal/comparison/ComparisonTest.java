package org.ringcensus.ring.internal.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.Tables;

class ComparisonTest {
  @Test
  void aRingOfOrder8IsIsomorphicToItsDisguiseAlone() {
    Random random = new Random(8);
    List<Ring> rings = RingCensus.ofOrder(8).stream().toList();
    for (Ring first : rings) {
      Ring disguised = new Tables(first).disguised(random);
      for (Ring second : rings) {
        Comparison comparison = Comparison.of(disguised, second);
        assertEquals(first.equals(second), comparison instanceof Comparison.Same);
        if (comparison instanceof Comparison.Different different) {
          assertNotEquals(different.first(), different.second());
        }
      }
    }
  }
}
