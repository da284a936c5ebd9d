package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.module.CommonSummand;
import org.ringcensus.module.FiniteModule;
import picocli.CommandLine.Command;

/** {@code ringcensus module summand}. */
@Command(
    name = "summand",
    description = "Find the largest common direct summand of M and N, with both embeddings.",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module summand 'Z/4[C2]' m.json n.json",
      "  ringcensus module summand auto m.json n.json --json"
    })
final class ModuleSummandCommand extends ModulePairCommand {
  @Override
  int answer(NamedModule m, NamedModule n, PrintWriter out) throws IOException {
    CommonSummand common = CommonSummand.of(m.module(), n.module());
    if (json) {
      printJson(common, m, n, out);
    } else {
      printText(common, m, n, out);
    }
    return ExitStatus.OK;
  }

  private static void printJson(
      CommonSummand common, NamedModule m, NamedModule n, PrintWriter out) {
    FiniteModule summand = common.summand();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("order", summand.order());
    fields.put("summand", ModuleOutput.json(summand));
    fields.put("into_first", common.intoFirst().matrix());
    fields.put("into_second", common.intoSecond().matrix());
    ModuleOutput.putBases(fields, m, n);
    JsonWriter.println(out, fields);
  }

  private static void printText(
      CommonSummand common, NamedModule m, NamedModule n, PrintWriter out) {
    FiniteModule summand = common.summand();
    out.println("order: " + ModuleOutput.order(summand.order(), summand.orders()));
    ModuleOutput.printAction(out, summand);
    ModuleOutput.printElements(out, "embedding in M", m, common.intoFirst().matrix());
    ModuleOutput.printElements(out, "embedding in N", n, common.intoSecond().matrix());
  }
}
