package org.ringcensus.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.catalogue.RowCursor;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.schema.Table;

/**
 * A {@link RowCursor} over all the columns as a stream, which reads a row only when it is asked
 * for.
 */
final class RowStream extends Spliterators.AbstractSpliterator<CatalogueRow> {
  private final Table<?, ?> table;
  private final RowCursor cursor;

  private RowStream(CatalogueFolder folder, Table<?, ?> table, List<Slot> slots)
      throws IOException {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.table = table;

    cursor = new RowCursor(folder, table, table.types().keySet(), slots);
  }

  static Stream<CatalogueRow> open(CatalogueFolder folder, Table<?, ?> table, List<Slot> slots)
      throws IOException {
    RowStream rows = new RowStream(folder, table, slots);
    return StreamSupport.stream(rows, false).onClose(rows::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super CatalogueRow> action) {
    try {
      if (!cursor.next()) {
        return false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    action.accept(new CatalogueRow(table, cursor.row()));
    return true;
  }

  private void close() {
    try {
      cursor.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
