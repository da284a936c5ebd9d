package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ringcensus.cost.internal.Cache;
import org.ringcensus.expression.internal.naming.RingName.NamedFactor;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.small.PrimeParts;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * Finds generators with short relations for a ring of prime-power order.
 *
 * <p>It starts from the additive generators, drops those that it can, and then tries a fixed number
 * of seeded small changes. So a ring in canonical form always gets the same text, though not always
 * the shortest.
 */
final class ShortPresentation {
  private static final int CHANGES = 200;

  /** There are very many nilpotent rings, whose canonical generators are hard to better. */
  private static final int CHANGES_IF_NILPOTENT = 4;

  private static final int SMALL_ORDER = 27;
  private static final int STEPS_FOR_A_CONSEQUENCE = 200_000;

  /** The few hundred small rings come again and again as factors, and get the longest search. */
  private static final Cache<Ring, NamedFactor> OF_SMALL_RINGS = new Cache<>(1000);

  private final SmallPRing ring;
  private final int one;
  private int[] generators;
  private WordRelations best;
  private int cost;

  private ShortPresentation(SmallPRing ring, int one) {
    this.ring = ring;
    this.one = one;
    this.generators = Arrays.copyOf(ring.group.generators, ring.group.rank);
    this.best = new WordRelations(ring, one, generators);
    this.cost = best.cost();
  }

  /** Returns a presentation of a nonzero ring in canonical form whose elements can be listed. */
  static NamedFactor of(Ring primary) {
    return primary.order().intValueExact() <= SMALL_ORDER
        ? OF_SMALL_RINGS.computeIfAbsent(primary, ShortPresentation::find)
        : find(primary);
  }

  private static NamedFactor find(Ring primary) {
    SmallPRing ring = PrimeParts.split(primary).get(0).ring();
    boolean nilpotent = isNilpotent(ring);
    int one =
        nilpotent
            ? -1
            : primary.identity().map(e -> ring.group.element(e.coefficients())).orElse(-1);
    ShortPresentation search = new ShortPresentation(ring, one);
    boolean quick = nilpotent && ring.group.size > SMALL_ORDER;
    search.dropGenerators();
    search.improve(quick ? CHANGES_IF_NILPOTENT : CHANGES);
    Map<String, int[]> letters = new LinkedHashMap<>();
    if (one >= 0) {
      letters.put("1", ring.group.digits(one));
    }
    for (int g = 0; g < search.generators.length; g++) {
      letters.put(search.best.letter(g), ring.group.digits(search.generators[g]));
    }
    return new NamedFactor(search.text(quick), () -> letters);
  }

  /** A ring with a basis of nilpotent elements is nilpotent, by a theorem of Wedderburn. */
  private static boolean isNilpotent(SmallPRing ring) {
    for (int i = 0; i < ring.group.rank; i++) {
      int power = ring.group.generator(i);
      for (int squarings = 0; squarings < 4; squarings++) {
        power = ring.multiply(power, power);
      }
      if (power != 0) {
        return false;
      }
    }
    return true;
  }

  private void dropGenerators() {
    for (int g = generators.length - 1; g >= 0 && generators.length > 1; g--) {
      consider(without(generators, g));
    }
  }

  private static int[] without(int[] items, int index) {
    int[] fewer = Arrays.copyOf(items, items.length - 1);
    System.arraycopy(items, index + 1, fewer, index, fewer.length - index);
    return fewer;
  }

  private void improve(int changes) {
    Random random = new Random(1);
    SmallPGroup group = ring.group;
    for (int change = 0; change < changes; change++) {
      int[] next = generators.clone();
      int i = random.nextInt(next.length);
      int j = random.nextInt(next.length);
      int scalar = 1 + random.nextInt(group.prime - 1);
      switch (random.nextInt(6)) {
        case 0 -> {
          next[i] = generators[j];
          next[j] = generators[i];
        }
        case 1 -> next[i] = group.add(next[i], group.scale(Math.max(one, 0), scalar));
        case 2 -> next[i] = random.nextInt(group.size);
        case 3 -> {
          next[i] = group.add(next[i], group.scale(next[j], scalar));
          next = next.length > 1 && random.nextBoolean() ? without(next, j) : next;
        }
        default ->
            next[i] =
                group.add(
                    next[i], group.scale(group.generator(random.nextInt(group.rank)), scalar));
      }
      if (!Arrays.equals(next, generators)) {
        consider(next);
      }
    }
  }

  private void consider(int[] candidate) {
    WordRelations relations = new WordRelations(ring, one, candidate);
    if (relations.generate() && relations.cost() <= cost) {
      generators = candidate;
      best = relations;
      cost = relations.cost();
    }
  }

  /** Leaves out each long relation that is seen to follow from the others. */
  private String text(boolean quick) {
    List<WordRelations.WordRelation> kept = new ArrayList<>(best.relations());
    for (int i = kept.size() - 1; i >= 0 && kept.get(i).word().length() > 2 && !quick; i--) {
      WordRelations.WordRelation relation = kept.remove(i);
      // Multiples of words give only what a subword already gives, and no such relation is listed.
      if (kept.stream().allMatch(other -> other.place() == 0)
          || !best.areSeenToSuffice(kept, STEPS_FOR_A_CONSEQUENCE)) {
        kept.add(i, relation);
      }
    }
    return best.text(kept);
  }
}
