package org.ringcensus.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.ringcensus.internal.catalogue.PartFile;
import org.ringcensus.internal.schema.Json;

/** A catalogue for the tests of {@code list}, which DuckDB can read and rewrite. */
record ListedCatalogue(Path folder) {
  private static final String THREADS = "--threads";

  /** Runs a census into the folder, without starting Spark. */
  void write(Object... request) {
    Cli.HIDDEN.put(THREADS, "2");
    try {
      Cli result = Cli.run(Stream.concat(Stream.of(request), Stream.of("--out", folder)).toArray());
      assertEquals(0, result.status(), result.err());
    } finally {
      Cli.HIDDEN.remove(THREADS);
    }
  }

  Cli list(String... options) {
    return Cli.run(Stream.concat(Stream.of("list", folder), Stream.of(options)).toArray());
  }

  ListedCatalogue copyTo(Path parent) throws IOException {
    Path copy = Files.createDirectories(parent.resolve("copy"));
    PathUtils.copyDirectory(folder, copy);
    return new ListedCatalogue(copy);
  }

  Path manifest(int order) {
    return folder.resolve("manifests/rings-" + order + ".json");
  }

  /** Returns the first file of an order of rings. */
  Path file(int order) throws IOException {
    String name = Json.parse(Files.readAllBytes(manifest(order))).at("/files/0/name").asText();
    return folder.resolve("rings/ring_order=" + order).resolve(name);
  }

  void editManifest(int order, Consumer<ObjectNode> edit) throws IOException {
    ObjectNode manifest = (ObjectNode) Json.parse(Files.readAllBytes(manifest(order)));
    edit.accept(manifest);
    Files.writeString(manifest(order), manifest.toString());
  }

  /** Passes an order's first file through a SELECT list, and makes the manifest agree. */
  void rewrite(int order, String columns) throws IOException, SQLException {
    Path edited = folder.resolve("edited.parquet");
    query(
        "COPY (SELECT %s FROM read_parquet('%s', hive_partitioning=false)) TO '%s'"
            .formatted(columns, file(order), edited));
    byte[] bytes = Files.readAllBytes(Files.move(edited, file(order), REPLACE_EXISTING));
    String sha256 = HexFormat.of().formatHex(PartFile.newDigest().digest(bytes));
    editManifest(
        order,
        manifest ->
            ((ObjectNode) manifest.at("/files/0"))
                .put("bytes", bytes.length)
                .put("sha256", sha256));
  }

  /** Returns a table as DuckDB's FROM clause names it. */
  String source(String table) {
    return "read_parquet('" + folder.resolve(table) + "/*/*.parquet')";
  }

  /** Returns the first column of DuckDB's answer. */
  static List<String> query(String sql) throws SQLException {
    List<String> cells = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      if (statement.execute(sql)) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            cells.add(rows.getString(1));
          }
        }
      }
    }
    return cells;
  }

  static List<JsonNode> json(Cli result) throws IOException {
    assertEquals(0, result.status(), result.err());
    List<JsonNode> rows = new ArrayList<>();
    for (String line : result.out().lines().toList()) {
      rows.add(Json.parse(line.getBytes(UTF_8)));
    }
    return rows;
  }

  static void assertRefused(Cli result, String cause) {
    assertEquals(2, result.status(), result.err());
    assertEquals("", result.out());
    // A condition is shown below its error, with a caret.
    assertEquals(result.err().endsWith(" ^\n") ? 3 : 1, result.err().lines().count(), result.err());
    assertTrue(result.err().contains(cause), result.err());
  }
}
