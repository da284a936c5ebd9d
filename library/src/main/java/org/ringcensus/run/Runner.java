package org.ringcensus.run;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;

/**
 * Says where long work runs, how long it may take, and who hears of it.
 *
 * <pre>{@code
 * Runner runner = Runner.onThreads(8).within(Duration.ofMinutes(10)).reportingTo(bar);
 * String id = runner.call(run -> CanonicalForm.of(ring).id());
 * }</pre>
 *
 * <p>A runner is immutable, and holds no thread, so there is nothing to close. It serves any number
 * of calls, also at once, and each has the whole limit to itself. A new one has no limit, tells
 * nobody anything, and saves nothing.
 */
public final class Runner {
  /** Work that returns a T, or throws an E. It should end soon after its thread is interrupted. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    /** Does the work, and may tell its run how far it has come. */
    T perform(Run run) throws E;
  }

  private final int threads;
  private final @Nullable Cluster cluster;
  private final @Nullable Duration limit;
  private final @Nullable String folder;
  private final Tuning tuning;
  final ProgressListener progress;
  final Consumer<String> notes;
  final BooleanSupplier cancelled;
  final LongSupplier clock;

  private Runner(
      int threads,
      @Nullable Cluster cluster,
      @Nullable Duration limit,
      @Nullable String folder,
      ProgressListener progress,
      Consumer<String> notes,
      BooleanSupplier cancelled,
      LongSupplier clock,
      Tuning tuning) {
    this.tuning = Objects.requireNonNull(tuning, "tuning");
    this.threads = threads;
    this.cluster = cluster;
    this.limit = limit;
    this.folder = folder;
    this.progress = Objects.requireNonNull(progress, "listener");
    this.notes = Objects.requireNonNull(notes, "listener");
    this.cancelled = Objects.requireNonNull(cancelled, "cancelled");
    this.clock = Objects.requireNonNull(clock, "clock");
  }

  /** Returns a runner on so many threads of this JVM, which must be at least 1. */
  public static Runner onThreads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException("the number of threads is at least 1, not " + threads);
    }
    return new Runner(
        threads,
        null,
        null,
        null,
        step -> {},
        note -> {},
        () -> false,
        System::nanoTime,
        Tuning.USUAL);
  }

  /** Returns a runner with a thread for each core of this machine. */
  public static Runner onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /** Sends the shards to a cluster. The threads keep the work that would not repay its start. */
  public Runner using(Cluster cluster) {
    Objects.requireNonNull(cluster, "cluster");
    return new Runner(threads, cluster, limit, folder, progress, notes, cancelled, clock, tuning);
  }

  /**
   * Limits each call to a positive time. A call that has passed it, or whose pace shows that it
   * will, ends with a {@link TimeLimitException}.
   */
  public Runner within(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("a time limit is positive, not " + limit);
    }
    return new Runner(threads, cluster, limit, folder, progress, notes, cancelled, clock, tuning);
  }

  /** Saves a count's finished shards in a folder or Hadoop URI, and goes on from those it finds. */
  public Runner savingIn(String folder) {
    Objects.requireNonNull(folder, "folder");
    return new Runner(threads, cluster, limit, folder, progress, notes, cancelled, clock, tuning);
  }

  /** Tells a listener how far the work has come. */
  public Runner reportingTo(ProgressListener listener) {
    return new Runner(threads, cluster, limit, folder, listener, notes, cancelled, clock, tuning);
  }

  /** Gives a listener the remarks for a person, such as that a count goes on from saved shards. */
  public Runner notingTo(Consumer<String> listener) {
    return new Runner(
        threads, cluster, limit, folder, progress, listener, cancelled, clock, tuning);
  }

  /** Cancels a call once a condition holds. It is asked ten times a second, on any thread. */
  public Runner cancelledWhen(BooleanSupplier condition) {
    return new Runner(threads, cluster, limit, folder, progress, notes, condition, clock, tuning);
  }

  /** Reads the time from another clock than {@link System#nanoTime}, as a test may want to. */
  public Runner timedBy(LongSupplier nanoseconds) {
    return new Runner(
        threads, cluster, limit, folder, progress, notes, cancelled, nanoseconds, tuning);
  }

  /** Sets the sizes that a census otherwise chooses for itself, such as the number of shards. */
  public Runner tunedBy(Tuning tuning) {
    return new Runner(threads, cluster, limit, folder, progress, notes, cancelled, clock, tuning);
  }

  /** Returns the sizes that are set. */
  public Tuning tuning() {
    return tuning;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the cluster, if there is one. */
  public Optional<Cluster> cluster() {
    return Optional.ofNullable(cluster);
  }

  /** Returns the time that a call may take, if that is limited. */
  public Optional<Duration> limit() {
    return Optional.ofNullable(limit);
  }

  /** Returns where counts save their shards, if anywhere. */
  public Optional<String> checkpointFolder() {
    return Optional.ofNullable(folder);
  }

  /**
   * Does some work on a thread of its own, and waits for it. To stop the work, that thread is
   * interrupted. If it has not ended a few seconds later, the call ends without it.
   *
   * @throws TimeLimitException if the work does not fit the limit
   * @throws CancellationException if it is cancelled, or the calling thread is interrupted
   */
  public <T, E extends Exception> T call(Work<T, E> work) throws E {
    return new Run(this).await(work);
  }
}
