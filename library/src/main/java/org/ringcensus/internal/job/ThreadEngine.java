package org.ringcensus.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.SpillRoom;
import org.ringcensus.run.Run;
import org.ringcensus.run.Tuning;

/** Runs stages on this JVM's threads, for work that is over before Spark would have started. */
final class ThreadEngine extends Engine {
  private record InMemory(List<List<byte[]>> byTask) implements Blocks {
    @Override
    public int tasks() {
      return byTask.size();
    }
  }

  private final int threads;
  private final ExecutorService pool;

  ThreadEngine(Run run, Tuning tuning) {
    super(run, tuning);
    threads = run.runner().threads();
    pool = Executors.newFixedThreadPool(threads, ThreadEngine::daemon);
  }

  /** A task that was given up must not keep the JVM from ending. */
  private static Thread daemon(Runnable work) {
    Thread thread = Executors.defaultThreadFactory().newThread(work);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public int cores() {
    return threads;
  }

  @Override
  public Blocks seed(List<byte[]> blocks) {
    return new InMemory(blocks.stream().map(List::of).toList());
  }

  @Override
  public Blocks union(List<Blocks> inputs) {
    List<List<byte[]>> all = new ArrayList<>();
    for (Blocks input : inputs) {
      all.addAll(((InMemory) input).byTask());
    }
    return new InMemory(all);
  }

  @Override
  public SharedBlock share(byte[] block) {
    return () -> block;
  }

  @Override
  protected Blocks execute(
      String label, Blocks input, int outputs, StreamTask task, Consumer<byte[]> reports)
      throws IOException {
    List<List<byte[]>> sent = new ArrayList<>();
    while (sent.size() < outputs) {
      sent.add(Collections.synchronizedList(new ArrayList<>()));
    }
    Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
    SpillRoom room = SpillRoom.forOneOf(threads, scratch, tuning.spillBytes());
    CompletionService<byte[]> running = new ExecutorCompletionService<>(pool);
    List<Future<byte[]>> tasks = new ArrayList<>();
    Emitter out = (to, block) -> sent.get(to).add(block);
    for (List<byte[]> blocks : ((InMemory) input).byTask()) {
      TaskInput own = new TaskInput(tasks.size(), blocks, room, new AtomicInteger());
      tasks.add(running.submit(() -> task.run(own, out)));
    }
    try {
      for (int done = 0; done < tasks.size(); done++) {
        reports.accept(running.take().get());
        run.advance();
      }
    } catch (ExecutionException e) {
      throw Failures.rethrow(e);
    } catch (InterruptedException e) {
      // The last go first, so that no thread that is set free takes up one that still waits.
      Collections.reverse(tasks);
      tasks.forEach(started -> started.cancel(true));
      throw new CancellationException("interrupted");
    } finally {
      // After a failure, the tasks that still wait must not run.
      tasks.forEach(waiting -> waiting.cancel(false));
    }
    return new InMemory(sent);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
