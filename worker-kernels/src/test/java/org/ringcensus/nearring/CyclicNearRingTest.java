package org.ringcensus.nearring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

class CyclicNearRingTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void acceptsExactlyTheAssociativeProductsAndNamesATripleOtherwise(int n) {
    Pattern triple = Pattern.compile("not associative: \\((\\d+)\\*(\\d+)\\)\\*(\\d+) =");
    for (int code = 0; code < Math.pow(n, n); code++) {
      int[] pi = new int[n];
      for (int x = 0, rest = code; x < n; x++, rest /= n) {
        pi[x] = rest % n;
      }
      if (NaiveNearRings.isAssociative(pi)) {
        assertArrayEquals(pi, CyclicNearRing.of(pi).pi());
        continue;
      }
      String message =
          assertThrows(InvalidInputException.class, () -> CyclicNearRing.of(pi)).getMessage();
      Matcher named = triple.matcher(message);
      assertTrue(named.find(), message);
      int[] at = IntStream.of(1, 2, 3).map(i -> Integer.parseInt(named.group(i))).toArray();
      assertNotEquals(pi[pi[at[0]] * at[1] % n] * at[2] % n, pi[at[0]] * pi[at[1]] * at[2] % n);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12})
  void columnsAndCanonicalFormsMatchTheTables(int n) {
    for (int[] pi : NaiveNearRings.nearRings(n)) {
      CyclicNearRing nearRing = CyclicNearRing.of(pi);
      NaiveNearRings.Facts columns =
          new NaiveNearRings.Facts(
              (int) nearRing.classSize(),
              (int) nearRing.automorphisms(),
              nearRing.isZeroSymmetric(),
              nearRing.isCommutative(),
              nearRing.isDistributive(),
              nearRing.hasIdentity(),
              nearRing.idempotents(),
              nearRing.imageSize());
      assertEquals(NaiveNearRings.facts(pi), columns, nearRing::toString);
      assertArrayEquals(NaiveNearRings.canonical(pi), nearRing.canonical().pi());
      assertEquals(nearRing.canonical(), CyclicNearRing.fromId(nearRing.id()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 6, 7, 8})
  void findsTheLeastIsomorphismExactlyWhenIdsAgree(int n) {
    List<CyclicNearRing> all =
        NaiveNearRings.nearRings(n).stream().map(CyclicNearRing::of).toList();
    for (CyclicNearRing from : all) {
      for (CyclicNearRing to : all) {
        OptionalInt expected =
            IntStream.range(0, n)
                .filter(u -> NaiveNearRings.isIsomorphism(u, from.pi(), to.pi()))
                .min();
        assertEquals(expected, from.isomorphismTo(to));
        assertEquals(expected.isPresent(), from.id().equals(to.id()));
      }
    }
  }

  @Test
  void nearRingsOfDifferentOrdersAreNotIsomorphic() {
    assertTrue(CyclicNearRing.of(0, 0).isomorphismTo(CyclicNearRing.of(0, 0, 0)).isEmpty());
  }

  /** Any π with π(0) = 0 and values 0 and 1 is a near-ring. */
  @Property(tries = 60, seed = "3")
  void aDisguisedNearRingKeepsItsId(
      @ForAll @IntRange(min = 2, max = 400) int n, @ForAll long seed) {
    Random random = new Random(seed);
    int[] pi = IntStream.range(0, n).map(x -> x == 0 ? 0 : random.nextInt(2)).toArray();
    List<int[]> copies = NaiveNearRings.copies(pi);
    CyclicNearRing original = CyclicNearRing.of(pi);
    CyclicNearRing copy = CyclicNearRing.of(copies.get(random.nextInt(copies.size())));
    assertEquals(original.id(), copy.id());
    assertArrayEquals(NaiveNearRings.canonical(pi), CyclicNearRing.fromId(copy.id()).pi());
    assertTrue(
        NaiveNearRings.isIsomorphism(original.isomorphismTo(copy).orElseThrow(), pi, copy.pi()));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "36,1", "37,2", "1296,2", "1297,3", "16384,3"})
  void theIntegersModuloNRoundTripAtEveryWidthOfDigits(int n, int width) {
    CyclicNearRing integers = CyclicNearRing.of(IntStream.range(0, n).map(x -> -x).toArray());
    StringBuilder id = new StringBuilder("N" + n + "_" + n + "_");
    for (int x = 0; x < n; x++) {
      String digits = Integer.toString(x, 36);
      id.append("0".repeat(width - digits.length())).append(digits);
    }
    assertEquals(id.toString(), integers.id());
    assertArrayEquals(IntStream.range(0, n).toArray(), CyclicNearRing.fromId(id.toString()).pi());
    assertTrue(integers.hasIdentity());
    assertEquals(1, integers.automorphisms());
  }

  @Test
  void idsSortAsTheirMapsDo() {
    List<String> ids =
        NaiveNearRings.nearRings(12).stream()
            .filter(pi -> Arrays.equals(pi, NaiveNearRings.canonical(pi)))
            .map(pi -> CyclicNearRing.of(pi).id())
            .toList();
    assertEquals(ids.stream().sorted().distinct().toList(), ids);
  }

  @Test
  void writesTheExampleOfGolevsPaper() {
    CyclicNearRing example = CyclicNearRing.of(0, 0, 0, 1);
    assertEquals("(0 0 0 1)", example.toString());
    assertEquals("N4_4_0001", example.id());
    assertEquals("C4", example.smallGroup().name());
    assertEquals(2, example.multiply(3, 2));
    assertEquals(0, example.multiply(2, 3));
    assertEquals(3, example.multiply(-1, Integer.MAX_VALUE));
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    int[] pi = {0, 0, 0, 1};
    CyclicNearRing nearRing = CyclicNearRing.of(pi);
    pi[1] = 1;
    nearRing.pi()[2] = 1;
    assertEquals(CyclicNearRing.of(0, 0, 0, 1), nearRing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|looks like N4_4_0001",
        "R4_4_0001|looks like",
        "N04_04_0001|looks like",
        "N0_0_0|looks like",
        "N99999999999_4_0|looks like",
        "N11_11_0123456789A|looks like",
        "N4_2x2_0001|must be cyclic",
        "N4_4_000|needs 4 digits, not 3",
        "N4_4_0004|pi(3) = 4 is not below the order",
        "N4_4_1000|not associative",
        "N4_4_0100|not canonical; that class is N4_4_0001"
      })
  void rejectsTextThatIsNoId(String id, String reason) {
    String message =
        assertThrows(InvalidInputException.class, () -> CyclicNearRing.fromId(id)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void refusesOrdersOutsideItsRange() {
    assertThrows(InvalidInputException.class, CyclicNearRing::of);
    assertThrows(LimitExceededException.class, () -> CyclicNearRing.of(new int[16_385]));
    String id = "N16385_16385_" + "000".repeat(16_385);
    assertThrows(LimitExceededException.class, () -> CyclicNearRing.fromId(id));
  }
}
