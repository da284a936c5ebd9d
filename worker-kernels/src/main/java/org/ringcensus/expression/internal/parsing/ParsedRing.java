package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.construction.Budget;
import org.ringcensus.expression.internal.construction.Construction;

/**
 * The reading of an expression. This class chooses between its readings, and {@link
 * ExpressionParser} makes each.
 *
 * <p>A name such as i, ω or K4 has its customary meaning, unless the text treats it as a variable
 * and that gives a finite ring. So Z[ω]/(5) is GF(25), and GF(5)[i]/(i^2 − 2) is GF(25) too.
 */
public final class ParsedRing {
  private static final int MAX_PASSES = 6;

  private final Phrase phrase;
  private final Construction settled;

  private ParsedRing(Phrase phrase) {
    this.phrase = phrase;
    this.settled = phrase.ring().settled();
  }

  /** One reading, with its ring or else its refusal. */
  private record Pass(
      Reading reading, @Nullable ParsedRing ring, @Nullable InvalidInputException refusal) {
    /** Returns the number of elements, or 0 if there is no finite ring. */
    BigInteger order() {
      return ring == null
          ? BigInteger.ZERO
          : ring.settled.orders().stream().reduce(BigInteger.ONE, BigInteger::multiply);
    }

    boolean isFinite() {
      return order().signum() > 0;
    }

    String advice() {
      return ring != null && isFinite()
          ? "write " + Reading.quoted(ring.readAs())
          : "put the name in quotes where it is adjoined";
    }
  }

  /**
   * Reads an expression, whose ring may still be of characteristic 0.
   *
   * @param nameOfId gives an expression for the ring with an id
   * @param notes hears of each place that has two readings, even if the text is then refused
   * @throws InvalidInputException for a slip, with a caret under it
   */
  public static ParsedRing of(String text, UnaryOperator<String> nameOfId, Consumer<String> notes) {
    Map<Set<Integer>, Pass> known = new HashMap<>();
    Function<Set<Integer>, Pass> passes =
        variables -> known.computeIfAbsent(variables, v -> pass(text, v, nameOfId));
    Pass chosen = choose(passes);
    if (chosen.isFinite()) {
      compare(chosen, passes);
    }
    chosen.reading.notes().forEach(notes);
    if (chosen.ring == null) {
      throw Objects.requireNonNull(chosen.refusal);
    }
    return chosen.ring;
  }

  /** Reads an expression that has one reading and no id. */
  public static ParsedRing of(String text) {
    return of(text, UnaryOperator.identity(), note -> {});
  }

  private static Pass pass(String text, Set<Integer> variables, UnaryOperator<String> nameOfId) {
    Reading reading = new Reading(text, variables, new Budget());
    try {
      return new Pass(
          reading, new ParsedRing(new ExpressionParser(reading, nameOfId).whole()), null);
    } catch (InvalidInputException e) {
      return new Pass(reading, null, e);
    }
  }

  private static Pass choose(Function<Set<Integer>, Pass> passes) {
    Pass customary = passes.apply(Set.of());
    Pass most = customary;
    // A pass that stops early may not have met every name.
    for (int k = 0;
        k < MAX_PASSES && !most.reading.variables.containsAll(most.reading.contested());
        k++) {
      Set<Integer> more = new TreeSet<>(most.reading.variables);
      more.addAll(most.reading.contested());
      most = passes.apply(more);
    }
    if (most.isFinite() || most.refusal instanceof LimitExceededException) {
      return most;
    }
    Set<Integer> all = most.reading.variables;
    return Stream.concat(
            all.stream().limit(MAX_PASSES).map(place -> toggled(all, place)),
            Stream.of(Set.<Integer>of()))
        .map(passes)
        .filter(Pass::isFinite)
        .findFirst()
        .orElse(most);
  }

  private static Set<Integer> toggled(Set<Integer> places, int place) {
    Set<Integer> others = new TreeSet<>(places);
    if (!others.remove(place)) {
      others.add(place);
    }
    return others;
  }

  /** Notes each customary name whose other reading may have been meant, and gives another ring. */
  private static void compare(Pass chosen, Function<Set<Integer>, Pass> passes) {
    Reading reading = chosen.reading;
    for (Custom custom : reading.customs.values().stream().limit(MAX_PASSES).toList()) {
      Supplier<Pass> other = () -> passes.apply(toggled(reading.variables, custom.at()));
      String name = custom.name();
      if (reading.variables.contains(custom.at())) {
        // Custom adds a relation, so the readings agree if their orders do.
        if (custom.isQuaternions()
            || (custom.isStrong() && !other.get().order().equals(chosen.order()))) {
          reading.note(
              "%s is read as %s, since the relations treat it so; for %s, which gives another ring, %s",
              name,
              custom.isQuaternions() ? "variables that commute" : "a variable",
              custom.meaning(),
              custom.isQuaternions()
                  ? "write H(" + custom.scalars() + ")"
                  : "add " + custom.relation() + " to the ideal");
        }
      } else if (reading.isImplied(custom.at())) {
        boolean collapsed =
            reading.collapses.entrySet().stream()
                .anyMatch(
                    zero ->
                        zero.getValue().contains(custom.at())
                            && !other.get().reading.collapses.containsKey(zero.getKey()));
        if (collapsed) {
          reading.note(
              "the quotient is the zero ring because %s is read as %s, so that %s = 0; for a variable, %s%s",
              name,
              custom.meaning(),
              custom.relation(),
              other.get().advice(),
              quaternions(chosen, custom));
        } else if (custom.isImaginary() && reading.contested().contains(custom.at())) {
          reading.note(
              "%s is read as %s, so %s = 0 holds as well",
              name, custom.meaning(), custom.relation());
        }
      }
    }
  }

  private static String quaternions(Pass pass, Custom custom) {
    Set<String> names = Objects.requireNonNull(pass.ring).settled.scope().symbols().keySet();
    return custom.name().equals("i") && names.contains("j")
        ? "; variables in [ ] commute, so for the quaternions, write H(" + custom.scalars() + ")"
        : "";
  }

  /** Returns the ring with its quotient taken. */
  public Construction construction() {
    return settled;
  }

  /** Returns the plain form. It reads back, with no note, to the same ring with the same names. */
  public String readAs() {
    return phrase.text();
  }

  Lexicon lexicon() {
    return phrase.lexicon();
  }
}
