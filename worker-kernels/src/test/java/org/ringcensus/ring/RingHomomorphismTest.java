package org.ringcensus.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.ring.IdealTest.assertMembers;
import static org.ringcensus.ring.RingElementTest.assertRefused;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ringcensus.InvalidInputException;

/** Homomorphisms and direct products, against a program that lists elements. */
class RingHomomorphismTest {
  /** Tries every choice of images between rings of order 4 and 6. */
  @Test
  void exactlyTheHomomorphismsAreAccepted() {
    Random random = new Random(1);
    List<Ring> rings =
        IntStream.of(4, 6).mapToObj(RingCensus::ofOrder).flatMap(RingCensus::stream).toList();
    int[] verdicts = new int[2];
    for (Ring source : rings) {
      for (Ring target : rings) {
        ElementSets from = new ElementSets(source);
        ElementSets to = new ElementSets(target);
        for (RingElement first : to.all) {
          for (RingElement second : to.all) {
            List<RingElement> images = List.of(first, second).subList(0, source.generatorCount());
            Optional<RingHomomorphism> map = attempt(source, target, images);
            assertEquals(keepsBothLaws(from, to, table(from, to, images)), map.isPresent());
            map.ifPresent(f -> assertHomomorphism(f, random));
            verdicts[map.isPresent() ? 1 : 0]++;
          }
        }
      }
    }
    assertTrue(verdicts[0] > 500 && verdicts[1] > 500);
  }

  private static Optional<RingHomomorphism> attempt(Ring from, Ring to, List<RingElement> images) {
    try {
      return Optional.of(RingHomomorphism.of(from, to, images));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  @Property(tries = 60, seed = "2")
  void anIsomorphismInvertsAndComposes(@ForAll long seed) {
    Random random = new Random(seed);
    ElementSets naive = ElementSets.random(random);
    Ring other = new Tables(naive.ring).disguised(random);
    RingHomomorphism there = Rings.findIsomorphism(naive.ring, other).orElseThrow();
    assertHomomorphism(there, random);
    RingHomomorphism back = there.inverse();
    assertEquals(RingHomomorphism.identity(naive.ring), there.andThen(back));
    assertEquals(RingHomomorphism.identity(other), there.compose(back));

    RingHomomorphism onto = other.ideal(there.apply(naive.pick(random))).quotientMap();
    RingHomomorphism both = onto.compose(there);
    for (RingElement x : naive.all) {
      assertEquals(onto.apply(there.apply(x)), both.apply(x));
    }
  }

  @Property(tries = 60, seed = "3")
  void aProductMultipliesPlaceByPlace(@ForAll long seed) {
    Random random = new Random(seed);
    List<ElementSets> factors =
        IntStream.range(0, random.nextInt(4)).mapToObj(i -> ElementSets.random(random)).toList();
    DirectProduct product =
        DirectProduct.of(factors.stream().map(factor -> factor.ring).toArray(Ring[]::new));
    List<RingElement> xs = factors.stream().map(factor -> factor.pick(random)).toList();
    List<RingElement> ys = factors.stream().map(factor -> factor.pick(random)).toList();
    RingElement x = tuple(product, xs);
    RingElement y = tuple(product, ys);
    int order = 1;
    for (int i = 0; i < factors.size(); i++) {
      ElementSets factor = factors.get(i);
      RingHomomorphism projection = product.projection(i);
      assertEquals(xs.get(i), projection.apply(x));
      assertEquals(factor.product(xs.get(i), ys.get(i)), projection.apply(x.times(y)));
      order *= factor.all.size();
    }
    assertEquals(order, product.ring().order().intValueExact());
    assertEquals(xs.toString().replace('[', '(').replace(']', ')'), x.toString());
    assertEquals(
        factors.stream().allMatch(factor -> factor.identity().isPresent()),
        product.ring().identity().isPresent());
    assertRefused(() -> product.injection(factors.size()), "counted from 0");
  }

  private static RingElement tuple(DirectProduct product, List<RingElement> components) {
    return IntStream.range(0, components.size())
        .mapToObj(i -> product.injection(i).apply(components.get(i)))
        .reduce(product.ring().zero(), RingElement::plus);
  }

  @Test
  void aRefusalNamesItsCause() {
    Ring z4 = Ring.of(new int[] {4}, 1);
    Ring z12 = Ring.of(new int[] {12}, 1);
    assertRefused(() -> RingHomomorphism.of(z4, z12, List.of()), "so 1, and has 0");
    assertRefused(() -> RingHomomorphism.of(z4, z12, z4.generators()), "another ring");
    assertRefused(
        () -> RingHomomorphism.of(z4, z12, z12.generators()),
        "additive order 4, but its image a1 has 12");
    assertRefused(
        () -> RingHomomorphism.of(z4, z12, List.of(z12.element(3))),
        "f(u*v) = 3a1 but f(u)*f(v) = 9a1");
    RingHomomorphism into = RingHomomorphism.of(z4, z12, List.of(z12.element(9)));
    assertFalse(into.isUnital());
    assertRefused(into::inverse, "not surjective");
    assertRefused(RingHomomorphism.of(z12, z4, z4.generators())::inverse, "not injective");
    assertRefused(() -> into.compose(into), "do not compose");
    assertRefused(() -> into.preimage(z4.ideal()), "another ring");
  }

  /** Checks every method of a map against its table. */
  static void assertHomomorphism(RingHomomorphism map, Random random) {
    // Ring.of checks the laws, which the library takes on trust for the rings that it builds.
    ElementSets from = new ElementSets(Ring.of(map.source().orders(), map.source().constants()));
    ElementSets to = new ElementSets(Ring.of(map.target().orders(), map.target().constants()));
    Map<RingElement, RingElement> table = table(from, to, map.images());
    assertTrue(keepsBothLaws(from, to, table));
    table.forEach((x, y) -> assertEquals(y, map.apply(x)));
    Set<RingElement> image = Set.copyOf(table.values());
    assertMembers(to, image, map.image());
    assertMembers(from, from.where(x -> table.get(x).equals(to.all.get(0))), map.kernel());
    for (RingElement y : to.all) {
      assertEquals(Optional.of(y).filter(image::contains), map.preimage(y).map(table::get));
    }
    Ideal ideal = to.ring.ideal(Ideal.Side.values()[random.nextInt(3)], to.few(random));
    assertMembers(from, from.where(x -> ideal.contains(table.get(x))), map.preimage(ideal));
    assertEquals(image.size() == from.all.size(), map.isInjective());
    assertEquals(image.size() == to.all.size(), map.isSurjective());
    assertEquals(image.size() == Math.max(from.all.size(), to.all.size()), map.isIsomorphism());
    Optional<RingElement> one = from.identity().map(table::get);
    assertEquals(one.isPresent() && one.equals(to.identity()), map.isUnital());
  }

  private static Map<RingElement, RingElement> table(
      ElementSets from, ElementSets to, List<RingElement> images) {
    Map<RingElement, RingElement> table = new HashMap<>();
    for (RingElement x : from.all) {
      RingElement image = to.all.get(0);
      for (int k = 0; k < images.size(); k++) {
        for (int copies = x.coefficients()[k]; copies > 0; copies--) {
          image = to.sum(image, images.get(k));
        }
      }
      table.put(x, image);
    }
    return table;
  }

  private static boolean keepsBothLaws(
      ElementSets from, ElementSets to, Map<RingElement, RingElement> f) {
    return from.whereAlways(
                (x, y) ->
                    f.get(from.sum(x, y)).equals(to.sum(f.get(x), f.get(y)))
                        && f.get(from.product(x, y)).equals(to.product(f.get(x), f.get(y))))
            .size()
        == from.all.size();
  }
}
