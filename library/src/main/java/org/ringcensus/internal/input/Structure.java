package org.ringcensus.internal.input;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.ringcensus.internal.text.Combination;
import org.ringcensus.internal.text.Escapes;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.ring.Ring;

/** A ring or a near-ring, on the generators in which the user gave it. */
public sealed interface Structure {
  /**
   * Returns what each additive generator is in the user's own terms, such as {@code x^2} or a
   * table's element. The list is empty if the input named the generators itself.
   */
  List<String> generators();

  /**
   * Returns symbols for the generators that can stand in a sum: the user's own if they are
   * monomials, and else a letter with a number.
   */
  default List<String> symbols(String letter) {
    List<String> own = generators();
    if (!(this instanceof OfRing given)) {
      return own.isEmpty() || own.equals(List.of("element 1")) ? List.of("1") : List.of(letter + 1);
    }
    return !own.isEmpty()
            && own.stream().allMatch(label -> label.matches("1|\\p{L}[\\p{L}\\w^*']*"))
        ? own
        : Combination.symbols(letter, given.ring().generatorCount());
  }

  /** Says what the {@link #symbols} stand for, unless they speak for themselves. */
  default Optional<String> legend(String letter) {
    List<String> symbols = symbols(letter);
    StringJoiner legend = new StringJoiner(", ");
    for (int i = 0; i < generators().size(); i++) {
      if (symbols.get(i).equals(letter + (i + 1)) && !symbols.equals(generators())) {
        legend.add(symbols.get(i) + " = " + Escapes.visible(generators().get(i)));
      }
    }
    return Optional.of(legend.toString()).filter(text -> !text.isEmpty());
  }

  /** Returns the number of elements. */
  BigInteger order();

  /** Returns this as a ring on the same generators, if it is right distributive. */
  Optional<Ring> asRing();

  /** Returns the same ring with its elements in the user's terms. */
  default Optional<GivenRing> asGivenRing() {
    return this instanceof OfRing given
        ? Optional.of(given.named().get())
        : asRing().map(GivenRing::onGenerators);
  }

  /**
   * A ring.
   *
   * @param named makes the notation of elements, which most commands never need
   */
  record OfRing(Ring ring, List<String> generators, Supplier<GivenRing> named)
      implements Structure {
    /** Takes a ring that came with no names. */
    public OfRing(Ring ring) {
      this(ring, List.of(), () -> GivenRing.onGenerators(ring));
    }

    @Override
    public BigInteger order() {
      return ring.order();
    }

    @Override
    public Optional<Ring> asRing() {
      return Optional.of(ring);
    }
  }

  /** A near-ring on a small group that is not cyclic. It is never taken for a ring. */
  record OfGroupNearRing(NearRing nearRing) implements Structure {
    @Override
    public List<String> generators() {
      return List.of();
    }

    @Override
    public BigInteger order() {
      return BigInteger.valueOf(nearRing.order());
    }

    @Override
    public Optional<Ring> asRing() {
      return Optional.empty();
    }
  }

  /**
   * A near-ring on Z_n, whose one generator is 1.
   *
   * @param names what the user calls 0, 1, …, n − 1, or nothing if it is just that
   */
  record OfNearRing(CyclicNearRing nearRing, List<String> generators, List<String> names)
      implements Structure {
    /** Takes a near-ring that came with no names. */
    OfNearRing(CyclicNearRing nearRing) {
      this(nearRing, List.of(), List.of());
    }

    @Override
    public BigInteger order() {
      return BigInteger.valueOf(nearRing.order());
    }

    @Override
    public Optional<Ring> asRing() {
      return nearRing.isDistributive()
          ? Optional.of(Ring.of(new int[] {nearRing.order()}, nearRing.multiply(1, 1)))
          : Optional.empty();
    }
  }
}
