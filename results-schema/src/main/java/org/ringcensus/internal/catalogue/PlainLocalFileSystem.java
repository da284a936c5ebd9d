package org.ringcensus.internal.catalogue;

import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk as other programs use it. Hadoop's usual view puts a {@code .crc} file beside each
 * file, which DuckDB and Polars would try to read, and starts {@code chmod} for each.
 */
public final class PlainLocalFileSystem extends RawLocalFileSystem {
  @Override
  public String getScheme() {
    return "file";
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The user's umask has already decided.
  }
}
