package org.ringcensus.internal.input.modules;

import java.util.List;
import java.util.regex.Pattern;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.parsing.Notation;
import org.ringcensus.internal.input.GivenRing;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.module.ModuleMap;

/**
 * Reads a subquotient of a free module: {@code R}, {@code R^3}, a left ideal {@code (2, x)}, a
 * submodule {@code ((x, 0), (2, x)) in R^2}, or any of those divided by a submodule, as in {@code
 * R/(x)}. The ring reads the elements.
 */
final class ModuleNotation {
  private static final Pattern START =
      Pattern.compile("[(<⟨]|R\\s*([\\^⁰¹²³⁴⁵⁶⁷⁸⁹]|/\\s*[(<⟨]|/[^./]*R$|/R|$)");

  private ModuleNotation() {}

  /** Returns whether a text begins as one of these forms does. */
  static boolean begins(String text) {
    return START.matcher(text.strip()).lookingAt();
  }

  static GivenModule read(GivenRing ring, String text) {
    Notation.Subquotient given = ring.module(text);
    int rank = given.rank();
    List<int[]> upper = given.upper();
    List<int[]> lower = given.lower();
    FiniteModule free = FiniteModule.regular(ring.ring(), rank);
    int[][] divisors = lower == null ? new int[0][] : lower.toArray(int[][]::new);
    Representatives classes = new Representatives(free.orders(), free.submodule(divisors).matrix());
    FiniteModule module = free;
    AbelianMap inclusion = null;
    int[][] lifts = null;
    if (upper != null) {
      ModuleMap submodule = free.submodule(upper.toArray(int[][]::new));
      module = submodule.source();
      lifts = submodule.matrix();
      inclusion = additive(submodule);
      for (int j = 0; j < divisors.length; j++) {
        divisors[j] =
            inclusion
                .solve(divisors[j])
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "what follows the / does not lie in the submodule before it"));
      }
    }
    if (lower != null) {
      ModuleMap quotient = module.quotient(divisors);
      AbelianMap onto = additive(quotient);
      module = quotient.target();
      lifts = new int[module.orders().length][];
      for (int j = 0; j < lifts.length; j++) {
        int[] generator = new int[lifts.length];
        generator[j] = 1;
        int[] lift = onto.solve(generator).orElseThrow();
        lifts[j] = classes.of(inclusion == null ? lift : inclusion.apply(lift));
      }
    }
    return new GivenModule(module, new GivenModule.Ambient(ring.ring(), rank, lifts, classes::of));
  }

  private static AbelianMap additive(ModuleMap map) {
    return new AbelianMap(
        AbelianGroup.of(map.source().orders()),
        AbelianGroup.of(map.target().orders()),
        map.matrix());
  }
}
