package org.ringcensus.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.parsing.Notation;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.linalg.internal.AbelianMap;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.module.ModuleMap;
import org.ringcensus.ring.Ring;

/** A module as the user gave it. If that was within R^k, its elements print in the ring's names. */
public final class NamedModule {
  /**
   * Where a subquotient of R^k lies.
   *
   * @param lifts an element of R^k for each additive generator, or null for R^k itself
   * @param tidy takes an element of R^k to the one that stands for its class
   */
  @SuppressWarnings("ArrayRecordComponent") // A holder that is never compared.
  private record Ambient(
      Ring ring, int rank, int @Nullable [][] lifts, UnaryOperator<int[]> tidy) {}

  private final FiniteModule module;
  private final @Nullable Ambient ambient;

  private NamedModule(FiniteModule module, @Nullable Ambient ambient) {
    this.module = module;
    this.ambient = ambient;
  }

  /** Takes a module whose elements have no names. */
  public static NamedModule unnamed(FiniteModule module) {
    return new NamedModule(module, null);
  }

  static NamedModule of(Ring ring, Notation.Subquotient given) {
    int rank = given.rank();
    List<int[]> upper = given.upper();
    List<int[]> lower = given.lower();
    FiniteModule free = FiniteModule.regular(ring, rank);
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
    return new NamedModule(module, new Ambient(ring, rank, lifts, classes::of));
  }

  private static AbelianMap additive(ModuleMap map) {
    return new AbelianMap(
        AbelianGroup.of(map.source().orders()),
        AbelianGroup.of(map.target().orders()),
        map.matrix());
  }

  /** Returns the module, whose elements are lists of coefficients. */
  public FiniteModule module() {
    return module;
  }

  /** Returns whether the elements have names other than their coefficients. */
  public boolean isNamed() {
    return ambient != null;
  }

  /** Returns the additive generators as vectors in R^k, if the reader had to choose them. */
  public Optional<int[][]> basis() {
    return Optional.ofNullable(ambient == null ? null : ambient.lifts())
        .map(lifts -> Arrays.stream(lifts).map(int[]::clone).toArray(int[][]::new));
  }

  /** Returns an element for a person: in the ring's names, or else as its coefficients. */
  public String name(int[] element) {
    if (ambient == null) {
      return Arrays.toString(element);
    }
    int[] orders = ambient.ring().orders();
    int[][] lifts = ambient.lifts();
    int[] all = IntStream.range(0, ambient.rank()).flatMap(copy -> Arrays.stream(orders)).toArray();
    int[] vector =
        lifts == null
            ? element
            : ambient.tidy().apply(AbelianGroup.of(all).combine(element, lifts));
    StringJoiner entries =
        ambient.rank() == 1 ? new StringJoiner("") : new StringJoiner(", ", "(", ")");
    for (int copy = 0; copy < ambient.rank(); copy++) {
      int from = copy * orders.length;
      entries.add(
          ambient
              .ring()
              .element(Arrays.copyOfRange(vector, from, from + orders.length))
              .toString());
    }
    return entries.toString();
  }

  /** Returns some elements for a person, as the generators of a submodule. */
  public String span(int[][] elements) {
    String zero = ambient != null && ambient.rank() == 1 ? ambient.ring().zero().toString() : "0";
    StringJoiner names = new StringJoiner(", ", "(", ")").setEmptyValue("(" + zero + ")");
    for (int[] element : elements) {
      names.add(name(element));
    }
    return names.toString();
  }
}
