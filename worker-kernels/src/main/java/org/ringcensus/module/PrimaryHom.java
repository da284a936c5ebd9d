package org.ringcensus.module;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.ringcensus.linalg.internal.Solutions;

/**
 * Hom(M, N) for two modules of p-power order.
 *
 * <p>A homomorphism is held as a tuple: the images of the g seeds that M is spun from. With n
 * generators of N there are gn unknowns, and elimination costs O((gn)³) at worst.
 */
final class PrimaryHom {
  private final PrimaryModule source;
  private final PrimaryModule target;
  private final Presentation presentation;
  private final Solutions solutions;
  private @Nullable List<int[]> generators;

  PrimaryHom(PrimaryModule source, PrimaryModule target) {
    this.source = source;
    this.target = target;
    this.presentation = new Presentation(source);
    Limits.requireUnknowns(presentation.seedCount(), target.group().rank());
    this.solutions = HomEquations.solve(presentation, target);
  }

  /** Returns the composition length: there are p^length homomorphisms. */
  int length() {
    return solutions.length();
  }

  /** Returns the number of words in a tuple. */
  int tupleWords() {
    return presentation.seedCount() * target.group().words();
  }

  /** Returns the tuples of homomorphisms drawn uniformly. */
  List<int[]> sample(int count, Random random) {
    return solutions.sample(count, random);
  }

  /** Returns the tuples of additive generators. */
  List<int[]> generators() {
    if (generators == null) {
      Limits.requireRoomForHomomorphisms(length(), tupleWords());
      generators = solutions.generators();
    }
    return generators;
  }

  /** Returns a view of some tuples as maps, each made when it is asked for and not kept. */
  List<AdditiveMap> maps(List<int[]> tuples) {
    return new AbstractList<>() {
      @Override
      public AdditiveMap get(int index) {
        return map(tuples.get(index));
      }

      @Override
      public int size() {
        return tuples.size();
      }
    };
  }

  /** Returns the homomorphism with the given images of the seeds. */
  AdditiveMap map(int[] tuple) {
    int words = target.group().words();
    int[][] images = new int[presentation.cover.rank()][];
    for (int k = 0; k < images.length; k++) {
      Spin.Origin origin = presentation.spin.origins.get(k);
      int end = tuple.length - presentation.seedOf[k] * words;
      images[k] =
          origin.isSeed()
              ? Arrays.copyOfRange(tuple, end - words, end)
              : target.operators().get(origin.operator()).apply(images[origin.parent()]);
    }
    int[][] rows = presentation.cover.apply(presentation.generators, images, words);
    return new AdditiveMap(source.group(), target.group(), rows);
  }
}
