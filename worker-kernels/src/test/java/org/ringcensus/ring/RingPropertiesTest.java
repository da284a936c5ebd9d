package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RingPropertiesTest {
  static IntStream smallOrders() {
    return IntStream.concat(IntStream.rangeClosed(1, 16), IntStream.of(18, 25, 27));
  }

  @ParameterizedTest
  @MethodSource("smallOrders")
  void everyPropertyAgreesWithItsDefinition(int order) {
    RingCensus.ofOrder(order).forEach(RingPropertiesTest::assertAgreesWithTables);
  }

  @Test
  @Tag("slow")
  void soItDoesOnSomeRingsOfOrder32() {
    List<Ring> rings = RingCensus.ofOrder(32).stream().toList();
    for (int index = 1; index < rings.size(); index += 97) {
      assertAgreesWithTables(rings.get(index));
    }
  }

  /** OEIS A037289, A037291, A127707, A038538 and A037290. */
  @ParameterizedTest
  @CsvSource({
    "4, 9, 4, 4, 2, 9",
    "8, 34, 11, 10, 3, 40",
    "16, 162, 50, 37, 6, 242",
    "27, 36, 12, 11, 3, 47"
  })
  void countsByPropertyAreThePublishedOnes(
      int order, long commutative, long unital, long both, long semisimple, long selfOpposite) {
    List<RingProperties> all =
        RingCensus.ofOrder(order).stream()
            .map(CanonicalForm::of)
            .map(CanonicalForm::properties)
            .toList();
    assertEquals(commutative, all.stream().filter(RingProperties::commutative).count());
    assertEquals(unital, all.stream().filter(RingProperties::unital).count());
    assertEquals(both, all.stream().filter(ring -> ring.unital() && ring.commutative()).count());
    assertEquals(semisimple, all.stream().filter(RingProperties::semisimple).count());
    assertEquals(selfOpposite, all.stream().filter(RingProperties::selfOpposite).count());
  }

  /** Most rings are told from their opposites by a hash, which must never part a true pair. */
  @ParameterizedTest
  @CsvSource({"32", "81"})
  void selfOppositeAgreesWithTheIdOfTheOpposite(int order) {
    for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
      CanonicalForm form = CanonicalForm.of(ring);
      assertEquals(
          form.id().equals(CanonicalForm.of(ring.opposite()).id()),
          form.properties().selfOpposite(),
          form::id);
    }
  }

  /** By Krull and Schmidt, the products of indecomposable rings are all rings, each once. */
  @Test
  void theIndecomposableRingsUpToOrder32MultiplyToAllOfThem() {
    long[] products = {1, 0, 0, 0, 0, 0};
    for (int exponent = 1; exponent <= 5; exponent++) {
      for (Ring ring : RingCensus.ofOrder(1 << exponent).stream().toList()) {
        boolean indecomposable = CanonicalForm.of(ring).properties().indecomposable();
        for (int e = exponent; indecomposable && e <= 5; e++) {
          products[e] += products[e - exponent];
        }
      }
    }
    assertEquals(RingCensus.ofOrder(32).stream().toList().size(), products[5]);
  }

  @Test
  void theIndecomposableFactorsMultiplyToTheRing() {
    for (int order : new int[] {16, 24, 27}) {
      for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
        List<Ring> factors = Rings.indecomposableFactors(ring);
        factors.forEach(
            factor -> assertEquals(true, new Tables(factor).isIndecomposable(), ring::toString));
        Ring product = factors.stream().reduce(Ring::times).orElseThrow();
        assertEquals(ring, CanonicalForm.of(product).ring());
      }
    }
  }

  private static void assertAgreesWithTables(Ring ring) {
    Tables tables = new Tables(ring);
    CanonicalForm form = CanonicalForm.of(ring);
    RingProperties found = form.properties();
    BitSet radical = tables.radical();
    assertEquals(
        List.of(
            tables.center() == tables.size,
            tables.identity() >= 0,
            radical.cardinality() == tables.size,
            tables.isLocal(),
            radical.cardinality() == 1,
            tables.isIndecomposable(),
            tables.isomorphismsTo(new Tables(ring.opposite())) > 0),
        List.of(
            found.commutative(),
            found.unital(),
            found.nilpotent(),
            found.local(),
            found.semisimple(),
            found.indecomposable(),
            found.selfOpposite()),
        ring::toString);
    assertEquals(
        List.of(
            tables.characteristic(),
            radical.cardinality(),
            tables.nilpotencyIndex(radical),
            tables.center(),
            tables.units(),
            tables.idempotents(),
            tables.nilpotents(),
            tables.isomorphismsTo(tables)),
        List.of(
            found.characteristic().intValueExact(),
            found.radicalOrder().intValueExact(),
            found.nilpotencyIndex(),
            found.centerOrder().intValueExact(),
            found.units().intValueExact(),
            found.idempotents().intValueExact(),
            found.nilpotents().intValueExact(),
            form.automorphisms().intValueExact()),
        ring::toString);
  }
}
