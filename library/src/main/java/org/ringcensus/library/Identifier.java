package org.ringcensus.library;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.internal.input.RingReader.Entry;
import org.ringcensus.internal.job.Failures;
import org.ringcensus.internal.schema.Identification;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.run.Run;

/** Makes the row that some table of a catalogue has for a structure's class. */
final class Identifier {
  /** So many rings at most are being answered, or wait for their turn to be given out. */
  private static final int AHEAD = 256;

  private Identifier() {}

  /** JSON has the order after the id, and a ring has the generators of its name after that name. */
  static Report row(NamedStructure structure) {
    Report report = new Report(true);
    Identification known =
        structure instanceof NamedRing ring ? Identification.of(ring.ring()) : null;
    NearRing nearRing = structure instanceof NamedNearRing given ? given.nearRing() : null;
    (known != null ? known.columns() : NearRingColumn.describe(Objects.requireNonNull(nearRing)))
        .forEach(
            (label, value) -> {
              report.put(label, value);
              if (label.equals(Table.ID)) {
                report.putJson(Table.ORDER, structure.order());
                if (nearRing != null && !(nearRing instanceof CyclicNearRing)) {
                  report.put(Table.GROUP, nearRing.smallGroup().number());
                }
              } else if (known != null && label.equals(RingColumn.NAME.label())) {
                NamedRing ring = (NamedRing) structure;
                report.putReading(ring, Optional.of(new NameLetters(ring, known.name())));
              }
            });
    return report;
  }

  static void each(List<Input> inputs, Run run, Predicate<Report> taker) {
    ExecutorService threads = Executors.newFixedThreadPool(run.runner().threads());
    try {
      int number = 0;
      for (Input input : inputs) {
        Iterator<Entry> entries = input.entries(true).iterator();
        Deque<Future<Report>> rows = new ArrayDeque<>();
        while (entries.hasNext() || !rows.isEmpty()) {
          while (entries.hasNext() && rows.size() < AHEAD) {
            Entry entry = entries.next();
            rows.add(threads.submit(() -> row(entry.read())));
          }
          if (!taker.test(run.during("identifying ring " + ++number, () -> await(rows.remove())))) {
            return;
          }
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static Report await(Future<Report> row) {
    try {
      return row.get();
    } catch (ExecutionException e) {
      throw new UncheckedIOException(Failures.rethrow(e));
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
  }
}
