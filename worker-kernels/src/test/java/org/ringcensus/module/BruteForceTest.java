package org.ringcensus.module;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianGroupNames;
import org.ringcensus.module.internal.hom.PrimaryHom;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;

/** Small random modules, against {@link NaiveModules}. */
class BruteForceTest {
  private static final long MOST_MAPS = 1 << 12;
  private static final List<Ring> UNITAL =
      IntStream.of(4, 8, 9, 12, 16, 27, 36)
          .mapToObj(RingCensus::ofOrder)
          .flatMap(RingCensus::stream)
          .filter(ring -> CanonicalForm.of(ring).properties().unital())
          .toList();

  @Provide
  Arbitrary<Ring> censusRings() {
    return Arbitraries.of(UNITAL);
  }

  /** Z/12, Z/36, Z/12 as Z/4 × Z/3, Z/6[C2], Z/12[C2] and Z/6[x]/(x²). */
  @Provide
  Arbitrary<Ring> mixedRings() {
    return Arbitraries.of(
        cyclic(12),
        cyclic(36),
        cyclic(4).times(cyclic(3)),
        Ring.of(new int[] {6, 6}, 1, 0, 0, 1, 0, 1, 1, 0),
        Ring.of(new int[] {12, 12}, 1, 0, 0, 1, 0, 1, 1, 0),
        Ring.of(new int[] {6, 6}, 1, 0, 0, 1, 0, 1, 0, 0));
  }

  private static Ring cyclic(int n) {
    return Ring.of(new int[] {n}, 1);
  }

  @Property(tries = 300, seed = "1")
  void pairsOverRingsOfTheCensus(@ForAll("censusRings") Ring ring, @ForAll long seed) {
    checkPair(ring, new Random(seed));
  }

  @Property(tries = 200, seed = "2")
  void pairsInMixedCharacteristic(@ForAll("mixedRings") Ring ring, @ForAll long seed) {
    checkPair(ring, new Random(seed));
  }

  @Tag("slow")
  @Property(tries = 5_000, seed = "3")
  void manyMorePairs(@ForAll("censusRings") Ring ring, @ForAll long seed) {
    checkPair(ring, new Random(seed));
  }

  @Property(tries = 200, seed = "4")
  void generatorsOverRingsOfTheCensus(@ForAll("censusRings") Ring ring, @ForAll long seed) {
    checkGenerators(ring, SampleModules.subquotient(ring, 32, new Random(seed)));
  }

  @Property(tries = 100, seed = "5")
  void generatorsInMixedCharacteristic(@ForAll("mixedRings") Ring ring, @ForAll long seed) {
    checkGenerators(ring, SampleModules.subquotient(ring, 72, new Random(seed)));
  }

  @Property(tries = 100, seed = "6")
  void powersOfTheRingAreFree(@ForAll("censusRings") Ring ring, @ForAll long seed) {
    Random random = new Random(seed);
    int rank = 1 + random.nextInt(3);
    FiniteModule free = SampleModules.sum(Collections.nCopies(rank, SampleModules.regular(ring)));
    assertTrue(
        ModuleAssertions.assertLeastGenerators(rank, SampleModules.scrambled(free, random)).free());
  }

  @Example
  void modulesOverRingsWithNoIdentity() {
    Random random = new Random(8);
    for (Ring ring :
        IntStream.of(4, 8, 12).mapToObj(RingCensus::ofOrder).flatMap(RingCensus::stream).toList()) {
      FiniteModule regular = SampleModules.regular(ring);
      assertEquals(regular, FiniteModule.regular(ring, 1));
      assertEquals(
          CanonicalForm.of(ring).properties().unital(), ModuleGenerators.of(regular).free());
      ModuleAssertions.assertLeastGenerators(NaiveModules.leastGenerators(regular), regular);
      FiniteModule copy = SampleModules.scrambled(regular, random);
      assertEquals(
          NaiveModules.homomorphisms(regular, copy).size(),
          HomGroup.of(regular, copy).order().intValue());
    }
  }

  @Example
  void theZeroModule() {
    for (Ring ring : List.of(cyclic(12), cyclic(1), Ring.of(new int[0]))) {
      int n = ring.generatorCount();
      FiniteModule zero = FiniteModule.of(ring, new int[0], new int[n][0][0]);
      FiniteModule padded = FiniteModule.of(ring, new int[] {1, 1}, new int[n][2][2]);
      compare(zero, padded);
      compare(padded, zero);
      compare(zero, SampleModules.regular(ring));
      compare(SampleModules.regular(ring), zero);
      assertTrue(ModuleAssertions.assertLeastGenerators(0, zero).free());
    }
  }

  /** Mostly takes the largest two modules of a pool on one group, where a "no" is hard. */
  private static void checkPair(Ring ring, Random random) {
    int size = ring.order().bitCount() == 1 ? 16 : 36;
    List<FiniteModule> pool = new ArrayList<>();
    for (int draws = random.nextInt(4) == 0 ? 2 : 8; draws > 0; draws--) {
      pool.add(SampleModules.subquotient(ring, size, random));
    }
    pool.sort(Comparator.comparing(FiniteModule::order));
    FiniteModule m = pool.get(0);
    FiniteModule n = pool.get(1);
    for (int j = 0; j < pool.size(); j++) {
      for (int i = 0; i < j; i++) {
        FiniteModule x = pool.get(i);
        FiniteModule y = pool.get(j);
        if (!x.equals(y) && sameGroup(x, y) && isSmall(x, y)) {
          m = x;
          n = y;
        }
      }
    }
    Assume.that(isSmall(m, n));
    boolean isomorphic = compare(m, n);
    Statistics.collect(isomorphic ? "yes" : sameGroup(m, n) ? "hard no" : "easy no");
    Statistics.coverage(
        outcomes -> List.of("yes", "hard no").forEach(o -> outcomes.check(o).count(c -> c >= 3)));
  }

  private static boolean sameGroup(FiniteModule m, FiniteModule n) {
    return AbelianGroupNames.abridged(m.action.orders)
        .equals(AbelianGroupNames.abridged(n.action.orders));
  }

  private static boolean isSmall(FiniteModule m, FiniteModule n) {
    FiniteModule first = FiniteModule.ofOperators(m.action.orders);
    FiniteModule second = FiniteModule.ofOperators(n.action.orders);
    BigInteger pairs = HomGroup.of(m, n).order().multiply(HomGroup.of(n, m).order());
    return HomGroup.of(first, second).order().max(pairs).longValueExact() <= MOST_MAPS;
  }

  /** Checks Hom, the summand and both methods, and returns whether the two are isomorphic. */
  private static boolean compare(FiniteModule m, FiniteModule n) {
    List<int[][]> forth = NaiveModules.homomorphisms(m, n);
    checkHom(m, n, forth.size());
    int order = m.order().intValueExact();
    boolean isomorphic =
        m.order().equals(n.order())
            && forth.stream()
                .anyMatch(
                    f -> NaiveModules.imageOrder(f, m.action.orders, n.action.orders) == order);
    int common = NaiveModules.commonSummandOrder(m, forth, NaiveModules.homomorphisms(n, m));
    for (int samples : new int[] {0, PrimaryHom.SAMPLES}) {
      ModuleAssertions.assertIsomorphic(isomorphic, m, n, samples);
      ModuleAssertions.assertCommonSummand(BigInteger.valueOf(common), m, n, samples);
    }
    CommonSummand found = CommonSummand.of(m, n);
    assertSplits(found.summand(), m, found.intoFirst().matrix());
    assertSplits(found.summand(), n, found.intoSecond().matrix());
    return isomorphic;
  }

  private static void assertSplits(FiniteModule summand, FiniteModule whole, int[][] embedding) {
    int[] orders = summand.action.orders;
    int order = summand.order().intValueExact();
    assertTrue(
        NaiveModules.homomorphisms(whole, summand).stream()
            .anyMatch(
                r ->
                    NaiveModules.imageOrder(
                            NaiveModules.compose(embedding, r, orders), orders, orders)
                        == order));
  }

  private static void checkHom(FiniteModule m, FiniteModule n, int expected) {
    HomGroup hom = HomGroup.of(m, n);
    assertEquals(expected, hom.order().intValueExact());
    AbelianGroup matrices =
        AbelianGroup.of(
            Arrays.stream(m.action.orders).flatMap(d -> IntStream.of(n.action.orders)).toArray());
    List<int[]> flat = new ArrayList<>();
    BigInteger productOfOrders = BigInteger.ONE;
    for (int[][] generator : hom.generators().stream().map(ModuleMap::matrix).toList()) {
      assertTrue(NaiveModules.isHomomorphism(m, n, generator));
      int[] entries = Arrays.stream(generator).flatMapToInt(Arrays::stream).toArray();
      flat.add(entries);
      productOfOrders = productOfOrders.multiply(matrices.span(entries).order());
    }
    assertEquals(hom.order(), matrices.span(flat.toArray(int[][]::new)).order());
    assertEquals(hom.order(), productOfOrders);
  }

  private static void checkGenerators(Ring ring, FiniteModule m) {
    int least = NaiveModules.leastGenerators(m);
    boolean free = ring.order().pow(least).equals(m.order());
    assertEquals(free, ModuleAssertions.assertLeastGenerators(least, m).free());
  }
}
