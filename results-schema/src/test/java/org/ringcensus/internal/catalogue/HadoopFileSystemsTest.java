package org.ringcensus.internal.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.fs.viewfs.ViewFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hadoop's own clients, over a local disk and against a server of this test's. */
class HadoopFileSystemsTest extends Orders {
  @ParameterizedTest
  @CsvSource({"viewfs://c/data/new/catalogue, file:///", "/data/new/catalogue, viewfs://c/"})
  void viewFsWritesToTheMountedDiskAndKnowsItsFreeSpace(String out, String defaultRoot)
      throws IOException {
    Map<String, String> settings =
        Map.of(
            "spark.hadoop.fs.viewfs.impl",
            ViewFileSystem.class.getName(),
            "spark.hadoop.fs.viewfs.mounttable.c.link./data",
            dir.toUri().toString(),
            "spark.hadoop.fs.defaultFS",
            defaultRoot);
    settings.forEach(System::setProperty);
    try {
      double usable = dir.toFile().getUsableSpace();
      assertEquals(usable, destination(out, false).freeBytes(), usable / 2);
      write(Request.PLAIN, out);
      write(Request.OVERWRITE, out);
      assertWhole(out);
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
    assertTrue(Files.exists(dir.resolve("new/catalogue/" + MANIFEST)));
  }

  /** Before Hadoop 3.4 a name node answers GETSTATUS as it does any unknown operation. */
  @Test
  void aWebHdfsServerThatCannotTellItsFreeSpaceStopsNothing() throws IOException {
    List<String> queries = new CopyOnWriteArrayList<>();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        request -> {
          String query = request.getRequestURI().getQuery();
          queries.add(query);
          if (query.contains("op=GETSTATUS")) {
            refuse(request, 400, IllegalArgumentException.class);
          } else {
            refuse(request, 404, FileNotFoundException.class);
          }
        });
    server.start();
    try {
      String out = "webhdfs://127.0.0.1:" + server.getAddress().getPort() + "/catalogue";
      assertEquals(Long.MAX_VALUE, destination(out, false).freeBytes());
      assertTrue(queries.stream().anyMatch(query -> query.contains("op=GETSTATUS")));
    } finally {
      server.stop(0);
    }
  }

  private static void refuse(HttpExchange request, int status, Class<?> error) throws IOException {
    byte[] body =
        "{\"RemoteException\":{\"exception\":\"%s\",\"javaClassName\":\"%s\",\"message\":\"no\"}}"
            .formatted(error.getSimpleName(), error.getName())
            .getBytes(UTF_8);
    // No content type: to parse one, the client needs a Jersey that hadoop-client-runtime lacks.
    request.sendResponseHeaders(status, body.length);
    try (OutputStream out = request.getResponseBody()) {
      out.write(body);
    }
  }
}
