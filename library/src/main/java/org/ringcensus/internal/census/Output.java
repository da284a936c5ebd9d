package org.ringcensus.internal.census;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.catalogue.PartFile;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.parquet.PartWriter;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.schema.Column;

/**
 * Where the rows of one order go: into the files of its staging, or with none, back to the caller
 * as Parquet in memory. Tasks can use it too.
 */
public record Output(Slot slot, long fileBytes, @Nullable Staging staging) implements Serializable {
  /** The rows of one task. */
  @FunctionalInterface
  public interface RowSource<R> {
    /** Gives each row to a consumer, which does not keep it. */
    void giveTo(Consumer<R> rows) throws IOException;
  }

  /** Returns where the order's finished shards are kept, if anywhere. */
  public Checkpoints checkpoints() {
    return new Checkpoints(staging);
  }

  /** Writes the rows of one task. Returns the entries of its files, or a count and the Parquet. */
  public <R> byte[] write(int task, List<? extends Column<R>> columns, RowSource<R> rows)
      throws IOException {
    if (staging != null) {
      try (PartFile<R> part = staging.newPart(task, columns)) {
        rows.giveTo(part::write);
        return Parts.encodeAll(part.finish());
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    PartWriter<R> writer = new PartWriter<>(columns, slot.order(), fileBytes, file);
    rows.giveTo(writer::write);
    return new Packer().number(writer.finish()).bytes(file.toByteArray()).take();
  }
}
