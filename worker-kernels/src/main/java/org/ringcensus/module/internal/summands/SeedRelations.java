package org.ringcensus.module.internal.summands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryQuotient;
import org.ringcensus.linalg.internal.operators.PrimaryModule;
import org.ringcensus.linalg.internal.operators.Spin;
import org.ringcensus.module.internal.hom.ModulePresentation;

/**
 * The relations that tie one seed of a presentation to the earlier ones. Each is the sum of an old
 * part, on the earlier seeds' vectors, and a new part, on this seed's. The values of all of them in
 * a module are held end to end, as one row.
 */
final class SeedRelations {
  /** The range of the seed's spun vectors. */
  final int from;

  final int to;

  private final ModulePresentation presentation;
  private final List<ModulePresentation.ModuleRelation> relations;
  private final Packing packing;
  private final PrimaryGroup fresh;
  private final int[][] newScalars;

  SeedRelations(ModulePresentation presentation, int from) {
    int seed = presentation.seedOf[from];
    int end = from;
    while (end < presentation.seedOf.length && presentation.seedOf[end] == seed) {
      end++;
    }
    this.from = from;
    this.to = end;
    this.presentation = presentation;
    this.relations = presentation.relations.get(seed);
    this.packing = presentation.cover.packing();
    this.fresh = PrimaryGroup.free(packing, to - from);
    this.newScalars = new int[relations.size()][fresh.words()];
    for (int r = 0; r < newScalars.length; r++) {
      for (int k = from; k < to; k++) {
        packing.set(newScalars[r], k - from, packing.get(relations.get(r).scalars, k));
      }
    }
  }

  /** Returns the values of the old parts under a map, whose row t holds entry t of every image. */
  int[] oldValues(PrimaryGroup target, int[][] columns) {
    int[] values = new int[relations.size() * target.words()];
    int stride = packing.entries(target.words());
    for (int r = 0; r < relations.size(); r++) {
      for (int t = 0; t < columns.length; t++) {
        packing.set(
            values,
            r * stride + t,
            packing.dot(relations.get(r).scalars, columns[t], packing.words(from)));
      }
    }
    return values;
  }

  /** Returns the images of the seed's vectors, given that of the seed. */
  int[][] spinOut(int[] image, PrimaryModule target) {
    int[][] images = new int[to - from][];
    images[0] = image;
    for (int k = 1; k < images.length; k++) {
      images[k] = apply(presentation.spin.origins.get(from + k), images, target);
    }
    return images;
  }

  private int[] apply(Spin.Origin origin, int[][] images, PrimaryModule target) {
    return target.operators().get(origin.operator()).apply(images[origin.parent() - from]);
  }

  /** Returns the values of the new parts, given the image of the seed. */
  int[] newValues(int[] image, PrimaryModule target) {
    int[][] images = spinOut(image, target);
    int[][] values = fresh.apply(newScalars, images, image.length);
    for (int r = 0; r < values.length; r++) {
      if (!relations.get(r).image.isSeed()) {
        packing.add(values[r], 1, apply(relations.get(r).image, images, target));
      }
    }
    return AdditiveMap.joined(values, image.length);
  }

  /** A module, and the map onto it from some modules and the free group on the seed's vectors. */
  record Pushout(PrimaryModule module, AdditiveMap projection) {}

  /** Adjoins the seed to the sum of some modules, in which the old parts have the given values. */
  Pushout adjoin(List<PrimaryModule> parts, List<int[]> values, int operators) {
    int start = 0;
    for (PrimaryModule part : parts) {
      start += part.group().rank();
    }
    int[] orders = new int[start + fresh.rank()];
    Arrays.fill(orders, packing.modulus());
    int words = packing.words(orders.length);
    int[][][] action = new int[operators][orders.length][words];
    int[][] sums = new int[relations.size()][words];
    for (int b = 0, at = 0; b < parts.size(); at += parts.get(b++).group().rank()) {
      PrimaryGroup group = parts.get(b).group();
      for (int j = 0; j < group.rank(); j++) {
        orders[at + j] = group.order(j);
        for (int i = 0; i < operators; i++) {
          copy(parts.get(b).operators().get(i).rows[j], 0, action[i][at + j], at, group.rank());
        }
      }
      for (int r = 0; r < sums.length; r++) {
        copy(values.get(b), r * packing.entries(group.words()), sums[r], at, group.rank());
      }
    }
    int shift = start - from;
    for (int k = from + 1; k < to; k++) {
      Spin.Origin origin = presentation.spin.origins.get(k);
      packing.set(action[origin.operator()][shift + origin.parent()], shift + k, 1);
    }
    List<int[]> additive = new ArrayList<>();
    for (int r = 0; r < sums.length; r++) {
      copy(newScalars[r], 0, sums[r], start, fresh.rank());
      Spin.Origin image = relations.get(r).image;
      if (image.isSeed()) {
        additive.add(sums[r]);
      } else {
        packing.subtract(action[image.operator()][shift + image.parent()], 1, sums[r], 0);
      }
    }
    return quotient(new PrimaryGroup(packing, orders), action, additive);
  }

  private static Pushout quotient(PrimaryGroup cover, int[][][] action, List<int[]> relations) {
    AdditiveMap same = AdditiveMap.identity(cover);
    PrimaryQuotient quotient =
        relations.isEmpty()
            ? new PrimaryQuotient(same, same)
            : PrimaryQuotient.of(cover, relations);
    List<AdditiveMap> operators = new ArrayList<>();
    for (int[][] matrix : action) {
      operators.add(quotient.induced(new AdditiveMap(cover, cover, matrix)));
    }
    return new Pushout(new PrimaryModule(quotient.group(), operators), quotient.projection());
  }

  private void copy(int[] source, int sourceAt, int[] target, int targetAt, int count) {
    for (int k = 0; k < count; k++) {
      packing.set(target, targetAt + k, packing.get(source, sourceAt + k));
    }
  }
}
