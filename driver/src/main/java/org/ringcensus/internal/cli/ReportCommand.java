package org.ringcensus.internal.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.library.Report;
import org.ringcensus.ring.Ideal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints a {@link Report} for each of the things that it is given. */
abstract class ReportCommand extends Subcommand {
  /** The values of {@code --side}. */
  enum SideOption {
    TWO(Ideal.Side.TWO_SIDED, "ideals"),
    LEFT(Ideal.Side.LEFT, "left ideals"),
    RIGHT(Ideal.Side.RIGHT, "right ideals");

    final Ideal.Side side;
    final String plural;

    SideOption(Ideal.Side side, String plural) {
      this.side = side;
      this.plural = plural;
    }
  }

  static final String SIDE_HELP =
      "two (the default), left or right. A left ideal is closed under multiplication from the left.";

  private boolean printed;

  /** Lets an element begin with a minus sign. */
  @Spec
  void takeNegativeElements(CommandSpec own) {
    own.parser().unmatchedOptionsArePositionalParams(takesElements());
  }

  boolean takesElements() {
    return true;
  }

  /** Returns the texts of elements or ideals. Two minus signs are a misspelt option. */
  static Stream<String> formulas(List<String> texts) {
    for (String text : texts) {
      if (text.matches("--\\p{L}{3}.*")) {
        throw new InvalidInputException("Unknown option: '" + text + "'");
      }
    }
    return texts.stream();
  }

  /** Makes a report, showing progress if that is slow, and prints it. */
  final void print(Supplier<Report> maker, Console console) {
    Report report = running().during("working", maker);
    console.out().println(json ? report.json() : printed ? "\n" + report.text() : report.text());
    console.out().flush();
    report.notes().forEach(note -> console.err().println("ringcensus: " + note));
    printed = true;
  }
}
