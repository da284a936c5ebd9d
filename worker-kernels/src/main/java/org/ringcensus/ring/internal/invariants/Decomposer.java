package org.ringcensus.ring.internal.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.Subgroup;
import org.ringcensus.ring.internal.canonical.RingTables;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.SmallPRing;
import org.ringcensus.ring.internal.small.Span;

/**
 * Splits a ring of prime-power order into two nonzero ideals, where that is possible.
 *
 * <p>A factor with zero product is found directly. Without one, a cheap test settles nearly every
 * indecomposable ring, and the {@link Centroid} settles the rest. One instance per thread.
 */
public final class Decomposer {
  /** Two nonzero ideals whose direct sum is the ring, each by its elements. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Split(int[] first, int[] second) {}

  private final RingTables tables;
  private final Span span;
  private final Span weak;
  private final boolean[] annihilates;
  private final int[] bitBasis = new int[SmallPGroup.MAX_RANK];

  Decomposer(RingTables tables) {
    this.tables = tables;
    span = new Span(tables.project.length);
    weak = new Span(tables.project.length);
    annihilates = new boolean[tables.project.length];
  }

  /** An ideal as a ring of its own, with the map from its elements to those of the whole ring. */
  record IdealRing(SmallPRing ring, IntUnaryOperator inclusion) {}

  /** Returns indecomposable ideals whose direct sum is the given nonzero ring. */
  static List<IdealRing> factors(SmallPRing ring) {
    RingTables tables = new RingTables(ring.group.size);
    tables.load(ring);
    Optional<Split> split = new Decomposer(tables).split();
    if (split.isEmpty()) {
      return List.of(new IdealRing(ring, x -> x));
    }
    List<IdealRing> factors = new ArrayList<>();
    for (int[] elements : List.of(split.get().first(), split.get().second())) {
      IdealRing half = subring(ring, elements);
      for (IdealRing piece : factors(half.ring)) {
        factors.add(new IdealRing(piece.ring, piece.inclusion.andThen(half.inclusion)));
      }
    }
    return factors;
  }

  /** Splits the ring that the tables hold. */
  Optional<Split> split() {
    SmallPGroup ring = tables.ring;
    if (ring.rank < 2) {
      return Optional.empty();
    }
    span.clear(ring);
    for (int pair = 0; pair < ring.rank * ring.rank; pair++) {
      span.add(tables.source.products[pair]);
    }
    int squareSize = span.size();
    int zeroFactor = findZeroFactor();
    if (zeroFactor != 0) {
      return Optional.of(splitOff(zeroFactor));
    }
    return mayDecompose(squareSize) ? Centroid.split(tables.source) : Optional.empty();
  }

  /**
   * Returns a generator z of a cyclic factor with zero product, or 0. One of order q annihilates
   * the ring, and no nonzero multiple of it lies in R² + qR, which the span is left holding.
   */
  private int findZeroFactor() {
    SmallPGroup ring = tables.ring;
    for (int x = 0; x < tables.core.size; x++) {
      int products = 0;
      for (int g = 0; g < tables.core.rank && products == 0; g++) {
        products = tables.left[g][x] | tables.right[g][x];
      }
      annihilates[x] = products == 0;
    }
    for (int q = ring.orders[ring.rank - 1]; q > 1; q /= ring.prime) {
      for (int i = 0; i < ring.rank; i++) {
        span.add(ring.scale(ring.generators[i], q));
      }
      for (int z = 1; z < ring.size; z++) {
        if (annihilates[tables.project[z]]
            && ring.orderOf[z] == q
            && !span.contains(ring.socleOf[z])) {
          return z;
        }
      }
    }
    return 0;
  }

  /** Grows R² + qR until it is maximal among subgroups that miss z's multiples: a complement. */
  private Split splitOff(int z) {
    SmallPGroup ring = tables.ring;
    for (int x = 1; span.size() * ring.orderOf[z] < ring.size; x++) {
      int size = span.size();
      if (span.add(x) && span.contains(ring.socleOf[z])) {
        span.truncate(size);
      }
    }
    int[] multiples = IntStream.range(0, ring.orderOf[z]).map(t -> ring.scale(z, t)).toArray();
    return new Split(multiples, Arrays.copyOf(span.elements, span.size()));
  }

  /** In A ⊕ B with A² and B² nonzero, the x with xR + Rx ≠ R² include A and B, so they span. */
  private boolean mayDecompose(int squareSize) {
    weak.clear(tables.core);
    for (int x = 1; x < tables.core.size; x++) {
      if (!weak.contains(x) && multiples(x, squareSize) < squareSize) {
        weak.add(x);
      }
    }
    return weak.size() == tables.core.size;
  }

  /** Returns the order of xR + Rx, or any number from a bound up if it reaches that. */
  private int multiples(int x, int bound) {
    int rank = tables.core.rank;
    if (tables.core.size == 1 << rank) {
      // The core is a space over F_2, so the products have order 2, and add as bits do.
      int found = 0;
      for (int k = 0; k < 2 * rank && 1 << found < bound; k++) {
        int rest = k < rank ? tables.left[k][x] : tables.right[k - rank][x];
        for (int b = 0; b < found; b++) {
          rest = Math.min(rest, rest ^ bitBasis[b]);
        }
        bitBasis[found] = rest;
        found += rest == 0 ? 0 : 1;
      }
      return 1 << found;
    }
    span.clear(tables.ring);
    for (int g = 0; g < rank && span.size() < bound; g++) {
      span.add(tables.left[g][x]);
      span.add(tables.right[g][x]);
    }
    return span.size();
  }

  private static IdealRing subring(SmallPRing ring, int[] elements) {
    SmallPGroup group = ring.group;
    int[][] members = Arrays.stream(elements).mapToObj(group::digits).toArray(int[][]::new);
    Subgroup subgroup = AbelianGroup.of(group.orders).span(members);
    int[][] falling = subgroup.basis();
    int n = falling.length;
    int[] basis = IntStream.range(0, n).map(i -> group.element(falling[n - 1 - i])).toArray();
    Span span = new Span(group);
    Arrays.stream(basis).forEach(span::add);
    int[] products = new int[n * n];
    Arrays.setAll(
        products, pair -> span.positionOf(ring.multiply(basis[pair / n], basis[pair % n])));
    int[] orders = Arrays.stream(basis).map(b -> group.orderOf[b]).toArray();
    return new IdealRing(
        new SmallPRing(SmallPGroup.of(group.prime, orders), products), x -> span.elements[x]);
  }
}
