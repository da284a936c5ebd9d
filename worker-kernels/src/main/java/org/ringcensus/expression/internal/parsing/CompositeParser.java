package org.ringcensus.expression.internal.parsing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.internal.construction.Composites;
import org.ringcensus.expression.internal.construction.Construction;
import org.ringcensus.expression.internal.construction.Elements;
import org.ringcensus.expression.internal.construction.MultiplicativeBasis;
import org.ringcensus.ring.Homomorphisms;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingHomomorphism;
import org.ringcensus.ring.Rings;

/**
 * Reads tensor products, idealizations, matrices over the quotients of a ring, and endomorphism
 * rings.
 *
 * <pre>
 * term     = factor {"⊗" factor | "⋉" quotient}
 * quotient = "R" ["/" ideal] | factor
 * </pre>
 */
final class CompositeParser {
  private static final Pattern OVER_INTEGERS = Pattern.compile("_ *+(?:ZZ?(?= )|\\{ *+ZZ? *+})");
  private static final Pattern THE_RING = Pattern.compile("R(?![\\p{L}\\d_])");
  private static final Pattern KLEIN = Pattern.compile("[VK]_?4(?!\\d)");

  private final ExpressionParser rings;
  private final Reading reading;
  private final Cursor cursor;

  CompositeParser(ExpressionParser rings) {
    this.rings = rings;
    this.reading = rings.reading;
    this.cursor = rings.cursor;
  }

  /** Reads what is left of a term after its first factor. */
  Phrase term(Phrase first) {
    Phrase ring = first;
    int end = cursor.offset();
    for (; cursor.seesOneOf("⊗⋉"); end = cursor.offset()) {
      int at = cursor.position();
      rings.count();
      ring = cursor.accept("⊗") ? tensor(ring, at) : idealization(ring, at);
    }
    cursor.moveTo(end);
    return ring;
  }

  private Phrase tensor(Phrase left, int at) {
    if (cursor.match(OVER_INTEGERS).isEmpty() && cursor.sees("_")) {
      throw cursor.error(at, "a tensor product is taken over Z only");
    }
    Phrase right = rings.factor();
    return new Phrase(
        cursor.blaming(at, () -> Composites.tensor(left.ring(), right.ring())),
        new Lexicon(),
        left.text(Phrase.Level.RESIDUES) + " ⊗ " + right.text(Phrase.Level.RESIDUES),
        Phrase.Level.LOOSE);
  }

  private Phrase idealization(Phrase ring, int at) {
    cursor.expect("⋉");
    if (cursor.typedSince(at).startsWith("(")) {
      reading.note("(+) is read as the idealization ⋉; for the direct product, write x");
    }
    int start = cursor.position();
    Phrase module = seesTheRing() ? ofTheRing(ring) : rings.factor();
    int end = cursor.offset();
    if (cursor.seesOneOf("⊕+⊗")) {
      throw cursor.error(
          cursor.position(),
          "this may belong to the module or join two rings; put the module or the idealization in brackets");
    }
    cursor.moveTo(end);
    Construction settled = cursor.blaming(at, () -> unital(ring));
    Ideal ideal =
        cursor.blaming(start, () -> kernel(ring, settled, Composites.finite(settled), module));
    return ring.larger(
        cursor.blaming(at, () -> Composites.idealization(settled, ideal)),
        ring.text(Phrase.Level.RESIDUES) + " ⋉ " + module.text(Phrase.Level.RESIDUES),
        Phrase.Level.LOOSE);
  }

  /** Returns whether R comes next, and stands for the ring whose quotient is wanted. */
  boolean seesTheRing() {
    return cursor.sees(THE_RING) && !reading.script.seesBoundWord();
  }

  /** Reads R, or R and an ideal. */
  Phrase ofTheRing(Phrase ring) {
    cursor.expect("R");
    int end = cursor.offset();
    if (cursor.accept("/")) {
      return rings.relations.afterSlash(ring, "R", new ArrayList<>());
    }
    cursor.moveTo(end);
    return ring;
  }

  private static Construction unital(Phrase ring) {
    Construction settled = ring.ring().asPart().withIdentity();
    if (!settled.isOwnHull()) {
      throw new InvalidInputException("this needs a ring with an identity");
    }
    return settled;
  }

  /**
   * Returns the I for which a ring is R/I. One that is written as R with more relations says which.
   * For any other, the maps onto it must be no more than its automorphisms, so that all have one
   * kernel.
   */
  private static Ideal kernel(Phrase ring, Construction settled, Ring whole, Phrase quotient) {
    Construction other = quotient.ring().asPart();
    Ring image = Composites.finite(other);
    if (image.order().equals(BigInteger.ONE)) {
      return whole.ideal(whole.generators().toArray(RingElement[]::new));
    }
    if (quotient.isWrittenAsQuotientOf(ring) && other.isOwnHull()) {
      List<RingElement> images =
          settled.generatorsInHull().stream()
              .map(x -> Composites.element(other, image, Elements.carried(x, settled, other)))
              .toList();
      return RingHomomorphism.of(whole, image, images).kernel();
    }
    if (Rings.areIsomorphic(whole, image)) {
      return whole.ideal();
    }
    Homomorphisms.Found onto = Homomorphisms.between(whole, image).surjective().find(1);
    if (onto.maps().isEmpty()) {
      throw new InvalidInputException(
          "%s is no quotient of %s"
              .formatted(Reading.quoted(quotient.text()), Reading.quoted(ring.text())));
    }
    BigInteger kernels = onto.count().divide(image.structure().automorphismGroup().order());
    if (!kernels.equals(BigInteger.ONE)) {
      throw new InvalidInputException(
          "%s is the quotient of %s by %s different ideals; say which, as R/(…)"
              .formatted(Reading.quoted(quotient.text()), Reading.quoted(ring.text()), kernels));
    }
    return onto.maps().get(0).kernel();
  }

  /** Returns the matrices whose entries are quotients of a ring, or 0. */
  Phrase matrices(Phrase ring, List<Optional<Phrase>> cells, String text) {
    Construction settled = unital(ring);
    Ring whole = Composites.finite(settled);
    Map<String, Ideal> kernels = new HashMap<>();
    List<Optional<Ideal>> ideals =
        cells.stream()
            .map(
                cell ->
                    cell.map(
                        entry ->
                            kernels.computeIfAbsent(
                                entry.text(), unused -> kernel(ring, settled, whole, entry))))
            .toList();
    return ring.larger(Composites.matrices(settled, ideals), text, Phrase.Level.TIGHT);
  }

  /** Reads the group of End(C2 x C4), in its brackets. */
  Phrase endomorphisms() {
    int start = cursor.position();
    List<BigInteger> orders = cursor.bracketed("(", this::cyclicFactors);
    return new Phrase(
        cursor.blaming(start, () -> Composites.endomorphisms(orders, reading.budget)),
        new Lexicon(),
        orders.stream().map(order -> "C" + order).collect(Collectors.joining(" x ", "End(", ")")),
        Phrase.Level.TIGHT);
  }

  private List<BigInteger> cyclicFactors() {
    List<BigInteger> orders = new ArrayList<>();
    do {
      int start = cursor.position();
      List<BigInteger> factor =
          cursor.sees("(") ? cursor.bracketed("(", this::cyclicFactors) : cyclic();
      int copies = cursor.accept("^") ? cursor.exponent() : 1;
      cursor.blaming(
          start,
          () -> MultiplicativeBasis.requireSize(orders.size() + (long) copies * factor.size()));
      Collections.nCopies(copies, factor).forEach(orders::addAll);
    } while (cursor.accept("x", "×", "⊕", "+"));
    return orders.isEmpty() ? List.of(BigInteger.ONE) : orders;
  }

  private List<BigInteger> cyclic() {
    int start = cursor.position();
    if (cursor.match(KLEIN).isPresent()) {
      return List.of(BigInteger.TWO, BigInteger.TWO);
    }
    if (!cursor.seesOneOf("CZ")) {
      throw cursor.expected("a product of cyclic groups, such as C2 x C4");
    }
    cursor.accept("C", "Z");
    boolean residues = cursor.accept("/");
    BigInteger order = residues ? cursor.number() : cursor.subscript();
    if (residues && !cursor.accept("Z") && cursor.since(start).contains("^")) {
      reading.note(
          "%s is read as C%s; for copies of a group, put that in brackets",
          Reading.quoted(cursor.since(start)), Reading.quoted(order.toString()));
    }
    if (order.signum() == 0) {
      throw cursor.error(start, "a cyclic group has a positive order");
    }
    return List.of(order);
  }
}
