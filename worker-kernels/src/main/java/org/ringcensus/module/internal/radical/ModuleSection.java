package org.ringcensus.module.internal.radical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryMap;
import org.ringcensus.linalg.internal.PrimaryQuotient;

/**
 * A quotient V/W of two submodules of a faithful module: a candidate for being simple.
 *
 * <p>Ring elements act through the faithful module, so splitting a section costs the same however
 * many generators the ring has.
 */
final class ModuleSection {
  final PrimaryGroup group;

  /** Takes the generators of V/W to representatives. It is additive only modulo W. */
  private final AdditiveMap lift;

  private final List<int[]> denominator;
  private final PrimaryGroup cover;
  private final PrimaryMap sums;

  private ModuleSection(AdditiveMap lift, List<int[]> denominator) {
    this.group = lift.source;
    this.lift = lift;
    this.denominator = denominator;
    List<int[]> numerator = new ArrayList<>(Arrays.asList(lift.rows));
    numerator.addAll(denominator);
    this.cover = PrimaryGroup.free(group.packing(), numerator.size());
    this.sums = new PrimaryMap(cover, numerator.toArray(new int[0][]), lift.target.words());
  }

  static ModuleSection whole(PrimaryGroup faithful) {
    return new ModuleSection(AdditiveMap.identity(faithful), List.of());
  }

  /** Returns a ring element times generator j. */
  int[] act(AdditiveMap element, int j) {
    int[] scalars = sums.preimage(element.apply(lift.rows[j])).orElseThrow();
    int[] image = group.zero();
    for (int k = 0; k < group.rank(); k++) {
      group.set(image, k, cover.coefficient(scalars, k));
    }
    return image;
  }

  /** Returns each of some ring elements times generator j. */
  int[][] act(List<AdditiveMap> elements, int j) {
    int[][] images = new int[elements.size()][];
    for (int i = 0; i < images.length; i++) {
      images[i] = act(elements.get(i), j);
    }
    return images;
  }

  /** Returns the submodule with the given additive generators, and the quotient by it. */
  List<ModuleSection> split(List<int[]> submodule) {
    AdditiveMap lower = AdditiveMap.inclusion(group, submodule).then(lift);
    AdditiveMap upper = PrimaryQuotient.of(group, submodule).lifts().then(lift);
    List<int[]> larger = new ArrayList<>(denominator);
    larger.addAll(Arrays.asList(lower.rows));
    return List.of(new ModuleSection(lower, denominator), new ModuleSection(upper, larger));
  }
}
