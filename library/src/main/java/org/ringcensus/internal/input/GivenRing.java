package org.ringcensus.internal.input;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.parsing.ElementNotation;
import org.ringcensus.expression.internal.parsing.Notation;
import org.ringcensus.expression.internal.parsing.ParsedRing;
import org.ringcensus.internal.text.Escapes;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingHomomorphism;

/**
 * A ring whose elements read and print in the terms in which the user gave it: an expression's
 * names, a table's labels, the letters of an id's name, or else the generators a1, a2, …. What an
 * element prints reads back.
 */
public final class GivenRing {
  /** Whose names the elements bear. */
  public enum Terms {
    /** Nobody's: they are sums of a1, a2, …. */
    GENERATORS,
    /** Those of the name that is printed for the ring. */
    NAME,
    /** A table's labels. */
    LABELS,
    /** An expression's, or those of the ring that this one was made from. */
    LETTERS
  }

  private final Ring ring;
  private final Terms terms;
  private final Supplier<Notation> notation;
  private final @Nullable String readAs;

  /** Finds the element whose label a text is, before any formula is read. */
  private final Function<String, Optional<int[]>> labels;

  private GivenRing(
      Ring ring,
      Terms terms,
      Supplier<Notation> notation,
      @Nullable String readAs,
      Function<String, Optional<int[]>> labels) {
    this.ring = ring;
    this.terms = terms;
    this.notation = notation;
    this.readAs = readAs;
    this.labels = labels;
  }

  private GivenRing(Ring ring, Terms terms, Supplier<Notation> notation, @Nullable String readAs) {
    this(ring, terms, notation, readAs, text -> Optional.empty());
  }

  /** Names the elements by the generators a1, a2, …. */
  public static GivenRing onGenerators(Ring ring) {
    return new GivenRing(ring, Terms.GENERATORS, () -> Notation.onGenerators(ring), null);
  }

  /** Names the elements by the letters of the ring's name. */
  static GivenRing ofId(Ring plain) {
    Supplier<NameNotation> notation = once(() -> new NameNotation(plain));
    Ring ring = plain.withNotation(x -> notation.get().write(x));
    return new GivenRing(ring, Terms.NAME, () -> notation.get().reader(), null);
  }

  /** Names the elements as an expression does. */
  static GivenRing parsed(Ring plain, ParsedRing parsed) {
    Supplier<ElementNotation> notation = once(() -> new ElementNotation(plain, parsed));
    return new GivenRing(
        plain.withNotation(x -> notation.get().write(x)),
        Terms.LETTERS,
        () -> notation.get().reader(),
        parsed.readAs());
  }

  /**
   * Names the elements by a table's labels. A label may look like a number or a sum without being
   * one, so nothing but a label is read.
   *
   * @param labels in the order of the coefficients as mixed-radix digits, the first the lowest
   */
  static GivenRing labelled(Ring plain, List<String> labels) {
    int[] orders = plain.orders();
    Ring ring = plain.withNotation(x -> Escapes.visible(labels.get(position(x, orders))));
    return new GivenRing(
        ring,
        Terms.LABELS,
        () ->
            Notation.ofLabels(
                ring,
                labels.stream().map(Escapes::visible).toList(),
                position -> digits(position, orders)),
        null,
        text ->
            Optional.of(labels.indexOf(SymbolTable.symbol(text.strip())))
                .filter(position -> position >= 0)
                .map(position -> digits(position, orders)));
  }

  /** Returns the ring. Its elements print in the user's terms, as do its ideals' and quotients'. */
  public Ring ring() {
    return ring;
  }

  /** Returns whether the names are a table's labels, so that "2" need not be 1 + 1. */
  public boolean isLabelled() {
    return terms == Terms.LABELS;
  }

  /** Returns whose names the elements bear. */
  public Terms terms() {
    return terms;
  }

  /** Returns the element that a text stands for, or throws {@link InvalidInputException}. */
  public RingElement element(String text) {
    return ring.element(
        labels.apply(text).orElseGet(() -> notation.get().element(text, Notes::note)));
  }

  /** Returns generators of the ideal that an element, an ideal, or a list of them stands for. */
  public List<RingElement> generators(String text, Ideal.Side side) {
    return labels
        .apply(text)
        .map(x -> List.of(ring.element(x)))
        .orElseGet(() -> notation.get().generators(ring, text, side, Notes::note));
  }

  /** Returns the subquotient of a free module that a text such as R/(x) stands for. */
  public Notation.Subquotient module(String text) {
    return notation.get().module(ring, text, Notes::note);
  }

  /** Returns the plain form of the expression that gave this ring, if one did. */
  public Optional<String> readAs() {
    return Optional.ofNullable(readAs);
  }

  /** Returns the target of a map from this ring onto it. A text stands for an element's image. */
  public GivenRing quotient(RingHomomorphism onto) {
    return derived(onto.target(), onto::apply);
  }

  /** Returns the source of an injective map into this ring, whose names it keeps. */
  public GivenRing subring(RingHomomorphism into) {
    return derived(
        into.source(),
        x ->
            into.preimage(x)
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            Messages.quote(x.toString()) + " is not in the subring")));
  }

  private GivenRing derived(Ring other, UnaryOperator<RingElement> map) {
    UnaryOperator<int[]> image = x -> map.apply(ring.element(x)).coefficients();
    return new GivenRing(
        other,
        inherited(),
        () -> notation.get().then(image),
        null,
        text -> labels.apply(text).map(image));
  }

  /** A subring or a quotient has another name, so the letters are no longer those of its own. */
  private Terms inherited() {
    return terms == Terms.NAME ? Terms.LETTERS : terms;
  }

  /** Most commands read and print no element, so a notation is made when it is first needed. */
  private static <T> Supplier<T> once(Supplier<T> maker) {
    AtomicReference<@Nullable T> made = new AtomicReference<>();
    return () ->
        Objects.requireNonNull(made.updateAndGet(known -> known == null ? maker.get() : known));
  }

  static int[] digits(int position, int[] orders) {
    int[] digits = new int[orders.length];
    int rest = position;
    for (int k = 0; k < orders.length; k++) {
      digits[k] = rest % orders[k];
      rest /= orders[k];
    }
    return digits;
  }

  private static int position(int[] digits, int[] orders) {
    int position = 0;
    for (int k = orders.length - 1; k >= 0; k--) {
      position = position * orders[k] + digits[k];
    }
    return position;
  }
}
