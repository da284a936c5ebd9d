package org.ringcensus.internal.cli;

import java.time.Duration;
import org.ringcensus.internal.census.Amounts;
import org.ringcensus.run.Progress;
import org.ringcensus.run.ProgressListener;

/**
 * Shows progress as one line that is redrawn on a terminal, and as plain lines now and then
 * elsewhere. Work that is over within a second shows nothing.
 */
final class ProgressBar implements ProgressListener {
  private static final int WIDTH = 20;
  private static final long SECOND = 1_000_000_000L;

  /** A stage with no steps to count is worth lines that stay only after so many seconds. */
  private static final long LONG_WAIT = 10;

  private final Console console;
  private long nextDraw;
  private boolean drawn;

  ProgressBar(Console console) {
    this.console = console;
    nextDraw = console.clock().getAsLong() + SECOND;
  }

  @Override
  public synchronized void update(Progress at) {
    long now = console.clock().getAsLong();
    boolean terminal = console.terminal();
    if (at.total() == 0 && at.elapsed().isZero()) {
      show(at.stage());
    } else if (now - nextDraw >= 0
        && (terminal || at.total() > 1 || at.elapsed().toSeconds() >= LONG_WAIT)) {
      nextDraw = now + (terminal ? SECOND / 10 : 5 * SECOND);
      show(at.stage() + (at.total() > 1 ? steps(at) : ", for " + words(at.elapsed())));
    }
  }

  private String steps(Progress at) {
    int filled = (int) ((long) WIDTH * at.done() / at.total());
    String bar =
        console.terminal() ? " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "]" : "";
    String left = at.left().map(time -> ", " + words(time) + " left").orElse("");
    return bar + " " + at.done() + "/" + at.total() + left;
  }

  private static String words(Duration time) {
    return Amounts.time(time.toMillis() / 1e3);
  }

  private void show(String line) {
    drawn = console.terminal();
    console.err().print(drawn ? "\r" + line + "\u001B[K" : line + System.lineSeparator());
    console.err().flush();
  }

  @Override
  public synchronized void stageEnded() {
    if (drawn) {
      console.err().print("\r\u001B[K");
      console.err().flush();
      drawn = false;
    }
  }

  /** Prints a line that stays. */
  synchronized void say(String text) {
    stageEnded();
    console.err().println(text);
    console.err().flush();
  }
}
