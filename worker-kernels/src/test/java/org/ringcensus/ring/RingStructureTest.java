package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.expression.Expressions;
import org.ringcensus.ring.Ideal.Side;
import org.ringcensus.ring.internal.invariants.FlagInspector;
import org.ringcensus.ring.internal.invariants.PartFlags;
import org.ringcensus.ring.internal.small.PrimeParts;

/** Structure by linear algebra, on rings in disguise, against programs that list the elements. */
class RingStructureTest {
  /** Small rings with matrix blocks, twisted fields, and idempotents that are hard to lift. */
  private static final List<String> LARGER =
      List.of(
          "M(2, GF(3))",
          "M(2, GF(2)) x GF(2)[C2]",
          "T(3, GF(2))",
          "T(2, Z/4)",
          "T(2, GF(4))",
          "GF(4) x GF(8) x GF(2)",
          "GR(8,2)",
          "Z/9[x]/(x^2+3)",
          "Z/4 x 2Z/8Z x Z/3");

  @Test
  void aSampleOfTheSmallRingsAgreesWithTheDefinitions() {
    Random random = new Random(15);
    for (int order : new int[] {1, 2, 4, 6, 8, 9, 12, 16, 27}) {
      for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
        if (order < 12 || random.nextInt(ring.identity().isPresent() ? 2 : 10) == 0) {
          check(new Tables(ring).disguised(random), order <= 16);
        }
      }
    }
  }

  @Test
  void someLargerRingsAgreeWithTheDefinitions() {
    Random random = new Random(16);
    for (String expression : LARGER) {
      check(new Tables(Expressions.parse(expression).ring()).disguised(random), true);
    }
  }

  @Test
  @Tag("slow")
  void everyRingToOrder32AgreesWithTheDefinitions() {
    for (int order = 1; order <= 32; order++) {
      List<Ring> rings = RingCensus.ofOrder(order).stream().toList();
      IntStream.range(0, rings.size())
          .parallel()
          .forEach(
              i -> {
                Ring ring = new Tables(rings.get(i)).disguised(new Random(i));
                check(ring, ring.order().intValue() <= 16);
              });
    }
  }

  @Test
  @Tag("slow")
  void everyRingWithIdentityOfOrder64Or81AgreesWithTheDefinitions() {
    Random random = new Random(17);
    for (int order : new int[] {64, 81}) {
      RingCensus.ofOrder(order)
          .unital()
          .forEach(ring -> check(new Tables(ring).disguised(random), order == 81));
    }
  }

  @Test
  @Tag("slow")
  void theTablesAndTheLinearAlgebraAgreeOnTheRingsWithIdentityOfOrder128() {
    RingCensus.ofOrder(128).unital().stream().toList().parallelStream()
        .forEach(RingStructureTest::checkAgainstTables);
  }

  private static void checkAgainstTables(Ring ring) {
    FlagInspector inspector = new FlagInspector();
    inspector.load(PrimeParts.split(ring).get(0).ring());
    // The ring would keep its own structure, and all of those together fill the heap.
    RingStructure structure = new RingStructure(ring);
    for (RingFlag flag : RingFlag.values()) {
      assertEquals(Optional.of(inspector.has(flag)), structure.has(flag), ring::toString);
    }
  }

  private static void check(Ring ring, boolean withIdeals) {
    NaiveRing naive = new NaiveRing(ring);
    checkCounts(ring, naive);
    checkFlags(ring, naive);
    checkUnits(ring, naive);
    for (Side side : withIdeals ? Side.values() : new Side[0]) {
      checkIdeals(ring, naive, side);
    }
  }

  private static void checkCounts(Ring ring, NaiveRing naive) {
    Tables tables = new Tables(ring);
    RingStructure structure = ring.structure();
    String name = ring.toString();
    BitSet radical = tables.radical();
    assertEquals(radical, naive.members(structure.radical()), name);
    assertEquals(tables.nilpotencyIndex(radical), structure.nilpotencyIndex(), name);
    assertEquals(tables.units(), structure.units().intValueExact(), name);
    assertEquals(tables.idempotents(), structure.idempotents().intValueExact(), name);
    assertEquals(tables.nilpotents(), structure.nilpotents().intValueExact(), name);
    assertEquals(tables.center(), ring.center().order().intValueExact(), name);
    assertEquals(tables.isLocal(), structure.isLocal(), name);
    Ideal sum = ring.ideal();
    for (Ideal block : structure.blocks()) {
      assertEquals(Side.TWO_SIDED, block.side(), name);
      assertTrue(new Tables(block.inclusion().source()).isIndecomposable(), name);
      assertEquals(sum.order().multiply(block.order()), sum.plus(block).order(), name);
      sum = sum.plus(block);
    }
    assertEquals(ring.order(), sum.order(), name);
    Ring semisimple = Ring.of(new int[0]);
    for (RingStructure.SimpleFactor factor : structure.semisimpleQuotient()) {
      Ring field = SampleRings.galoisField(factor.prime(), factor.degree());
      semisimple = semisimple.times(SampleRings.matrices(factor.size(), field));
    }
    assertTrue(
        Rings.findIsomorphism(semisimple, structure.radical().quotientMap().target()).isPresent());
  }

  private static void checkFlags(Ring ring, NaiveRing naive) {
    FlagInspector inspector = new FlagInspector();
    List<PartFlags> parts =
        PrimeParts.split(ring).stream().map(part -> new PartFlags(part.ring(), inspector)).toList();
    for (RingFlag flag : RingFlag.values()) {
      boolean expected = naive.has(flag);
      assertEquals(Optional.of(expected), ring.structure().has(flag), flag + " of " + ring);
      assertEquals(expected, PartFlags.has(parts, flag), flag + " of " + ring);
    }
    for (Side side : Side.values()) {
      assertEquals(naive.ideals(side).size(), PartFlags.ideals(parts, side), side + " of " + ring);
    }
  }

  private static void checkUnits(Ring ring, NaiveRing naive) {
    for (int x = 0; x < naive.size; x++) {
      int order = naive.elements.get(x).multiplicativeOrder().orElse(BigInteger.ZERO).intValue();
      assertEquals(naive.order(x), order, ring::toString);
    }
    assertEquals(naive.one >= 0, ring.structure().unitGroup().isPresent());
    if (naive.one < 0) {
      return;
    }
    UnitGroup group = ring.structure().unitGroup().orElseThrow();
    BitSet units = naive.where(x -> naive.order(x) > 0);
    assertEquals(units, naive.group(group.generators()), ring::toString);
    assertEquals(
        units.stream()
            .allMatch(u -> units.stream().allMatch(v -> naive.mul[u][v] == naive.mul[v][u])),
        group.isAbelian(),
        ring::toString);
    if (group.isAbelian()) {
      // Generators whose orders multiply to the group's are those of a direct product.
      List<Integer> orders =
          group.generators().stream().map(g -> naive.order(naive.number(g))).toList();
      assertEquals(
          orders, group.invariants().orElseThrow().stream().map(BigInteger::intValue).toList());
      assertEquals(units.cardinality(), orders.stream().reduce(1, (a, b) -> a * b));
      orders.forEach(order -> assertEquals(1, Integers.factor(order).size()));
    }
  }

  private static void checkIdeals(Ring ring, NaiveRing naive, Side side) {
    String name = side + " ideals of " + ring;
    Map<BitSet, Integer> fewest = naive.fewestGenerators(side);
    IdealLattice lattice = ring.ideals(side);
    List<BitSet> sets =
        IntStream.range(0, lattice.size()).mapToObj(i -> naive.members(lattice.get(i))).toList();
    assertEquals(fewest.size(), sets.size(), name);
    assertEquals(fewest.keySet(), new HashSet<>(sets), name);
    Set<BitSet> maximal = naive.covered(naive.where(x -> true), side);
    List<BitSet> minimal = naive.minimal(side);
    Tables tables = new Tables(ring);
    for (int i = 0; i < sets.size(); i++) {
      BitSet set = sets.get(i);
      Ideal ideal = lattice.get(i);
      assertEquals(set.cardinality(), lattice.order(i).intValueExact(), name);
      assertEquals(
          naive.covered(set, side),
          lattice.covers(i).stream().map(sets::get).collect(Collectors.toSet()),
          name);
      for (List<RingElement> generators : List.of(lattice.generators(i), ideal.generators(side))) {
        assertEquals(set, naive.generated(generators, side), name);
        assertEquals(fewest.get(set), generators.size(), name);
      }
      assertEquals(maximal.contains(set), ideal.isMaximal(side), name);
      assertEquals(minimal.contains(set), ideal.isMinimal(side), name);
      assertEquals(tables.nilpotencyIndex(set) > 0, ideal.isNilpotent(), name);
      assertEquals(
          naive.where(x -> set.stream().allMatch(y -> naive.mul[x][y] == 0)),
          naive.members(ideal.leftAnnihilator()),
          name);
      assertEquals(
          naive.where(x -> set.stream().allMatch(y -> naive.mul[y][x] == 0)),
          naive.members(ideal.rightAnnihilator()),
          name);
    }
    List<RingElement> socle = new ArrayList<>();
    minimal.forEach(set -> set.stream().forEach(x -> socle.add(naive.elements.get(x))));
    assertEquals(naive.generated(socle, side), naive.members(ring.structure().socle(side)), name);
  }
}
