package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.module.ModuleGenerators;
import picocli.CommandLine.Command;

/** {@code ringcensus module generators}. */
@Command(
    name = "generators",
    description = "Find as few generators of M as possible, and whether it is cyclic or free.",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module generators 'M(2, Z/4)' m.json",
      "  ringcensus module generators Z/12 '{\"orders\":[4,3],\"action\":[[[1,0],[0,1]]]}'"
    })
final class ModuleGeneratorsCommand extends SingleModuleCommand {
  @Override
  void answer(NamedModule m, PrintWriter out) {
    ModuleGenerators least = ModuleGenerators.of(m.module());
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("count", least.count());
      fields.put("generators", least.generators());
      fields.put("cyclic", least.cyclic());
      fields.put("free", least.free());
      ModuleOutput.putBasis(fields, "basis", m);
      JsonWriter.println(out, fields);
    } else {
      out.println("least number of generators: " + least.count());
      out.println("cyclic: " + (least.cyclic() ? "yes" : "no"));
      out.println("free: " + (least.free() ? "yes" : "no"));
      ModuleOutput.printElements(out, "generators, one in each row", m, least.generators());
    }
  }
}
