package org.ringcensus.internal.census.nearring;

import java.util.List;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.Counter;
import org.ringcensus.internal.census.CountingMethod;
import org.ringcensus.internal.census.Lister;
import org.ringcensus.internal.census.WritingMethod;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.GroupNearRingTable;
import org.ringcensus.internal.schema.GroupNearRingTotals;
import org.ringcensus.nearring.internal.general.GroupNearRingFilter;

/** The methods of the census of near-rings on the small groups. */
public final class GroupMethods {
  private GroupMethods() {}

  /** Returns the census on some groups. */
  public static Census<GroupNearRingFilter, GroupNearRingTotals> census(GroupChoice groups) {
    return new Census<>(
        GroupNearRingTable.INSTANCE,
        List.of(new GroupSearchMethod(groups), new GroupFormulaMethod(groups)));
  }

  private record GroupFormulaMethod(GroupChoice groups)
      implements CountingMethod<GroupNearRingFilter, GroupNearRingTotals> {
    @Override
    public String label() {
      return GroupCounter.label(true);
    }

    @Override
    public String description() {
      return "counts without listing";
    }

    @Override
    public Counter<GroupNearRingTotals> counter(GroupNearRingFilter filter, Scheduler scheduler) {
      return new GroupCounter(groups, filter, true, scheduler);
    }
  }

  private record GroupSearchMethod(GroupChoice groups)
      implements WritingMethod<GroupNearRingFilter, GroupNearRingTotals> {
    @Override
    public String label() {
      return GroupCounter.label(false);
    }

    @Override
    public String description() {
      return "lists them";
    }

    @Override
    public Counter<GroupNearRingTotals> counter(GroupNearRingFilter filter, Scheduler scheduler) {
      return new GroupCounter(groups, filter, false, scheduler);
    }

    @Override
    public Lister<GroupNearRingTotals> lister(GroupNearRingFilter filter, Scheduler scheduler) {
      return new GroupLister(groups, filter, scheduler);
    }
  }
}
