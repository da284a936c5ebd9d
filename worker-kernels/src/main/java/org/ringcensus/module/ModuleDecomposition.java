package org.ringcensus.module;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.PrimaryPart;
import org.ringcensus.linalg.internal.operators.PrimaryModule;
import org.ringcensus.module.internal.AnswerChecks;
import org.ringcensus.module.internal.summands.Copies;
import org.ringcensus.module.internal.summands.Summands;

/**
 * A module as a direct sum of indecomposable modules, which are unique up to isomorphism by the
 * Krull–Schmidt theorem.
 *
 * <p>Each summand is proved to have a local ring of endomorphisms, and no two are isomorphic. The
 * embeddings are checked to add up to an isomorphism. Instances are immutable.
 */
public final class ModuleDecomposition {
  /** An indecomposable module, with an embedding for each time that it occurs. */
  public static final class DirectSummand {
    private final FiniteModule module;
    private final List<ModuleMap> embeddings;

    private DirectSummand(FiniteModule module, List<ModuleMap> embeddings) {
      this.module = module;
      this.embeddings = List.copyOf(embeddings);
    }

    /** Returns the module, over the same ring, on generators of prime-power order. */
    public FiniteModule module() {
      return module;
    }

    /** Returns how often it occurs. */
    public int multiplicity() {
      return embeddings.size();
    }

    /** Returns an embedding for each copy. */
    public List<ModuleMap> embeddings() {
      return embeddings;
    }
  }

  private final List<DirectSummand> summands;

  private ModuleDecomposition(List<DirectSummand> summands) {
    this.summands = List.copyOf(summands);
  }

  /**
   * Decomposes a module.
   *
   * @throws org.ringcensus.LimitExceededException if a summand has too many endomorphisms to solve
   *     for
   */
  public static ModuleDecomposition of(FiniteModule module) {
    return of(module, Summands.SMALL_RANK);
  }

  /** Solves for all endomorphisms up to a rank, which changes the maps but not the answer. */
  static ModuleDecomposition of(FiniteModule module, int smallRank) {
    List<DirectSummand> summands = new ArrayList<>();
    List<PrimaryModule> all = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    for (PrimaryPart part : PrimaryPart.allOf(module.action.orders)) {
      PrimaryModule whole = module.action.primaryInFull(part);
      for (Copies copies : Summands.of(module.action.primary(part), smallRank)) {
        List<AdditiveMap> maps = copies.after(module.basisOf(copies.module()));
        PrimaryModule summand = whole.restrictedTo(maps.get(0));
        FiniteModule own = module.sumOf(List.of(summand));
        List<ModuleMap> embeddings = new ArrayList<>();
        for (AdditiveMap map : maps) {
          int[][] embedding = new int[map.rows.length][];
          Arrays.setAll(embedding, j -> part.embed(map.rows[j]));
          embeddings.add(new ModuleMap(own, module, embedding));
          rows.addAll(Arrays.asList(embedding));
          all.add(summand);
        }
        summands.add(new DirectSummand(own, embeddings));
      }
    }
    AnswerChecks.requireIsomorphism(
        module.action.directSum(all), module.action, rows.toArray(new int[0][]));
    summands.sort(Comparator.comparing(summand -> summand.module.order()));
    return new ModuleDecomposition(summands);
  }

  /** Returns the distinct summands, by rising order. The zero module has none. */
  public List<DirectSummand> summands() {
    return summands;
  }

  /** Returns whether the module is nonzero and has no proper direct summand. */
  public boolean indecomposable() {
    return summands.size() == 1 && summands.get(0).multiplicity() == 1;
  }
}
