package org.ringcensus.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.ringcensus.internal.spark.ClusterSize;
import org.ringcensus.internal.spark.YarnApplication;

/**
 * Runs a command in a JVM that it must not end: as YARN's application master, or inside another
 * program. A return means success, and an exception's message says why the command failed.
 */
final class HostedRun {
  /** Remembers the last line, which says why a command failed. */
  private static final class LastLine extends PrintWriter {
    private volatile String line = "";

    LastLine() {
      super(System.err, true, UTF_8);
    }

    @Override
    public void println(String text) {
      line = text;
      super.println(text);
    }
  }

  /** Has no stack trace, which would only bury the message. */
  private static final class CommandFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CommandFailed(String message) {
      super(message, null, false, false);
    }
  }

  private HostedRun() {}

  /** Returns whether {@code main} was called by a program, and not by Java or spark-submit. */
  static boolean isCalledByHost() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String caller = frame.getClassName();
      if (!caller.equals(HostedRun.class.getName())
          && !caller.equals(Main.class.getName())
          && !caller.startsWith("java.")
          && !caller.startsWith("jdk.")) {
        return !caller.startsWith("org.apache.spark.deploy.");
      }
    }
    return false;
  }

  static void run(String[] args) {
    LastLine err = new LastLine();
    Console console = new Console(System.in, new PrintWriter(System.out, false, UTF_8), err, false);
    Locale hosts = Locale.getDefault();
    Locale.setDefault(Locale.ROOT);
    int status;
    try (YarnApplication unused = ClusterSize.isYarnDriver() ? new YarnApplication() : null) {
      status = Main.run(console, args);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Locale.setDefault(hosts);
    }
    if (status != ExitStatus.OK) {
      String reason =
          status == ExitStatus.NO ? "the answer is no; see the driver's stdout" : err.line;
      throw new CommandFailed(reason + " (status " + status + ")");
    }
  }
}
