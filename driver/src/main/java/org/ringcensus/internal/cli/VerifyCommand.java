package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.library.Verifier;
import org.ringcensus.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ringcensus verify}. */
@Command(
    description = {
      "Check a catalogue: its checksums, every row, and the certificate, computed again.",
      "Exit status 1 means that something is wrong; the output names the file."
    },
    footer = {
      "%nExamples:",
      "  ringcensus verify catalogue",
      "  ringcensus verify hdfs:///data/catalogue --json"
    })
final class VerifyCommand extends RunnerCommand {
  @Parameters(paramLabel = "DIR", description = "The catalogue's folder or Hadoop URI.")
  String folder = "";

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description =
          "Save the findings on sound files in this folder or Hadoop URI, and resume from them.")
  @Nullable String checkpoint;

  @Mixin EngineOptions engineOptions = new EngineOptions();

  @Override
  Runner runner() {
    return engineOptions.runner(checkpoint, null);
  }

  @Override
  int run(Console console, Runner runner) throws IOException {
    boolean sound = Verifier.verify(folder, runner, verdict -> print(verdict, console.out()));
    return sound ? ExitStatus.OK : ExitStatus.NO;
  }

  private void print(Verifier.Finding verdict, PrintWriter out) {
    String subject =
        verdict.table().replace('_', '-') + (verdict.order() == null ? "" : " " + verdict.order());
    subject += verdict.group() == null ? "" : "," + verdict.group();
    if (json) {
      Map<String, @Nullable Object> fields = JsonWriter.fields(verdict);
      fields.remove("group", null);
      out.println(JsonWriter.line(fields));
    } else if (verdict.verified()) {
      out.println(
          subject
              + ": verified, "
              + verdict.rows()
              + (verdict.rows().bitLength() == 1 ? " row" : " rows"));
    } else {
      out.println(subject + ": FAILED");
      verdict
          .problems()
          .forEach(problem -> out.println("  " + problem.file() + ": " + problem.problem()));
    }
    out.flush();
  }
}
