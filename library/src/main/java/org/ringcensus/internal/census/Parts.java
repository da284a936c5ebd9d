package org.ringcensus.internal.census;

import java.util.ArrayList;
import java.util.List;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;
import org.ringcensus.internal.schema.Manifest.DataFile;

/** The entries of Parquet files, as they travel between tasks and the driver. */
public final class Parts {
  /** The stage that writes the files. */
  public static final String WRITE_STAGE = "write";

  /** The beginning of the names of the stages that search before that. */
  public static final String SEARCH_STAGE = "search";

  private Parts() {}

  /** Returns an entry as a block. */
  public static byte[] encode(DataFile file) {
    return encodeAll(List.of(file));
  }

  static byte[] encodeAll(List<DataFile> files) {
    Packer out = new Packer();
    files.forEach(f -> out.text(f.name()).number(f.rows()).number(f.bytes()).text(f.sha256()));
    return out.take();
  }

  /** Reads what {@link #encode} wrote. */
  public static DataFile decode(byte[] bytes) {
    return decodeAll(bytes).get(0);
  }

  static List<DataFile> decodeAll(byte[] bytes) {
    List<DataFile> files = new ArrayList<>();
    for (Unpacker in = new Unpacker(bytes); in.hasMore(); ) {
      files.add(new DataFile(in.text(), in.number(), in.number(), in.text()));
    }
    return files;
  }

  /** Returns the files that hold rows. An order with no rows keeps one file, for its schema. */
  static List<DataFile> worthKeeping(List<byte[]> reports) {
    List<DataFile> files = reports.stream().flatMap(report -> decodeAll(report).stream()).toList();
    List<DataFile> filled = files.stream().filter(file -> file.rows() > 0).toList();
    return filled.isEmpty() ? files.subList(0, 1) : filled;
  }
}
