package org.ringcensus.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.run.Run;
import org.ringcensus.run.Tuning;

/** Runs the stages of one run, with a shuffle between them: on this JVM's threads, or on Spark. */
public abstract class Engine implements AutoCloseable {
  /** What a stage leaves: the next stage's input, and each task's report in order. */
  public record Outcome(Blocks blocks, List<byte[]> reports) {}

  protected final Run run;
  protected final Tuning tuning;

  protected Engine(Run run, Tuning tuning) {
    this.run = run;
    this.tuning = tuning;
  }

  /** Returns how many tasks can run at once. */
  public abstract int cores();

  /** Returns an input with one task for each block. */
  public abstract Blocks seed(List<byte[]> blocks);

  /** Returns an input with the tasks of all of these, one after another. */
  public abstract Blocks union(List<Blocks> inputs);

  /** Makes a block available to every task that holds the result. */
  public abstract SharedBlock share(byte[] block);

  /**
   * Runs a stage to its end, and advances the run with each task. An interrupt stops the tasks.
   *
   * @param reports gets each task's report once, on any thread, and at once if there are no outputs
   */
  protected abstract Blocks execute(
      String label, Blocks input, int outputs, StreamTask task, Consumer<byte[]> reports)
      throws IOException;

  @Override
  public abstract void close();

  /** Returns an input for so many tasks, each with one empty block. */
  public final Blocks blank(int tasks) {
    return seed(Collections.nCopies(tasks, new byte[0]));
  }

  /** Runs a stage whose tasks send nothing on, and returns their reports. */
  public final List<byte[]> collect(String label, Blocks input, StreamTask task)
      throws IOException {
    return run(label, input, 0, task).reports();
  }

  /** Runs a stage whose tasks send blocks to so many tasks of the next. */
  public final Outcome run(String label, Blocks input, int outputs, StreamTask task)
      throws IOException {
    byte[][] reports = new byte[input.tasks()][];
    return new Outcome(
        run(label, input, outputs, task, (report, i) -> reports[i] = report), List.of(reports));
  }

  /** Does the same, and hands over each report with its task's index, so a stop loses none. */
  final Blocks run(
      String label, Blocks input, int outputs, StreamTask task, ObjIntConsumer<byte[]> reports)
      throws IOException {
    Long[] nanos = new Long[input.tasks()];
    AtomicLong spilled = new AtomicLong();
    Consumer<byte[]> unpack =
        timed -> {
          Unpacker in = new Unpacker(timed);
          int index = in.integer();
          reports.accept(in.bytes(), index);
          nanos[index] = in.number();
          spilled.addAndGet(in.number());
        };
    long start = System.nanoTime();
    run.begin(label, input.tasks(), cores());
    try {
      Blocks sent = execute(label, input, outputs, new Timed(task), unpack);
      trace(
          Map.of("label", label, "nanos", System.nanoTime() - start, "task_nanos", List.of(nanos)));
      if (spilled.get() > 0) {
        trace(Map.of("label", "spilled runs", "count", spilled.get()));
      }
      return sent;
    } finally {
      run.end();
    }
  }

  /** Records a measurement for the benchmarks, if they have asked for a trace. */
  public final void trace(Map<String, Object> fields) throws IOException {
    Path file = tuning.trace();
    if (file != null) {
      Files.writeString(
          file,
          JsonWriter.line(fields) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private record Timed(StreamTask task) implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      long start = System.nanoTime();
      try {
        Packer report = new Packer().number(input.index()).bytes(task.run(input, out));
        return report.number(System.nanoTime() - start).number(input.spilledRuns().get()).take();
      } catch (UncheckedIOException e) {
        throw e.getCause();
      } catch (Error e) {
        // Hadoop reports a full local disk as an Error, which Spark would take for a dying JVM.
        if (e.getCause() instanceof IOException cause) {
          throw cause;
        }
        throw e;
      }
    }
  }
}
