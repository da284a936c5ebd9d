package org.ringcensus.internal.listing;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.catalogue.Gaps;
import org.ringcensus.internal.catalogue.RowCursor;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.RingValues;
import org.ringcensus.internal.condition.RowValues;
import org.ringcensus.internal.condition.Vocabulary;
import org.ringcensus.internal.schema.Table;
import org.ringcensus.threads.internal.Interrupts;

/** A request for the first rows of a table that meet a condition. It runs in constant memory. */
public record RowQuery(Table<?, ?> table, Condition condition, long limit, ListFormat format) {
  /** Output goes out after so many rows are printed, or, if few are chosen, so many are read. */
  private static final int PRINTED_PER_FLUSH = 1 << 10;

  private static final int READ_PER_FLUSH = 1 << 18;

  /** Prints the rows, and stops early if the output fails. Remarks for a person go to notes. */
  public void print(CatalogueFolder catalogue, PrintWriter out, Consumer<String> notes)
      throws IOException {
    List<Slot> slots = slots(catalogue, notes);
    Printer printer = printer(out);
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
        printed = copy(rows, rings, printer, out);
      } finally {
        printer.flush();
      }
      printer.end();
      if (printed == 0 && limit > 0 && !slots.isEmpty() && !condition.columns().isEmpty()) {
        notes.accept("no row of " + Gaps.named(Gaps.orders(slots)) + " meets the condition");
      }
    }
  }

  /** Returns the orders that may hold a chosen row, and tells of those that the table lacks. */
  private List<Slot> slots(CatalogueFolder catalogue, Consumer<String> notes) throws IOException {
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
  private long copy(RowCursor rows, @Nullable RingColumnsOf rings, Printer printer, PrintWriter out)
      throws IOException {
    long printed = 0;
    RowValues stored = rows.row()::get;
    for (long read = 1; printed < limit && rows.next(); read++) {
      boolean due = read % READ_PER_FLUSH == 0;
      RowValues values = rings == null ? stored : rings.next();
      if (condition.holds(values)) {
        try {
          printer.print(format == ListFormat.TEXT ? shown(rows.row(), values) : rows.row());
        } catch (InvalidInputException brokenLaw) {
          throw rows.damagedRow(String.valueOf(brokenLaw.getMessage()));
        }
        printed++;
        due |= printed % PRINTED_PER_FLUSH == 0;
      }
      if (due) {
        Interrupts.check();
        printer.flush();
        if (out.checkError()) {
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

  private Printer printer(PrintWriter out) {
    return switch (format) {
      case TEXT -> new TablePrinter(table, condition.columns(), out);
      case JSON -> new JsonPrinter(table, out);
      case CSV -> new CsvPrinter(table, out);
      case GAP -> new GapPrinter(table, out);
      case PAPER -> new PaperPrinter(table, out);
    };
  }
}
