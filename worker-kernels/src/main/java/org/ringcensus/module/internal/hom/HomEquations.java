package org.ringcensus.module.internal.hom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Echelon;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.Solutions;
import org.ringcensus.linalg.internal.operators.PrimaryModule;
import org.ringcensus.linalg.internal.operators.Spin;

/**
 * The linear conditions on the images of a module's generators, its seeds, under a homomorphism
 * into N.
 *
 * <p>A spun vector is a word in the operators applied to a seed, so its image is that word applied
 * to the seed's image, and a relation gives one equation for each generator of N. The unknowns are
 * the seeds' images end to end, the last seed first, so that a relation solves for its own seed.
 */
final class HomEquations {
  /** Bounds the memory for a large ring, whose long words hardly ever recur. */
  private static final int REMEMBERED_WORDS = 128;

  /** From this rank on, a relation is put off once so many in a row have said nothing new. */
  private static final int LEAST_RANK_TO_DEFER = 16;

  private static final int PATIENCE = 4;

  /** A product of operators on N. Seeds mostly need the same words, so those are remembered. */
  private final class OperatorWord {
    /** The columns of the map end to end: column t gives coordinate t of an image. */
    final int[] columns;

    private final @Nullable OperatorWord[] longer = new OperatorWord[target.operators().size()];

    OperatorWord(int[][] columns) {
      this.columns = AdditiveMap.joined(columns, group.words());
    }

    OperatorWord then(int operator) {
      OperatorWord word = longer[operator];
      if (word == null) {
        int width = group.words();
        int[][] apart = AdditiveMap.unjoined(columns, width);
        word = new OperatorWord(group.apply(adjoints.get(operator).rows, apart, width));
        if (remembered++ < REMEMBERED_WORDS) {
          longer[operator] = word;
        }
      }
      return word;
    }
  }

  private final ModulePresentation source;
  private final PrimaryModule target;
  private final PrimaryGroup group;
  private final Packing packing;
  private final List<AdditiveMap> adjoints;
  private final OperatorWord empty;

  /** The word of each spun vector, made when it is first needed. */
  private final @Nullable OperatorWord[] words;

  private int remembered;

  HomEquations(ModulePresentation source, PrimaryModule target) {
    this.source = source;
    this.target = target;
    this.group = target.group();
    this.packing = group.packing();
    this.words = new OperatorWord[source.cover.rank()];
    this.adjoints = target.dual().operators();
    this.empty = new OperatorWord(group.identity());
  }

  private OperatorWord word(int k) {
    OperatorWord word = words[k];
    if (word == null) {
      Spin.Origin origin = source.spin.origins.get(k);
      word = origin.isSeed() ? empty : word(origin.parent()).then(origin.operator());
      words[k] = word;
    }
    return word;
  }

  /** Returns the images of the seeds under all homomorphisms. */
  Solutions solve() {
    PrimaryGroup unknowns = unknowns();
    Echelon equations = new Echelon(packing, unknowns.words());
    List<ModulePresentation.ModuleRelation> deferred = new ArrayList<>();
    for (List<ModulePresentation.ModuleRelation> relations : source.relations) {
      // Most of a seed's equations follow from its others, and it is far cheaper to see that here.
      Echelon local = new Echelon(packing, unknowns.words());
      int barren = 0;
      for (ModulePresentation.ModuleRelation relation : relations) {
        if (barren >= PATIENCE && group.rank() >= LEAST_RANK_TO_DEFER) {
          deferred.add(relation);
          continue;
        }
        int before = local.length();
        local.absorbAll(Arrays.asList(equationsOf(relation)));
        barren = local.length() > before ? 0 : barren + 1;
      }
      equations.absorbAll(local.rows());
    }
    Solutions solutions = new Solutions(unknowns, equations);
    // To try a solution on all the relations costs about what the equations of one relation do.
    if (solutions.length() < deferred.size()) {
      return Candidates.sieve(source, target, unknowns, solutions.generators());
    }
    for (ModulePresentation.ModuleRelation relation : deferred) {
      equations.absorbAll(Arrays.asList(equationsOf(relation)));
    }
    return solutions;
  }

  /** Returns one copy of N for each seed, filled up to whole words by generators of order 1. */
  PrimaryGroup unknowns() {
    int block = packing.entries(group.words());
    int[] orders = new int[source.seedCount() * block];
    for (int u = 0; u < orders.length; u++) {
      orders[u] = u % block < group.rank() ? group.order(u % block) : 1;
    }
    return new PrimaryGroup(packing, orders);
  }

  /** Returns the equations of a relation, one for each coordinate of its image. */
  int[][] equationsOf(ModulePresentation.ModuleRelation relation) {
    int seeds = source.seedCount();
    int width = group.words();
    int[][] equations = new int[group.rank()][seeds * width];
    int[] columns = new int[group.rank() * width];
    boolean used = false;
    for (int k = 0; k < words.length; k++) {
      int scalar = packing.get(relation.scalars, k);
      if (scalar != 0) {
        packing.add(columns, scalar, word(k).columns);
        used = true;
      }
      if (k == relation.image.parent()) {
        packing.add(columns, 1, word(k).then(relation.image.operator()).columns);
        used = true;
      }
      int seed = source.seedOf[k];
      if (used && (k + 1 == words.length || source.seedOf[k + 1] != seed)) {
        for (int t = 0; t < equations.length; t++) {
          System.arraycopy(columns, t * width, equations[t], (seeds - 1 - seed) * width, width);
        }
        Arrays.fill(columns, 0);
        used = false;
      }
    }
    return equations;
  }
}
