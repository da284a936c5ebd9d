package org.ringcensus.internal.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.ringcensus.ring.internal.canonical.Canoniser;
import org.ringcensus.ring.internal.census.Classifier;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.ChildBuilder;
import org.ringcensus.ring.internal.census.extension.Parent;
import org.ringcensus.ring.internal.census.extension.SerialCensus;
import org.ringcensus.ring.internal.small.SmallPRing;

/**
 * A seeded sample of the rings of order 64, as parents. A few hundred of them have 10^8 children
 * each, and a uniform sample would miss those. So it is drawn in strata: by additive group, number
 * of minimal ideals and size of the automorphism group.
 */
final class SampledParents {
  private static final int PER_BRANCH = 256;
  private static final int MOST_PER_STRATUM = 24;

  /** A ring that stands for so many. */
  record SampledParent(SmallPRing ring, double weight) {}

  private final Random random;
  private final Map<String, SmallPRing[]> samples = new TreeMap<>();
  private final Map<String, Double> counts = new HashMap<>();
  private double weight;

  private SampledParents(Random random) {
    this.random = random;
  }

  static List<SampledParent> draw(Random random) {
    return new SampledParents(random).draw();
  }

  private List<SampledParent> draw() {
    Canoniser canoniser = new Canoniser(64);
    Classifier classifier = new Classifier(64, this::add);
    for (SmallPRing ring : new SerialCensus(2, RingFilter.ALL).rings(5)) {
      for (Parent.Branch branch :
          new Parent(ring, 1, RingFilter.ALL, canoniser).distinctBranches()) {
        LongStream.Builder all = LongStream.builder();
        branch.representatives(all);
        long[] vectors = all.build().toArray();
        weight = Math.max(1, (double) vectors.length / PER_BRANCH);
        ChildBuilder builder = new ChildBuilder(branch.family());
        for (double at = weight * random.nextDouble(); at < vectors.length; at += weight) {
          builder.offer(vectors[(int) at], classifier);
        }
      }
    }
    List<SampledParent> parents = new ArrayList<>();
    samples.forEach(
        (key, rings) -> {
          int size = (int) Math.min(MOST_PER_STRATUM, 1 + Math.sqrt(counts.get(key)) / 40);
          Arrays.stream(rings, 0, size)
              .forEach(ring -> parents.add(new SampledParent(ring, counts.get(key) / size)));
        });
    return parents;
  }

  /** Keeps, in each place of a stratum's sample, one ring chosen in proportion to its weight. */
  private void add(SmallPRing ring, long automorphisms, int ideals) {
    String key =
        Arrays.toString(ring.group().orders())
            + ideals
            + " "
            + Long.numberOfLeadingZeros(automorphisms);
    double total = counts.merge(key, weight, Double::sum);
    SmallPRing[] sample = samples.computeIfAbsent(key, unused -> new SmallPRing[MOST_PER_STRATUM]);
    for (int place = 0; place < sample.length; place++) {
      if (random.nextDouble() * total < weight) {
        sample[place] = ring.copy();
      }
    }
  }
}
