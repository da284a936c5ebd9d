package org.ringcensus.internal.cli;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.input.RingReader;
import org.ringcensus.internal.input.RingReader.Entry;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.job.Failures;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.internal.workbench.IdentifiedRow;
import org.ringcensus.internal.workbench.Structures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code identify}: the catalogue's row for each ring, with no catalogue. */
@Command(
    name = "identify",
    description = "Print the id, name and invariants of rings and near-rings.",
    footer = {
      "%nA RING is one of these, typed in place, or in a file, or - for standard input:",
      "  an id          R4_4_2   N6_g1_131313131313",
      "  an expression  Z/12   GF(8)   2Z/16Z   Z[i]/(4)   M(2, Z/4)   GF(2)[D8]",
      "  relations      GF(3)<s,t>/(s^2, t^2, st+ts)   <a | 4a=0, a^2=2a>",
      "  a set          {0,3,6,9} in Z/12   {[[s,t],[0,0]] : s,t in Z/3}",
      "  constants      {\"orders\":[4],\"products\":[[[2]]]}   or   [4] (2)",
      "  a near-ring    (0 0 0 1)   or   {\"pi\":[0,0,0,1]}",
      "  two tables     {\"add\":[[0,1],[1,0]],\"mul\":[[0,0],[0,1]]}, or CSV, or text,",
      "                 or as GAP, SONATA, Sage, Mace4, UACalc and LaTeX print them",
      "A file may hold many rings, one on each line.",
      "%nExamples:",
      "  ringcensus identify 'Z/4[x]/(x^4+1, 2x+2)'",
      "  ringcensus identify tables.csv",
      "  ringcensus identify --json rings.jsonl"
    })
final class IdentifyCommand extends Subcommand {
  /** Rings are answered in parallel, and printed in order, this many at a time. */
  private static final int BATCH = 256;

  @Parameters(arity = "1..*", paramLabel = "RING", description = "The rings; see below.")
  List<String> arguments = new ArrayList<>();

  private int printed;

  /** The text for one ring, or else the complaint about it. */
  private record Answer(String text, @Nullable InvalidInputException complaint) {}

  @Mixin NearRingOptions nearRings = new NearRingOptions();

  @Override
  int run(Console console) {
    RingReader reader =
        new RingReader(console.in(), Structures::requireIdentifiable, nearRings.reading());
    ExecutorService threads = Executors.newFixedThreadPool(running().runner().threads());
    try {
      for (String argument : arguments) {
        List<Entry> entries = reader.all(argument);
        for (int from = 0; from < entries.size() && !console.out().checkError(); from += BATCH) {
          List<Entry> batch = entries.subList(from, Math.min(entries.size(), from + BATCH));
          List<Future<Answer>> answers =
              batch.stream().map(entry -> threads.submit(() -> answer(entry))).toList();
          for (Future<Answer> answer : answers) {
            print(
                running().during("identifying ring " + (printed + 1), () -> await(answer)),
                console);
          }
        }
      }
    } finally {
      threads.shutdownNow();
    }
    return ExitStatus.OK;
  }

  @Override
  String howToGoOn() {
    return printed == 0
        ? "raise it, or use describe, which does not wait for a hard id"
        : "raise it, and go on from ring " + (printed + 1) + ", since those before it are printed";
  }

  private static Answer await(Future<Answer> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw new UncheckedIOException(Failures.rethrow(e));
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
  }

  private Answer answer(Entry entry) {
    try {
      Structure structure = entry.read();
      return new Answer(
          json
              ? JsonWriter.row(IdentifiedRow.of(structure, true))
              : String.join("\n", PlainText.fields(IdentifiedRow.of(structure, false))),
          null);
    } catch (InvalidInputException e) {
      return new Answer("", e);
    }
  }

  private void print(Answer answer, Console console) {
    if (answer.complaint != null) {
      throw answer.complaint;
    }
    console.out().println(printed > 0 && !json ? "\n" + answer.text : answer.text);
    printed++;
  }
}
