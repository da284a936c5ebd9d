package org.ringcensus.internal.bench;

import java.net.URI;
import org.apache.hadoop.fs.FsStatus;
import org.apache.hadoop.fs.Path;
import org.ringcensus.internal.catalogue.PlainLocalFileSystem;

/** The local disk under the scheme {@code roomy}, which says that it has 210 GB free. */
public final class RoomyFileSystem extends PlainLocalFileSystem {
  private static final long FREE_BYTES = 210_000_000_000L;

  @Override
  public URI getUri() {
    return URI.create("roomy:///");
  }

  @Override
  public FsStatus getStatus(Path path) {
    return new FsStatus(FREE_BYTES, 0, FREE_BYTES);
  }
}
