package org.ringcensus.internal.plan.ring;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.Reach;
import org.ringcensus.ring.internal.census.formula.FormulaCost;
import org.ringcensus.ring.internal.census.formula.FormulaTally;
import org.ringcensus.ring.internal.census.formula.RingFormula;

/** The formula: rings are counted layer by layer, and none of the wanted order is built. */
public record RingFormulaPlan() implements RingPlan {
  private static final Reach REACH = new Reach("formula", Reach.EXTENSION.exponents());

  private static final double QUICK_SECONDS = 5;
  private static final double SAMPLING_SECONDS = 4;

  /** The levels that this process has cut, so that it does so once for all its shards. */
  private static final Map<Level, SoftReference<RingFormula>> CUT = new ConcurrentHashMap<>();

  private static final Map<Level, Double> SECONDS = new ConcurrentHashMap<>();

  @Override
  public Reach reach() {
    return REACH;
  }

  @Override
  public Optional<String> obstacle(Level level) {
    return Optional.empty();
  }

  @Override
  public boolean tellsLayers() {
    return true;
  }

  @Override
  public boolean isQuick(Level level) {
    return REACH.includes(level);
  }

  @Override
  public LevelCost cost(Level level, int cores, Allowance allowance) {
    Double seconds = SECONDS.get(level);
    if (seconds == null) {
      FormulaCost cost = FormulaCost.of(level, allowance::shouldStop);
      cost.formula().ifPresent(formula -> CUT.put(level, new SoftReference<>(formula)));
      if (cost.atLeast()) {
        return new LevelCost(0, cost.seconds(), 0, ShardCounts.MAX, true);
      }
      seconds = cost.seconds();
      SECONDS.put(level, seconds);
    }
    return new LevelCost(0, seconds, 0, ShardCounts.forWork(seconds, cores));
  }

  /** Returns the time of one core. A quick level is not sampled, which would slow it. */
  public double seconds(Level level) {
    return isQuick(level)
        ? Math.min(QUICK_SECONDS, formula(level).weight())
        : cost(
                level,
                1,
                Allowance.of(
                    () -> System.nanoTime() / 1e9, SAMPLING_SECONDS, Double.POSITIVE_INFINITY))
            .seconds();
  }

  /** Returns the inputs of so many shards. */
  public static List<byte[]> shards(int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> new Packer().number(index).number(count).take())
        .toList();
  }

  /** Runs one shard, and returns its report. */
  public static byte[] count(Level level, byte[] shard) {
    Unpacker in = new Unpacker(shard);
    return new Packer().text(formula(level).shard(in.integer(), in.integer()).write()).take();
  }

  /**
   * Adds up the reports of all a level's shards.
   *
   * @throws CertificateException if a check fails
   */
  public static LevelCount certify(Level level, List<byte[]> reports) {
    CUT.remove(level);
    FormulaTally tally = new FormulaTally(level);
    reports.forEach(report -> tally.add(new Unpacker(report).text()));
    return tally.certify();
  }

  private static synchronized RingFormula formula(Level level) {
    SoftReference<RingFormula> kept = CUT.get(level);
    RingFormula formula = kept == null ? null : kept.get();
    if (formula == null) {
      formula = RingFormula.of(level);
      CUT.put(level, new SoftReference<>(formula));
    }
    return formula;
  }
}
