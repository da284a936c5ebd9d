package org.ringcensus.run;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call of a {@link Runner}, as its work sees it. The work says here which stage it is in, one
 * at a time. The caller's thread watches the clock meanwhile, so the limit also binds in the middle
 * of a step, and no loop of the work reads a clock. Safe for several threads.
 */
public final class Run {
  private static final long TICK_MILLIS = 100;

  /** Stopped work gets so long to give up its locks and its cluster. */
  private static final long GRACE_MILLIS = 5000;

  private final Runner runner;
  private final long start;
  private @Nullable Thread worker;
  private @Nullable Stage stage;
  private @Nullable RuntimeException stop;

  Run(Runner runner) {
    this.runner = runner;
    start = runner.clock.getAsLong();
  }

  /** Returns the runner that was called. */
  public Runner runner() {
    return runner;
  }

  /** Returns the seconds since the call began. */
  public double seconds() {
    return (runner.clock.getAsLong() - start) / 1e9;
  }

  /** Returns the seconds until the limit, which are infinite if there is none. */
  public double secondsLeft() {
    Duration limit = runner.limit().orElse(null);
    return limit == null
        ? Double.POSITIVE_INFINITY
        : limit.getSeconds() + limit.getNano() / 1e9 - seconds();
  }

  /** Makes a remark for a person. */
  public synchronized void note(String text) {
    runner.notes.accept(text);
  }

  /**
   * Begins a stage of so many steps of like length, of which so many run at once.
   *
   * @throws CancellationException if the run has been stopped
   */
  public synchronized void begin(String name, int steps, int atOnce) {
    if (stop != null) {
      throw new CancellationException("stopped");
    }
    stage = new Stage(name, steps, atOnce, seconds());
    runner.progress.update(stage.at(stage.start));
  }

  /** Counts one step of the stage as finished. */
  public synchronized void advance() {
    if (stage != null) {
      stage.advance(seconds());
      review();
    }
  }

  /** Ends the stage, if there is one. */
  public synchronized void end() {
    if (stage != null) {
      stage = null;
      runner.progress.stageEnded();
    }
  }

  /** Computes a value as a stage of one step. */
  public <T> T during(String name, Supplier<T> value) {
    begin(name, 1, 1);
    try {
      return value.get();
    } finally {
      end();
    }
  }

  /**
   * Computes a value that the work can do without. It is given up after so many seconds, or after
   * half of the time that is left.
   */
  public <T> Optional<T> attempt(double patience, Supplier<T> value) {
    long nanos = Math.max(1, (long) (1e9 * Math.min(patience, secondsLeft() / 2)));
    Runner brief = Runner.onThreads(1).timedBy(runner.clock).within(Duration.ofNanos(nanos));
    try {
      return Optional.of(new Run(brief).await(run -> value.get(), TICK_MILLIS));
    } catch (TimeLimitException late) {
      return Optional.empty();
    }
  }

  <T, E extends Exception> T await(Runner.Work<T, E> work) throws E {
    return await(work, GRACE_MILLIS);
  }

  @SuppressWarnings("unchecked") // The work throws nothing checked but an E.
  private <T, E extends Exception> T await(Runner.Work<T, E> work, long graceMillis) throws E {
    FutureTask<T> result = new FutureTask<>(() -> work.perform(this));
    Thread thread = new Thread(result, "ringcensus-run");
    thread.setDaemon(true);
    synchronized (this) {
      worker = thread;
      thread.start();
    }
    try {
      do {
        thread.join(TICK_MILLIS);
      } while (!result.isDone() && review());
      return result.get(graceMillis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stop(new CancellationException("interrupted"));
    } catch (ExecutionException | TimeoutException e) {
      synchronized (this) {
        // What stopped work throws on its way out says nothing of the cause.
        if (stop != null) {
          throw stop;
        }
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) Objects.requireNonNull(e.getCause());
    } finally {
      // If a listener has thrown, the work must not go on unwatched.
      if (!result.isDone()) {
        stop(new CancellationException("unwatched"));
      }
      end();
    }
  }

  /** Tells the listener, stops the work if that is due, and returns whether it may go on. */
  private synchronized boolean review() {
    double now = seconds();
    Progress progress = stage == null ? null : stage.at(now);
    if (progress != null) {
      runner.progress.update(progress);
    }
    double left = secondsLeft();
    if (runner.cancelled.getAsBoolean()) {
      stop(new CancellationException("cancelled"));
    } else if (left <= 0) {
      stop(new TimeLimitException("stopped at the time limit", progress));
    } else if (stage != null && stage.leastSecondsLeft(now) > left) {
      stop(new TimeLimitException("stopped at a pace that cannot meet the time limit", progress));
    }
    return stop == null;
  }

  /** Returns the first reason that was given. */
  private synchronized RuntimeException stop(RuntimeException reason) {
    if (stop == null) {
      stop = reason;
      Objects.requireNonNull(worker).interrupt();
    }
    return stop;
  }
}
