package org.ringcensus.internal.census;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.ringcensus.expression.internal.naming.RingNames;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.internal.schema.Json;
import org.ringcensus.ring.Rings;

/** Runs census commands on threads, and reads what they write with DuckDB. */
public final class Runs {
  private Runs() {}

  static Cli onThreads(Object... args) {
    Cli.HIDDEN.put("--threads", "2");
    try {
      return Cli.run(args);
    } finally {
      Cli.HIDDEN.remove("--threads");
    }
  }

  /** Returns the JSON lines of a command that must succeed. */
  static List<JsonNode> json(Object... args) {
    Cli run = onThreads(Stream.concat(Stream.of(args), Stream.of("--json")).toArray());
    assertEquals(0, run.status(), run.err());
    return run.out().lines().map(Runs::parse).toList();
  }

  /** Returns a table's rows as text, sorted. */
  static List<String> rows(Path table) throws SQLException {
    return query(table, "select t::varchar from %s t order by 1");
  }

  /** Returns the rows of some files in a folder as text, sorted. */
  static List<String> rows(Path folder, Collection<String> files) throws SQLException {
    List<String> rows = new ArrayList<>();
    for (String file : files) {
      rows.addAll(select(folder.resolve(file).toString(), "select t::varchar from %s t"));
    }
    rows.sort(null);
    return rows;
  }

  /** Returns the first column of a query, in which %s stands for the table. */
  static List<String> query(Path table, String sql) throws SQLException {
    return select(table + "/*/*", sql);
  }

  private static List<String> select(String files, String sql) throws SQLException {
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        PreparedStatement statement = duck.prepareStatement(sql.formatted("read_parquet(?)"))) {
      statement.setString(1, files);
      ResultSet result = statement.executeQuery();
      List<String> values = new ArrayList<>();
      while (result.next()) {
        values.add(result.getString(1));
      }
      return values;
    }
  }

  private static JsonNode parse(String line) {
    try {
      return Json.parse(line.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a row of {@code identify} as a catalogue has it: without its name's generators, or a
   * name by a presentation.
   */
  public static JsonNode asStored(JsonNode identified) {
    ObjectNode row = identified.deepCopy();
    row.remove(List.of("name_generators", "read_as"));
    if (row.has("name") && RingNames.of(Rings.fromId(row.get("id").asText())).isEmpty()) {
      row.putNull("name");
    }
    return row;
  }
}
