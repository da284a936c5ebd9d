package org.ringcensus.internal.job;

import java.io.PrintWriter;

/**
 * Shows how far a stage has come: one line that is redrawn on a terminal, and plain lines now and
 * then elsewhere. Work that is over within a second shows nothing.
 */
public final class Progress {
  private static final int BAR = 20;
  private static final long SECOND = 1_000_000_000L;

  private final PrintWriter err;
  private final boolean terminal;
  private long nextDraw = System.nanoTime() + SECOND;
  private boolean drawn;
  private String label = "";
  private long start;
  private int total;
  private int done;

  /** Shows progress on a stream, which may be a terminal that can redraw a line. */
  public Progress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Returns a duration as a person would say it. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 9.95) {
      return Math.round(10 * seconds) / 10.0 + " s";
    }
    if (whole < 120) {
      return whole + " s";
    }
    return whole < 7200 ? (whole + 30) / 60 + " min" : (whole + 1800) / 3600 + " h";
  }

  /** Says what is happening, when that has no steps to count. */
  public synchronized void announce(String text) {
    show(text);
  }

  /** Prints a line that stays. */
  public synchronized void say(String text) {
    clear();
    err.println(text);
    err.flush();
  }

  /** Takes the redrawn line away, so that results can be printed. */
  public synchronized void clear() {
    if (drawn) {
      err.print("\r\u001B[K");
      err.flush();
      drawn = false;
    }
  }

  synchronized void begin(String label, int total) {
    this.label = label;
    this.total = total;
    done = 0;
    start = System.nanoTime();
    if (terminal) {
      draw();
    }
  }

  synchronized void advance() {
    done = Math.min(total, done + 1);
    draw();
  }

  private void draw() {
    long now = System.nanoTime();
    if (now - nextDraw < 0) {
      return;
    }
    nextDraw = now + (terminal ? SECOND / 10 : 5 * SECOND);
    int filled = BAR * done / total;
    String bar = terminal ? "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " : "";
    double left = (now - start) / 1e9 / Math.max(1, done) * (total - done);
    String estimate = done == 0 || done == total ? "" : ", " + duration(left) + " left";
    show(label + " " + bar + done + "/" + total + estimate);
  }

  private void show(String line) {
    if (terminal) {
      err.print("\r" + line + "\u001B[K");
      drawn = true;
    } else {
      err.println(line);
    }
    err.flush();
  }
}
