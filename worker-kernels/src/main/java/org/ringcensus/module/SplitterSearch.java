package org.ringcensus.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringcensus.linalg.internal.Echelon;
import org.ringcensus.linalg.internal.PrimaryGroup;

/**
 * Finds f: M → N and g: N → M with gf not nilpotent, or proves that there are none.
 *
 * <p>There are none exactly when the ideal Hom(N, M)·Hom(M, N) of End(M) is nilpotent, that is,
 * when the chain U_0 = M, V_i = Hom(M, N)·U_i, U_(i+1) = Hom(N, M)·V_i ends in zero. The chain is
 * built from a few chosen maps, and every generator of the two groups is tested against it; one
 * that fails joins the chosen. So the generators are never all in memory as matrices, and only the
 * chosen ones need be tried as splitters (Proposition 2.5).
 */
final class SplitterSearch {
  /** Two homomorphisms whose composite is not nilpotent. */
  record Splitter(AdditiveMap f, AdditiveMap g) {}

  /** A group of homomorphisms: the members chosen so far, a list that grows, and generators. */
  record Maps(List<AdditiveMap> chosen, List<AdditiveMap> generators) {}

  private final PrimaryGroup first;
  private final PrimaryGroup second;
  private final List<Maps> directions;

  /** U_0, V_0, U_1, V_1, …, up to the first that is zero or repeats. */
  private final List<Echelon> chain = new ArrayList<>();

  /** For each term of the chain, elements that generate it modulo the next in the same module. */
  private final List<List<int[]>> layers = new ArrayList<>();

  private SplitterSearch(PrimaryGroup first, PrimaryGroup second, Maps forth, Maps back) {
    this.first = first;
    this.second = second;
    this.directions = List.of(forth, back);
  }

  static Optional<Splitter> find(PrimaryGroup first, PrimaryGroup second, Maps forth, Maps back) {
    if (new SplitterSearch(first, second, forth, back).isNilpotent()) {
      return Optional.empty();
    }
    // The maps that are no splitters form a bimodule, so some chosen map is one: likeliest the
    // last.
    for (int i = forth.chosen().size() - 1; i >= 0; i--) {
      AdditiveMap f = forth.chosen().get(i);
      if (!new SplitterSearch(first, second, new Maps(List.of(f), List.of()), back).isNilpotent()) {
        return Optional.of(new Splitter(f, NonNilpotent.partner(f, back.chosen())));
      }
    }
    throw new IllegalStateException("an ideal that is not nilpotent holds no splitter");
  }

  /**
   * Returns true once every generator respects a chain that ends in zero, and false once the chosen
   * maps' chain does not. Each new choice enlarges a term, which bounds the number of passes.
   */
  private boolean isNilpotent() {
    boolean nilpotent = buildChain();
    for (boolean changed = true; nilpotent && changed; ) {
      changed = false;
      for (int direction = 0; direction < 2; direction++) {
        Maps maps = directions.get(direction);
        for (int i = 0; nilpotent && i < maps.generators().size(); i++) {
          AdditiveMap map = maps.generators().get(i);
          if (!respectsChain(map, direction)) {
            maps.chosen().add(map);
            nilpotent = buildChain();
            changed = true;
          }
        }
      }
    }
    return nilpotent;
  }

  /** Builds the chain of the chosen maps, and returns whether it ends in zero. */
  private boolean buildChain() {
    chain.clear();
    chain.add(AdditiveMap.identity(first).image());
    for (int i = 0; chain.get(i).length() > 0; i++) {
      if (i >= 2 && chain.get(i).length() == chain.get(i - 2).length()) {
        return false;
      }
      PrimaryGroup target = i % 2 == 0 ? second : first;
      chain.add(AdditiveMap.images(directions.get(i % 2).chosen(), chain.get(i), target));
    }
    layers.clear();
    List<Echelon> below = List.of(first.span(List.of()), second.span(List.of()));
    for (int i = chain.size() - 2; i >= 0; i--) {
      List<int[]> layer = new ArrayList<>();
      for (int[] element : chain.get(i).rows()) {
        if (below.get(i % 2).add(element)) {
          layer.add(element);
        }
      }
      layers.add(0, layer);
    }
    return true;
  }

  private boolean respectsChain(AdditiveMap map, int direction) {
    for (int i = direction; i < layers.size(); i += 2) {
      for (int[] element : layers.get(i)) {
        if (!chain.get(i + 1).contains(map.apply(element))) {
          return false;
        }
      }
    }
    return true;
  }
}
