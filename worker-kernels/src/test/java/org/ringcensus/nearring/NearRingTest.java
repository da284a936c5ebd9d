package org.ringcensus.nearring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.group.SmallGroup;

class NearRingTest {
  private final Random random = new Random(1);

  private NearRing relabelled(NearRing nearRing) {
    int n = nearRing.order();
    List<Integer> old = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(old, random);
    int[] label = IntStream.range(0, n).map(old::indexOf).toArray();
    int[][] sums = new int[n][n];
    for (int cell = 0; cell < n * n; cell++) {
      sums[cell / n][cell % n] = label[nearRing.add(old.get(cell / n), old.get(cell % n))];
    }
    return NearRing.of(
        FiniteGroup.ofTable(sums), (x, y) -> label[nearRing.multiply(old.get(x), old.get(y))]);
  }

  private static boolean isIsomorphism(int[] map, NearRing from, NearRing to) {
    int n = from.order();
    return IntStream.of(map).distinct().count() == n
        && IntStream.range(0, n * n)
            .allMatch(
                c ->
                    map[from.add(c / n, c % n)] == to.add(map[c / n], map[c % n])
                        && map[from.multiply(c / n, c % n)] == to.multiply(map[c / n], map[c % n]));
  }

  private void checkCopy(NearRing nearRing) {
    NearRing copy = relabelled(nearRing);
    assertEquals(nearRing.id(), copy.id());
    assertEquals(nearRing.automorphisms(), copy.automorphisms());
    assertEquals(nearRing.canonical(), NearRing.fromId(copy.id()));
    assertTrue(isIsomorphism(copy.isomorphismTo(nearRing).orElseThrow(), copy, nearRing));
  }

  @Test
  void aListingIsCanonicalAndSortedAndARelabellingChangesNoId() {
    for (int order = 1; order <= 10; order++) {
      for (SmallGroup group : SmallGroup.ofOrder(order)) {
        List<NearRing> all = NearRingCensus.on(group).stream().toList();
        List<String> ids = all.stream().map(NearRing::id).toList();
        assertEquals(ids.stream().sorted().distinct().toList(), ids);
        all.forEach(nearRing -> assertEquals(nearRing, nearRing.canonical()));
        all.stream().filter(nearRing -> random.nextInt(5) == 0).forEach(this::checkCopy);
        if (group.isCyclic()) {
          assertEquals(
              NearRingCensus.onCyclicGroup(order).stream().map(CyclicNearRing::id).toList(), ids);
        }
      }
    }
  }

  /** These take the canonical form by refinement, whose automorphisms the listing checks too. */
  @ParameterizedTest
  @ValueSource(strings = {"32,4", "32,8", "32,26", "C7^2", "81,3"})
  void onLargerGroupsEachClassHasItsOwnId(String name) {
    NearRingCensus<NearRing> census = NearRingCensus.on(SmallGroup.named(name)).unital();
    List<NearRing> all = census.stream().toList();
    assertEquals(all.size(), all.stream().map(NearRing::id).distinct().count());
    all.stream().filter(nearRing -> random.nextInt(all.size()) < 12).forEach(this::checkCopy);
  }

  /** The orders of GL(5, 2), GL(6, 2) and GL(4, 3), and from GAP that of Aut(C2 × C2 × D8). */
  @ParameterizedTest
  @CsvSource({"C2^5,9999360", "C2^6,20158709760", "C3^4,24261120", "C2xC2xD8,3072"})
  void verySymmetricProductsAreQuickToo(String name, long automorphisms) {
    FiniteGroup group = SmallGroup.named(name).group();
    assertEquals(automorphisms, NearRing.of(group, (x, y) -> 0).automorphisms());
    for (int share : List.of(2, 5, 30)) {
      boolean[] acts = new boolean[group.order()];
      IntStream.range(1, acts.length).forEach(x -> acts[x] = random.nextInt(share) == 0);
      checkCopy(NearRing.of(group, (x, y) -> acts[x] ? y : 0));
    }
  }

  @Test
  void theLabelledOnesAreAllThatObeyTheLaws() {
    FiniteGroup klein = SmallGroup.named("K4").group();
    Set<NearRing> naive = new HashSet<>();
    for (int code = 0; code < 1 << 16; code++) {
      int rows = code;
      IntBinaryOperator product =
          (x, y) -> (y & 1) * (rows >> 4 * x & 3) ^ (y >> 1) * (rows >> 4 * x + 2 & 3);
      if (IntStream.range(0, 64)
          .allMatch(
              c ->
                  product.applyAsInt(product.applyAsInt(c & 3, c >> 2 & 3), c >> 4)
                      == product.applyAsInt(c & 3, product.applyAsInt(c >> 2 & 3, c >> 4)))) {
        naive.add(NearRing.of(klein, product));
      }
    }
    List<NearRing> listed = NearRingCensus.on(SmallGroup.named("K4")).labelled().stream().toList();
    assertEquals(naive.size(), listed.size());
    assertEquals(naive, Set.copyOf(listed));
    for (NearRing nearRing : naive) {
      long copies = naive.stream().filter(r -> r.isomorphismTo(nearRing).isPresent()).count();
      assertEquals(copies, nearRing.classSize());
    }
  }

  @Test
  void aBrokenLawIsNamedInTheUsersOwnTerms() {
    FiniteGroup klein = SmallGroup.named("K4").group();
    assertEquals(
        "the product is not left distributive: a*(1 + a) = a, but a*1 + a*a = 1",
        assertThrows(InvalidInputException.class, () -> NearRing.of(klein, (x, y) -> x))
            .getMessage());
    assertEquals(NearRing.of(klein, (x, y) -> y), NearRing.ofRight(klein, (x, y) -> x));
    IntBinaryOperator swapping = (x, y) -> x / 2 + x % 2 * 2;
    assertEquals(
        "the product is not associative: a*(1*1) = b, but (a*1)*1 = a",
        assertThrows(InvalidInputException.class, () -> NearRing.ofRight(klein, swapping))
            .getMessage());
    assertThrows(InvalidInputException.class, () -> NearRing.of(klein, (x, y) -> 4));
    assertThrows(
        LimitExceededException.class, () -> NearRing.of(FiniteGroup.dihedral(34), (x, y) -> y));
  }

  @ParameterizedTest
  @CsvSource({
    "N4_g2_0000000,needs 8 digits",
    "N4_g2_00000004,not below the order",
    "N4_g2_00120000,not canonical",
    "N4_g2_21212121,not associative",
    "N6_g1_330000000000,not distributive",
    "N4_g1_0000,is cyclic",
    "N4_g3_0000,there is no SmallGroup",
    "N4_g02_00000000,an id looks like"
  })
  void textThatIsNoIdIsRefused(String id, String reason) {
    String message =
        assertThrows(InvalidInputException.class, () -> NearRing.fromId(id)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  /** The table's kernel finds each property by brute force, and the cyclic one by a formula. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5, 6, 7, 9})
  void bothKernelsAgreeOnACyclicGroup(int n) {
    for (NearRing cyclic : NearRingCensus.onCyclicGroup(n).labelled().stream().toList()) {
      NearRing tabled = relabelled(cyclic);
      assertEquals(facts(tabled), facts(cyclic), cyclic.toString());
      assertTrue(isIsomorphism(cyclic.isomorphismTo(tabled).orElseThrow(), cyclic, tabled));
      assertTrue(isIsomorphism(tabled.isomorphismTo(cyclic).orElseThrow(), tabled, cyclic));
      cyclic.identity().ifPresent(e -> assertEquals(n - 1, cyclic.multiply(e, n - 1)));
    }
  }

  private static List<Object> facts(NearRing r) {
    return List.of(
        r.id(),
        r.canonical(),
        r.smallGroup(),
        r.automorphisms(),
        r.classSize(),
        r.isZeroSymmetric(),
        r.isCommutative(),
        r.isDistributive(),
        r.hasIdentity(),
        r.isLocal(),
        r.isNearField(),
        r.isPlanar(),
        r.idempotents(),
        r.imageSize());
  }

  /** Z/125 is a local ring, and the identity of x∗y = 2xy is 63, since 2·63 = 126. */
  @Test
  void aNearRingOnZnNeedsNoSmallGroup() {
    NearRing ring = CyclicNearRing.of(IntStream.range(0, 125).map(x -> 2 * x).toArray());
    assertEquals(OptionalInt.of(63), ring.identity());
    assertTrue(ring.isLocal() && !ring.isNearField());
    NearRing canonical = NearRing.fromId(ring.id());
    assertTrue(isIsomorphism(ring.isomorphismTo(canonical).orElseThrow(), ring, canonical));
    assertThrows(LimitExceededException.class, ring::smallGroup);
  }
}
