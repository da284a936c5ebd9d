package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.library.LatticeDiagram;
import org.ringcensus.library.LatticeDiagram.Format;
import org.ringcensus.module.Submodules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ringcensus module submodules}. */
@Command(
    name = "submodules",
    description = "List the submodules of M, with fewest generators, or draw their lattice.",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module submodules 'Z/4[x]/(x^2)' '(2, x)'",
      "  ringcensus module submodules 'GF(2)[S3]' R --format svg > lattice.svg"
    })
final class ModuleSubmodulesCommand extends SingleModuleCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, dot or svg.")
  @Nullable Format format;

  @Override
  void answer(NamedModule m, PrintWriter out) {
    Format chosen = format(format, Format.TEXT, Format.JSON);
    LatticeDiagram.of(m, Submodules.of(m.module())).write(chosen, out::println);
  }
}
