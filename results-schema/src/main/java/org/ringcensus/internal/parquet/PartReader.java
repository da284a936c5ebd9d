package org.ringcensus.internal.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.Column;

/**
 * Reads some columns of a Parquet file row by row. It decodes with Parquet's own library, so it
 * checks our encoder too.
 */
public final class PartReader implements Closeable {
  private final ParquetFileReader file;
  private final MessageType schema;
  private final List<? extends Column<?>> columns;
  private final ColumnReader[] readers;
  private final long[] levelsLeft;
  private final @Nullable Object[] row;
  private int[] entries = new int[64];
  private long rowsLeft;

  /** Opens a file, and throws if it lacks one of the columns. */
  public PartReader(Path path, Configuration configuration, List<? extends Column<?>> columns)
      throws IOException {
    this.columns = columns;
    file =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(path, configuration),
            HadoopReadOptions.builder(configuration).build());
    MessageType whole = file.getFileMetaData().getSchema();
    for (Column<?> column : columns) {
      if (!whole.containsField(column.label())) {
        file.close();
        throw new IOException("it has no column " + column.label());
      }
    }
    List<Type> wanted = columns.stream().map(column -> whole.getType(column.label())).toList();
    schema = new MessageType(whole.getName(), wanted);
    file.setRequestedSchema(schema);
    readers = new ColumnReader[columns.size()];
    levelsLeft = new long[columns.size()];
    row = new Object[columns.size()];
  }

  /** Moves to the next row, and returns whether there is one. */
  public boolean next() throws IOException {
    while (rowsLeft == 0) {
      PageReadStore group = file.readNextRowGroup();
      if (group == null) {
        return false;
      }
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              group,
              new DummyRecordConverter(schema).getRootConverter(),
              schema,
              file.getFileMetaData().getCreatedBy());
      for (int c = 0; c < readers.length; c++) {
        ColumnDescriptor descriptor = schema.getColumns().get(c);
        levelsLeft[c] = group.getPageReader(descriptor).getTotalValueCount();
        readers[c] = store.getColumnReader(descriptor);
      }
      rowsLeft = group.getRowCount();
    }
    rowsLeft--;
    for (int c = 0; c < readers.length; c++) {
      row[c] = columns.get(c).type() == Column.Type.LIST ? readList(c) : readSingle(c);
    }
    return true;
  }

  /** Returns the row's value in one of the columns: a String, Boolean, Long, int[] or null. */
  public @Nullable Object get(int column) {
    return row[column];
  }

  /** Returns the row's value in a column, and throws if that is null. */
  public Object require(Column<?> column) {
    return Objects.requireNonNull(row[columns.indexOf(column)], "a required column holds null");
  }

  private @Nullable Object readSingle(int c) {
    ColumnReader reader = readers[c];
    Object value = null;
    if (isDefined(reader)) {
      value =
          switch (columns.get(c).type()) {
            case FLAG -> (Object) reader.getBoolean();
            case COUNT -> (Object) reader.getLong();
            default -> reader.getBinary().toStringUsingUTF8();
          };
    }
    reader.consume();
    return value;
  }

  private int[] readList(int c) {
    ColumnReader reader = readers[c];
    int length = 0;
    do {
      if (isDefined(reader)) {
        entries = length < entries.length ? entries : Arrays.copyOf(entries, 2 * length);
        entries[length++] = reader.getInteger();
      }
      reader.consume();
    } while (--levelsLeft[c] > 0 && reader.getCurrentRepetitionLevel() > 0);
    return Arrays.copyOf(entries, length);
  }

  private static boolean isDefined(ColumnReader reader) {
    return reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
