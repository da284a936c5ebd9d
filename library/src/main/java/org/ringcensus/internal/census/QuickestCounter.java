package org.ringcensus.internal.census;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringcensus.LimitExceededException;
import org.ringcensus.cost.internal.Allowance;

/** Counts each order by the quickest of the methods that can. Of equals, it takes the first. */
final class QuickestCounter<C> implements Counter<C> {
  private final List<Counter<C>> counters;
  private final Map<Integer, Counter<C>> chosen = new HashMap<>();

  QuickestCounter(List<Counter<C>> counters) {
    this.counters = counters;
  }

  @Override
  public void requireWithinLimits(int order) throws IOException {
    quickest(order);
  }

  @Override
  public Estimate estimate(int order, Allowance allowance) throws IOException {
    return quickest(order).estimate(order, allowance);
  }

  @Override
  public Estimate forecast(int order, Allowance allowance) throws IOException {
    return quickest(order).forecast(order, allowance);
  }

  @Override
  public C count(int order) throws IOException {
    return quickest(order).count(order);
  }

  /** If no method takes the order, this throws the first one's reason. */
  private Counter<C> quickest(int order) throws IOException {
    Counter<C> best = chosen.get(order);
    if (best != null) {
      return best;
    }
    List<LimitExceededException> reasons = new ArrayList<>();
    for (Counter<C> counter : counters) {
      try {
        counter.requireWithinLimits(order);
        best =
            best == null || counter.roughSeconds(order) < best.roughSeconds(order) ? counter : best;
      } catch (LimitExceededException e) {
        reasons.add(e);
      }
    }
    if (best == null) {
      throw reasons.get(0);
    }
    chosen.put(order, best);
    return best;
  }
}
