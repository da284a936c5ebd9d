package org.ringcensus.internal.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.schema.Column;

/**
 * Reads some columns of a Parquet file row by row. It decodes with Parquet's own library, so it
 * checks our encoder too.
 */
public final class PartReader implements Closeable {
  private final FetchedFile bytes;
  private final Function<String, RuntimeException> damage;
  private final ParquetFileReader file;
  private final MessageType schema;
  private final List<? extends Column<?>> columns;
  private final ColumnReader[] readers;
  private final long[] levelsLeft;
  private final @Nullable Object[] row;
  private int[] entries = new int[64];
  private long rowsLeft;

  /**
   * Opens a file, and takes it over. An {@link IOException}, here or later, is no fault of the
   * file.
   *
   * @param damage makes the error for what is wrong with the file, such as a missing column
   */
  public PartReader(
      FetchedFile bytes,
      Configuration configuration,
      List<? extends Column<?>> columns,
      Function<String, RuntimeException> damage)
      throws IOException {
    this.bytes = bytes;
    this.columns = columns;
    this.damage = damage;
    ParquetReadOptions options = HadoopReadOptions.builder(configuration).build();
    try {
      file = ParquetFileReader.open(bytes, options);
    } catch (IOException | RuntimeException e) {
      throw undecodable(e);
    }
    MessageType whole = file.getFileMetaData().getSchema();
    for (Column<?> column : columns) {
      if (!whole.containsField(column.label())) {
        file.close();
        throw damage.apply("it cannot be read: it has no column " + column.label());
      }
    }
    List<Type> wanted = columns.stream().map(column -> whole.getType(column.label())).toList();
    schema = new MessageType(whole.getName(), wanted);
    file.setRequestedSchema(schema);
    readers = new ColumnReader[columns.size()];
    levelsLeft = new long[columns.size()];
    row = new Object[columns.size()];
  }

  /** Opens a file that is in memory. */
  public static PartReader of(
      byte[] file, List<? extends Column<?>> columns, Function<String, RuntimeException> damage)
      throws IOException {
    return new PartReader(FetchedFile.of(file), new Configuration(false), columns, damage);
  }

  /** Moves to the next row, and returns whether there is one. */
  public boolean next() throws IOException {
    try {
      return decodeRow();
    } catch (IOException | RuntimeException e) {
      throw undecodable(e);
    }
  }

  private RuntimeException undecodable(Exception cause) throws IOException {
    bytes.requireNoFault();
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return damage.apply("it cannot be read: " + reason);
  }

  long rows() {
    return file.getRecordCount();
  }

  /** Appends the row groups to another file, without decoding them. */
  void copyTo(ParquetFileWriter other) throws IOException {
    file.appendTo(other);
  }

  private boolean decodeRow() throws IOException {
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
    Object value = row[columns.indexOf(column)];
    if (value == null) {
      throw damage.apply("it has no " + column.label());
    }
    return value;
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
    try (bytes) {
      file.close();
    }
  }
}
