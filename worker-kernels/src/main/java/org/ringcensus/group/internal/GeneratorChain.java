package org.ringcensus.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Generators g₁, g₂, … of a group, on which homomorphisms are built: the image of gₖ extends a
 * homomorphism on ⟨g₁, …, gₖ₋₁⟩ to the next subgroup, or is refused there. Immutable.
 */
public final class GeneratorChain {
  /** Says which images a homomorphism may give an element. */
  @FunctionalInterface
  public interface ImageRule {
    /** Returns whether x may go to y. */
    boolean allows(int x, int y);
  }

  private final GroupTable group;
  private final int[] generators;

  /**
   * For each generator, the equations x + g = z that its subgroup adds, as runs of (x, g, z). A
   * definition is the first to name its z, and the checks are the others.
   */
  private final List<int[]> definitions = new ArrayList<>();

  private final List<int[]> checks = new ArrayList<>();

  /**
   * Takes those of the given elements that are needed, then the least that is missing, and so on.
   */
  public GeneratorChain(GroupTable group, int... first) {
    this.group = group;
    int n = group.order();
    int[] chosen = new int[n];
    int count = 0;
    int[] elements = new int[n];
    boolean[] reached = new boolean[n];
    elements[0] = group.zero();
    reached[group.zero()] = true;
    for (int next = 0, size = 1; size < n; next++) {
      int candidate = next < first.length ? first[next] : next - first.length;
      if (!reached[candidate]) {
        chosen[count++] = candidate;
        size = grow(Arrays.copyOf(chosen, count), elements, size, reached);
      }
    }
    generators = Arrays.copyOf(chosen, count);
  }

  private int grow(int[] chosen, int[] elements, int oldSize, boolean[] reached) {
    int[][] runs = new int[2][3 * elements.length * chosen.length];
    int[] lengths = new int[2];
    int size = oldSize;
    for (int i = 0; i < size; i++) {
      for (int k = i < oldSize ? chosen.length - 1 : 0; k < chosen.length; k++) {
        int sum = group.add(elements[i], chosen[k]);
        int kind = reached[sum] ? 1 : 0;
        runs[kind][lengths[kind]++] = elements[i];
        runs[kind][lengths[kind]++] = chosen[k];
        runs[kind][lengths[kind]++] = sum;
        if (!reached[sum]) {
          reached[sum] = true;
          elements[size++] = sum;
        }
      }
    }
    definitions.add(Arrays.copyOf(runs[0], lengths[0]));
    checks.add(Arrays.copyOf(runs[1], lengths[1]));
    return size;
  }

  /** Returns the generators. */
  public int[] generators() {
    return generators.clone();
  }

  /** Returns the endomorphism that gives the generators these images, or null if there is none. */
  public byte @Nullable [] endomorphism(int[] images) {
    byte[] map = new byte[group.order()];
    map[group.zero()] = (byte) group.zero();
    for (int k = 0; k < generators.length; k++) {
      if (!extend(group, map, k, images[k], (x, y) -> true, false)) {
        return null;
      }
    }
    return map;
  }

  /** Returns the first homomorphism that {@link #visit} would give, or null. */
  public byte @Nullable [] first(GroupTable target, ImageRule rule, boolean injective) {
    List<byte[]> found = new ArrayList<>();
    return visit(target, rule, injective, map -> !found.add(map)) ? null : found.get(0);
  }

  /**
   * Hands a visitor each homomorphism that obeys a rule at every nonzero element, in the
   * lexicographic order of the generators' images, and all in one array.
   *
   * @return false as soon as the visitor does
   */
  public boolean visit(
      GroupTable target, ImageRule rule, boolean injective, Predicate<byte[]> visitor) {
    byte[] map = new byte[group.order()];
    map[group.zero()] = (byte) target.zero();
    return visit(target, rule, injective, visitor, map, 0);
  }

  private boolean visit(
      GroupTable target,
      ImageRule rule,
      boolean injective,
      Predicate<byte[]> visitor,
      byte[] map,
      int k) {
    if (k == generators.length) {
      return visitor.test(map);
    }
    for (int image = 0; image < target.order(); image++) {
      if (group.orderOf(generators[k]) % target.orderOf(image) == 0
          && extend(target, map, k, image, rule, injective)
          && !visit(target, rule, injective, visitor, map, k + 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean extend(
      GroupTable target, byte[] map, int k, int image, ImageRule rule, boolean injective) {
    map[generators[k]] = (byte) image;
    int[] run = definitions.get(k);
    for (int i = 0; i < run.length; i += 3) {
      int sum = target.add(map[run[i]], map[run[i + 1]]);
      if ((injective && sum == target.zero()) || !rule.allows(run[i + 2], sum)) {
        return false;
      }
      map[run[i + 2]] = (byte) sum;
    }
    run = checks.get(k);
    for (int i = 0; i < run.length; i += 3) {
      if (target.add(map[run[i]], map[run[i + 1]]) != map[run[i + 2]]) {
        return false;
      }
    }
    return true;
  }
}
