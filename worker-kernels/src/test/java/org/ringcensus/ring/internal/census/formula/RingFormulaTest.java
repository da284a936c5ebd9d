package org.ringcensus.ring.internal.census.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.ring.internal.census.formula.TallyLines.level;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.internal.census.GroupCount;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.SerialCensus;
import org.ringcensus.ring.internal.small.SmallPGroup;

/**
 * The formula against the listing, which shares only the tails' equations with it, and against
 * papers.
 */
class RingFormulaTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 16, 3, 9, 27, 81, 25, 125, 343, 169})
  void itAgreesWithTheListingUnderEveryFilter(int order) {
    assertAgreesUnderEveryFilter(order, 0);
  }

  /** Bit 0 asks for an identity, and bit 1 for commutativity. */
  @ParameterizedTest
  @CsvSource({"32, 0", "64, 0", "243, 0", "625, 0", "128, 1", "128, 2", "256, 3", "729, 1"})
  @Tag("slow")
  void itAgreesAtTheLargestOrdersOfAListing(int order, int required) {
    assertAgreesUnderEveryFilter(order, required);
  }

  @Test
  @Tag("slow")
  void itAgreesAtEveryOtherPrimePowerOfAListing() {
    for (int order = 2; order <= SmallPGroup.MAX_SIZE; order++) {
      List<Level> parts = Level.partsOf(order, RingFilter.ALL);
      if (parts.size() == 1 && parts.get(0).exponent() <= 3) {
        assertAgreesUnderEveryFilter(order, 0);
      } else if (parts.size() == 1) {
        assertAgree(level(order, RingFilter.ALL.on(order)));
      }
    }
  }

  /** These are the groups with under ten million classes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "128",
        "2 64",
        "4 32",
        "8 16",
        "2 2 32",
        "2 4 16",
        "2 8 8",
        "4 4 8",
        "2 2 2 16",
        "2 2 2 2 8",
        "729",
        "3 243",
        "9 81",
        "27 27",
        "3 3 81",
        "3 9 27",
        "3 3 3 27",
        "3 3 3 3 3 3"
      })
  @Tag("slow")
  void itAgreesOnTheSmallerGroupsOfOrders128And729(String group) {
    int[] orders = numbers(group);
    assertAgree(level(AbelianGroup.orderOf(orders).intValue(), RingFilter.ALL.on(orders)));
  }

  /** So are these. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "256",
        "2 128",
        "4 64",
        "8 32",
        "16 16",
        "2 2 64",
        "2 4 32",
        "2 8 16",
        "2 2 2 32",
        "4 4 16",
        "4 8 8",
        "2 2 2 2 16"
      })
  @Tag("slow")
  void itAgreesOnTheSmallerGroupsOfOrder256(String group) {
    assertAgree(level(256, RingFilter.ALL.on(numbers(group))));
  }

  /** These have under half a million classes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "512",
        "2 256",
        "4 128",
        "8 64",
        "16 32",
        "2 2 128",
        "2 4 64",
        "2 8 32",
        "2 16 16",
        "2 2 2 64"
      })
  @Tag("slow")
  void itAgreesOnTheSmallerGroupsOfOrder512(String group) {
    assertAgree(level(512, RingFilter.ALL.on(numbers(group))));
  }

  private static void assertAgreesUnderEveryFilter(int order, int required) {
    for (int flags = 0; flags < 8; flags++) {
      if ((flags & required) == required) {
        RingFilter filter =
            new RingFilter((flags & 1) != 0, (flags & 2) != 0, (flags & 4) != 0, List.of());
        for (GroupCount group : assertAgree(level(order, filter)).groups()) {
          Level one = level(order, filter.on(group.orders().stream().mapToInt(m -> m).toArray()));
          assertEquals(List.of(group), RingFormula.count(one).groups(), one::toString);
        }
      }
    }
  }

  private static LevelCount assertAgree(Level level) {
    LevelCount listed = new SerialCensus(level.prime(), level.filter()).count(level.exponent());
    LevelCount counted = RingFormula.count(level);
    assertEquals(
        Set.copyOf(listed.groups()),
        counted.groups().stream()
            .map(g -> new GroupCount(g.orders(), g.classes(), g.labelled()))
            .collect(Collectors.toSet()),
        level::toString);
    assertTrue(counted.certificate().isPresent());
    return counted;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16, 27, 72})
  void theLayersAreThoseOfTheListedRings(int order) {
    Map<List<Integer>, List<BigInteger>> expected = new HashMap<>();
    for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
      List<Integer> group = IntStream.of(Integers.primePowers(ring.orders())).boxed().toList();
      List<BigInteger> counts = expected.computeIfAbsent(group, unused -> new ArrayList<>());
      int layers = NaiveLayers.of(ring);
      while (counts.size() <= layers) {
        counts.add(BigInteger.ZERO);
      }
      counts.set(layers, counts.get(layers).add(BigInteger.ONE));
    }
    assertEquals(expected, RingCensus.ofOrder(order).count().classesByLayers());
  }

  /** The file is from a program in GAP. On elementary groups, AutPGrp gives the same. */
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/two-layers.tsv", delimiter = '\t', numLinesToSkip = 1)
  void nilpotentRingsOfTwoLayersAreThoseOfAnotherProgram(int order, String group, long classes) {
    int[] orders = numbers(group);
    Level level = level(order, RingFilter.ALL.on(orders));
    FormulaTally tally = new FormulaTally(level);
    TallyLines.twoLayerCounts(level).forEach(step -> step.finish(tally));
    int zeroProduct = orders.length == level.exponent() ? 1 : 0;
    assertEquals(
        Fraction.of(classes - zeroProduct, 1),
        TallyLines.total(TallyLines.of(tally, "CLASSES", level.exponent())));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 243, 625})
  void conjugacyClassesAndCosetsGiveTheSameTwoLayers(int order) {
    Level level = level(order, new RingFilter(false, false, true, List.of()));
    FormulaTally byClasses = new FormulaTally(level);
    FormulaTally byCosets = new FormulaTally(level);
    for (TwoLayerCount step : TallyLines.twoLayerCounts(level)) {
      step.finish(byClasses);
      step.spaces().stream()
          .filter(children -> children.room() == 0)
          .forEach(children -> CountStep.of(children, byCosets).finish(byCosets));
    }
    for (String sum : List.of("CLASSES", "MASS")) {
      Map<String, Fraction> expected = TallyLines.of(byClasses, sum, level.exponent());
      assertFalse(expected.isEmpty());
      assertEquals(expected, TallyLines.of(byCosets, sum, level.exponent()));
    }
  }

  /** At order 729 a slab of 3^20 points cannot be cut, and is done through a subgroup. */
  @ParameterizedTest
  @ValueSource(ints = {128, 729, 2401})
  @Tag("slow")
  void theyDoSoAtTheLargerOrders(int order) {
    conjugacyClassesAndCosetsGiveTheSameTwoLayers(order);
  }

  /** OEIS A027623: 2 rings of order p, 11 of order p², and 3p + 50 of order p³ for an odd p. */
  @ParameterizedTest
  @CsvSource({"16411, 2", "2147483647, 2", "2147117569, 11", "24389, 137", "1030301, 353"})
  void aLargePrimeIsNoObstacle(int order, long classes) {
    assertEquals(
        BigInteger.valueOf(classes), RingFormula.count(level(order, RingFilter.ALL)).classes());
  }

  /** On a cyclic group of order n there are n products, and one class for each divisor. */
  @Test
  void aSmallGroupIsCheapAtAnyOrder() {
    GroupCount count =
        RingFormula.count(level(1 << 30, RingFilter.ALL.on(1 << 30))).groups().get(0);
    assertEquals(
        List.of(31L, 1L << 30), List.of(count.classes().longValue(), count.labelled().longValue()));
  }

  @Test
  void shardsThatAreCutApartAddUp() {
    Level level = level(32, RingFilter.ALL);
    FormulaTally sum = new FormulaTally(level);
    for (int shard = 0; shard < 3; shard++) {
      sum.add(RingFormula.of(level).shard(shard, 3).write());
    }
    assertEquals(RingFormula.of(level).shard(0, 1).write(), sum.write());
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split("[ ,]")).mapToInt(Integer::parseInt).toArray();
  }
}
