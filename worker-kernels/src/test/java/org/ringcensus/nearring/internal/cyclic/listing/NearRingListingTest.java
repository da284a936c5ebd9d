package org.ringcensus.nearring.internal.cyclic.listing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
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
import org.ringcensus.nearring.NaiveNearRings;
import org.ringcensus.nearring.internal.cyclic.CyclicRow;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.formula.NearRingFormula;

class NearRingListingTest {
  private static NearRingCounts list(ListingRequest listing, NearRingSink sink) {
    int n = listing.order();
    return listing.newTree().list(new byte[n], PrefixTree.end(n), sink);
  }

  private static NearRingCounts count(int n, ListingMethod method) {
    return list(new ListingRequest(n, method, false, false), null);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14})
  void everyListingGivesTheRowsOfAlgorithmOneInOrder(int n) {
    List<int[]> all = NaiveNearRings.nearRings(n);
    List<int[]> least =
        all.stream().filter(pi -> Arrays.equals(pi, NaiveNearRings.canonical(pi))).toList();
    NearRingCounts counts = NearRingFormula.count(n, false);
    for (ListingMethod method : ListingMethod.values()) {
      for (int options = 0; options < 4; options++) {
        ListingRequest listing = new ListingRequest(n, method, options % 2 == 1, options / 2 == 1);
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
    for (ListingMethod method : ListingMethod.values()) {
      for (boolean labelled : new boolean[] {false, true}) {
        CyclicRow row = new CyclicRow(n, labelled);
        list(
            new ListingRequest(n, method, false, labelled),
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
    CyclicRow row = new CyclicRow(n, true);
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

  private static void assertRow(int[] pi, CyclicRow row) {
    assertEquals(
        NaiveNearRings.facts(pi),
        new NaiveNearRings.Facts(
            (int) row.classSize(),
            (int) row.automorphisms(),
            row.isZeroSymmetric(),
            row.isCommutative(),
            row.isDistributive(),
            row.identity() >= 0,
            row.idempotents(),
            row.imageSize()));
    assertEquals("C" + pi.length, row.additiveGroup());
    assertArrayEquals(
        NaiveNearRings.canonical(pi), CyclicNearRing.fromId(new String(row.id(), US_ASCII)).pi());
  }

  @ParameterizedTest
  @EnumSource(ListingMethod.class)
  void aRangeHoldsExactlyTheMapsBetweenItsBounds(ListingMethod method) {
    Random random = new Random(5);
    for (int n : new int[] {1, 2, 4, 6, 9}) {
      List<byte[]> all =
          NaiveNearRings.nearRings(n).stream().map(NearRingListingTest::bytes).toList();
      PrefixTree tree = new ListingRequest(n, method, false, true).newTree();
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
    assertEquals(NearRingFormula.count(n, false), count(n, ListingMethod.DIRECT));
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
    assertEquals(NearRingFormula.count(n, false), count(n, ListingMethod.SEARCH));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {28, 30, 31, 33})
  void searchAgreesWithTheFormulaOnTensOfMillions(int n) {
    searchAgreesWithTheFormula(n);
  }

  @ParameterizedTest
  @EnumSource(ListingMethod.class)
  void anInterruptStopsAListing(ListingMethod method) {
    ListingRequest endless = new ListingRequest(25, method, false, false);
    assertThrows(
        CancellationException.class,
        () -> list(endless, (pi, automorphisms) -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
  }

  @ParameterizedTest
  @EnumSource(ListingMethod.class)
  void refusesOrdersOutsideItsRange(ListingMethod method) {
    assertThrows(InvalidInputException.class, () -> new ListingRequest(0, method, false, false));
    assertThrows(
        LimitExceededException.class,
        () -> new ListingRequest(ListingMethod.MAX_ORDER + 1, method, false, false));
  }

  /** No whole listing is within reach here, so this takes two short ranges. */
  @ParameterizedTest
  @ValueSource(ints = {53, 62, 63})
  void bothMethodsListTheSameNearRingsAtTheLargestOrders(int n) {
    byte[] from = new byte[n];
    Arrays.fill(from, (byte) 1);
    from[n - 4] = 0;
    byte[] to = new byte[n];
    Arrays.fill(to, (byte) 1);
    to[n - 1] = (byte) (n - 1);
    // π(x) = −x, which takes every value.
    byte[] negation = new byte[n];
    for (int x = 1; x < n; x++) {
      negation[x] = (byte) (n - x);
    }
    byte[] afterNegation = negation.clone();
    afterNegation[n - 1]++;
    for (byte[][] range : new byte[][][] {{from, to}, {negation, afterNegation}}) {
      List<List<int[]>> found = new ArrayList<>();
      for (ListingMethod method : ListingMethod.values()) {
        List<int[]> rows = new ArrayList<>();
        new ListingRequest(n, method, false, true)
            .newTree()
            .list(range[0], range[1], (pi, automorphisms) -> rows.add(pi.clone()));
        assertTrue(!rows.isEmpty() && rows.stream().allMatch(NaiveNearRings::isAssociative));
        found.add(rows);
      }
      assertArrayEquals(found.get(0).toArray(), found.get(1).toArray());
    }
  }

  @Test
  void anIteratorThatDisagreesWithTheCountFailsAtItsEnd() {
    ListingRequest listing = new ListingRequest(12, ListingMethod.SEARCH, false, false);
    Iterator<int[]> rows = new ListingIterator<>(listing, pi -> pi, () -> BigInteger.TEN);
    String message =
        assertThrows(IllegalStateException.class, () -> rows.forEachRemaining(pi -> {}))
            .getMessage();
    // OEIS A037221.
    assertTrue(message.contains("1749"), message);
    assertThrows(IllegalStateException.class, rows::hasNext);
  }

  @Test
  void refusesAListingThatWouldNeverEnd() {
    ListingRequest listing = new ListingRequest(25, ListingMethod.DIRECT, false, false);
    NearRingCounts counts = NearRingFormula.count(25, false);
    String message =
        assertThrows(LimitExceededException.class, () -> listing.requireFeasible(counts))
            .getMessage();
    // Table 1 of Golev, "Algorithms for generating near-rings on finite cyclic groups".
    assertTrue(message.contains("95367449527556"), message);
  }
}
