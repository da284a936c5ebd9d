package org.ringcensus.internal.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/**
 * A command's three streams. Results go to {@code out}; progress and messages go to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal that can redraw a line
 * @param clock tells nanoseconds
 */
record Console(
    InputStream in, PrintWriter out, PrintWriter err, boolean terminal, LongSupplier clock) {
  Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
    this(in, out, err, terminal, System::nanoTime);
  }
}
