package org.ringcensus.ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small ring as the list of its elements, with subsets found by closing them under the laws. It
 * computes from the structure constants alone, and uses a {@link RingElement} only as a label.
 */
final class ElementSets {
  private static final List<Ring> SAMPLES = samples();

  final Ring ring;
  final List<RingElement> all = new ArrayList<>();

  ElementSets(Ring ring) {
    this.ring = ring;
    int[] orders = ring.orders();
    for (int index = 0; index < ring.order().intValueExact(); index++) {
      int[] x = new int[orders.length];
      for (int k = 0, rest = index; k < x.length; rest /= orders[k++]) {
        x[k] = rest % orders[k];
      }
      all.add(ring.element(x));
    }
  }

  /**
   * Returns a ring of at most 96 elements on a random basis. Half come from a fixed list, so that
   * rings with identity, and generators of composite order and of order 1, are common.
   */
  static ElementSets random(Random random) {
    List<Ring> choices =
        random.nextBoolean() ? SAMPLES : CensusRings.BY_ORDER.get(random.nextInt(4));
    return new ElementSets(
        new Tables(choices.get(random.nextInt(choices.size()))).disguised(random));
  }

  /** Listed once, and only when asked for. */
  private static final class CensusRings {
    static final List<List<Ring>> BY_ORDER =
        IntStream.of(8, 16, 24, 27)
            .mapToObj(order -> RingCensus.ofOrder(order).stream().toList())
            .toList();
  }

  private static List<Ring> samples() {
    Ring matrices = SampleRings.matrices(2, cyclic(2, 1));
    // The rows [x y] of 2×2 matrices over Z/6 have left identities only.
    Ring rows = Ring.of(new int[] {6, 6}, 1, 0, 0, 1, 0, 0, 0, 0);
    // Upper triangular matrices on e11, e12 and e22, with e11 of order 4 or 12.
    int[] triangular = new int[27];
    IntStream.of(0, 4, 16, 26).forEach(cell -> triangular[cell] = 1);
    return List.of(
        Ring.of(new int[0]),
        cyclic(1, 0),
        cyclic(60, 1),
        cyclic(36, 6),
        cyclic(12, 2).times(cyclic(1, 0)).times(cyclic(6, 5)),
        matrices,
        matrices.times(cyclic(6, 1)),
        matrices.times(cyclic(4, 2)),
        rows,
        rows.opposite(),
        Ring.of(new int[] {4, 2, 2}, triangular),
        Ring.of(new int[] {12, 2, 2}, triangular),
        Ring.of(new int[] {3, 3, 3}, triangular),
        Ring.of(new int[] {6, 6}, 1, 0, 0, 1, 0, 1, 5, 0),
        Ring.of(new int[] {8, 4}, 1, 0, 0, 1, 0, 1, 2, 0),
        SampleRings.galoisField(3, 2).times(cyclic(10, 1)));
  }

  private static Ring cyclic(int order, int square) {
    return Ring.of(new int[] {order}, square);
  }

  RingElement pick(Random random) {
    return all.get(random.nextInt(all.size()));
  }

  /** Returns up to two elements, often products, since those generate smaller things. */
  List<RingElement> few(Random random) {
    return IntStream.range(0, random.nextInt(3))
        .mapToObj(i -> random.nextBoolean() ? pick(random) : product(pick(random), pick(random)))
        .toList();
  }

  RingElement sum(RingElement x, RingElement y) {
    int[] a = x.coefficients();
    int[] b = y.coefficients();
    return ring.element(IntStream.range(0, a.length).map(k -> a[k] + b[k]).toArray());
  }

  RingElement product(RingElement x, RingElement y) {
    return ring.element(ring.multiply(x.coefficients(), y.coefficients()));
  }

  Set<RingElement> where(Predicate<RingElement> test) {
    return all.stream().filter(test).collect(Collectors.toSet());
  }

  /** Returns the x that stand in a relation to every y. */
  Set<RingElement> whereAlways(BiPredicate<RingElement, RingElement> test) {
    return where(x -> all.stream().allMatch(y -> test.test(x, y)));
  }

  Optional<RingElement> identity() {
    return whereAlways((e, x) -> product(e, x).equals(x) && product(x, e).equals(x)).stream()
        .findAny();
  }

  Set<RingElement> products(Collection<RingElement> xs, Collection<RingElement> ys) {
    return xs.stream()
        .flatMap(x -> ys.stream().map(y -> product(x, y)))
        .collect(Collectors.toSet());
  }

  Set<RingElement> span(Collection<RingElement> generators) {
    List<RingElement> members = new ArrayList<>(List.of(all.get(0)));
    Set<RingElement> seen = new HashSet<>(members);
    for (int next = 0; next < members.size(); next++) {
      for (RingElement generator : generators) {
        RingElement sum = sum(members.get(next), generator);
        if (seen.add(sum)) {
          members.add(sum);
        }
      }
    }
    return seen;
  }

  /** Closes a set under sums and its own products, and under the ring's on some sides. */
  Set<RingElement> closure(Collection<RingElement> generators, Ideal.Side... sides) {
    Set<RingElement> members = span(generators);
    Set<RingElement> more = products(members, members);
    if (Arrays.stream(sides).anyMatch(side -> side != Ideal.Side.RIGHT)) {
      more.addAll(products(all, members));
    }
    if (Arrays.stream(sides).anyMatch(side -> side != Ideal.Side.LEFT)) {
      more.addAll(products(members, all));
    }
    return members.addAll(more) ? closure(members, sides) : members;
  }

  /** Returns the sides on which a subgroup is an ideal, if any. */
  Optional<Ideal.Side> sideOf(Set<RingElement> members) {
    boolean left = members.containsAll(products(all, members));
    boolean right = members.containsAll(products(members, all));
    if (left == right) {
      return left ? Optional.of(Ideal.Side.TWO_SIDED) : Optional.empty();
    }
    return Optional.of(left ? Ideal.Side.LEFT : Ideal.Side.RIGHT);
  }
}
