package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.ring.RingElementTest.assertRefused;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.Ideal.Side;

/** Ideals, subrings and quotients, against a program that lists elements. */
class IdealTest {
  @Property(tries = 200, seed = "1")
  void anIdealIsTheClosureOfItsGenerators(@ForAll long seed) {
    Random random = new Random(seed);
    ElementSets naive = ElementSets.random(random);
    List<RingElement> generators = naive.few(random);
    for (Side side : Side.values()) {
      Set<RingElement> members = naive.closure(generators, side);
      Ideal ideal = naive.ring.ideal(side, generators);
      assertMembers(naive, members, ideal);
      assertEquals(naive.sideOf(members), Optional.of(ideal.side()));
      Ideal again = naive.ring.ideal(side, members);
      assertEquals(ideal, again);
      assertEquals(ideal.hashCode(), again.hashCode());
    }
  }

  @Property(tries = 300, seed = "2")
  void sumsIntersectionsAndProductsAreThoseOfTheSets(@ForAll long seed) {
    Random random = new Random(seed);
    ElementSets naive = ElementSets.random(random);
    Ideal i = naive.ring.ideal(Side.values()[random.nextInt(3)], naive.few(random));
    Ideal j = naive.ring.ideal(Side.values()[random.nextInt(3)], naive.few(random));
    Set<RingElement> first = naive.span(i.basis());
    Set<RingElement> second = naive.span(j.basis());
    Set<RingElement> union = new HashSet<>(first);
    union.addAll(second);
    assertIdealOrRefused(naive, naive.span(union), () -> i.plus(j));
    assertIdealOrRefused(
        naive, naive.where(x -> first.contains(x) && second.contains(x)), () -> i.intersection(j));
    assertIdealOrRefused(naive, naive.span(naive.products(first, second)), () -> i.times(j));
    assertEquals(first.containsAll(second), i.contains(j));
    assertEquals(first.equals(second), i.equals(j));
  }

  @Property(tries = 150, seed = "3")
  void aQuotientMapIsOntoAndHasTheIdealAsItsKernel(@ForAll long seed) {
    Random random = new Random(seed);
    ElementSets naive = ElementSets.random(random);
    List<RingElement> generators = naive.few(random);
    Set<RingElement> members = naive.closure(generators, Side.TWO_SIDED);
    Ideal ideal = naive.ring.ideal(Side.TWO_SIDED, generators);
    RingHomomorphism onto = ideal.quotientMap();

    assertEquals(naive.all.size(), members.size() * onto.target().order().intValueExact());
    assertEquals(members, naive.where(x -> onto.apply(x).isZero()));
    assertEquals(ideal, onto.kernel());
    assertTrue(onto.isSurjective());
    RingHomomorphismTest.assertHomomorphism(onto, random);
  }

  @Property(tries = 150, seed = "4")
  void subringsAndTheCentreComeWithTheirInclusions(@ForAll long seed) {
    Random random = new Random(seed);
    ElementSets naive = ElementSets.random(random);
    List<RingElement> generators = naive.few(random);
    Subring subring = naive.ring.subring(generators.toArray(RingElement[]::new));
    assertMembers(naive, naive.closure(generators), subring);
    Subring centre = naive.ring.center();
    assertMembers(
        naive,
        naive.whereAlways((x, y) -> naive.product(x, y).equals(naive.product(y, x))),
        centre);
    for (Subring part : List.of(subring, centre, naive.ring.ideal(Side.LEFT, generators))) {
      RingHomomorphism inclusion = part.inclusion();
      assertEquals(part.order(), inclusion.source().order());
      assertEquals(part, inclusion.image());
      RingHomomorphismTest.assertHomomorphism(inclusion, random);
    }
  }

  @Test
  void whatIsNoIdealIsRefused() {
    Ring matrices = SampleRings.matrices(2, SampleRings.galoisField(3, 1));
    RingElement e11 = matrices.generators().get(0);
    Ideal column = matrices.leftIdeal(e11);
    Ideal row = matrices.rightIdeal(e11);
    assertEquals(matrices.ideal(e11), column.times(row));
    assertRefused(() -> row.times(column), "product of these ideals is neither");
    assertRefused(() -> row.plus(column), "sum of these ideals is neither");
    assertRefused(() -> row.intersection(column), "intersection of these ideals is neither");
    assertRefused(column::quotientMap, "only on the left");
    assertRefused(row::quotientMap, "only on the right");
    Ideal stranger = matrices.opposite().ideal();
    assertRefused(() -> row.plus(stranger), "ideal belongs to another ring");
    assertRefused(() -> row.intersection(stranger), "ideal belongs to another ring");
  }

  private static void assertIdealOrRefused(
      ElementSets naive, Set<RingElement> members, Supplier<Ideal> operation) {
    Optional<Side> side = naive.sideOf(members);
    if (side.isEmpty()) {
      assertRefused(operation::get, "neither a left nor a right ideal");
    } else {
      Ideal ideal = operation.get();
      assertMembers(naive, members, ideal);
      assertEquals(side.get(), ideal.side());
    }
  }

  static void assertMembers(ElementSets naive, Set<RingElement> members, Subring subring) {
    assertEquals(members, naive.where(subring::contains));
    assertEquals(BigInteger.valueOf(members.size()), subring.order());
    assertEquals(members, naive.span(subring.basis()));
    int product = 1;
    for (RingElement x : subring.basis()) {
      product *= naive.span(List.of(x)).size();
    }
    assertEquals(members.size(), product, "the basis gives a direct sum");
  }
}
