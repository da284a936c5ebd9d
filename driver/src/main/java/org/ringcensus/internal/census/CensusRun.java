package org.ringcensus.internal.census;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.catalogue.Destination;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.census.Census.Shelf;
import org.ringcensus.internal.census.Census.Written;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.job.Progress;
import org.ringcensus.internal.job.Runner;
import org.ringcensus.internal.job.Task;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.schema.Json;
import org.ringcensus.internal.schema.Manifest;

/** Carries out a request: checks all its orders first, and then counts or writes each in turn. */
public final class CensusRun<C> {
  /** A sampled number of rows is refused at once only if it is this many times too large. */
  private static final int SAMPLING_SLACK = 2;

  /**
   * Where and how to write.
   *
   * @param program the name and release of this program
   */
  public record Output(String folder, boolean overwrite, long maxRows, String program) {}

  /** What {@code --dry-run} prints for one order. The size is null if only the run can tell. */
  public record Plan(
      int order,
      int shards,
      @Nullable BigInteger rows,
      @Nullable BigInteger bytes,
      double seconds,
      int cores,
      boolean spark) {}

  private final Census<C> census;
  private final List<Integer> orders;
  private final Engines engines;
  private final Progress progress;

  /** Throws at once if an order is past the limits. */
  public CensusRun(Census<C> census, List<Integer> orders, Engines engines, Progress progress)
      throws IOException {
    this.census = census;
    this.orders = orders;
    this.engines = engines;
    this.progress = progress;
    for (int order : orders) {
      census.requireWithinLimits(order);
    }
  }

  /** Sizes each order, without starting Spark or writing anything. */
  public void plan(boolean writing, Consumer<Plan> plans) throws IOException {
    boolean started = false;
    for (int order : orders) {
      Estimate estimate = census.estimate(order, writing);
      boolean spark = engines.usesSpark(estimate.quick() && !writing);
      int cores = engines.expectedCores();
      double work = estimate.searchSeconds() + (writing ? estimate.writeSeconds() : 0);
      double seconds = 0.5 + work / Math.min(cores, estimate.shards());
      seconds += spark && !started ? Engines.SPARK_SECONDS : 0;
      started |= spark;
      BigInteger bytes = BigDecimal.valueOf(estimate.bytes()).toBigInteger();
      boolean known = !estimate.rows().equals(Estimate.UNKNOWN);
      progress.clear();
      plans.accept(
          new Plan(
              order,
              estimate.shards(),
              known ? estimate.rows() : null,
              known ? bytes : null,
              Math.rint(10 * seconds) / 10,
              cores,
              spark));
    }
  }

  /** Counts each order. */
  public void count(Consumer<C> results) throws IOException {
    for (int order : orders) {
      C counts = census.count(order);
      progress.clear();
      results.accept(counts);
    }
  }

  /** Writes each order that the catalogue lacks, and gives the counts of all. */
  public void write(Output output, Consumer<C> results) throws IOException {
    Writing writing = new Writing(output);
    writing.check();
    for (int order : orders) {
      Manifest manifest = writing.finish(order);
      progress.clear();
      results.accept(writing.counts(manifest));
    }
  }

  /** Fails on an executor that cannot see the folder, before hours have gone into a search. */
  private record Reach(Staging staging) implements Task {
    @Override
    public byte[] run(int index, List<byte[]> blocks, Emitter out) throws IOException {
      staging.requireUnderWay();
      return new byte[0];
    }
  }

  /** One run's work on one catalogue. */
  private final class Writing {
    private final Output output;
    private final Destination destination;

    /** Checkpoints serve only a run that would have written the same bytes. */
    private final String plan;

    private final Map<Integer, Estimate> estimates = new HashMap<>();

    /** The stored orders that this run is still to replace. */
    private final Set<Integer> stale = new HashSet<>();

    /** Whether the executors have been seen to share the folder. */
    private boolean shared;

    Writing(Output output) throws IOException {
      this.output = output;
      destination = new Destination(output.folder(), census.table(), Json.tree(census.filters()));
      String version = output.program() + " checkpoints-" + Checkpoints.VERSION;
      plan = String.join(" ", version, census.method(), Json.line(census.filters()));
      stale.addAll(output.overwrite() ? orders : List.of());
    }

    /** Refuses now what would be refused later. */
    void check() throws IOException {
      for (int order : orders) {
        destination.requireUsable(order, output.overwrite());
      }
      double needed = 0;
      double mostWork = 0;
      for (int order : orders) {
        Optional<Manifest> stored = stored(order);
        if (stored.isPresent()) {
          counts(stored.get());
        } else {
          Estimate estimate = estimate(order);
          int slack = estimate.exact() ? 1 : SAMPLING_SLACK;
          if (estimate
                  .rows()
                  .divide(BigInteger.valueOf(slack))
                  .compareTo(BigInteger.valueOf(output.maxRows()))
              > 0) {
            throw tooManyRows(order, (estimate.exact() ? "" : "about ") + estimate.rows());
          }
          needed += estimate.bytes() * (1 - finishedShare(order, Parts.WRITE_STAGE));
          mostWork =
              Math.max(
                  mostWork, estimate.workBytes() * (1 - finishedShare(order, Parts.SEARCH_STAGE)));
        }
      }
      if (needed > 0 && needed + mostWork > destination.freeBytes()) {
        throw new LimitExceededException(
            "this needs about %s, and %s has %s free; make room, or choose another --out"
                .formatted(
                    Sizes.of(needed + mostWork),
                    output.folder(),
                    Sizes.of((double) destination.freeBytes())));
      }
    }

    C counts(Manifest manifest) throws IOException {
      try {
        return Json.read(manifest.counts(), census.countsType());
      } catch (JsonProcessingException e) {
        throw destination
            .catalogue()
            .unreadable(new Slot(census.table(), manifest.order()), "counts");
      }
    }

    Manifest finish(int order) throws IOException {
      Slot slot = new Slot(census.table(), order);
      Optional<Manifest> stored = stored(order);
      if (stored.isPresent() && !destination.hasLeftovers(order)) {
        progress.say(slot + ": kept, since it is finished");
        return stored.get();
      }
      try (Destination.Claim claim = destination.claim(order)) {
        Staging staging = destination.staging(order);
        stored = stored(order);
        if (stored.isPresent()) {
          staging.discard();
          progress.say(slot + ": kept, since it is finished");
          return stored.get();
        }
        Manifest manifest = compute(staging);
        claim.publish(manifest);
        stale.remove(order);
        return manifest;
      }
    }

    private Manifest compute(Staging staging) throws IOException {
      int order = staging.slot().order();
      Estimate estimate = estimate(order);
      double searched = finishedShare(order, Parts.SEARCH_STAGE);
      double written = finishedShare(order, Parts.WRITE_STAGE);
      boolean resumed = searched + written > 0;
      if (resumed) {
        progress.say(staging.slot() + ": going on from the shards that are finished");
      }
      double left =
          estimate.searchSeconds() * (1 - Math.max(searched, written))
              + estimate.writeSeconds() * (1 - written);
      staging.begin(plan);
      staging.save("estimate", estimate.toBytes());
      Shelf shelf =
          smaller -> stored(smaller).map(found -> new Shelf.Item(destination.catalogue(), found));
      // The sample is timed on code that is barely compiled, and errs high.
      Runner runner = engines.runner(resumed && engines.isQuick(left / 2));
      if (!shared && engines.isDistributed()) {
        runner.collect("reaching the catalogue", runner.blank(runner.cores()), new Reach(staging));
        shared = true;
      }
      try {
        Written<C> result = census.write(staging, runner, shelf, rows -> requireRows(order, rows));
        return manifest(order, result);
      } catch (CertificateException e) {
        staging.discard();
        throw e;
      } catch (LimitExceededException e) {
        // A long search is kept, for the same command with a higher --max-rows.
        if (estimate.quick()) {
          staging.discard();
        }
        throw e;
      }
    }

    private Manifest manifest(int order, Written<C> written) throws CertificateException {
      long rows = written.files().stream().mapToLong(Manifest.DataFile::rows).sum();
      if (!written.certified().rows().equals(BigInteger.valueOf(rows))) {
        throw new CertificateException(
            census.table().command() + " " + order,
            "the files hold " + rows + " rows, not " + written.certified().rows());
      }
      return new Manifest(
          Manifest.FORMAT_VERSION,
          Manifest.ID_VERSION,
          output.program(),
          census.table().label(),
          order,
          Json.tree(census.filters()),
          census.method(),
          rows,
          Json.tree(written.certified().counts()),
          Json.tree(written.certified().certificate()),
          written.files());
    }

    private Optional<Manifest> stored(int order) throws IOException {
      return stale.contains(order) ? Optional.empty() : destination.finished(order);
    }

    private Estimate estimate(int order) throws IOException {
      Estimate estimate = estimates.get(order);
      if (estimate == null) {
        Staging staging = destination.staging(order);
        Optional<byte[]> saved =
            staging.follows(plan) ? staging.load("estimate") : Optional.empty();
        estimate =
            saved.isPresent() ? Estimate.fromBytes(saved.get()) : census.estimate(order, true);
        estimates.put(order, estimate);
      }
      return estimate;
    }

    private double finishedShare(int order, String stage) throws IOException {
      Staging staging = destination.staging(order);
      return staging.follows(plan) ? new Checkpoints(staging).finishedShare(stage) : 0;
    }

    private void requireRows(int order, BigInteger rows) {
      if (rows.compareTo(BigInteger.valueOf(output.maxRows())) > 0) {
        throw tooManyRows(order, rows.toString());
      }
    }

    private LimitExceededException tooManyRows(int order, String rows) {
      return new LimitExceededException(
          "%s %d would write %s rows, and --max-rows is %d; raise it, add a filter, or count without --out"
              .formatted(census.table().command(), order, rows, output.maxRows()));
    }
  }
}
