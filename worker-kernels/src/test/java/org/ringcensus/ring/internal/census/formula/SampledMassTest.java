package org.ringcensus.ring.internal.census.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ringcensus.linalg.internal.orbits.WeightedChoice;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.census.GroupCount;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.cohomology.StructureConstants;

/**
 * On each additive group and number of layers, the mean of 1/|Aut R| over the classes is the mass
 * over their number. Canonical forms of random rings estimate it, with no Burnside sum.
 */
class SampledMassTest {
  private record Stratum(int layers, List<Integer> group) {}

  @Test
  void theMeansAgreeAtOrder64() {
    assertMeansAgree(64, 300);
  }

  @Test
  @Tag("slow")
  void theyAgreeAtOrder256() {
    assertMeansAgree(256, 1000);
  }

  private static void assertMeansAgree(int order, int size) {
    Level level = TallyLines.level(order, RingFilter.ALL);
    FormulaTally tally = new FormulaTally(level);
    RootStep.all(level).forEach(root -> root.finish(tally));
    SplittableRandom random = new SplittableRandom(order);
    Map<Stratum, DrawQueue> queues = new HashMap<>();
    Map<Stratum, BigInteger> classes = new LinkedHashMap<>();
    Map<Stratum, List<Double>> samples = new HashMap<>();
    for (GroupCount group :
        tally.certify().groups().stream()
            .sorted(Comparator.comparing(GroupCount::toString))
            .toList()) {
      for (int layers = 0; layers < group.byLayers().size(); layers++) {
        BigInteger count = group.byLayers().get(layers);
        if (count.signum() > 0) {
          Stratum stratum = new Stratum(layers, group.orders());
          classes.put(stratum, count);
          samples.put(stratum, new ArrayList<>());
          queues.put(stratum, wishes(size, count, random, samples.get(stratum)));
        }
      }
    }
    FormulaTally again =
        new FormulaTally(
            level,
            (layers, group, count, family) ->
                queues.get(new Stratum(layers, group)).offer(count, family));
    RootStep.all(level).forEach(root -> root.finish(again));
    classes.forEach(
        (stratum, count) -> {
          double expected =
              tally.mass(stratum.layers(), stratum.group()).approximate() / count.doubleValue();
          assertEquals(size, samples.get(stratum).size());
          assertTrue(
              agrees(stratum, samples.get(stratum), expected)
                  || agrees(stratum, largerSample(order, stratum, count), expected),
              stratum::toString);
        });
  }

  private static boolean agrees(Stratum stratum, List<Double> sample, double expected) {
    double mean = sample.stream().mapToDouble(x -> x).sum() / sample.size();
    double squares = sample.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum();
    // A sample that is all alike says nothing of a value that one ring in its size has.
    double error = Math.sqrt(squares + mean * mean) / sample.size();
    System.out.printf(
        "%s: the mean is %.4f ± %.4f of what the count gives%n",
        stratum, mean / expected, error / expected);
    return Math.abs(mean - expected) <= 4 * error;
  }

  /**
   * A small sample may miss the rare rings with the fewest automorphisms, and then underrates both
   * the mean and its error. On C2^6 × C4, one ring in 700 has an eighth of the usual number.
   */
  private static List<Double> largerSample(int order, Stratum stratum, BigInteger classes) {
    int[] orders = stratum.group().stream().mapToInt(m -> m).toArray();
    Level level = TallyLines.level(order, RingFilter.ALL.on(orders));
    List<Double> sample = new ArrayList<>();
    wishes(20_000, classes, new SplittableRandom(1), sample)
        .serve(level, stratum.layers(), RootStep.all(level));
    return sample;
  }

  private static DrawQueue wishes(
      int size, BigInteger classes, SplittableRandom random, List<Double> sample) {
    Consumer<StructureConstants> taker =
        ring ->
            sample.add(
                1
                    / CanonicalForm.of(Ring.of(ring.orders, ring.constants))
                        .automorphisms()
                        .doubleValue());
    return new DrawQueue(
        Stream.generate(
                () ->
                    new RingFamily.Draw(
                        WeightedChoice.below(classes, random), random.split(), taker))
            .limit(size)
            .sorted(Comparator.comparing(RingFamily.Draw::place))
            .toList());
  }
}
