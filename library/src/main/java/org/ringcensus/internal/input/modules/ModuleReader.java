package org.ringcensus.internal.input.modules;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.input.GivenRing;
import org.ringcensus.internal.input.Messages;
import org.ringcensus.internal.input.Notes;
import org.ringcensus.internal.input.RingReader;
import org.ringcensus.internal.input.TextSource;
import org.ringcensus.ring.Ring;

/** Reads the arguments RING M [N] of the module commands. */
public final class ModuleReader {
  private static final String AUTO = "auto";
  private static final int WORTH_A_THREAD = 100_000;

  private ModuleReader() {}

  /**
   * Returns the modules that some arguments give: each a file, {@code -}, or the module itself.
   *
   * @param ringArgument any RING, or {@code auto} for modules given by their operators
   */
  public static List<GivenModule> read(
      String ringArgument, InputStream standardInput, String... arguments) {
    int piped = Collections.frequency(Arrays.asList(arguments), "-");
    if (piped + (ringArgument.equals("-") ? 1 : 0) > 1) {
      throw new InvalidInputException("only one argument can be -, the standard input");
    }
    GivenRing ring =
        ringArgument.equalsIgnoreCase(AUTO) ? null : RingReader.named(ringArgument, standardInput);
    return over(ring, standardInput, arguments);
  }

  /** Does the same over a ring that has been read, or for {@code auto} over none. */
  public static List<GivenModule> over(
      @Nullable GivenRing ring, InputStream standardInput, String... arguments) {
    List<TextSource> sources = new ArrayList<>();
    for (String argument : arguments) {
      sources.add(source(argument, sources.isEmpty() ? "module M" : "module N", standardInput));
    }
    return read(ring, sources);
  }

  /** Reads modules over a ring, or by their operators if there is none. */
  static List<GivenModule> read(@Nullable GivenRing ring, List<TextSource> sources) {
    Ring plain = ring == null ? null : ring.ring();
    List<Supplier<GivenModule>> steps = new ArrayList<>();
    List<Integer> lists = new ArrayList<>();
    int[] fields = new int[sources.size()];
    for (TextSource source : sources) {
      int i = steps.size();
      Supplier<GivenModule> step;
      if (isNotation(source.text())) {
        step = () -> Messages.at(source.name(), () -> notation(ring, source.text()));
      } else {
        ModuleText text = Notes.bound(source.name(), () -> ModuleText.detect(source)).get();
        if (text.format() == ModuleText.ModuleFormat.LISTS) {
          lists.add(i);
          fields[i] = text.fieldOfLists();
        }
        step = () -> new GivenModule(text.read(plain, fields[fields.length - 1 - i]), null);
      }
      steps.add(Notes.bound(source.name(), step));
    }
    if (lists.isEmpty() && sources.size() == 2 && sources.get(1).text().length() > WORTH_A_THREAD) {
      ForkJoinTask<GivenModule> second = ForkJoinTask.adapt(steps.get(1)::get).fork();
      return List.of(steps.get(0).get(), second.join());
    }
    // GAP's entries do not show the whole field, so a list waits for the other module's.
    GivenModule[] modules = new GivenModule[sources.size()];
    for (int i = 0; i < modules.length; i++) {
      if (!lists.contains(i)) {
        modules[i] = steps.get(i).get();
        fields[i] = modules[i].module().field().orElse(0);
      }
    }
    for (int i : lists) {
      modules[i] = steps.get(i).get();
    }
    return List.of(modules);
  }

  private static boolean isNotation(String text) {
    return ModuleNotation.begins(text) && !text.strip().contains("\n");
  }

  private static GivenModule notation(@Nullable GivenRing ring, String text) {
    if (ring == null) {
      throw new InvalidInputException(
          Messages.quote(text.strip()) + " needs a ring in place of auto");
    }
    return ModuleNotation.read(ring, text);
  }

  private static TextSource source(String argument, String name, InputStream standardInput) {
    String text = argument.strip();
    boolean typed =
        text.startsWith("[")
            || text.contains("\n")
            || ModuleNotation.begins(text)
            || MatrixLists.begins(text);
    // A call or a list that is no file deserves a message on modules.
    boolean bracketed = text.endsWith(")") || text.endsWith("]") || text.contains("[[");
    if (text.startsWith("{") || ((typed || bracketed) && !isFile(argument))) {
      return TextSource.of(name, argument);
    }
    if (typed) {
      Notes.note(
          Messages.quote(argument)
              + " is read as the file of that name; for the module, put a space before it");
    }
    return TextSource.read(argument, standardInput);
  }

  private static boolean isFile(String argument) {
    try {
      return Files.exists(Path.of(argument)) && !Files.isDirectory(Path.of(argument));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
