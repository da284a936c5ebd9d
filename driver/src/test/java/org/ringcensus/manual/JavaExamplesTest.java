package org.ringcensus.manual;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ringcensus.SourceFile;
import org.ringcensus.catalogue.Catalogue;
import org.ringcensus.ring.Ring;

/**
 * Compiles each Java block of the manual, and runs it in a JVM of its own. It must print the
 * comments that follow its statements, and nothing else. A block has the classes of {@code
 * worker-kernels} alone, unless it imports the reader of catalogues, or names a class of {@code
 * library}.
 */
class JavaExamplesTest {
  /** Maven writes this. Without it, as in an IDE, an example gets the tests' own class path. */
  private static final Path SCHEMA_DEPENDENCIES =
      ManualPage.ROOT.resolve("results-schema/target/runtime.classpath");

  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Pattern PROMISE = Pattern.compile("; +// (.*)");

  /** The working folder, in which "catalogue" is one that the first release wrote. */
  private static final File FROZEN = new File("src/test/resources/frozen/version-1");

  private static final Path RELEASED = Path.of("src/test/resources/frozen/release-1.1.0");

  private static final String IMPORTS_OF_THE_LIBRARY =
      "import org.ringcensus.library.*; import org.ringcensus.run.*; ";
  private static final Pattern OF_THE_LIBRARY =
      Pattern.compile(
          SourceFile.all().stream()
              .filter(file -> file.module().equals("library") && !file.isTest())
              .filter(file -> !file.packageName().contains(".internal"))
              .map(file -> file.path().getFileName().toString().replace(".java", ""))
              .collect(joining("|", "\\b(", ")\\.")));

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> eachBlockPrintsWhatItSays() throws IOException {
    String imports = importsOfTheKernels();
    List<DynamicTest> tests = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      for (ManualPage.Fence block : page.fences("java")) {
        String where = page.name() + ":" + block.line();
        tests.add(dynamicTest(where, () -> check(where, program(block.code(), imports))));
      }
    }
    assertFalse(tests.isEmpty());
    return tests.stream();
  }

  /** A block that today's manual still has, word for word, has been run above. */
  @TestFactory
  Stream<DynamicTest> theReleasedExamplesStillDoButForTheListedBreaks() throws IOException {
    String text = Files.readString(RELEASED.resolve("library.md"));
    for (String line : Files.readAllLines(RELEASED.resolve("breaks.tsv"))) {
      String[] oldAndNew = line.split("\t", -1);
      assertTrue(text.contains(oldAndNew[0]), line);
      text = text.replace(oldAndNew[0], oldAndNew[1]);
    }
    List<ManualPage.Fence> blocks = new ManualPage("released", text).fences("java");
    assertFalse(blocks.isEmpty());
    List<String> today =
        ManualPage.read("docs/library.md").fences("java").stream()
            .map(ManualPage.Fence::code)
            .toList();
    String imports = importsOfTheKernels();
    return blocks.stream()
        .filter(block -> !today.contains(block.code()))
        .map(
            block -> {
              String where = "release 1.1.0, library.md:" + block.line();
              return dynamicTest(where, () -> check(where, program(block.code(), imports)));
            });
  }

  @Test
  void theNamesThatTheReleasedManualShowsAreStillPublic()
      throws IOException, ClassNotFoundException {
    for (String line : Files.readAllLines(RELEASED.resolve("names.txt"))) {
      List<String> names = List.of(line.split(" "));
      Class<?> type = Class.forName("org.ringcensus." + names.get(0));
      assertTrue(Modifier.isPublic(type.getModifiers()), line);
      List<String> missing = new ArrayList<>(names.subList(1, names.size()));
      Stream.of(type.getMethods()).forEach(method -> missing.remove(method.getName()));
      assertEquals(List.of(), missing, type.getName());
    }
  }

  private void check(String where, String program)
      throws IOException, InterruptedException, URISyntaxException {
    Path folder = Files.createTempDirectory(scratch, "example");
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    String classpath = folder + File.pathSeparator + libraries(program);
    ByteArrayOutputStream complaints = new ByteArrayOutputStream();
    String[] options = {"-proc:none", "-encoding", "UTF-8", "-cp", classpath, source.toString()};
    int compiled = ToolProvider.getSystemJavaCompiler().run(null, complaints, complaints, options);
    assertEquals(0, compiled, where + "\n" + complaints);

    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process run =
        new ProcessBuilder(
                JAVA.toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classpath,
                "Example")
            .directory(FROZEN)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    assertEquals(0, run.waitFor(), where + "\n" + Files.readString(err));
    List<String> promised = PROMISE.matcher(program).results().map(m -> m.group(1)).toList();
    assertFalse(promised.isEmpty(), where + " states no output");
    assertEquals(promised, Files.readAllLines(out), where);
  }

  private static String libraries(String program) throws IOException, URISyntaxException {
    if (program.contains("import org.ringcensus.library.")) {
      return System.getProperty("java.class.path");
    }
    if (!program.contains("import " + Catalogue.class.getPackageName())) {
      return home(Ring.class);
    }
    return Files.exists(SCHEMA_DEPENDENCIES)
        ? home(Catalogue.class) + File.pathSeparator + Files.readString(SCHEMA_DEPENDENCIES).strip()
        : System.getProperty("java.class.path");
  }

  /** Returns the folder or jar that holds a class. */
  private static String home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  /** A block that is no class is the body of {@code main}. */
  private static String program(String code, String imports) {
    return code.contains("public class Example")
        ? code
        : imports
            + (OF_THE_LIBRARY.matcher(code).find() ? IMPORTS_OF_THE_LIBRARY : "")
            + "public class Example { public static void main(String[] args) throws Exception {\n"
            + code
            + "}}";
  }

  private static String importsOfTheKernels() {
    Stream<String> kernels =
        SourceFile.all().stream()
            .filter(file -> file.module().equals("worker-kernels") && !file.isTest())
            .map(SourceFile::packageName)
            .filter(name -> !name.contains(".internal"));
    return Stream.concat(Stream.of("java.math", "java.util"), kernels)
        .distinct()
        .map(name -> "import " + name + ".*; ")
        .collect(joining());
  }
}
