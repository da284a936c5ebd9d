package org.ringcensus.internal.input.modules;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.internal.input.Messages;
import org.ringcensus.internal.input.Notes;
import org.ringcensus.internal.input.TextSource;
import org.ringcensus.ring.Ring;

/** Reads one module, or two that are to be compared. */
public final class ModuleReader {
  private static final int WORTH_A_THREAD = 100_000;

  /** How a subquotient of a free module begins, which the ring then reads. */
  private static final Pattern NOTATION =
      Pattern.compile("[(<⟨]|R\\s*([\\^⁰¹²³⁴⁵⁶⁷⁸⁹]|/\\s*[(<⟨]|/[^./]*R$|/R|$)");

  private ModuleReader() {}

  /** Reads one or two modules over a ring, or by their operators if there is none. */
  public static List<NamedModule> read(
      @Nullable NamedRing ring, List<TextSource> sources, Notes notes) {
    Ring plain = ring == null ? null : ring.ring();
    List<Supplier<NamedModule>> steps = new ArrayList<>();
    List<Integer> lists = new ArrayList<>();
    int[] fields = new int[sources.size()];
    for (TextSource source : sources) {
      int i = steps.size();
      Notes own = notes.at(source.name());
      Supplier<NamedModule> step;
      if (isNotation(source.text())) {
        step = () -> Messages.at(source.name(), () -> notation(ring, source.text(), own));
      } else {
        ModuleText text = ModuleText.detect(source, own);
        if (text.format() == ModuleText.ModuleFormat.LISTS) {
          lists.add(i);
          fields[i] = text.fieldOfLists();
        }
        step = () -> NamedModule.unnamed(text.read(plain, fields[fields.length - 1 - i], own));
      }
      steps.add(step);
    }
    if (lists.isEmpty() && sources.size() == 2 && sources.get(1).text().length() > WORTH_A_THREAD) {
      ForkJoinTask<NamedModule> second = ForkJoinTask.adapt(steps.get(1)::get).fork();
      return List.of(steps.get(0).get(), second.join());
    }
    // GAP's entries do not show the whole field, so a list waits for the other module's.
    NamedModule[] modules = new NamedModule[sources.size()];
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
    return NOTATION.matcher(text.strip()).lookingAt() && !text.strip().contains("\n");
  }

  private static NamedModule notation(@Nullable NamedRing ring, String text, Notes notes) {
    if (ring == null) {
      throw new InvalidInputException(
          Messages.quote(text.strip()) + " needs a ring in place of auto");
    }
    return ring.notingTo(notes::note).module(text);
  }

  /** Returns the text that an argument gives: a file, {@code -}, or the module itself. */
  public static TextSource source(
      String argument, String name, InputStream standardInput, Notes notes) {
    String text = argument.strip();
    boolean typed =
        text.startsWith("[")
            || text.contains("\n")
            || NOTATION.matcher(text).lookingAt()
            || MatrixLists.begins(text);
    // A call or a list that is no file deserves a message on modules.
    boolean bracketed = text.endsWith(")") || text.endsWith("]") || text.contains("[[");
    if (text.startsWith("{") || ((typed || bracketed) && !isFile(argument))) {
      return TextSource.of(name, argument);
    }
    if (typed) {
      notes.note(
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
