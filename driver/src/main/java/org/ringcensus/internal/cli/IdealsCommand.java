package org.ringcensus.internal.cli;

import org.jspecify.annotations.Nullable;
import org.ringcensus.library.LatticeDiagram;
import org.ringcensus.library.LatticeDiagram.Format;
import org.ringcensus.ring.IdealLattice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ideals}: the lattice of the ideals on a side, as a list or as a picture. */
@Command(
    name = "ideals",
    description = "List or draw all the ideals of a ring.",
    footer = {
      "%nAn ideal covers those that are maximal within it. In a picture the principal",
      "ideals are shaded. For the forms of a RING, see ringcensus identify --help.",
      "%nExamples:",
      "  ringcensus ideals 'Z/4[x]/(x^2)'",
      "  ringcensus ideals 'GF(2)[S3]' --side left --format svg > lattice.svg"
    })
final class IdealsCommand extends Subcommand {
  @Parameters(paramLabel = "RING", description = "The ring.")
  String argument = "";

  @Option(names = "--side", paramLabel = "SIDE", description = ReportCommand.SIDE_HELP)
  ReportCommand.SideOption side = ReportCommand.SideOption.TWO;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, dot or svg.")
  @Nullable Format format;

  @Override
  int run(Console console) {
    Format chosen = format(format, Format.TEXT, Format.JSON);
    IdealLattice lattice = input(argument, console).ring().ring().ideals(side.side);
    boolean brief = argument.length() <= 60 && argument.length() > 1 && !argument.contains("\n");
    LatticeDiagram.of(brief ? side.plural + " of " + argument.strip() : side.plural, lattice)
        .write(chosen, console.out()::println);
    return ExitStatus.OK;
  }
}
