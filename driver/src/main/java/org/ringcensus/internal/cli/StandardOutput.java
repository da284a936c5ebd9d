package org.ringcensus.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a reader that has seen enough from a full disk. A PrintWriter reports both alike. */
final class StandardOutput {
  // From POSIX's sys/stat.h.
  private static final int TYPE_MASK = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int SOCKET = 0xC000;

  private StandardOutput() {}

  /** Returns false if standard output is known to be a file or a device. */
  static boolean mayBePipe() {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE_MASK;
      return type == FIFO || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return true;
    }
  }
}
