package org.ringcensus.internal.census;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.spark.TaskContext;
import org.ringcensus.internal.catalogue.FaultyFileSystem.Fault;

/** Fails the so-manyth call of one kind, such as the third rename. */
final class SeededFault implements Fault {
  static final String MESSAGE = "a seeded fault";

  /** What fails with that call. */
  enum Victim {
    /** Nothing else. */
    ONE_CALL,
    /** Every later call, so that nothing can be tidied up. */
    DRIVER,
    /** Every later call of the same attempt at a Spark task, as when its executor is lost. */
    TASK
  }

  /** Counts the calls of each kind that a victim makes. */
  static final class Calls implements Fault {
    private final Victim victim;
    private final Map<String, Integer> byVerb = new TreeMap<>();

    Calls(Victim victim) {
      this.victim = victim;
    }

    @Override
    public void before(String change) {
      add(change);
    }

    @Override
    public void beforeReading(String call) {
      add(call);
    }

    /** Returns the call's kind and number, such as "rename 3". */
    private synchronized String add(String call) {
      String verb = call.substring(0, call.indexOf(' '));
      boolean counts = victim != Victim.TASK || TaskContext.get() != null;
      return counts ? verb + " " + byVerb.merge(verb, 1, Integer::sum) : "";
    }

    /** Each kind is as likely as any other, however few its calls. */
    SeededFault choose(Victim chosen, Random random) {
      String verb = List.copyOf(byVerb.keySet()).get(random.nextInt(byVerb.size()));
      return new SeededFault(chosen, verb + " " + (1 + random.nextInt(byVerb.get(verb))));
    }
  }

  private final Victim victim;
  private final String moment;
  private final Calls calls;
  private Runnable watcher = () -> {};
  private String struck = "";
  private long attempt;

  private SeededFault(Victim victim, String moment) {
    this.victim = victim;
    this.moment = moment;
    calls = new Calls(victim);
  }

  /** Has something look at the files before each change. */
  void watch(Runnable look) {
    watcher = look;
  }

  synchronized boolean hasStruck() {
    return !struck.isEmpty();
  }

  @Override
  public synchronized void before(String change) throws IOException {
    watcher.run();
    beforeReading(change);
  }

  @Override
  public synchronized void beforeReading(String call) throws IOException {
    long current = TaskContext.get() == null ? -1 : TaskContext.get().taskAttemptId();
    if (calls.add(call).equals(moment)) {
      struck = call;
      attempt = current;
      throw new IOException(MESSAGE);
    }
    if (hasStruck() && (victim == Victim.DRIVER || (victim == Victim.TASK && current == attempt))) {
      throw new IOException(MESSAGE);
    }
  }

  @Override
  public synchronized String toString() {
    return victim + " at " + moment + " (" + struck + ")";
  }
}
