package org.ringcensus.nearring.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.Naive;
import org.ringcensus.nearring.internal.Listing.Method;

class ListingTest {
  private static NearRingCounts list(Listing listing, NearRingSink sink) {
    int n = listing.order();
    return listing.newTree().list(new byte[n], PrefixTree.end(n), sink);
  }

  private static NearRingCounts count(int n, Method method) {
    return list(new Listing(n, method, false, false), null);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14})
  void everyListingGivesTheRowsOfAlgorithmOneInOrder(int n) {
    List<int[]> all = Naive.nearRings(n);
    List<int[]> least = all.stream().filter(pi -> Arrays.equals(pi, Naive.canonical(pi))).toList();
    NearRingCounts counts = Formula.count(n, false);
    for (Method method : Method.values()) {
      for (int options = 0; options < 4; options++) {
        Listing listing = new Listing(n, method, options % 2 == 1, options / 2 == 1);
        List<int[]> rows = new ArrayList<>();
        NearRingCounts found = list(listing, (pi, automorphisms) -> rows.add(pi.clone()));
        Object[] expected =
            (listing.labelled() ? all : least)
                .stream().filter(pi -> pi[0] == 0 || !listing.zeroSymmetric()).toArray();
        assertArrayEquals(expected, rows.toArray(), listing::toString);
        assertEquals(listing.zeroSymmetric() ? counts.onlyZeroSymmetric() : counts, found);
        assertEquals(expected.length, listing.rows(counts).intValueExact());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 7, 8, 9, 10, 12})
  void rowsMatchTheTables(int n) {
    for (Method method : Method.values()) {
      for (boolean labelled : new boolean[] {false, true}) {
        NearRingRow row = new NearRingRow(n, labelled);
        list(
            new Listing(n, method, false, labelled),
            (pi, automorphisms) -> {
              row.load(pi, automorphisms);
              assertRow(pi, row);
            });
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {36, 37, 47, 64})
  void rowsOfLargeOrdersMatchTheTables(int n) {
    NearRingRow row = new NearRingRow(n, true);
    for (int k = 0; k < n; k++) {
      int slope = k;
      int[] ring = IntStream.range(0, n).map(x -> slope * x % n).toArray();
      int[] step = IntStream.range(0, n).map(x -> x > slope ? 1 : 0).toArray();
      for (int[] pi : List.of(ring, step)) {
        row.load(pi);
        assertRow(pi, row);
      }
    }
  }

  private static void assertRow(int[] pi, NearRingRow row) {
    assertEquals(
        Naive.columns(pi),
        new Naive.Columns(
            row.classSize(),
            row.automorphisms(),
            row.isZeroSymmetric(),
            row.isCommutative(),
            row.isDistributive(),
            row.hasIdentity(),
            row.idempotents(),
            row.imageSize()));
    assertEquals("C" + pi.length, row.additiveGroup());
    assertArrayEquals(
        Naive.canonical(pi), CyclicNearRing.fromId(new String(row.id(), US_ASCII)).pi());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aRangeHoldsExactlyTheMapsBetweenItsBounds(Method method) {
    Random random = new Random(5);
    for (int n : new int[] {1, 2, 4, 6, 9}) {
      List<byte[]> all = Naive.nearRings(n).stream().map(ListingTest::bytes).toList();
      PrefixTree tree = new Listing(n, method, false, true).newTree();
      for (int trial = 0; trial < 200; trial++) {
        byte[] from = bound(all, random);
        byte[] to = bound(all, random);
        List<byte[]> rows = new ArrayList<>();
        tree.list(from, to, (pi, automorphisms) -> rows.add(bytes(pi)));
        assertArrayEquals(
            all.stream()
                .filter(pi -> Arrays.compare(from, pi) <= 0 && Arrays.compare(pi, to) < 0)
                .toArray(),
            rows.toArray());
      }
    }
  }

  /** Returns a near-ring, something close to one, or the end. */
  private static byte[] bound(List<byte[]> nearRings, Random random) {
    byte[] bound = nearRings.get(random.nextInt(nearRings.size())).clone();
    if (random.nextBoolean()) {
      bound[random.nextInt(bound.length)] = (byte) random.nextInt(bound.length);
    }
    return random.nextInt(10) == 0 ? PrefixTree.end(bound.length) : bound;
  }

  private static byte[] bytes(int[] pi) {
    byte[] bytes = new byte[pi.length];
    IntStream.range(0, pi.length).forEach(x -> bytes[x] = (byte) pi[x]);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 17, 19, 20, 21, 22})
  void directAgreesWithTheFormula(int n) {
    assertEquals(Formula.count(n, false), count(n, Method.DIRECT));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {16, 18, 23, 24})
  void directAgreesWithTheFormulaOnMillions(int n) {
    directAgreesWithTheFormula(n);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 26, 29})
  void searchAgreesWithTheFormula(int n) {
    assertEquals(Formula.count(n, false), count(n, Method.SEARCH));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {28, 30, 31, 33})
  void searchAgreesWithTheFormulaOnTensOfMillions(int n) {
    searchAgreesWithTheFormula(n);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anInterruptStopsAListing(Method method) {
    Listing endless = new Listing(25, method, false, false);
    assertThrows(
        CancellationException.class,
        () -> list(endless, (pi, automorphisms) -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void refusesOrdersOutsideItsRange(Method method) {
    assertThrows(InvalidInputException.class, () -> new Listing(0, method, false, false));
    assertThrows(
        LimitExceededException.class,
        () -> new Listing(method.maxOrder() + 1, method, false, false));
    Listing largest = new Listing(method.maxOrder(), method, false, false);
    assertDoesNotThrow(() -> largest.requireFeasible(Formula.count(method.maxOrder(), false)));
  }

  @Test
  void refusesAListingThatWouldNeverEnd() {
    Listing listing = new Listing(25, Method.DIRECT, false, false);
    NearRingCounts counts = Formula.count(25, false);
    String message =
        assertThrows(LimitExceededException.class, () -> listing.requireFeasible(counts))
            .getMessage();
    // Table 1 of Golev's paper.
    assertTrue(message.contains("95367449527556"), message);
  }
}
