package org.ringcensus.internal.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * A command's three streams. Results go to {@code out}; progress and messages go to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal that can redraw a line
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {}
