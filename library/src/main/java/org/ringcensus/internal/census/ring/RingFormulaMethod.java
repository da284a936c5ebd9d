package org.ringcensus.internal.census.ring;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringcensus.cost.internal.Allowance;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.Estimate;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.job.ShardedCounts.CountKey;
import org.ringcensus.internal.plan.ring.RingFormulaPlan;
import org.ringcensus.internal.schema.RingTotals;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.LevelCount;
import org.ringcensus.ring.internal.census.OrderCount;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.formula.FormulaCost;
import org.ringcensus.ring.internal.census.formula.RingFormula;

/** The method that counts rings without listing them. */
record RingFormulaMethod(RingFormulaPlan plan) implements RingMethod {
  @Override
  public String description() {
    return "counts by Burnside's lemma, layer by layer, and lists nothing";
  }

  @Override
  public LevelCounter levels(Scheduler scheduler) {
    Map<Level, LevelCount> known = new HashMap<>();
    return level -> {
      LevelCount count = known.get(level);
      if (count == null) {
        count = count(level, scheduler);
        known.put(level, count);
      }
      return count;
    };
  }

  private LevelCount count(Level level, Scheduler scheduler) throws IOException {
    List<byte[]> reports =
        scheduler
            .counts()
            .run(
                new CountKey(
                    "rings " + level.order(), label(), level.filter(), RingFormula.VERSION),
                plan.seconds(level),
                RingFormulaPlan::shards,
                shard -> RingFormulaPlan.count(level, shard));
    return RingFormulaPlan.certify(level, reports);
  }

  @Override
  public Counter<RingTotals> counter(RingFilter filter, Scheduler scheduler) {
    return new RingFormulaCounter(RingMethod.super.counter(filter, scheduler), filter, scheduler);
  }

  /** Its sample finds a time and no number of rings. No listing is quicker. */
  private record RingFormulaCounter(
      Counter<RingTotals> levels, RingFilter filter, Scheduler scheduler)
      implements Counter<RingTotals> {
    @Override
    public void requireWithinLimits(int order) throws IOException {
      levels.requireWithinLimits(order);
    }

    @Override
    public double roughSeconds(int order) {
      return Level.partsOf(order, filter).stream().mapToDouble(FormulaCost::bound).sum();
    }

    @Override
    public Estimate estimate(int order, Allowance allowance) throws IOException {
      Estimate sampled = levels.estimate(order, allowance);
      return Estimate.ofCount(sampled.searchSeconds(), scheduler).lowerBoundIf(sampled.atLeast());
    }

    /** A guaranteed order is counted in a few seconds, so its forecast has its rows. */
    @Override
    public Estimate forecast(int order, Allowance allowance) throws IOException {
      Estimate time = estimate(order, allowance);
      if (!Level.partsOf(order, filter).stream().allMatch(new RingFormulaPlan()::isQuick)) {
        return time;
      }
      BigInteger rows =
          new OrderCount(Level.partsOf(order, filter).stream().map(RingFormula::count).toList())
              .classes();
      return new Estimate(
          time.shards(),
          rows,
          true,
          time.quick(),
          RingEstimates.bytes(rows.doubleValue()),
          0,
          time.searchSeconds(),
          0);
    }

    @Override
    public RingTotals count(int order) throws IOException {
      return levels.count(order);
    }
  }
}
