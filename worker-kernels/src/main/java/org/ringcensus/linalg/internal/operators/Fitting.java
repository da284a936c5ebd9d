package org.ringcensus.linalg.internal.operators;

import java.util.Arrays;
import java.util.List;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.PrimaryGroup;

/**
 * The decomposition M = im s^d ⊕ ker s^d of Fitting's lemma, for an endomorphism s and a large d.
 *
 * @param image the inclusion of the summand on which s is bijective
 * @param kernel the inclusion of the summand on which s is nilpotent
 * @param projection the projection onto the kernel along the image
 */
public record Fitting(AdditiveMap image, AdditiveMap kernel, AdditiveMap projection) {
  /** Returns a power of s whose image is stable, by squaring. It is zero if s is nilpotent. */
  public static AdditiveMap stablePower(AdditiveMap s) {
    AdditiveMap power = s;
    int before = s.source.length();
    for (int length = s.image().length(); 0 < length && length < before; ) {
      power = power.then(power);
      before = length;
      length = power.image().length();
    }
    return power;
  }

  /** Decomposes a module by a {@link #stablePower}. */
  public static Fitting of(AdditiveMap power) {
    PrimaryGroup whole = power.source;
    AdditiveMap image = AdditiveMap.inclusion(whole, Arrays.asList(power.rows));
    AdditiveMap kernel = AdditiveMap.inclusion(whole, power.solver().kernel());
    AdditiveMap both = AdditiveMap.onDirectSum(List.of(kernel, image), whole);
    int[][] rows = both.solver().preimages(whole.identity());
    for (int j = 0; j < rows.length; j++) {
      rows[j] = kernel.source.pack(both.source.unpack(rows[j]));
    }
    return new Fitting(image, kernel, new AdditiveMap(whole, kernel.source, rows));
  }
}
