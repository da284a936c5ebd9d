package org.ringcensus.catalogue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.catalogue.CheckedFiles;
import org.ringcensus.internal.catalogue.Gaps;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.schema.Table;

/**
 * One table of a {@link Catalogue}: some orders, all written under one set of filters. An order is
 * checked only when it is asked for, so damage to one leaves the others readable. Instances are
 * immutable.
 */
public final class CatalogueTable {
  private final CatalogueFolder folder;
  private final Table<?, ?> table;
  private final List<Slot> slots;
  private final List<Integer> orders;

  CatalogueTable(CatalogueFolder folder, Table<?, ?> table) throws IOException {
    this.folder = folder;
    this.table = table;
    slots = folder.slots(table);
    orders = slots.stream().map(Slot::order).distinct().toList();
  }

  /** Returns the table's name. */
  public String name() {
    return table.label();
  }

  /** Returns the type of each column, by name and in order. One of them is {@code ring_order}. */
  public Map<String, ColumnType> columns() {
    return ColumnType.of(table);
  }

  /** Returns the orders that it holds, rising. */
  public List<Integer> orders() {
    return orders;
  }

  /**
   * Returns one order, after checking its manifest and the sizes of its files.
   *
   * @throws InvalidInputException if the table does not hold it, or it is unfinished or damaged, or
   *     a newer release wrote it in a format that this one does not know
   */
  public CatalogueOrder order(int order) throws IOException {
    if (!orders.contains(order)) {
      throw new InvalidInputException(
          "the table " + name() + " has no order " + order + "; it holds " + orders);
    }
    return new CatalogueOrder(
        folder, table, slots.stream().filter(slot -> slot.order() == order).toList());
  }

  /**
   * Returns the rows of all the orders, by rising order, as {@link CatalogueOrder#rows} does. Every
   * order is first checked as by {@link #order}, and they must agree in their filters.
   */
  public Stream<CatalogueRow> rows() throws IOException {
    return RowStream.open(folder, table, slots);
  }

  /**
   * Returns the files of the wanted orders, after the checks of {@link #rows}. None is read yet.
   */
  public List<RowBatch> batches(IntPredicate wanted) throws IOException {
    return files(wanted).files().stream().map(RowBatch::of).toList();
  }

  /**
   * Returns a sentence on each reason why the rows of the wanted orders are not a whole census: an
   * unfinished order, missing groups or properties, and the filters.
   */
  public List<String> notes(IntPredicate wanted) throws IOException {
    List<String> notes = new ArrayList<>(Gaps.notes(folder, table, wanted));
    String filters = files(wanted).filters();
    if (!filters.isEmpty()) {
      notes.add("the table " + name() + " was written with " + filters);
    }
    return notes;
  }

  private CheckedFiles files(IntPredicate wanted) throws IOException {
    return CheckedFiles.of(
        folder, slots.stream().filter(slot -> wanted.test(slot.order())).toList());
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name();
  }
}
