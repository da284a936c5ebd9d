package org.ringcensus.library;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.internal.catalogue.Gaps;
import org.ringcensus.internal.census.Admission;
import org.ringcensus.internal.census.ring.RingFinder;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.Vocabulary;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.Rings;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.run.Run;
import org.ringcensus.run.Runner;
import org.ringcensus.run.TimeLimitException;
import org.ringcensus.threads.internal.Interrupts;

/**
 * The search for the rings that meet a condition. Each order is listed under the filters that the
 * condition implies, with its certificate, so finding none is a proof. Nothing is written.
 *
 * <p>Instances are immutable. The runner's notes say how the condition was read, and which orders
 * it allows that are not searched.
 */
public final class RingSearch {
  private static final Orders USUAL = Orders.range(1, 64);

  /** A ring that meets the condition, by the id of its class. */
  public record FoundRing(int order, String id) {
    /** Builds the ring, in canonical form. */
    public Ring ring() {
      return Rings.fromId(id);
    }

    /**
     * Computes its {@link RingSearch#columns}, and names it even where a catalogue does not. A
     * count is a BigInteger, and a list has Integers.
     */
    public Map<String, @Nullable Object> values() {
      Map<String, @Nullable Object> known = RingColumn.describe(ring());
      known.put(Table.ORDER, BigInteger.valueOf(order));
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      columns().forEach(name -> values.put(name, known.get(name)));
      return values;
    }
  }

  /** What a search has proved: that in these orders so many rings meet the condition. */
  public record Searched(List<Integer> orders, long found) {
    /** Returns that as a sentence. */
    @Override
    public String toString() {
      String subject =
          found == 0
              ? "no ring of order " + Gaps.ranges(orders) + " meets"
              : "in the orders "
                  + Gaps.ranges(orders)
                  + ", "
                  + (found == 1 ? "1 ring meets" : found + " rings meet");
      return subject + " the condition; the search is certified complete";
    }
  }

  private final String text;
  private final Condition condition;
  private final RingFilter filter;
  private final List<String> notes;
  private final List<Integer> orders;

  RingSearch(String text, @Nullable Orders asked, RingFilter filter) {
    List<Integer> wanted = Objects.requireNonNullElse(asked, USUAL).list();
    this.text = text;
    this.filter = filter;
    condition = Condition.parse(text, Vocabulary.of(RingTable.INSTANCE));
    notes = new ArrayList<>(condition.notes());
    List<Integer> beyond = condition.ordersBeyond(wanted);
    boolean possible = wanted.stream().anyMatch(condition::mayHoldIn);
    if (!beyond.isEmpty()) {
      String gap =
          "the condition allows %s, and the search keeps to %s; --orders sets that"
              .formatted(Gaps.named(beyond), Gaps.named(wanted));
      if (possible) {
        notes.add(gap);
      } else if (asked != null) {
        throw new InvalidInputException(gap.replace("allows", "allows only"));
      }
    } else if (!possible && asked == null && condition.mayHoldGiven(Map.of())) {
      throw new InvalidInputException(
          "the condition allows none of " + Gaps.named(wanted) + "; give others by --orders");
    }
    orders = possible || beyond.isEmpty() ? wanted : beyond;
  }

  /**
   * Returns the search in the orders 1 to 64, or in those that the condition names if all are
   * larger. {@link CensusOfRings#where} takes other orders.
   */
  public static RingSearch of(String condition) {
    return new RingSearch(condition, null, RingFilter.ALL);
  }

  /** Returns the names of a found ring's values, which are the columns of the table of rings. */
  public static List<String> columns() {
    return List.copyOf(RingTable.INSTANCE.types().keySet());
  }

  /** Returns the rings of the least order that has any, by their ids. */
  public List<FoundRing> least(Runner runner) throws IOException {
    List<FoundRing> found = new ArrayList<>();
    visit(false, runner, found::add);
    return found;
  }

  /** Returns the rings of every order, by rising order and then by their ids. */
  public List<FoundRing> all(Runner runner) throws IOException {
    List<FoundRing> found = new ArrayList<>();
    visit(true, runner, found::add);
    return found;
  }

  /**
   * Gives those of {@link #all}, or else of {@link #least}, to a visitor as each order ends, for as
   * long as it returns true. The error of a search that meets a limit says what it has proved.
   */
  public Searched visit(boolean all, Runner runner, Predicate<? super FoundRing> visitor)
      throws IOException {
    AtomicReference<Searched> settled = new AtomicReference<>(new Searched(List.of(), 0));
    try {
      return runner.call(run -> search(all, run, visitor, settled));
    } catch (TimeLimitException e) {
      Searched done = Objects.requireNonNull(settled.get());
      String rest = Gaps.ranges(orders.subList(done.orders.size(), orders.size()));
      String sofar = done.orders.isEmpty() ? "" : done + "; ";
      throw Admission.stopped(e, runner, sofar + "raise it, and go on with --orders " + rest);
    }
  }

  private Searched search(
      boolean all, Run run, Predicate<? super FoundRing> visitor, AtomicReference<Searched> settled)
      throws IOException {
    notes.forEach(note -> run.note("note: " + note));
    Searched done = new Searched(List.of(), 0);
    try (Scheduler scheduler = new Scheduler(run)) {
      RingFinder finder = new RingFinder(text, condition, filter, scheduler);
      boolean wanted = true;
      for (int k = 0; k < orders.size() && wanted && (all || done.found == 0); k++) {
        int order = orders.get(k);
        List<String> ids = finder.find(order);
        for (int i = 0; i < ids.size() && wanted; i++) {
          Interrupts.check();
          wanted = visitor.test(new FoundRing(order, ids.get(i)));
        }
        done = new Searched(orders.subList(0, k + 1), done.found + ids.size());
        settled.set(done);
      }
      return done;
    } catch (LimitExceededException e) {
      throw done.orders.isEmpty()
          ? e
          : new LimitExceededException(done + "; but " + e.getMessage());
    }
  }
}
