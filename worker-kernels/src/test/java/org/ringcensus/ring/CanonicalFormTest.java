package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

class CanonicalFormTest {
  private static final List<List<Ring>> CENSUS =
      IntStream.of(1, 4, 8, 12, 16, 25, 27, 32, 36, 81, 125)
          .mapToObj(order -> RingCensus.ofOrder(order).stream().toList())
          .toList();

  @Provide
  Arbitrary<Ring> rings() {
    return Arbitraries.integers()
        .between(0, CENSUS.size() - 1)
        .map(CENSUS::get)
        .flatMap(rings -> Arbitraries.integers().between(0, rings.size() - 1).map(rings::get));
  }

  @Property(seed = "1", tries = 600)
  void aRingOnAnotherBasisKeepsItsId(@ForAll("rings") Ring ring, @ForAll long seed) {
    Tables tables = new Tables(ring);
    Ring disguised = tables.disguised(new Random(seed));
    CanonicalForm form = CanonicalForm.of(disguised);
    assertEquals(ring, form.ring());
    assertEquals(CanonicalForm.of(ring).automorphisms(), form.automorphisms());
    assertEquals(ring, Rings.fromId(form.id()));
    int[][] map = isomorphism(ring, disguised);
    assertTrue(tables.isIsomorphism(map, new Tables(disguised)));
  }

  /** Products have many automorphisms and large cells, which small rings seldom do. */
  @Property(seed = "2", tries = 30)
  void soDoesAProductOfTwoRings(@ForAll long seed) {
    Random random = new Random(seed);
    List<Ring> factors = CENSUS.get(4);
    Ring first = factors.get(random.nextInt(factors.size()));
    Ring ring =
        first.times(random.nextBoolean() ? first : factors.get(random.nextInt(factors.size())));
    CanonicalForm form = CanonicalForm.of(ring);
    CanonicalForm other = CanonicalForm.of(new Tables(ring).disguised(random));
    assertEquals(form.id(), other.id());
    assertEquals(form.automorphisms(), other.automorphisms());
  }

  @Test
  void ordersNeedNotBePrimePowers() {
    Ring twelve = Ring.of(new int[] {1, 12}, 0, 0, 0, 0, 0, 0, 0, 7);
    Ring split = Ring.of(new int[] {4}, 1).times(Ring.of(new int[] {3}, 2));
    assertEquals(CanonicalForm.of(split).id(), CanonicalForm.of(twelve).id());
    assertTrue(new Tables(split).isIsomorphism(isomorphism(split, twelve), new Tables(twelve)));
    assertTrue(Rings.findIsomorphism(twelve, Ring.of(new int[] {12}, 2)).isEmpty());
  }

  /** Galois groups are cyclic, and by Skolem and Noether Aut M_n(F_q) is PΓL_n(q). */
  @Test
  void largeRingsHaveTheKnownAutomorphisms() {
    assertEquals(
        BigInteger.valueOf(11), CanonicalForm.of(SampleRings.galoisField(2, 11)).automorphisms());
    assertEquals(
        BigInteger.valueOf(2), CanonicalForm.of(SampleRings.galoisField(127, 2)).automorphisms());
    assertEquals(
        BigInteger.valueOf(168),
        CanonicalForm.of(SampleRings.matrices(3, SampleRings.galoisField(2, 1))).automorphisms());
    assertEquals(
        BigInteger.valueOf(120),
        CanonicalForm.of(SampleRings.matrices(2, SampleRings.galoisField(2, 2))).automorphisms());
    // An automorphism of F_2[x]/(x^14) takes x to any x + c_2 x² + … + c_13 x^13.
    int[] orders = zeroProduct(14).orders();
    int[] truncated =
        IntStream.range(0, 14 * 14 * 14)
            .map(c -> c / 196 + c / 14 % 14 == c % 14 ? 1 : 0)
            .toArray();
    assertEquals(
        BigInteger.TWO.pow(12), CanonicalForm.of(Ring.of(orders, truncated)).automorphisms());
    BigInteger invertible = BigInteger.ONE;
    for (int i = 0; i < 14; i++) {
      invertible = invertible.multiply(BigInteger.valueOf((1 << 14) - (1 << i)));
    }
    assertEquals(invertible, CanonicalForm.of(zeroProduct(14)).automorphisms());
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 9", "3, 6", "5, 3", "13, 1"})
  void onACyclicGroupTheConstantIsAPowerOfThePrime(int p, int exponent) {
    int order = (int) Math.pow(p, exponent);
    for (int power = 1; power <= order; power *= p) {
      Ring ring = Ring.of(new int[] {order}, -power);
      assertEquals(Ring.of(new int[] {order}, power), CanonicalForm.of(ring).ring());
    }
  }

  @Test
  void aLargerPartIsRefused() {
    String message =
        assertThrows(LimitExceededException.class, () -> CanonicalForm.of(zeroProduct(15)))
            .getMessage();
    assertTrue(message.contains("16384"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "R4, looks like",
    "R4_4_A, looks like",
    "R4_2xx2_0, prime powers",
    "R6_6_0, prime powers",
    "R8_4x2_0, rising",
    "R8_2x2_0, would begin R4_2x2_",
    "R4_4_4, too large",
    "R4_4_00, not in canonical form",
    "R4_2x2_6, not associative",
    "R4_4_zzzzzzzzzzzz, right size"
  })
  void aTextThatIsNoIdIsRefusedWithItsReason(String text, String reason) {
    String message =
        assertThrows(InvalidInputException.class, () -> Rings.fromId(text)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static Ring zeroProduct(int rank) {
    int[] orders = new int[rank];
    Arrays.fill(orders, 2);
    return Ring.of(orders, new int[rank * rank * rank]);
  }

  private static int[][] isomorphism(Ring from, Ring to) {
    return Rings.findIsomorphism(from, to).orElseThrow().images().stream()
        .map(RingElement::coefficients)
        .toArray(int[][]::new);
  }
}
