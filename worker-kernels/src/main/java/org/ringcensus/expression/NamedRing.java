package org.ringcensus.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.construction.Budget;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.MultiplicativeBasis;
import org.ringcensus.expression.internal.parsing.ElementNotation;
import org.ringcensus.expression.internal.parsing.Notation;
import org.ringcensus.expression.internal.parsing.ParsedRing;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;

/**
 * A ring with the names that its expression gave to its elements.
 *
 * <p>An element is written with integers, the ring's {@link #names}, {@code + - * ^} and brackets.
 * Each element of the ring prints in this way, and what it prints reads back as that element.
 *
 * <table>
 *   <caption>Elements</caption>
 *   <tr><th>Ring<th>An element
 *   <tr><td>{@code Z/4[x,y]/(x^2, y^2)}<td>{@code 1 + 3x*y}
 *   <tr><td>{@code GF(8)}, {@code GR(4,3)}<td>{@code 1 + a^2}
 *   <tr><td>{@code M(2, Z[i]/(3))}<td>{@code e11 + 2i*e12}
 *   <tr><td>{@code GF(2)[D8]}<td>{@code 1 + r^2*s}
 *   <tr><td>{@code GF(3)[S3]}<td>{@code (1,2) + 2(1,2,3)}
 *   <tr><td>{@code Z/4 x GF(4)}<td>{@code (3, 1 + a)}
 *   <tr><td>{@code (Z/4 x Z/2)[S3]}<td>{@code (3, 1)*[1,2]}: beside tuples, cycles are square
 *   <tr><td>{@code M(2, 2Z/16Z)}<td>{@code 6e12}
 * </table>
 *
 * <p>Instances are immutable.
 */
public final class NamedRing {
  private final String description;
  private final Construction construction;
  private final List<String> notes;
  private final @Nullable String readAs;
  private final Notation notation;
  private final Ring ring;

  NamedRing(String description, ParsedRing parsed, List<String> notes) {
    this(description, parsed.construction(), notes, parsed);
  }

  private NamedRing(
      String description, Construction settled, List<String> notes, @Nullable ParsedRing parsed) {
    Ring built = settled.build().ring();
    ElementNotation names =
        parsed == null ? new ElementNotation(built, settled) : new ElementNotation(built, parsed);
    this.description = description;
    this.construction = settled;
    this.notes = List.copyOf(notes);
    this.readAs = parsed == null ? null : parsed.readAs();
    this.notation = names.reader();
    this.ring = built.withNotation(names::write);
  }

  NamedRing over(MultiplicativeBasis basis, String nameOfBasis) {
    Construction larger = construction.on(new Budget()).over(basis);
    return new NamedRing("(" + description + ")[" + nameOfBasis + "]", larger, notes, null);
  }

  /**
   * Returns the plain form of the expression, with its grouping and its implied relations written
   * out: {@code Z[i]/(i^2 + 1, 4)} for {@code Z[i]/4}. It reads back, with no note, to the same
   * ring with the same elements. A ring that no expression gave has none.
   */
  public Optional<String> readAs() {
    return Optional.ofNullable(readAs);
  }

  /**
   * Returns a sentence for each place at which the expression has two readings. It says which was
   * taken, and how to write the other. The wording may change between releases.
   */
  public List<String> notes() {
    return notes;
  }

  /** Returns the ring, whose elements print in these names. */
  public Ring ring() {
    return ring;
  }

  /** Returns the identity, if there is one. */
  public Optional<RingElement> identity() {
    return ring.identity();
  }

  /**
   * Returns the names that an element may mention: variables, matrix units, and a group's
   * generators or permutations. A direct factor's names are not among them, since they hold only in
   * its place of a tuple.
   */
  public List<String> names() {
    return notation.names();
  }

  /**
   * Returns the element that a text stands for, such as {@code (1 + x)^2}.
   *
   * @throws InvalidInputException for a slip, with a caret under it. For an unknown name, the
   *     message lists the known ones.
   */
  public RingElement element(String text) {
    return ring.element(notation.element(text, note -> {}));
  }

  /**
   * Returns the least two-sided ideal that contains some {@linkplain #element elements}, or ideals
   * such as {@code (2, x)^2} and {@code <6> + <9>}.
   */
  public Ideal ideal(String... generators) {
    return ideal(Ideal.Side.TWO_SIDED, generators);
  }

  /** Does the same as {@link #ideal}, for left ideals. */
  public Ideal leftIdeal(String... generators) {
    return ideal(Ideal.Side.LEFT, generators);
  }

  /** Does the same as {@link #ideal}, for right ideals. */
  public Ideal rightIdeal(String... generators) {
    return ideal(Ideal.Side.RIGHT, generators);
  }

  private Ideal ideal(Ideal.Side side, String[] texts) {
    return ring.ideal(
        side,
        Arrays.stream(texts)
            .flatMap(text -> notation.generators(ring, text, side, note -> {}).stream())
            .toList());
  }

  /** Returns the expression that was parsed, or for a group ring of it a description. */
  @Override
  public String toString() {
    return description;
  }
}
