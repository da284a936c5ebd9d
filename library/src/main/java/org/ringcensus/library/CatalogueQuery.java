package org.ringcensus.library;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.catalogue.CatalogueRow;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.catalogue.Gaps;
import org.ringcensus.internal.catalogue.RowCursor;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.census.Admission;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.RingValues;
import org.ringcensus.internal.condition.RowValues;
import org.ringcensus.internal.condition.Vocabulary;
import org.ringcensus.internal.listing.Cells;
import org.ringcensus.internal.listing.CsvPrinter;
import org.ringcensus.internal.listing.GapPrinter;
import org.ringcensus.internal.listing.JsonPrinter;
import org.ringcensus.internal.listing.PaperPrinter;
import org.ringcensus.internal.listing.Printer;
import org.ringcensus.internal.listing.RingColumnsOf;
import org.ringcensus.internal.listing.TablePrinter;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.run.Runner;
import org.ringcensus.run.TimeLimitException;
import org.ringcensus.threads.internal.Interrupts;

/**
 * The rows of a stored table that meet a condition, by rising order. They are read in constant
 * memory, and checked as {@link org.ringcensus.catalogue.Catalogue} checks them.
 *
 * <pre>{@code
 * CatalogueQuery.of("catalogue", "rings").where("local and not commutative").forEach(runner, rows::add);
 * }</pre>
 *
 * <p>Instances are immutable. The runner's notes say how the condition was read, and what the
 * catalogue lacks of the census that it asks for.
 */
public final class CatalogueQuery {
  /** Output goes out after so many rows are printed, or, if few are chosen, so many are read. */
  private static final int PRINTED_PER_FLUSH = 1 << 10;

  private static final int READ_PER_FLUSH = 1 << 18;

  private final CatalogueFolder catalogue;
  private final Table<?, ?> table;
  private final Condition condition;
  private final long limit;

  private CatalogueQuery(
      CatalogueFolder catalogue, Table<?, ?> table, Condition condition, long limit) {
    this.catalogue = catalogue;
    this.table = table;
    this.condition = condition;
    this.limit = limit;
  }

  /**
   * Returns the query for all the rows of a table.
   *
   * @param folder a path, or a URI of a file system that Hadoop has on the class path
   * @throws InvalidInputException if there is no catalogue, or it lacks the table
   */
  public static CatalogueQuery of(String folder, String tableName) throws IOException {
    CatalogueFolder catalogue = CatalogueFolder.open(folder);
    Table<?, ?> table = catalogue.table(tableName);
    return new CatalogueQuery(
        catalogue, table, Condition.parse("true", Vocabulary.of(table)), Long.MAX_VALUE);
  }

  /**
   * Keeps the rows that meet a condition, in place of any that was given before.
   *
   * @throws InvalidInputException with a caret under what is wrong in it
   */
  public CatalogueQuery where(String text) {
    return new CatalogueQuery(catalogue, table, Condition.parse(text, Vocabulary.of(table)), limit);
  }

  /** Stops after so many rows. */
  public CatalogueQuery limit(long rows) {
    if (rows < 0) {
      throw new InvalidInputException("--limit must be 0 or more, not " + rows);
    }
    return new CatalogueQuery(catalogue, table, condition, rows);
  }

  /** Gives each row to a visitor. */
  public void forEach(Runner runner, Consumer<? super CatalogueRow> visitor) throws IOException {
    run(runner, new Visiting(table, visitor), () -> false);
  }

  private record Visiting(Table<?, ?> table, Consumer<? super CatalogueRow> visitor)
      implements Printer {
    @Override
    public Collection<String> columns() {
      return table.types().keySet();
    }

    @Override
    public void print(Map<String, @Nullable Object> row) {
      visitor.accept(CatalogueRow.of(table.label(), row));
    }
  }

  /** Prints the rows, and stops early if the output fails. */
  public void print(ListFormat format, PrintWriter out, Runner runner) throws IOException {
    Printer printer =
        switch (format) {
          case TEXT -> new TablePrinter(table, condition.columns(), out);
          case JSON -> new JsonPrinter(table, out);
          case CSV -> new CsvPrinter(table, out);
          case GAP -> new GapPrinter(table, out);
          case PAPER -> new PaperPrinter(table, out);
        };
    run(runner, printer, out::checkError);
  }

  private void run(Runner runner, Printer printer, BooleanSupplier failed) throws IOException {
    try {
      runner.call(run -> scan(printer, failed, run::note));
    } catch (TimeLimitException e) {
      throw Admission.stopped(e, runner, "raise it");
    }
  }

  private long scan(Printer printer, BooleanSupplier failed, Consumer<String> notes)
      throws IOException {
    condition.notes().forEach(note -> notes.accept("note: " + note));
    List<Slot> slots = slots(notes);
    Set<String> columns = RingValues.sources(condition.columns());
    columns.addAll(printer.columns());
    columns.add(Table.ID);
    try (RowCursor rows = new RowCursor(catalogue, table, columns, slots);
        RingColumnsOf rings =
            Vocabulary.of(table).isOfRings()
                ? new RingColumnsOf(catalogue, table, rows, columns)
                : null) {
      if (!rows.filters().isEmpty()) {
        String options = Cells.oneLine(rows.filters());
        notes.accept("these " + table.command() + " were written with " + options);
      }
      printer.begin();
      long printed;
      try {
        printed = copy(rows, rings, printer, failed);
      } finally {
        printer.flush();
      }
      printer.end();
      if (printed == 0 && limit > 0 && !slots.isEmpty() && !condition.columns().isEmpty()) {
        notes.accept("no row of " + Gaps.named(Gaps.orders(slots)) + " meets the condition");
      }
      return printed;
    }
  }

  /** Returns the orders that may hold a chosen row, and tells of those that the table lacks. */
  private List<Slot> slots(Consumer<String> notes) throws IOException {
    List<Slot> held = catalogue.slots(table);
    List<Slot> slots = held.stream().filter(slot -> condition.mayHoldIn(slot.order())).toList();
    Gaps.notes(catalogue, table, condition::mayHoldIn).forEach(notes);
    List<Integer> lacking = condition.ordersBeyond(Gaps.orders(held));
    String holds = "the table " + table.label() + " holds " + Gaps.named(Gaps.orders(held));
    String gap =
        "the catalogue lacks %s, which the condition asks for; %s"
            .formatted(Gaps.named(lacking), holds);
    if (slots.isEmpty() && condition.mayHoldGiven(Map.of())) {
      throw new InvalidInputException(
          lacking.isEmpty()
              ? "the catalogue has no order that the condition allows; " + holds
              : gap);
    }
    if (!lacking.isEmpty()) {
      notes.accept(gap);
    }
    return slots;
  }

  /** Returns how many rows it has printed. */
  private long copy(
      RowCursor rows, @Nullable RingColumnsOf rings, Printer printer, BooleanSupplier failed)
      throws IOException {
    long printed = 0;
    RowValues stored = rows.row()::get;
    for (long read = 1; printed < limit && rows.next(); read++) {
      boolean due = read % READ_PER_FLUSH == 0;
      RowValues values = rings == null ? stored : rings.next();
      if (condition.holds(values)) {
        try {
          printer.print(printer instanceof TablePrinter ? shown(rows.row(), values) : rows.row());
        } catch (InvalidInputException brokenLaw) {
          throw printer instanceof Visiting
              ? brokenLaw
              : rows.damagedRow(String.valueOf(brokenLaw.getMessage()));
        }
        printed++;
        due |= printed % PRINTED_PER_FLUSH == 0;
      }
      if (due) {
        Interrupts.check();
        printer.flush();
        if (failed.getAsBoolean()) {
          break;
        }
      }
    }
    return printed;
  }

  /** A person is shown what the condition saw, though it was computed. */
  private Map<String, @Nullable Object> shown(Map<String, @Nullable Object> row, RowValues values) {
    Map<String, @Nullable Object> shown = new HashMap<>(row);
    condition.columns().forEach(label -> shown.put(label, values.get(label)));
    return shown;
  }
}
