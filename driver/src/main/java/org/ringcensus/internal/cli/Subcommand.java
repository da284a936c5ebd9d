package org.ringcensus.internal.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.census.Admission;
import org.ringcensus.library.Input;
import org.ringcensus.run.Run;
import org.ringcensus.run.Runner;
import org.ringcensus.run.TimeLimitException;

/** A command whose whole work is one call of its runner. */
abstract class Subcommand extends RunnerCommand {
  private final Set<String> told = ConcurrentHashMap.newKeySet();
  private @Nullable Run run;

  /** Says how to go on after a stop at the limit. */
  String howToGoOn() throws IOException {
    return "raise it";
  }

  /** Returns the run that is under way. */
  final Run running() {
    return Objects.requireNonNull(run);
  }

  /** Returns what an argument gives, whose notes are printed. */
  final Input input(String argument, Console console) {
    return Input.argument(argument, console.in()).notingTo(this::tell);
  }

  /** Prints a remark on the input, unless it has been made. */
  final void tell(String remark) {
    if (told.add(remark)) {
      running().note("ringcensus: " + remark);
    }
  }

  /** Does the command's work, and returns an {@link ExitStatus}. */
  abstract int run(Console console) throws IOException;

  @Override
  final int run(Console console, Runner runner) throws IOException {
    try {
      return runner.call(
          started -> {
            run = started;
            return run(console);
          });
    } catch (TimeLimitException e) {
      throw Admission.stopped(e, runner, howToGoOn());
    }
  }
}
