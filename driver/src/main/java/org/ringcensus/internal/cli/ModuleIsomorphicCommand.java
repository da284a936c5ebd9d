package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.module.ModuleIsomorphism;
import org.ringcensus.module.ModuleMap;
import org.ringcensus.module.internal.ModuleLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ringcensus module isomorphic}. */
@Command(
    name = "isomorphic",
    description = "Find an isomorphism M -> N (exit 0), or say why there is none (exit 1).",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module isomorphic 'Z/4[C2]' m.json n.json --method radical",
      "  ringcensus module isomorphic auto \\",
      "    '{\"orders\":[8,8],\"generators\":[[[1,2],[0,1]]]}' \\",
      "    '{\"orders\":[8,8],\"generators\":[[[1,0],[-2,1]]]}'"
    })
final class ModuleIsomorphicCommand extends ModulePairCommand {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "splitter (the default, and the faster) or radical, for which End(N) may have at most p^"
              + ModuleLimits.END_LENGTH
              + " elements for each prime p.")
  ModuleIsomorphism.Method method = ModuleIsomorphism.Method.SPLITTER;

  @Override
  int answer(NamedModule m, NamedModule n, PrintWriter out) throws IOException {
    ModuleIsomorphism answer = ModuleIsomorphism.of(m.module(), n.module(), method);
    Optional<int[][]> map = answer.map().map(ModuleMap::matrix);
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("isomorphic", map.isPresent());
      if (map.isPresent()) {
        fields.put("map", map.get());
      } else {
        fields.put("reason", answer.reason().orElseThrow());
      }
      ModuleOutput.putBases(fields, m, n);
      JsonWriter.println(out, fields);
    } else if (map.isPresent()) {
      out.println("isomorphic");
      ModuleOutput.printMap(
          out, m.isNamed() ? "map" : "map (row j is the image of e_j)", m, n, map.get());
    } else {
      out.println("not isomorphic: " + answer.reason().orElseThrow());
    }
    return map.isPresent() ? ExitStatus.OK : ExitStatus.NO;
  }
}
