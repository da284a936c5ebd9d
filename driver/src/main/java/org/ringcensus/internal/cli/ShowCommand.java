package org.ringcensus.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ringcensus.expression.internal.naming.PresentedNames;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.internal.input.RingReader;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.schema.RingColumn;
import org.ringcensus.internal.text.Combination;
import org.ringcensus.internal.text.GapText;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.text.LatexText;
import org.ringcensus.internal.text.NearRingText;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.internal.text.TableText;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.small.PrimeParts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code show}: one ring or near-ring, on the user's own generators, in any format. */
@Command(
    name = "show",
    description = "Print a ring or near-ring: generators and relations, tables, GAP or LaTeX.",
    footer = {
      "%nEvery format can be read back as a RING.",
      "For the forms of a RING, see ringcensus identify --help.",
      "%nExamples:",
      "  ringcensus show 'Z[i]/(2+2i)'",
      "  ringcensus show 'GF(4)' --format tables",
      "  ringcensus show 'GF(2)[Q8]' --format gap > ring.g"
    })
final class ShowCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON,
    TABLES,
    GAP,
    LATEX,
    PAPER
  }

  @Parameters(paramLabel = "RING", description = "The ring or near-ring.")
  String argument = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, tables, gap, latex or paper.")
  @Nullable Format format;

  @Mixin NearRingOptions nearRings = new NearRingOptions();

  @Override
  int run(Console console) {
    requireOneFormat(format != null && format != Format.JSON);
    Format chosen = format != null ? format : json ? Format.JSON : Format.TEXT;
    Structure structure =
        new RingReader(console.in(), orders -> {}, nearRings.reading()).one(argument);
    if (structure instanceof Structure.OfRing ring) {
      show(ring, chosen, console);
    } else if (structure instanceof Structure.OfGroupNearRing given) {
      show(given.nearRing(), chosen, console.out());
    } else {
      show((Structure.OfNearRing) structure, chosen, console.out());
    }
    return ExitStatus.OK;
  }

  private void show(Structure.OfRing given, Format format, Console console) {
    PrintWriter out = console.out();
    Ring ring = given.ring();
    switch (format) {
      case TEXT -> {
        PlainText.fields(running().during("searching for the id", () -> heading(ring)))
            .forEach(out::println);
        PlainText.presentation(ring, given.generators()).forEach(out::println);
      }
      case JSON ->
          out.println(
              json(Map.of("orders", ring.orders(), "products", Combination.products(ring)), given));
      case TABLES -> {
        TableText.write(ring, given.symbols("a"), out::println);
        given.legend("a").ifPresent(legend -> out.println("\n# " + legend));
        // The tables' text is a released format, so the key to all elements is a note beside it.
        if (given.legend("a").isPresent()) {
          out.flush();
          TableText.writeKey(
              given.named().get().ring(), given.symbols("a"), console.err()::println);
        }
      }
      case GAP -> out.println("R := " + GapText.expression(ring) + ";");
      case LATEX -> {
        if (PrimeParts.excess(ring.orders()).isEmpty()) {
          PresentedNames.of(ring).map(RingName::text).map(LatexText::name).ifPresent(out::println);
        }
        LatexText.lines(ring).forEach(out::println);
      }
      case PAPER -> out.println(ring);
    }
  }

  private void show(NearRing nearRing, Format format, PrintWriter out) {
    NearRingText text = new NearRingText(nearRing, nearRings.right);
    switch (format) {
      case TEXT -> {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", nearRing.id());
        fields.put("order", nearRing.order());
        fields.put("group", nearRing.smallGroup().name() + " = " + nearRing.smallGroup());
        PlainText.fields(fields).forEach(out::println);
        out.println();
        text.tables(out::println);
      }
      case JSON -> out.println(JsonWriter.row(text.json()));
      case TABLES -> text.tables(out::println);
      case GAP -> showInGap(GapText.expression(nearRing), out);
      case LATEX -> text.latex().forEach(out::println);
      case PAPER -> out.println(nearRing);
    }
  }

  private void showInGap(String expression, PrintWriter out) {
    if (nearRings.right) {
      out.println("# SONATA's near-rings are left ones, so the product is reversed.");
    }
    out.println(GapText.LOAD_SONATA + ";\nR := " + expression + ";");
  }

  private void show(Structure.OfNearRing given, Format format, PrintWriter out) {
    CyclicNearRing nearRing = given.nearRing();
    switch (format) {
      case TEXT -> {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", nearRing.id());
        fields.put("order", nearRing.order());
        fields.put(
            "generator", given.generators().isEmpty() ? "1" : "1 = " + given.generators().get(0));
        fields.put(
            "product", (nearRings.right ? "y*x" : "x*y") + " = pi(x)y modulo " + nearRing.order());
        fields.put("pi", nearRing);
        PlainText.fields(fields).forEach(out::println);
      }
      case JSON -> out.println(json(Map.of("pi", nearRing.pi()), given));
      case TABLES -> TableText.write(nearRing, nearRings.right, out::println);
      case GAP -> showInGap(GapText.expression(nearRing), out);
      case LATEX -> LatexText.lines(nearRing, nearRings.right).forEach(out::println);
      case PAPER -> out.println(nearRing);
    }
  }

  /** A ring too large for a canonical form is still shown, without its id and name. */
  private static Map<String, @Nullable Object> heading(Ring ring) {
    Optional<String> excess = PrimeParts.excess(ring.orders());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (excess.isPresent()) {
      fields.put("id", "none, since " + excess.get());
    } else {
      Map<String, @Nullable Object> row = RingColumn.describe(ring);
      List.of("id", "name").forEach(key -> fields.put(key, row.get(key)));
    }
    fields.put("order", ring.order());
    return fields;
  }

  private static String json(Map<String, Object> definition, Structure given) {
    Map<String, Object> fields = new LinkedHashMap<>(new TreeMap<>(definition));
    if (!given.generators().isEmpty()) {
      fields.put("generators", given.generators());
    }
    return JsonWriter.row(fields);
  }
}
