package org.ringcensus.linalg.internal.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Echelon;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryMap;

/**
 * One isomorphism class of simple modules, by a generator and its relations. It finds the copies of
 * itself in a quotient M/N: a homomorphism is any image of the generator that meets the relations.
 */
final class SimpleType {
  /** An operator takes a spun vector to the next one, or else to the given sum of earlier ones. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record SpinStep(int parent, int operator, int @Nullable [] sum) {}

  /** The dimension over F_p. */
  final int dimension;

  /** The degree over F_p of the field K of endomorphisms. */
  final int degree;

  private final List<SpinStep> steps = new ArrayList<>();

  private SimpleType(SimpleModule simple) {
    dimension = simple.dimension();
    degree = simple.endomorphismDegree();
    PrimaryGroup space = simple.module().group();
    List<AdditiveMap> operators = simple.module().operators();
    List<int[]> vectors =
        Subgroups.spin(space.span(List.of()), List.of(space.generator(0)), operators);
    PrimaryMap solver = new PrimaryMap(space, vectors.toArray(new int[0][]), space.words());
    int known = 1;
    for (int j = 0; j < dimension; j++) {
      for (int g = 0; g < operators.size(); g++) {
        int[] image = operators.get(g).apply(vectors.get(j));
        int[] sum = space.unpack(solver.preimage(image).orElseThrow());
        boolean fresh = known < dimension && sum[known] != 0;
        steps.add(new SpinStep(j, g, fresh ? null : Arrays.copyOf(sum, known)));
        known += fresh ? 1 : 0;
      }
    }
  }

  /** Returns the composition factors of a module. Those of M/pM are all there are. */
  static List<SimpleType> of(PrimaryModule module) {
    return CompositionSeries.of(module.modPrime()).factors().stream().map(SimpleType::new).toList();
  }

  /** Returns how many copies of this module one element can generate: its dimension over K. */
  int copiesInCyclic() {
    return dimension / degree;
  }

  /** Returns a basis of the elements of order p of U/N, for submodules N ⊂ U. */
  static List<int[]> ofPrimeOrder(Packing packing, List<int[]> upper, Echelon lower) {
    List<int[]> elements =
        packing.exponent() == 1
            ? upper
            : Subgroups.preimage(
                packing, upper, Subgroups.timesPrime(packing, upper), lower.rows());
    return Subgroups.enlarge(lower.copy(), elements);
  }

  /**
   * Returns a basis over F_p of Hom(S, U/N), as the images of the generator of this module S.
   *
   * @param candidates what {@link #ofPrimeOrder} gives for U/N
   */
  List<int[]> images(PrimaryModule module, List<int[]> candidates, Echelon lower) {
    Packing packing = module.group().packing();
    List<int[]> left = candidates;
    List<List<int[]>> words = new ArrayList<>(List.of(left));
    for (int s = 0; s < steps.size() && !left.isEmpty(); s++) {
      SpinStep step = steps.get(s);
      List<int[]> images = apply(module, step, words);
      if (step.sum == null) {
        words.add(images);
        continue;
      }
      for (int j = 0; j < images.size(); j++) {
        for (int k = 0; k < step.sum.length; k++) {
          packing.subtract(images.get(j), step.sum[k], words.get(k).get(j), 0);
        }
      }
      if (!Subgroups.contains(lower, images)) {
        left =
            Subgroups.enlarge(
                lower.copy(), Subgroups.preimage(packing, left, images, lower.rows()));
        words = words(module, left, s);
      }
    }
    return left;
  }

  /** Returns a basis, modulo N, of the copy of this module that one of the images generates. */
  List<int[]> copyAt(PrimaryModule module, int[] image) {
    return words(module, List.of(image), steps.size()).stream().map(word -> word.get(0)).toList();
  }

  private List<List<int[]>> words(PrimaryModule module, List<int[]> images, int stepCount) {
    List<List<int[]>> words = new ArrayList<>(List.of(images));
    for (int s = 0; s < stepCount && words.size() < dimension; s++) {
      if (steps.get(s).sum == null) {
        words.add(apply(module, steps.get(s), words));
      }
    }
    return words;
  }

  private static List<int[]> apply(PrimaryModule module, SpinStep step, List<List<int[]>> words) {
    return Subgroups.images(words.get(step.parent), module.operators().get(step.operator));
  }
}
