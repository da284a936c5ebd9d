package org.ringcensus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Java file of the repository, for the rules about what compiled classes no longer show. */
public record SourceFile(String module, boolean isTest, Path path, String text) {
  private static final Path ROOT = Path.of("..");
  private static final List<String> MODULES =
      List.of("worker-kernels", "partitioning", "results-schema", "library", "driver");

  /** A text block, a string, a character, or a comment of either kind. */
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|//[^\\n]*|/\\*.*?\\*/");

  private static final Pattern TYPE =
      Pattern.compile("(?<![.\\w])(?:class|interface|enum|record)\\s+([A-Z]\\w*)");
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?([a-z0-9.]+)\\.(?:[A-Z]\\w*\\.)*(\\w+);");

  /** Returns the main and test sources of every module. */
  public static List<SourceFile> all() {
    List<SourceFile> files = new ArrayList<>();
    for (String module : MODULES) {
      Path sources = ROOT.resolve(module).resolve("src");
      try (Stream<Path> paths = Files.walk(sources)) {
        for (Path path : paths.filter(file -> file.toString().endsWith(".java")).toList()) {
          boolean isTest = !path.startsWith(sources.resolve("main"));
          files.add(new SourceFile(module, isTest, path, Files.readString(path)));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  /** Returns the full name of the file's package. */
  public String packageName() {
    return firstGroups(Pattern.compile("(?m)^package (\\S+);"), text).get(0);
  }

  /** Returns the simple names of the types that the file declares, nested ones included. */
  public List<String> typeNames() {
    return firstGroups(TYPE, code());
  }

  /** Returns the string literals, with their quotes. */
  List<String> strings() {
    return NOT_CODE
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(token -> token.startsWith("\""))
        .toList();
  }

  /** Returns the packages from which the code, and not only a comment, uses an import. */
  List<String> importedPackages() {
    String code = code();
    String body = IMPORT.matcher(code).replaceAll("");
    return IMPORT
        .matcher(code)
        .results()
        .filter(line -> Pattern.compile("\\b" + line.group(2) + "\\b").matcher(body).find())
        .map(line -> line.group(1))
        .toList();
  }

  private String code() {
    return NOT_CODE.matcher(text).replaceAll(" ");
  }

  private static List<String> firstGroups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
