package org.ringcensus.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/** What one command printed, when run in this JVM. */
public record Cli(int status, String out, String err) {
  /** Hidden options for each command that runs jobs, until a test removes them. */
  public static final Map<String, String> HIDDEN = new ConcurrentHashMap<>();

  private static final Set<String> WITH_JOBS = Set.of("rings", "near-rings", "find", "verify");

  public static Cli run(Object... args) {
    return runWithInput("", args);
  }

  /** Runs a command with all its jobs on two threads, so that Spark does not start. */
  public static Cli onThreadsWithInput(String input, Object... args) {
    HIDDEN.put("--threads", "2");
    try {
      return runWithInput(input, args);
    } finally {
      HIDDEN.remove("--threads");
    }
  }

  public static Cli runWithInput(String input, Object... args) {
    return timedBy(System::nanoTime, input, args);
  }

  /** Runs a command that reads its time from a clock of nanoseconds. */
  public static Cli timedBy(LongSupplier clock, String input, Object... args) {
    List<String> words = new ArrayList<>(Arrays.stream(args).map(String::valueOf).toList());
    if (!words.isEmpty() && WITH_JOBS.contains(words.get(0))) {
      HIDDEN.forEach((option, value) -> words.add(1, option + "=" + value));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            clock);
    int status = Main.run(console, words.toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }
}
