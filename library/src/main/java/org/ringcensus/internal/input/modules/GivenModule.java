package org.ringcensus.internal.input.modules;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringcensus.linalg.internal.AbelianGroup;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.ring.Ring;

/** A module as the user gave it. If that was within R^k, its elements print in the ring's names. */
public final class GivenModule {
  /**
   * Where a subquotient of R^k lies.
   *
   * @param lifts an element of R^k for each additive generator, or null for R^k itself
   * @param tidy takes an element of R^k to the one that stands for its class
   */
  @SuppressWarnings("ArrayRecordComponent") // A holder that is never compared.
  record Ambient(Ring ring, int rank, int @Nullable [][] lifts, UnaryOperator<int[]> tidy) {}

  private final FiniteModule module;
  private final @Nullable Ambient ambient;

  GivenModule(FiniteModule module, @Nullable Ambient ambient) {
    this.module = module;
    this.ambient = ambient;
  }

  /** Takes a module whose elements have no names. */
  public static GivenModule unnamed(FiniteModule module) {
    return new GivenModule(module, null);
  }

  public FiniteModule module() {
    return module;
  }

  /** Returns whether the elements have names other than their coefficients. */
  public boolean isNamed() {
    return ambient != null;
  }

  /** Returns the additive generators as vectors in R^k, if the reader had to choose them. */
  public Optional<int[][]> basis() {
    return Optional.ofNullable(ambient == null ? null : ambient.lifts());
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
