package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.Integers;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.group.internal.GroupTable;

/**
 * Names a group as an expression spells it: a direct product of cyclic, dihedral, quaternion,
 * symmetric and alternating groups, or else by its number among the small groups.
 */
final class GroupNames {
  /** A group that may be a direct factor, and how many elements it has of each order. */
  private record GroupFactor(String name, FiniteGroup group, Map<Integer, Integer> orders) {}

  /** A name, and the table's element for each element of the group that the name builds. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record NamedGroup(String text, int[] elements) {
    /** Names a direct product, in which both the table and the name have (a, b) at a + |A|·b. */
    NamedGroup times(NamedGroup other) {
      int n = elements.length;
      int[] pairs = new int[n * other.elements.length];
      Arrays.setAll(pairs, k -> elements[k % n] + n * other.elements[k / n]);
      return new NamedGroup(text + "x" + other.text, pairs);
    }
  }

  private final FiniteGroup target;
  private final Map<Integer, Integer> targetOrders;
  private final List<GroupFactor> factors = new ArrayList<>();

  private GroupNames(FiniteGroup group) {
    target = group;
    targetOrders = orders(group);
    int size = group.order();
    for (int n = 5, factorial = 120; n > 2; factorial /= n--) {
      if (size % factorial == 0) {
        add("S" + n, FiniteGroup.symmetric(n));
      }
      if (size % (factorial / 2) == 0 && n > 3) {
        add("A" + n, FiniteGroup.alternating(n));
      }
    }
    for (int n = size; n > 1; n--) {
      if (size % n == 0 && n >= 8 && n % 2 == 0 && !group.isAbelian()) {
        add("D" + n, FiniteGroup.dihedral(n));
        if (n % 4 == 0) {
          add("Q" + n, FiniteGroup.quaternion(n));
        }
      }
    }
    for (int n = size; n > 1; n--) {
      if (targetOrders.containsKey(n)) {
        add("C" + n, FiniteGroup.cyclic(n));
      }
    }
  }

  /** Returns the name of the group with a multiplication table, if it is one and has a name. */
  static Optional<NamedGroup> of(int[][] table) {
    FiniteGroup group;
    try {
      group = FiniteGroup.ofTable(table);
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
    return new GroupNames(group)
        .search(List.of(), Map.of(1, 1), group.order(), 0)
        .or(() -> asLaidOut(table))
        .or(() -> byNumber(group));
  }

  private static Optional<NamedGroup> byNumber(FiniteGroup group) {
    if (!SmallGroup.orders().contains(group.order())) {
      return Optional.empty();
    }
    SmallGroup small = SmallGroup.of(group);
    String text = "SmallGroup(" + group.order() + "," + small.number() + ")";
    return isomorphism(small.group(), group).map(elements -> new NamedGroup(text, elements));
  }

  /** Reads the table as that of A × B, with (a, b) at a + |A|·b, as an expression lays it out. */
  private static Optional<NamedGroup> asLaidOut(int[][] table) {
    for (int n = 2; n < table.length; n++) {
      int size = n;
      boolean product =
          table.length % n == 0
              && IntStream.range(0, table.length * table.length)
                  .allMatch(
                      cell -> {
                        int x = cell / table.length;
                        int y = cell % table.length;
                        return table[x][y] % size == table[x % size][y % size]
                            && table[x][y] - table[x][y] % size
                                == table[x - x % size][y - y % size];
                      });
      if (product) {
        return of(factor(table, n, 1))
            .flatMap(a -> of(factor(table, table.length / size, size)).map(a::times));
      }
    }
    return Optional.empty();
  }

  private static int[][] factor(int[][] table, int order, int stride) {
    int[][] own = new int[order][order];
    for (int cell = 0; cell < order * order; cell++) {
      own[cell / order][cell % order] =
          table[cell / order * stride][cell % order * stride] / stride;
    }
    return own;
  }

  private void add(String name, FiniteGroup group) {
    factors.add(new GroupFactor(name, group, orders(group)));
  }

  private static Map<Integer, Integer> orders(FiniteGroup group) {
    Map<Integer, Integer> orders = new HashMap<>();
    IntStream.range(0, group.order()).forEach(g -> orders.merge(group.orderOf(g), 1, Integer::sum));
    return orders;
  }

  /** Extends a product by factors from a place on. Only one with the right orders is built. */
  private Optional<NamedGroup> search(
      List<GroupFactor> chosen, Map<Integer, Integer> orders, int rest, int from) {
    if (rest == 1) {
      String text = chosen.stream().map(GroupFactor::name).collect(Collectors.joining("x"));
      return orders.equals(targetOrders)
          ? ontoTarget(chosen).map(elements -> new NamedGroup(text, elements))
          : Optional.empty();
    }
    for (int k = from; k < factors.size(); k++) {
      GroupFactor next = factors.get(k);
      if (rest % next.group.order() == 0) {
        Map<Integer, Integer> joint = new HashMap<>();
        orders.forEach(
            (a, m) ->
                next.orders.forEach(
                    (b, n) -> joint.merge(a / Integers.gcd(a, b) * b, m * n, Integer::sum)));
        List<GroupFactor> longer = Stream.concat(chosen.stream(), Stream.of(next)).toList();
        Optional<NamedGroup> name = search(longer, joint, rest / next.group.order(), k);
        if (name.isPresent()) {
          return name;
        }
      }
    }
    return Optional.empty();
  }

  /** Maps a product that has the target's numbers of elements of each order onto the target. */
  private Optional<int[]> ontoTarget(List<GroupFactor> chosen) {
    FiniteGroup product =
        chosen.stream().map(GroupFactor::group).reduce(FiniteGroup::times).orElseThrow();
    if (!target.isAbelian()) {
      return isomorphism(product, target);
    }
    return product.isAbelian() ? Optional.of(abelianElements(chosen)) : Optional.empty();
  }

  /** A large group must have the same table. */
  private static Optional<int[]> isomorphism(FiniteGroup from, FiniteGroup to) {
    return to.order() > GroupTable.MAX_ORDER
        ? Optional.of(IntStream.range(0, to.order()).toArray())
            .filter(same -> Arrays.deepEquals(from.table(), to.table()))
        : Optional.ofNullable(
            new GroupTable(from.table()).isomorphismTo(new GroupTable(to.table())));
  }

  /**
   * The chosen orders are the invariant factors, the largest first. So each element of the next
   * order whose powers avoid the product so far generates another direct factor.
   */
  private int[] abelianElements(List<GroupFactor> chosen) {
    int[] elements = {target.identity()};
    for (GroupFactor factor : chosen) {
      int[] before = elements;
      int size = before.length * factor.group.order();
      elements =
          IntStream.range(0, target.order())
              .filter(g -> target.orderOf(g) == factor.group.order())
              .mapToObj(
                  g ->
                      IntStream.range(0, size)
                          .map(
                              k ->
                                  target.product(
                                      before[k % before.length],
                                      target.power(g, k / before.length)))
                          .toArray())
              .filter(products -> Arrays.stream(products).distinct().count() == size)
              .findFirst()
              .orElseThrow();
    }
    return elements;
  }
}
