package org.ringcensus.nearring.internal.general.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ringcensus.cost.internal.Cache;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.group.internal.GeneratorChain;
import org.ringcensus.group.internal.GroupTable;
import org.ringcensus.nearring.internal.general.GroupAutomorphism;

/**
 * Finds the canonical multiplication table of a near-ring on one small group. Up to order 31, and
 * on a cyclic group, that is the lexicographically least of its copies under Aut G. Other groups
 * have up to 2·10¹⁰ automorphisms, and {@link RefinedLabelling} picks the copy. Immutable.
 *
 * <p><b>Defines id version 1.</b>
 */
public final class TableCanoniser {
  private static final int LARGEST_LEAST_TABLE = 31;
  private static final Cache<SmallGroup, TableCanoniser> MADE = new Cache<>(500);

  /** The automorphism of the group that takes a table to the canonical one, and how many do. */
  public record CanonicalMap(GroupAutomorphism map, long automorphisms) {}

  private final GroupTable group;
  private final int n;
  private final GeneratorChain chain;
  private final int[] generators;

  /** All of Aut G if the least table is canonical, or else nothing. */
  private final List<GroupAutomorphism> automorphisms = new ArrayList<>();

  private final long groupAutomorphisms;

  private TableCanoniser(SmallGroup small) {
    group = new GroupTable(small.group().table());
    n = group.order();
    chain = new GeneratorChain(group);
    generators = chain.generators();
    if (takesTheLeastTable(small)) {
      chain.visit(group, group::areAlike, true, a -> automorphisms.add(new GroupAutomorphism(a)));
      groupAutomorphisms = automorphisms.size();
    } else {
      groupAutomorphisms = new RefinedLabelling(group, new byte[n * n]).automorphisms();
    }
  }

  /** Returns the one for a group. */
  public static TableCanoniser of(SmallGroup group) {
    return MADE.computeIfAbsent(group, TableCanoniser::new);
  }

  /** Returns whether the canonical table on a group is the lexicographically least. */
  public static boolean takesTheLeastTable(SmallGroup group) {
    return group.order() <= LARGEST_LEAST_TABLE || group.isCyclic();
  }

  /** Returns the group. */
  public GroupTable group() {
    return group;
  }

  /** Returns the generators of the group's definition. */
  public GeneratorChain chain() {
    return chain;
  }

  /** Returns the order of Aut G. */
  public long groupAutomorphisms() {
    return groupAutomorphisms;
  }

  /** Returns the way to the canonical table, from one that obeys the laws. */
  public CanonicalMap find(byte[] products) {
    return automorphisms.isEmpty() ? refined(products) : least(products);
  }

  private CanonicalMap least(byte[] products) {
    GroupAutomorphism best = automorphisms.get(0);
    long ties = 0;
    for (GroupAutomorphism a : automorphisms) {
      int difference = 0;
      // A row's first difference is at a generator, as those before it give the earlier entries.
      for (int x = 0; x < n && difference == 0; x++) {
        for (int k = 0; k < generators.length && difference == 0; k++) {
          difference =
              entry(products, a, x, generators[k]) - entry(products, best, x, generators[k]);
        }
      }
      best = difference < 0 ? a : best;
      ties = difference < 0 ? 1 : difference == 0 ? ties + 1 : ties;
    }
    return new CanonicalMap(best, ties);
  }

  private int entry(byte[] products, GroupAutomorphism a, int x, int y) {
    return a.image(products[a.preimage(x) * n + a.preimage(y)]);
  }

  /** The labelling gives an addition table of its own, and the least isomorphism leads to that. */
  private CanonicalMap refined(byte[] products) {
    RefinedLabelling labelling = new RefinedLabelling(group, products);
    int[] elements = labelling.elements();
    int[] labels = Objects.requireNonNull(group.isomorphismTo(new GroupTable(labelling.sums())));
    byte[] map = new byte[n];
    for (int x = 0; x < n; x++) {
      map[elements[labels[x]]] = (byte) x;
    }
    return new CanonicalMap(new GroupAutomorphism(map), labelling.automorphisms());
  }

  /** Returns the copy of a table under an automorphism of the group. */
  public byte[] image(byte[] products, GroupAutomorphism a) {
    byte[] image = new byte[n * n];
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < n; y++) {
        image[x * n + y] = (byte) entry(products, a, x, y);
      }
    }
    return image;
  }
}
