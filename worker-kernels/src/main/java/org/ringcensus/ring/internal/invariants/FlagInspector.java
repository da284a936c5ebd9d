package org.ringcensus.ring.internal.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ringcensus.cost.internal.Cache;
import org.ringcensus.linalg.internal.operators.SubmoduleLattice;
import org.ringcensus.ring.Ideal.Side;
import org.ringcensus.ring.RingFlag;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;
import org.ringcensus.ring.internal.small.Span;
import org.ringcensus.ring.internal.structure.RingAnalysis;
import org.ringcensus.ring.internal.structure.RingArithmetic;

/**
 * Decides the {@link RingFlag}s of nonzero rings of prime-power order, and counts their ideals, at
 * the speed that a census needs.
 *
 * <p>Up to order {@value #MAX_TABLED} it works on the multiplication table, with subsets as bit
 * masks, and computes only what a question needs. Larger rings go to {@link RingAnalysis}, as do
 * the flags that need an identity, which few rings have. One instance per thread.
 */
public final class FlagInspector {
  private static final int MAX_TABLED = 256;

  /** Past so many subgroups it is quicker to build the ideals than to test every subgroup. */
  private static final int MAX_SUBGROUPS = 30_000;

  private static final Cache<SmallPGroup, List<ListedSubgroup>> SUBGROUPS = new Cache<>(500);

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ListedSubgroup(int[] generators, long[] members) {}

  private final int[][] products = new int[MAX_TABLED][MAX_TABLED];
  private final int[][] byGenerator = new int[SmallPGroup.MAX_RANK][MAX_TABLED];
  private final int[] images = new int[SmallPGroup.MAX_RANK];
  private final Span span = new Span(MAX_TABLED);

  private SmallPRing ring = new SmallPRing(SmallPGroup.of(2), new int[0]);
  private SmallPGroup group = ring.group;
  private boolean commutative;
  private boolean tabled;

  // What has been computed for this ring so far.
  private long @Nullable [][] annihilators;
  private final Map<Side, long[][]> principal = new EnumMap<>(Side.class);
  private final Map<Side, Integer> idealCounts = new EnumMap<>(Side.class);
  private @Nullable RingAnalysis analysis;

  /**
   * Takes the next ring, which must stay unchanged until the next load. Loading it again is free.
   */
  public void load(SmallPRing next) {
    if (next.equals(ring)) {
      return;
    }
    ring = next;
    group = next.group;
    commutative = next.isCommutative();
    tabled = false;
    annihilators = null;
    analysis = null;
    principal.clear();
    idealCounts.clear();
  }

  /** Returns whether the ring has a property. */
  public boolean has(RingFlag flag) {
    if (group.size > MAX_TABLED) {
      return analysis().flag(flag).orElseThrow();
    }
    tabulate();
    return switch (flag) {
      case REDUCED -> all(x -> x == 0 || products[x][x] != 0);
      case BOOLEAN -> all(x -> products[x][x] == x);
      case ABELIAN -> commutative || all(e -> products[e][e] != e || isCentral(e));
      case REVERSIBLE ->
          commutative || all(a -> all(b -> products[a][b] != 0 || products[b][a] == 0));
      case SYMMETRIC -> commutative || isSymmetric();
      case SEMICOMMUTATIVE -> commutative || all(a -> isWithin(annihilators()[a], killedAcross(a)));
      case REFLEXIVE -> commutative || isReflexive();
      case LEFT_DUO -> commutative || isDuo(Side.LEFT, Side.RIGHT);
      case RIGHT_DUO -> commutative || isDuo(Side.RIGHT, Side.LEFT);
      case LEFT_PRINCIPAL -> isPrincipal(Side.LEFT);
      case RIGHT_PRINCIPAL -> isPrincipal(Side.RIGHT);
      case LEFT_CHAIN -> isChain(Side.LEFT);
      case RIGHT_CHAIN -> isChain(Side.RIGHT);
      case SUBDIRECTLY_IRREDUCIBLE -> hasLeastIdeal();
      case FIELD, SIMPLE, FROBENIUS -> hasIdentity() && analysis().flag(flag).orElseThrow();
    };
  }

  /** Returns the number of ideals on a side, with 0 and the ring. */
  public int ideals(Side side) {
    if (!idealCounts.containsKey(side)) {
      List<ListedSubgroup> subgroups = SUBGROUPS.computeIfAbsent(group, FlagInspector::subgroups);
      if (subgroups.isEmpty()) {
        idealCounts.put(side, analysis().ideals(side).size());
      } else {
        countAmong(subgroups);
      }
    }
    return Objects.requireNonNull(idealCounts.get(side));
  }

  private RingAnalysis analysis() {
    if (analysis == null) {
      analysis = new RingAnalysis(new RingArithmetic(group.orders, ring.constants()), true);
    }
    return analysis;
  }

  private void tabulate() {
    if (tabled) {
      return;
    }
    tabled = true;
    for (int j = 0; j < group.rank; j++) {
      for (int i = 0; i < group.rank; i++) {
        images[i] = ring.product(i, j);
      }
      group.tabulate(images, group, byGenerator[j]);
    }
    for (int x = 0; x < group.size; x++) {
      for (int j = 0; j < group.rank; j++) {
        images[j] = byGenerator[j][x];
      }
      group.tabulate(images, group, products[x]);
    }
  }

  private boolean all(IntPredicate test) {
    for (int x = 0; x < group.size; x++) {
      if (!test.test(x)) {
        return false;
      }
    }
    return true;
  }

  private boolean allGenerators(IntPredicate test) {
    for (int g = 0; g < group.rank; g++) {
      if (!test.test(group.generators[g])) {
        return false;
      }
    }
    return true;
  }

  /** Returns gx on the left, and xg on the right. */
  private int multiple(Side side, int g, int x) {
    return side == Side.LEFT ? products[g][x] : products[x][g];
  }

  private boolean isCentral(int x) {
    return allGenerators(g -> products[g][x] == products[x][g]);
  }

  private boolean hasIdentity() {
    return !all(
        e -> products[e][e] != e || !allGenerators(g -> products[e][g] == g) || !isCentral(e));
  }

  /** Returns the right annihilator of each element. */
  private long[][] annihilators() {
    if (annihilators == null) {
      annihilators = new long[group.size][words(group)];
      for (int a = 0; a < group.size; a++) {
        for (int b = 0; b < group.size; b++) {
          annihilators[a][b >> 6] |= (long) ((products[a][b] - 1) >>> 31) << b;
        }
      }
    }
    return annihilators;
  }

  /** Returns the b with aRb = 0. */
  private long[] killedAcross(int a) {
    long[] killed = annihilators()[0].clone();
    for (int g = 0; g < group.rank; g++) {
      retain(killed, annihilators()[byGenerator[g][a]]);
    }
    return killed;
  }

  /** The law holds at once where every commutator annihilates the ring from the left. */
  private boolean isSymmetric() {
    if (allGenerators(
        a ->
            allGenerators(
                b ->
                    allGenerators(
                        c -> products[products[a][b]][c] == products[products[b][a]][c])))) {
      return true;
    }
    long[][] killed = annihilators();
    return all(a -> all(b -> isWithin(killed[products[a][b]], killed[products[b][a]])));
  }

  private boolean isReflexive() {
    long[][] killed = new long[group.size][];
    Arrays.setAll(killed, this::killedAcross);
    return all(a -> Arrays.equals(killed[a], killed[0]))
        || all(a -> all(b -> !holds(killed[a], b) || holds(killed[b], a)));
  }

  /** Returns the ideal that an element generates on a side. */
  private long[] generated(Side side, int x) {
    long[][] known = principal.computeIfAbsent(side, unused -> new long[group.size][]);
    if (known[x] == null) {
      span.clear(group);
      span.add(x);
      for (int g = 0; g < group.rank; g++) {
        int multiple = multiple(side, group.generators[g], x);
        span.add(multiple);
        if (side == Side.TWO_SIDED) {
          span.add(products[group.generators[g]][x]);
          for (int h = 0; h < group.rank; h++) {
            span.add(products[group.generators[h]][multiple]);
          }
        }
      }
      known[x] = mask(span, group);
    }
    return known[x];
  }

  private boolean isDuo(Side side, Side other) {
    return all(x -> allGenerators(g -> holds(generated(side, x), multiple(other, g, x))));
  }

  private boolean isChain(Side side) {
    return all(
        x -> all(y -> y >= x || holds(generated(side, x), y) || holds(generated(side, y), x)));
  }

  /** Every ideal is principal if the sum of any two principal ones is. */
  private boolean isPrincipal(Side side) {
    for (int x = 1; x < group.size; x++) {
      for (int y = 1; y < x; y++) {
        long[] common = generated(side, x).clone();
        retain(common, generated(side, y));
        int order = size(generated(side, x)) * size(generated(side, y)) / size(common);
        int a = x;
        int b = y;
        if (!holds(generated(side, x), y)
            && all(
                z -> {
                  long[] ideal = generated(side, z);
                  return !holds(ideal, a) || !holds(ideal, b) || size(ideal) != order;
                })) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasLeastIdeal() {
    long[] common = generated(Side.TWO_SIDED, 1).clone();
    for (int x = 2; x < group.size && size(common) > 1; x++) {
      retain(common, generated(Side.TWO_SIDED, x));
    }
    return size(common) > 1;
  }

  private void countAmong(List<ListedSubgroup> subgroups) {
    tabulate();
    int words = words(group);
    long[][] left = new long[group.size][words];
    long[][] right = new long[group.size][words];
    for (int x = 0; x < group.size; x++) {
      for (int g = 0; g < group.rank; g++) {
        add(left[x], products[group.generators[g]][x]);
        add(right[x], byGenerator[g][x]);
      }
    }
    int lefts = 0;
    int rights = 0;
    int both = 0;
    for (ListedSubgroup subgroup : subgroups) {
      long outOnLeft = 0;
      long outOnRight = 0;
      for (int w = 0; w < words; w++) {
        for (int x : subgroup.generators) {
          outOnLeft |= left[x][w] & ~subgroup.members[w];
          outOnRight |= right[x][w] & ~subgroup.members[w];
        }
      }
      lefts += outOnLeft == 0 ? 1 : 0;
      rights += outOnRight == 0 ? 1 : 0;
      both += (outOnLeft | outOnRight) == 0 ? 1 : 0;
    }
    idealCounts.putAll(Map.of(Side.LEFT, lefts, Side.RIGHT, rights, Side.TWO_SIDED, both));
  }

  /** Lists the subgroups, or nothing if they are too many. */
  private static List<ListedSubgroup> subgroups(SmallPGroup group) {
    // Of the groups with a table, only the one with eight generators has too many for a lattice.
    if (group.size > MAX_TABLED || 1 << group.rank == MAX_TABLED) {
      return List.of();
    }
    SubmoduleLattice lattice = SubmoduleLattice.of(group.orders, new int[0][][], "subgroups");
    List<ListedSubgroup> subgroups = new ArrayList<>();
    Span members = new Span(group);
    for (int i = 0; i < lattice.size() && lattice.size() <= MAX_SUBGROUPS; i++) {
      members.clear(group);
      int[] generators =
          Arrays.stream(lattice.additiveGenerators(i)).mapToInt(group::element).toArray();
      Arrays.stream(generators).forEach(members::add);
      subgroups.add(new ListedSubgroup(generators, mask(members, group)));
    }
    return subgroups;
  }

  private static int words(SmallPGroup group) {
    return (group.size + Long.SIZE - 1) / Long.SIZE;
  }

  private static long[] mask(Span members, SmallPGroup group) {
    long[] mask = new long[words(group)];
    for (int t = 0; t < members.size(); t++) {
      add(mask, members.elements[t]);
    }
    return mask;
  }

  private static void add(long[] set, int x) {
    set[x >> 6] |= 1L << x;
  }

  private static boolean holds(long[] set, int x) {
    return (set[x >> 6] >>> x & 1) != 0;
  }

  private static void retain(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] &= other[w];
    }
  }

  private static boolean isWithin(long[] set, long[] other) {
    long outside = 0;
    for (int w = 0; w < set.length; w++) {
      outside |= set[w] & ~other[w];
    }
    return outside == 0;
  }

  private static int size(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }
}
