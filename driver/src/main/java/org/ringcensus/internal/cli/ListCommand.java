package org.ringcensus.internal.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.condition.Condition;
import org.ringcensus.internal.condition.Vocabulary;
import org.ringcensus.internal.listing.ListFormat;
import org.ringcensus.internal.listing.RowQuery;
import org.ringcensus.internal.schema.NearRingTable;
import org.ringcensus.internal.schema.RingTable;
import org.ringcensus.internal.schema.Schema;
import org.ringcensus.internal.schema.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code list}: a catalogue's rows, in any format. */
@Command(
    name = "list",
    description = "Print the rings or near-rings of a catalogue, by rising order.",
    footer = {
      "%nThe formats json and csv hold every column; text holds the main ones and those",
      "that --where names. identify reads json and paper back. gap defines the list",
      "rings, or nearRings.",
      "%nExamples:",
      "  ringcensus list catalogue --limit 20",
      "  ringcensus list catalogue --where 'ring_order = 16 and local and not commutative'",
      "  ringcensus list catalogue --where \"additive_group = 'C2xC4'\" --format gap",
      "  ringcensus list catalogue --near-rings --where 'pi[1] = 1' --format paper",
      "  ringcensus list catalogue --table group_near_rings --where 'planar'"
    })
final class ListCommand extends Subcommand {
  /** The values of {@code --table}, for the help and for completion. */
  static final class TableNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Schema.TABLES.stream().map(Table::label).iterator();
    }
  }

  @Parameters(paramLabel = "DIR", description = "The catalogue's folder or Hadoop URI.")
  String folder = "";

  @Option(names = "--near-rings", description = "List the near-rings on Z_n: --table near_rings.")
  boolean nearRings;

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      completionCandidates = TableNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: rings.")
  @Nullable String tableName;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Keep the rows that meet a condition, such as 'local and order = 2^4'.")
  @Nullable String where;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N rows.")
  long limit = Long.MAX_VALUE;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv, gap or paper.")
  @Nullable ListFormat format;

  @Override
  int run(Console console) throws IOException {
    requireOneFormat(format != null && format != ListFormat.JSON);
    if (limit < 0) {
      throw new InvalidInputException("--limit must be 0 or more, not " + limit);
    }
    CatalogueFolder catalogue = CatalogueFolder.open(folder);
    Table<?, ?> table = table();
    List<Table<?, ?>> held = catalogue.tables();
    boolean released = Set.of(RingTable.INSTANCE, NearRingTable.INSTANCE).contains(held.get(0));
    if (!held.contains(table) && (tableName != null || !released)) {
      throw new InvalidInputException(
          "%s has no table %s; give --table %s"
              .formatted(
                  folder,
                  table.label(),
                  String.join(" or ", held.stream().map(Table::label).toList())));
    }
    if (!held.contains(table)) {
      throw new InvalidInputException(
          "%s holds %s but no %s; %s --near-rings"
              .formatted(
                  folder, held.get(0).command(), table.command(), nearRings ? "leave out" : "add"));
    }
    Condition condition = Condition.parse(where == null ? "true" : where, Vocabulary.of(table));
    condition.notes().forEach(note -> tell("note: " + note));
    ListFormat chosen = format != null ? format : json ? ListFormat.JSON : ListFormat.TEXT;
    new RowQuery(table, condition, limit, chosen)
        .print(catalogue, console.out(), note -> console.err().println("ringcensus: " + note));
    return ExitStatus.OK;
  }

  private Table<?, ?> table() {
    if (tableName == null) {
      return nearRings ? NearRingTable.INSTANCE : RingTable.INSTANCE;
    }
    for (Table<?, ?> table : Schema.TABLES) {
      if (table.label().equalsIgnoreCase(tableName.replace('-', '_'))) {
        if (nearRings && !table.equals(NearRingTable.INSTANCE)) {
          throw new InvalidInputException("--near-rings and --table ask for different tables");
        }
        return table;
      }
    }
    throw new InvalidInputException(
        "--table is one of %s, not '%s'".formatted(String.join(", ", new TableNames()), tableName));
  }
}
