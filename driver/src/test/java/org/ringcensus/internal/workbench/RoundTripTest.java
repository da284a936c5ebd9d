package org.ringcensus.internal.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ringcensus.internal.workbench.Workbench.ring;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.internal.canonical.RingId;

/** Every ring of the census comes back from a disguise. */
class RoundTripTest {
  @Test
  void everyRingUpToOrder32IdentifiesToItsRow() {
    Random random = new Random(32);
    List<Ring> rings =
        IntStream.rangeClosed(1, 32)
            .mapToObj(RingCensus::ofOrder)
            .flatMap(RingCensus::stream)
            .toList();
    String file =
        rings.stream()
            .map(ring -> Workbench.disguise(ring, random) + "\n")
            .collect(Collectors.joining());
    // The census's own ids, read off its constants without a second canonical form.
    List<String> ids =
        rings.stream().map(r -> new RingId(r.orders()).encode(r.constants())).toList();
    assertEquals(ids, Workbench.ids(file));
  }
}
