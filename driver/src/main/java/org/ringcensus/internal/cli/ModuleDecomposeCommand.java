package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.module.ModuleDecomposition;
import picocli.CommandLine.Command;

/** {@code ringcensus module decompose}. */
@Command(
    name = "decompose",
    description = "Write M as a direct sum of indecomposable modules, with their embeddings.",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module decompose 'GF(2)[S3]' R",
      "  ringcensus module decompose auto '[[[0,1],[1,0]]] mod 9' --json"
    })
final class ModuleDecomposeCommand extends SingleModuleCommand {
  @Override
  void answer(NamedModule m, PrintWriter out) {
    List<ModuleDecomposition.DirectSummand> summands =
        ModuleDecomposition.of(m.module()).summands();
    if (json) {
      printJson(m, summands, out);
      return;
    }
    StringJoiner sum = new StringJoiner(" + ", "M = ", "").setEmptyValue("M = 0");
    for (int i = 0; i < summands.size(); i++) {
      int copies = summands.get(i).multiplicity();
      sum.add("U" + (i + 1) + (copies > 1 ? "^" + copies : ""));
    }
    out.println(
        sum
            + (summands.size() == 1 && summands.get(0).multiplicity() == 1
                ? ", which is indecomposable"
                : ""));
    for (int i = 0; i < summands.size(); i++) {
      ModuleDecomposition.DirectSummand summand = summands.get(i);
      out.println();
      out.println(
          "U" + (i + 1) + ": " + ModuleOutput.heading(summand.module(), summand.multiplicity()));
      ModuleOutput.printAction(out, summand.module());
      int copy = 0;
      for (int[][] embedding : ModuleOutput.matrices(summand.embeddings())) {
        ModuleOutput.printElements(out, "embedding " + ++copy, m, embedding);
      }
    }
  }

  private static void printJson(
      NamedModule m, List<ModuleDecomposition.DirectSummand> summands, PrintWriter out) {
    List<Object> items = new ArrayList<>();
    for (ModuleDecomposition.DirectSummand summand : summands) {
      Map<String, Object> fields = ModuleOutput.counted(summand.module(), summand.multiplicity());
      fields.put("embeddings", ModuleOutput.matrices(summand.embeddings()));
      items.add(fields);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("summands", items);
    ModuleOutput.putBasis(fields, "basis", m);
    JsonWriter.println(out, fields);
  }
}
