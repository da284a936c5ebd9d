package org.ringcensus.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.Expressions;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.internal.schema.Identification;
import org.ringcensus.internal.text.Combination;
import org.ringcensus.internal.text.GapText;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.internal.text.LatexText;
import org.ringcensus.internal.text.PlainText;
import org.ringcensus.internal.text.TableText;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.small.PrimeParts;

/**
 * The ways to write a ring or a near-ring, on the generators in which it was given. An {@link
 * Input} reads each of them back.
 */
public enum RingFormat {
  /** For a person: the id, the name, and generators with relations. The id can take long. */
  TEXT,
  /** One line, with the structure constants, π or the tables. */
  JSON,
  /** The tables of the sum and the product, for at most 512 elements. */
  TABLES,
  /** An assignment to {@code R} in GAP. A near-ring needs SONATA. */
  GAP,
  /** Displays that need {@code amssymb}. */
  LATEX,
  /** The notation of the literature, such as {@code [4] (2)} or {@code (0 0 0 1)}. */
  PAPER;

  /** Returns the whole text, with a line break after each line. */
  public String text(NamedStructure structure) {
    StringBuilder text = new StringBuilder();
    write(structure, line -> text.append(line).append('\n'));
    return text.toString();
  }

  /**
   * Writes it line by line.
   *
   * @throws LimitExceededException if it has too many elements for tables
   */
  public void write(NamedStructure structure, Consumer<String> out) {
    if (structure instanceof NamedRing ring) {
      write(ring, ring.ring(), out);
    } else {
      new NearRingText((NamedNearRing) structure).write(this, out);
    }
  }

  private void write(NamedRing given, Ring ring, Consumer<String> out) {
    switch (this) {
      case TEXT -> {
        PlainText.fields(heading(ring)).forEach(out);
        PlainText.presentation(ring, given.generatorNames()).forEach(out);
      }
      case JSON ->
          out.accept(
              json(Map.of("orders", ring.orders(), "products", Combination.products(ring)), given));
      case TABLES -> {
        TableText.write(ring, Combination.symbols("a", given), out);
        Combination.legend("a", given).ifPresent(legend -> List.of("", "# " + legend).forEach(out));
      }
      case GAP -> out.accept("R := " + GapText.expression(ring) + ";");
      case LATEX -> {
        if (PrimeParts.excess(ring.orders()).isEmpty()) {
          Expressions.name(ring).map(LatexText::name).ifPresent(out);
        }
        LatexText.lines(ring).forEach(out);
      }
      case PAPER -> out.accept(ring.toString());
    }
  }

  /** A ring too large for a canonical form is still shown, without its id and name. */
  private static Map<String, @Nullable Object> heading(Ring ring) {
    Optional<String> excess = PrimeParts.excess(ring.orders());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (excess.isPresent()) {
      fields.put("id", "none, since " + excess.get());
    } else {
      Map<String, @Nullable Object> row = Identification.of(ring).columns();
      List.of("id", "name").forEach(key -> fields.put(key, row.get(key)));
    }
    fields.put("order", ring.order());
    return fields;
  }

  static String json(Map<String, Object> definition, NamedStructure given) {
    Map<String, Object> fields = new LinkedHashMap<>(new TreeMap<>(definition));
    if (!given.generatorNames().isEmpty()) {
      fields.put("generators", given.generatorNames());
    }
    return JsonWriter.row(fields);
  }
}
