package org.ringcensus.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.census.Verifier;
import org.ringcensus.internal.census.nearring.GroupChoice;
import org.ringcensus.internal.census.nearring.GroupMethods;
import org.ringcensus.internal.census.nearring.NearRingMethods;
import org.ringcensus.internal.census.ring.PropertyMethod;
import org.ringcensus.internal.census.ring.RingMethods;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.text.JsonWriter;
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
final class VerifyCommand extends Subcommand {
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
    return engineOptions.runner(checkpoint);
  }

  @Override
  String howToGoOn() {
    return checkpoint == null
        ? "the verdicts so far stand; raise it, and add --checkpoint DIR to keep what is checked"
        : "raise it, and run the same command again to resume from the files that are checked";
  }

  @Override
  int run(Console console) throws IOException {
    CatalogueFolder catalogue = CatalogueFolder.open(folder);
    try (Scheduler scheduler = engineOptions.open(running(), null)) {
      boolean sound =
          new Verifier(
                  catalogue,
                  List.of(
                      RingMethods.CENSUS,
                      NearRingMethods.CENSUS,
                      GroupMethods.census(GroupChoice.ALL),
                      PropertyMethod.CENSUS),
                  scheduler)
              .run(verdict -> print(verdict, console.out()));
      return sound ? ExitStatus.OK : ExitStatus.NO;
    }
  }

  private void print(Verifier.Verdict verdict, PrintWriter out) {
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
