package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.expression.internal.naming.NameGenerators;
import org.ringcensus.expression.internal.naming.PresentedNames;
import org.ringcensus.expression.internal.naming.RingName;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.Tables;

/** The generators of a name give an isomorphism from the ring that the name builds. */
class NameGeneratorsTest {
  private static final Pattern POWER = Pattern.compile("(.*[)>\\]])\\^(\\d+)");

  /** A word in the letters, in the ring of a factor and in the named ring. */
  private record WordPair(RingElement source, RingElement image) {}

  @Test
  void everyRingBelowOrder32() {
    IntStream.range(1, 32).forEach(NameGeneratorsTest::checkOrder);
  }

  @Test
  @Tag("slow")
  void everyRingOfOrder32() {
    checkOrder(32);
  }

  private static void checkOrder(int order) {
    Random random = new Random(order);
    for (Ring canonical : RingCensus.ofOrder(order).stream().toList()) {
      Ring ring = new Tables(canonical).disguised(random);
      CanonicalForm form = CanonicalForm.of(ring);
      RingName name = PresentedNames.of(ring, form, form.properties());
      checkByListing(ring, name.text(), NameGenerators.of(ring, name).byFactor());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z/12 x 2Z/36Z",
        "3Z/81Z x 5Z/125Z",
        "(2Z/8Z)[C3]",
        "(2Z/8Z)[C6]",
        "T(2, 2Z/8Z)",
        "GF(2)[D8]",
        "GF(3)[S3]",
        "T(2, GF(4))",
        "GR(4,2)[x]/(x^2-2a, 2x)",
        "GF(4)^3 x Z/2",
        "M(2, Z/3) x Z/4"
      })
  void smallConstructions(String expression) {
    Ring ring = Expressions.parse(expression).ring();
    checkByListing(
        ring, Expressions.name(ring).orElseThrow(), Expressions.nameGenerators(ring).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GF(2)[x]/(x^15+x^14+1)",
        "GF(2)[x]/(x^25+x^22+1)",
        "Z/8[x]/(x^5+3x^2+5)",
        "GF(9)[t]/((t-1)^5)",
        "GF(2)[u,x]/(u^21+u^19+1, x^2)",
        "Z/9[x]/(x^5-3)",
        "GF(2)[C2xC8]",
        "M(3, GF(4))",
        "T(4, Z/4)",
        "op(T(3, GF(3)[x]/(x^2)))",
        "M(2, T(2, GF(3)))",
        "M(2, GF(4)[D8])",
        "GF(2)[S4]",
        "GF(2)[SmallGroup(16,3)]",
        "GF(2)[C2xD8]",
        "GF(3)[S3xS3]",
        "M(4, 2Z/8Z)",
        "(2Z/8Z)[C2xC4xC3]",
        "(Z/2 x Z/4)[D16]",
        "GF(2)[Q16] x Z/4 x Z/4",
        "GF(2)[C31]",
        "Z/65536 x Z/3",
        "GF(2)[C17] x <a | 2a=0, a^3=0>",
        "Z/65536 x Z/59049"
      })
  void largeRings(String expression) {
    Ring ring = Expressions.parse(expression).ring();
    List<Map<String, RingElement>> generators = Expressions.nameGenerators(ring).orElseThrow();
    List<NamedRing> factors = factors(ring, Expressions.name(ring).orElseThrow(), generators);
    List<RingElement> all = new ArrayList<>();
    for (int f = 0; f < factors.size(); f++) {
      // The pairs generate the graph of a homomorphism if they generate no more than the factor.
      Ring source = factors.get(f).ring();
      List<WordPair> letters = letters(factors.get(f), generators.get(f));
      Ring both = source.times(ring);
      RingElement[] pairs = letters.stream().map(w -> pair(both, w)).toArray(RingElement[]::new);
      assertEquals(source.order(), both.subring(pairs).order(), "a graph of a map");
      assertEquals(
          source.order(),
          source
              .subring(letters.stream().map(WordPair::source).toArray(RingElement[]::new))
              .order());
      letters.forEach(letter -> all.add(letter.image));
    }
    assertEquals(ring.order(), ring.subring(all.toArray(new RingElement[0])).order());
  }

  private static RingElement pair(Ring product, WordPair word) {
    return product.element(
        IntStream.concat(
                Arrays.stream(word.source.coefficients()), Arrays.stream(word.image.coefficients()))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Z/9[x]/(x^2)", "GF(16)", "M(2, GF(4))", "GF(2)[S4]", "GF(4)[x]/(x^9)"})
  void aRingThatIsWrittenAsItsNameKeepsItsLetters(String name) {
    NamedRing ring = Expressions.parse(name);
    assertEquals(Optional.of(name), Expressions.name(ring.ring()));
    Map<String, RingElement> letters = Expressions.nameGenerators(ring).orElseThrow().get(0);
    assertEquals(ring.names().size() + 1, letters.size());
    letters.forEach((letter, x) -> assertEquals(ring.element(letter), x));
  }

  @Test
  void aLetterThatBreaksTheRelationsIsNotKept() {
    NamedRing ring = Expressions.parse("Z/4[x]/(x^2-2x)");
    assertEquals(Optional.of("Z/4[x]/(x^2-1)"), Expressions.name(ring.ring()));
    RingElement x = Expressions.nameGenerators(ring).orElseThrow().get(0).get("x");
    assertEquals(ring.element("1"), x.times(x));
  }

  /** Lists each factor with the images of its elements, and then all sums across the factors. */
  private static void checkByListing(
      Ring ring, String name, List<Map<String, RingElement>> generators) {
    List<NamedRing> factors = factors(ring, name, generators);
    Set<RingElement> sums = Set.of(ring.zero());
    for (int f = 0; f < factors.size(); f++) {
      List<WordPair> letters = letters(factors.get(f), generators.get(f));
      Map<RingElement, RingElement> map = new HashMap<>();
      List<WordPair> words =
          new ArrayList<>(List.of(new WordPair(factors.get(f).ring().zero(), ring.zero())));
      map.put(words.get(0).source, ring.zero());
      Deque<WordPair> monomials = new ArrayDeque<>(letters);
      while (!monomials.isEmpty()) {
        WordPair next = monomials.remove();
        if (map.containsKey(next.source)) {
          assertEquals(map.get(next.source), next.image, factors.get(f).toString());
          continue;
        }
        for (int k = 0; k < words.size(); k++) {
          WordPair sum =
              new WordPair(
                  words.get(k).source.plus(next.source), words.get(k).image.plus(next.image));
          RingElement known = map.putIfAbsent(sum.source, sum.image);
          if (known == null) {
            words.add(sum);
          } else {
            assertEquals(known, sum.image, factors.get(f).toString());
          }
        }
        letters.forEach(
            x ->
                monomials.add(
                    new WordPair(next.source.times(x.source), next.image.times(x.image))));
      }
      assertEquals(factors.get(f).ring().order().intValueExact(), map.size());
      sums =
          sums.stream()
              .flatMap(x -> map.values().stream().map(x::plus))
              .collect(Collectors.toSet());
    }
    assertEquals(ring.order().intValueExact(), sums.size());
  }

  /** Builds each factor of the name. Their orders multiply to the ring's, and they annihilate. */
  private static List<NamedRing> factors(
      Ring ring, String name, List<Map<String, RingElement>> generators) {
    List<NamedRing> factors = new ArrayList<>();
    for (String part : name.split(" x (?![^(]*\\)\\[)", -1)) {
      Matcher power = POWER.matcher(part);
      // In GF(2)[x,y]/(x,y)^2, the power is that of an ideal.
      boolean copies = power.matches() && (part.startsWith("(") || !part.contains("]/"));
      NamedRing factor = Expressions.parse(copies ? power.group(1) : part);
      factors.addAll(Collections.nCopies(copies ? Integer.parseInt(power.group(2)) : 1, factor));
    }
    assertEquals(factors.size(), generators.size(), factors.toString());
    assertEquals(
        ring.order(),
        factors.stream().map(f -> f.ring().order()).reduce(BigInteger.ONE, BigInteger::multiply));
    for (int f = 0; f < factors.size(); f++) {
      for (Map<String, RingElement> other : generators.subList(0, f)) {
        for (RingElement x : generators.get(f).values()) {
          other.values().forEach(y -> assertTrue(x.times(y).isZero() && y.times(x).isZero()));
        }
      }
    }
    return factors;
  }

  private static List<WordPair> letters(NamedRing factor, Map<String, RingElement> generators) {
    Matcher multiples = Pattern.compile("(\\d+)Z/").matcher(factor.toString());
    String one = multiples.find() ? multiples.group(1) : "1";
    List<WordPair> letters = new ArrayList<>();
    generators.forEach(
        (text, x) -> letters.add(new WordPair(factor.element(text.equals("1") ? one : text), x)));
    return letters;
  }
}
