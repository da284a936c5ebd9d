package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.expression.ParsedRings.assertReadsBack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.RingElement;

/**
 * Seeded sums, products and powers of ideals, in every spelling, against {@link
 * IdealsByDefinition}.
 */
class IdealTreesTest {
  private static final List<String> WORDS = List.of("1", "x", "y", "x*x", "x*y", "y*x", "y*y");

  private final Random random = new Random(21);

  /**
   * A ring that is a quotient of one with variables by some relations, which may be none.
   *
   * @param scripts give that ring with variables the name R, in Sage, Macaulay2 and Magma
   */
  record Base(String free, String relations, IdealsByDefinition naive, List<String> scripts) {
    @Override
    public String toString() {
      return free;
    }
  }

  /** An operator with its operands, or '(' with the elements that generate an ideal. */
  private record Tree(char operator, List<Tree> parts, int[] numbers) {}

  /** How an ideal's brackets, a product, a power and a sum are written. */
  private record Spelling(String ideal, String times, String power, String plus, String group) {}

  private static final Spelling PLAIN = new Spelling("<%s>", "*", "%s^%d", " + ", "(%s)");
  private static final Spelling CALLS = new Spelling("ideal(%s)", "*", "%s^%d", "+", "(%s)");
  private static final Spelling SAGE =
      new Spelling("R.ideal([%s])", " * ", "%s**%d", " + ", "(%s)");
  private static final List<Spelling> SPELLINGS =
      List.of(
          PLAIN,
          CALLS,
          new Spelling("<%s>", "", "%s^%d", "+", "(%s)"),
          new Spelling("⟨%s⟩", "·", "%s^{%d}", " + ", "(%s)"),
          new Spelling("\\langle %s \\rangle", " \\cdot ", "%s^{%d}", " + ", "\\left(%s\\right)"),
          new Spelling("\\left<%s\\right>", "\\,", "{%s}^%d", "+", "\\big(%s\\big)"));

  static Stream<Base> bases() {
    List<String> monomials = List.of("1", "x", "x^2", "y", "x*y", "x^2*y");
    return Stream.of(
        new Base(
            "Z",
            "360",
            IdealsByDefinition.over(360, List.of("1"), (i, j) -> 0),
            List.of("R = ZZ", "R = ZZ", "R := Integers")),
        new Base(
            "Z[x]",
            "4, x^4",
            IdealsByDefinition.over(
                4, List.of("1", "x", "x^2", "x^3"), (i, j) -> i + j < 4 ? i + j : -1),
            List.of("R.<x> = ZZ[]", "R = ZZ[x]", "R<x> := PolynomialRing(Integers)")),
        new Base(
            "GF(2)[x,y]",
            "x^3, y^2",
            IdealsByDefinition.over(
                2, monomials, (i, j) -> i % 3 + j % 3 < 3 && i / 3 + j / 3 < 2 ? i + j : -1),
            List.of("R.<x,y> = GF(2)[]", "R = ZZ/2[x,y]", "R<x,y> := PolynomialRing(GF(2), 2)")),
        new Base(
            "GF(2)<x,y>",
            "(x,y)^3",
            IdealsByDefinition.over(
                2,
                WORDS,
                (i, j) -> i * j == 0 ? i + j : WORDS.indexOf(WORDS.get(i) + "*" + WORDS.get(j))),
            List.of("R = GF(2)<x,y>", "R = ZZ/2<|x,y|>", "R := GF(2)<x,y>")),
        finite(
            "M(2, Z/4)", 4, "e11 e12 e21 e22", (i, j) -> i % 2 == j / 2 ? i / 2 * 2 + j % 2 : -1),
        finite(
            "T(2, Z/4)",
            4,
            "e11 e12 e22",
            (i, j) -> i == 0 && j < 2 ? j : j == 2 && i > 0 ? i : -1),
        finite(
            "GF(2)[D8]",
            2,
            "1 r r^2 r^3 s r*s r^2*s r^3*s",
            (i, j) -> (i + (i < 4 ? j : 3 * j)) % 4 + (i / 4 + j / 4) % 2 * 4));
  }

  private static Base finite(String ring, int n, String basis, IntBinaryOperator table) {
    return new Base(
        ring,
        "0",
        IdealsByDefinition.over(n, List.of(basis.split(" ")), table),
        Collections.nCopies(3, "R = " + ring));
  }

  @ParameterizedTest
  @MethodSource("bases")
  void aQuotientHasTheKernelThatTheSetsGive(Base base) {
    Set<BitSet> met = new HashSet<>();
    for (int round = 0; round < 12; round++) {
      Tree tree = tree(base.naive, 3);
      BitSet ideal = value(tree, base.naive, true, true);
      met.add(ideal);
      for (String text : texts(base, tree)) {
        NamedRing quotient = assertDoesNotThrow(() -> Expressions.parse(text), text);
        assertEquals(List.of(), quotient.notes(), text);
        assertEquals(
            base.naive.size() / ideal.cardinality(), quotient.ring().order().intValueExact(), text);
        // With the order, that makes the kernel this very ideal.
        for (int x :
            ideal.stream().filter(x -> random.nextInt(ideal.cardinality()) < 8).toArray()) {
          assertTrue(quotient.element(base.naive.text().apply(x)).isZero(), text);
        }
        assertReadsBack(quotient);
      }
    }
    assertTrue(met.size() > 1, base + " met " + met.size());
  }

  @ParameterizedTest
  @MethodSource("bases")
  void anIdealOfAFinishedRingIsTheSetOnEachSide(Base base) {
    NamedRing ring = Expressions.parse(base.free + "/(" + base.relations + ")");
    List<RingElement> elements =
        IntStream.range(0, base.naive.size())
            .mapToObj(x -> ring.element(base.naive.text().apply(x)))
            .toList();
    for (int round = 0; round < 25; round++) {
      Tree tree = tree(base.naive, 3);
      String text = write(tree, base.naive, SPELLINGS.get(round % SPELLINGS.size()));
      List<Ideal> read = List.of(ring.ideal(text), ring.leftIdeal(text), ring.rightIdeal(text));
      for (int side = 0; side < 3; side++) {
        BitSet members = new BitSet();
        Ideal ideal = read.get(side);
        IntStream.range(0, elements.size())
            .filter(x -> ideal.contains(elements.get(x)))
            .forEach(members::set);
        assertEquals(
            value(tree, base.naive, side != 2, side != 1), members, text + " on side " + side);
      }
    }
  }

  private List<String> texts(Base base, Tree tree) {
    List<String> texts = new ArrayList<>();
    for (Spelling spelling : SPELLINGS) {
      texts.add(
          "%s/(%s, %s)".formatted(base.free, base.relations, write(tree, base.naive, spelling)));
    }
    String plain = write(tree, base.naive, PLAIN);
    String finite = "(%s/(%s))".formatted(base.free, base.relations);
    texts.add(finite + "/" + plain);
    texts.add("\\frac{%s}{%s}".formatted(finite, plain));
    texts.add("%s with %s and %s".formatted(base.free, plain + " + <0>, 0 = 0", base.relations));
    texts.add(
        "%s; I = %s; R.quotient(I + R.ideal(%s))"
            .formatted(base.scripts.get(0), write(tree, base.naive, SAGE), base.relations));
    texts.add(
        "%s; I = %s; J = ideal(%s); R/(I+J)"
            .formatted(base.scripts.get(1), write(tree, base.naive, CALLS), base.relations));
    texts.add("%s; quo< R | %s, %s >;".formatted(base.scripts.get(2), base.relations, plain));
    return texts;
  }

  private Tree tree(IdealsByDefinition ring, int depth) {
    int choice = depth == 0 ? 0 : random.nextInt(5);
    if (choice == 0) {
      return new Tree(
          '(',
          List.of(),
          IntStream.range(0, 1 + random.nextInt(2)).map(k -> nonunit(ring)).toArray());
    }
    return choice == 1
        ? new Tree('^', List.of(tree(ring, depth - 1)), new int[] {1 + random.nextInt(3)})
        : new Tree(
            choice == 2 ? '*' : '+',
            List.of(tree(ring, depth - 1), tree(ring, depth - 1)),
            new int[0]);
  }

  /** Most elements generate everything, so a few are tried. */
  private int nonunit(IdealsByDefinition ring) {
    int x = random.nextInt(ring.size());
    for (int tries = 0;
        tries < 4 && ring.ideal(x, true, false).cardinality() == ring.size();
        tries++) {
      x = random.nextInt(ring.size());
    }
    return random.nextInt(3) == 0 && ring.add().applyAsInt(x, x) > 0
        ? ring.add().applyAsInt(x, x)
        : x;
  }

  private static BitSet value(Tree tree, IdealsByDefinition ring, boolean left, boolean right) {
    List<BitSet> parts = tree.parts.stream().map(part -> value(part, ring, left, right)).toList();
    return switch (tree.operator) {
      case '+' -> ring.sum(parts.get(0), parts.get(1));
      case '*' -> ring.product(parts.get(0), parts.get(1));
      case '^' ->
          Collections.nCopies(tree.numbers[0], parts.get(0)).stream()
              .reduce(ring::product)
              .orElseThrow();
      default ->
          Arrays.stream(tree.numbers)
              .mapToObj(x -> ring.ideal(x, left, right))
              .reduce(ring::sum)
              .orElseThrow();
    };
  }

  /** Brackets only what the usual rules of precedence need. */
  private static String write(Tree tree, IdealsByDefinition ring, Spelling spelling) {
    List<String> parts = new ArrayList<>();
    for (Tree part : tree.parts) {
      String text = write(part, ring, spelling);
      boolean loose =
          part.operator != '('
              && (tree.operator == '^' || (tree.operator == '*' && part.operator == '+'));
      parts.add(loose ? spelling.group.formatted(text) : text);
    }
    return switch (tree.operator) {
      case '+' -> String.join(spelling.plus, parts);
      case '*' -> String.join(spelling.times, parts);
      case '^' -> spelling.power.formatted(parts.get(0), tree.numbers[0]);
      default ->
          spelling.ideal.formatted(
              Arrays.stream(tree.numbers).mapToObj(ring.text()).collect(Collectors.joining(", ")));
    };
  }
}
