package org.ringcensus.internal.catalogue;

import java.io.File;
import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.viewfs.ViewFileSystem;

/** Asks how much a folder has room for, though the folder may not exist yet. */
final class FreeSpace {
  private FreeSpace() {}

  static long at(Storage storage) throws IOException {
    FileSystem system = storage.fileSystem();
    Path folder = storage.path("");
    while (!folder.isRoot() && !system.exists(folder)) {
      folder = folder.getParent();
    }
    if (system instanceof ViewFileSystem) {
      // It would hand its own path to the mounted file system, which cannot read that.
      folder = system.resolvePath(folder);
      system = folder.getFileSystem(storage.configuration());
    }
    if ("file".equals(folder.toUri().getScheme())) {
      File local = new File(folder.toUri().getPath());
      return local.getTotalSpace() == 0 ? Long.MAX_VALUE : local.getUsableSpace();
    }
    return system.getStatus(folder).getRemaining()
        / Math.max(1, system.getDefaultReplication(folder));
  }
}
