package org.ringcensus.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.library.Report;
import org.ringcensus.ring.RingElement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ideal}: the ideal that some elements generate, and the quotient by it. */
@Command(
    name = "ideal",
    description = "Print the ideal that some elements generate, and the quotient by it.",
    footer = {
      "%nA GENERATOR is an element (see ringcensus element --help), or an ideal such as",
      "(2, x), (2, x)^2 or <6> + <9>.",
      "%nExamples:",
      "  ringcensus ideal 'Z/4[x]/(x^2)' 2 x",
      "  ringcensus ideal 'M(2, GF(3))' e11 --side left"
    })
final class IdealCommand extends ReportCommand {
  @Parameters(index = "0", paramLabel = "RING", description = "The ring.")
  String argument = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "GENERATOR",
      description = "The elements or ideals.")
  List<String> texts = new ArrayList<>();

  @Option(names = "--side", paramLabel = "SIDE", description = SIDE_HELP)
  SideOption side = SideOption.TWO;

  @Override
  int run(Console console) {
    NamedRing given = input(argument, console).ring();
    List<RingElement> generators =
        formulas(texts).flatMap(text -> given.generators(text, side.side).stream()).toList();
    print(() -> Report.ofIdeal(given.ring(), generators, side.side), console);
    return ExitStatus.OK;
  }
}
