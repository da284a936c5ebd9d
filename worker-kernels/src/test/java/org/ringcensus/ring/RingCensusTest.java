package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.InMemoryCensus;

class RingCensusTest {
  /** OEIS A027623, A037289, A037291 and A127707. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 1, 1",
    "4, 11, 9, 4, 4",
    "12, 22, 18, 4, 4",
    "16, 390, 162, 50, 37",
    "27, 59, 36, 12, 11"
  })
  void countsAreThePublishedOnes(int order, int all, int commutative, int unital, int both) {
    RingCensus census = RingCensus.ofOrder(order);
    assertEquals(
        List.of(all, commutative, unital, both),
        Stream.of(census, census.commutative(), census.unital(), census.unital().commutative())
            .map(request -> request.count().classes().intValueExact())
            .toList());
    assertTrue(census.count().certified());
  }

  /** OEIS A341547, A341548 and A341201; and on a cyclic group, one ring for each divisor. */
  @Test
  void oneGroupIsCountedPastTheReachOfAList() {
    assertEquals(301, RingCensus.ofOrder(64).additive(8, 8).stream().count());
    assertEquals(79, RingCensus.ofOrder(64).additive(8, 8).commutative().stream().count());
    assertEquals(27, RingCensus.ofOrder(64).unital().additive(4, 4, 4).stream().count());
    assertEquals(
        Map.of(List.of(3, 1024), BigInteger.valueOf(22)),
        RingCensus.ofOrder(3072).additive(3072).count().classesByGroup());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 9, 24})
  void aFilterKeepsExactlyTheRingsWithItsProperty(int order) {
    RingCensus census = RingCensus.ofOrder(order);
    assertKeeps(order, census, ring -> true);
    assertKeeps(order, census.unital(), ring -> CanonicalForm.of(ring).properties().unital());
    assertKeeps(
        order, census.commutative(), ring -> CanonicalForm.of(ring).properties().commutative());
    assertKeeps(order, census.nilpotent(), ring -> CanonicalForm.of(ring).properties().nilpotent());
    assertKeeps(order, census.nilpotent().unital(), ring -> order == 1);
    assertKeeps(
        order,
        census.additive(order),
        ring -> CanonicalForm.of(ring).properties().characteristic().intValue() == order);
  }

  private static void assertKeeps(int order, RingCensus census, Predicate<Ring> property) {
    List<Ring> visited = new ArrayList<>();
    census.forEach(visited::add);
    Set<Ring> expected =
        RingCensus.ofOrder(order).stream().filter(property).collect(Collectors.toSet());
    assertEquals(expected, Set.copyOf(visited), census::toString);
    assertEquals(expected.size(), visited.size());
    assertEquals(expected.size(), census.count().classes().intValueExact());
    visited.forEach(ring -> assertEquals(CanonicalForm.of(ring).ring(), ring));
  }

  /** Every choice of constants on C2 x C2 is tried. On C_n there are n products. */
  @Test
  void labelledRingsAreTheProductsOnOneGroup() {
    long onKlein = IntStream.range(0, 1 << 8).filter(RingCensusTest::isAssociativeOnKlein).count();
    Map<List<Integer>, BigInteger> labelled = RingCensus.ofOrder(12).count().labelledByGroup();
    assertEquals(
        List.of(
            Map.entry(List.of(2, 2, 3), BigInteger.valueOf(3 * onKlein)),
            Map.entry(List.of(3, 4), BigInteger.valueOf(12))),
        List.copyOf(labelled.entrySet()));
  }

  private static boolean isAssociativeOnKlein(int table) {
    return IntStream.range(0, 64)
        .allMatch(
            t ->
                times(table, times(table, t & 3, t >> 2 & 3), t >> 4)
                    == times(table, t & 3, times(table, t >> 2 & 3, t >> 4)));
  }

  private static int times(int table, int x, int y) {
    int product = 0;
    for (int pair = 0; pair < 4; pair++) {
      product ^= (x >> pair / 2 & y >> pair % 2 & 1) * (table >> 2 * pair & 3);
    }
    return product;
  }

  @Test
  void aRequestIsAValue() {
    RingCensus census = RingCensus.ofOrder(24);
    assertEquals(census.unital().additive(2, 12), census.additive(24).additive(6, 1, 4).unital());
    assertNotEquals(census, census.unital());
    assertEquals(RingCensus.ofOrder(24), census);
    assertEquals(census.stream().toList(), census.stream().parallel().toList());
  }

  @Test
  void badRequestsAreRefusedInTheLibrarysWords() {
    assertRefused("positive, not 0", () -> RingCensus.ofOrder(0));
    assertRefused("positive, not -2", () -> RingCensus.ofOrder(4).additive(-2, -2));
    assertRefused(
        "has order 4, which does not fit the order 8", () -> RingCensus.ofOrder(8).additive(2, 2));
    assertRefused("or add a filter", () -> RingCensus.ofOrder(128).stream());
    assertRefused("3^9 is past the limit", () -> RingCensus.ofOrder(64 * 19683).stream());
    assertRefused("the prime 2147483647", () -> RingCensus.ofOrder(Integer.MAX_VALUE).stream());
    assertRefused("would take at least", () -> RingCensus.ofOrder(4096).count());
    assertRefused("the limit is 1.0E-4", () -> RingCensus.ofOrder(128).maxHours(1e-4).count());
    assertRefused("positive, not 0.0", () -> RingCensus.ofOrder(4).maxHours(0));
  }

  @Test
  void aCensusThatWouldFillTheHeapIsRefusedBeforeItsSearch() {
    assertRefused("this one has 100 MB", () -> new InMemoryCensus(64, RingFilter.ALL, 100_000_000));
  }

  @Test
  void anInterruptStopsTheSearch() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> RingCensus.ofOrder(32).count());
    } finally {
      Thread.interrupted();
    }
  }

  /** The bound in OEIS A027623 is the count on the groups of rank at most 3. */
  @Test
  @Tag("slow")
  void order64MeetsThePublishedBound() {
    assertEquals(
        829_826,
        RingCensus.ofOrder(64).stream().filter(ring -> ring.generatorCount() <= 3).count());
  }

  private static void assertRefused(String cause, Runnable request) {
    String message = assertThrows(InvalidInputException.class, request::run).getMessage();
    assertTrue(message.contains(cause) && !message.contains("--"), message);
  }
}
