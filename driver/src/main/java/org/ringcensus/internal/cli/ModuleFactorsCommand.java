package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.module.CompositionFactors;
import org.ringcensus.module.FiniteModule;
import picocli.CommandLine.Command;

/** {@code ringcensus module factors}. */
@Command(
    name = "factors",
    description = "Find the composition factors of M, and whether it is simple.",
    footer = {
      ModuleCommand.FORMATS,
      "  ringcensus module factors 'Z/4[S3]' R",
      "  cat g.1 g.2 | ringcensus module factors auto - --json"
    })
final class ModuleFactorsCommand extends SingleModuleCommand {
  @Override
  void answer(NamedModule m, PrintWriter out) {
    CompositionFactors found = CompositionFactors.of(m.module());
    if (json) {
      List<Object> items = new ArrayList<>();
      for (CompositionFactors.CompositionFactor factor : found.factors()) {
        Map<String, Object> fields = ModuleOutput.counted(factor.module(), factor.multiplicity());
        fields.put("endomorphism_field", factor.endomorphismFieldOrder());
        items.add(fields);
      }
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("factors", items);
      fields.put("simple", found.simple());
      JsonWriter.println(out, fields);
      return;
    }
    out.println("composition length: " + found.length());
    out.println("simple: " + (found.simple() ? "yes" : "no"));
    int number = 0;
    for (CompositionFactors.CompositionFactor factor : found.factors()) {
      FiniteModule simple = factor.module();
      out.println();
      out.println(
          "S%d: %s, endomorphisms GF(%s)"
              .formatted(
                  ++number,
                  ModuleOutput.heading(simple, factor.multiplicity()),
                  ModuleOutput.order(factor.endomorphismFieldOrder(), simple.orders())));
      ModuleOutput.printAction(out, simple);
    }
  }
}
