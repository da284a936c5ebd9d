package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.module.HomGroup;
import org.ringcensus.module.ModuleMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ringcensus module hom}. */
@Command(
    name = "hom",
    description = "Find the order of Hom(M, N), and a basis of it as an abelian group.",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module hom 'Z/4[C2]' m.json n.json",
      "  ringcensus module hom auto m.json m.json --order-only"
    })
final class ModuleHomCommand extends ModulePairCommand {
  @Option(names = "--order-only", description = "Leave out the generators, which can be many.")
  boolean orderOnly;

  @Override
  int answer(NamedModule m, NamedModule n, PrintWriter out) throws IOException {
    HomGroup hom = HomGroup.of(m.module(), n.module());
    List<ModuleMap> generators = orderOnly ? List.of() : hom.generators();
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("order", hom.order());
      if (!orderOnly) {
        fields.put("generators", ModuleOutput.matrices(generators));
      }
      ModuleOutput.putBases(fields, m, n);
      JsonWriter.println(out, fields);
    } else {
      out.println("order: " + ModuleOutput.order(hom.order(), m.module().orders()));
      // A reader that has gone, as `head` does, ends the listing.
      for (int i = 0; i < generators.size() && !out.checkError(); i++) {
        String heading = "generator " + (i + 1) + " of " + generators.size();
        ModuleOutput.printMap(out, heading, m, n, generators.get(i).matrix());
      }
    }
    return ExitStatus.OK;
  }
}
