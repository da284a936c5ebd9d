package org.ringcensus.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.census.Admission.Alternative;
import org.ringcensus.internal.census.Census;
import org.ringcensus.internal.census.Sizing;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.Table;

/**
 * What a census command's own options ask for. F and C are as in {@link Table}.
 *
 * @param method the value of {@code --method}, if it was given
 * @param narrower the filters that a refusal may suggest, in order, by the options to add
 * @param printer prints each order's counts for a person
 */
record CensusRequest<F, C>(
    Census<F, C> census,
    @Nullable String method,
    F filters,
    Map<String, F> narrower,
    Consumer<C> printer) {
  /** Returns the requests to suggest if this one is too long. */
  List<Alternative> alternatives(boolean writes, Scheduler scheduler) {
    List<Alternative> all = new ArrayList<>();
    if (writes || method != null) {
      all.add(
          new Alternative(
              writes
                  ? "as a count, without --out" + (method == null ? "" : " and --method")
                  : "without --method",
              () -> census.counter(null, filters, scheduler),
              false));
    }
    narrower.forEach(
        (options, narrow) ->
            all.add(
                new Alternative(
                    "with " + options, () -> sizing(narrow, writes, scheduler), writes)));
    return all;
  }

  /** Returns what sizes this request under some filters. */
  Sizing sizing(F under, boolean writes, Scheduler scheduler) {
    return writes
        ? census.listing(method).lister(under, scheduler)
        : census.counter(method, under, scheduler);
  }
}
