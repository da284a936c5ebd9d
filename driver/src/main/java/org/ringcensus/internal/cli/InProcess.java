package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.job.Failures;
import org.ringcensus.internal.spark.Logging;
import picocli.CommandLine;

/** Runs commands for a program that holds the JVM, such as the Python package. */
public final class InProcess {
  private InProcess() {}

  /** Sets up the JVM: no log, and no search for Groovy. */
  public static void prepare() {
    Logging.configure(false);
    System.getProperties().putIfAbsent("picocli.disable.closures", "true");
  }

  /** Reads orders as the commands do. */
  public static List<Integer> orders(String text) {
    return Orders.parse(text);
  }

  /**
   * Returns a command's output, and throws what it would have reported.
   *
   * @param messages gets the notes, and the progress as a terminal would
   */
  public static String run(Writer messages, String... args) throws IOException {
    StringWriter out = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(messages), true);
    // All work runs on threads, so that any Spark in this JVM is the program's own.
    String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
    CommandLine line = new Main(console).commandLine(args);
    line.setDefaultValueProvider(arg -> arg.paramLabel().equals("<threads>") ? cores : null);
    try {
      new CommandLine.RunLast().execute(line.parseArgs(args));
    } catch (CommandLine.ParameterException e) {
      throw new InvalidInputException(Objects.requireNonNull(e.getMessage()), e);
    } catch (CommandLine.ExecutionException e) {
      throw e.getCause() instanceof IOException own ? own : Failures.rethrow(e);
    }
    return out.toString();
  }
}
