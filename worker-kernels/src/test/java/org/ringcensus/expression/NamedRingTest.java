package org.ringcensus.expression;

import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.expression.ParsedRings.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.RingHomomorphism;
import org.ringcensus.ring.SampleRings;

/** Elements in a ring's own names. Each expected value is a calculation by hand. */
class NamedRingTest {
  @Test
  void aLocalRingHasItsResidueFieldAndItsUnits() {
    NamedRing r = Expressions.parse("Z/4[x]/(x^2)");
    Ideal m = r.ideal("2", "x");
    RingHomomorphism onto = m.quotientMap();
    assertEquals(SampleRings.galoisField(2, 1), onto.target());
    assertEquals("1 + 3x", r.element("1 + x").inverse().toString());
    assertEquals("1", onto.apply(r.element("3 + x")).toString());
    assertEquals(Optional.of(r.element("1")), r.identity());
    assertEquals(List.of("x"), r.names());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z/1                      | 5                      | 0
          Z/12                     | -1                     | 11
          Z/6469693230             | 2^40                   | 6133471906
          2Z/16Z                   | 2*3 - 12               | 10
          M(2, 2Z/16Z)             | 2e12*3e21              | 6e11
          2Z/8Z x GF(4)            | (2, a)^2               | (4, 1 + a)
          GF(8)                    | a^3                    | 1 + a
          GF(9)                    | a²                     | 1 + a
          Z[i]/(4)                 | (1+i)^2                | 2i
          Z[sqrt(-5)]/(7)          | (1+√-5)^2              | 3 + 2sqrt(-5)
          Z/4[x,y]/(x^2, y^2)      | (1+x)(1-y)             | 1 + x + 3y + 3x*y
          F2[x]/(x^2)[x]/(x^2-x')  | x^3                    | x'*x
          M(2, Z/4)                | 2                      | 2e11 + 2e22
          M(2, Z/4)^op             | e12*e21                | e22
          F3[D8]                   | s r                    | r^3*s
          op(F3[D8])               | s r                    | s*r
          F3[C2xC4]                | (g g')^3               | g'*g^3
          F3[S3]                   | (1, 2)(1,3) - (2,3)    | 2(2,3) + (1,2,3)
          F2[S3xS3]                | (1,2)(1,3)'            | (1,3)'*(1,2)
          Z/4 x GF(4)              | 3                      | (3, 1)
          (Z/4 x F2[C2]) x Z/3     | ((3, g), 2)^2          | ((1, 1), 1)
          (Z/4 x Z/3)[x]/(x^2)     | ((1,2) + x)^2          | (1, 1) + (2, 1)*x
          (Z/4 x Z/3)[S3]          | (1, 2)*[1,2]*2         | (2, 1)*[1,2]
          F3[S3] x F2              | ((1,2,3)^2, 0^0)       | ((1,3,2), 1)
          """)
  void anElementIsReadAndWritten(String ring, String given, String written) {
    assertEquals(written, Expressions.parse(ring).element(given).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z/1[x]",
        "GR(8,3)",
        "Z[i]/(6+6i)",
        "Z[sqrt(2)][sqrt(2)]/(4)",
        "Z[x,y]/(x^2-6y, 4x+2y+8, y^2+3x, 36)",
        "F2[x,y,xy]/(x,y,xy)^3[s,q]/(s^2, q)",
        "3Z/6Z x 2Z/12Z x Z/1",
        "M(2, 6Z/38818159380Z x Z/5)",
        "Z/6469693230[x]/(x^2)",
        "Z/10002200057",
        "M(2, M(2, GF(4)))",
        "T(10, F2)",
        "op(T(2, F3[Q8]))/(r^2+1)",
        "op(F2[D8] x F3[S3])[D6]",
        "F2[C2][C2xC2]",
        "F2[C2x(C2xC2)][C3]",
        "F2[S3xS3xS3]",
        "F2[S4][S3]",
        "F3[A4]",
        "(F2[x]/(x^2) x Z/9)[x]/(x^2-3)[x]/(x^2)",
        "(Z/3 x Z/3)[S3xS3]",
        "GF(4)^3^1^2"
      })
  void whatAnElementPrintsReadsBack(String expression) {
    assertRoundTrips(Expressions.parse(expression), new Random(1));
  }

  @Property(tries = 200, seed = "2")
  void soItDoesInAnyNestOfConstructions(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> atoms = List.of("Z/4", "Z/6", "GF(4)", "Z[i]/(2+2i)", "2Z/8Z", "3Z/12Z");
    List<String> steps =
        List.of("%s x %s", "op(%s)", "%s[C2]", "T(2, %s)", "%s[x]/(x^2-2)", "%s/(2)");
    String text = atoms.get(random.nextInt(atoms.size()));
    text = random.nextBoolean() ? text : "(" + text + (random.nextBoolean() ? ")[S3]" : ")[D6]");
    for (int depth = 0; depth < 2; depth++) {
      // The last two steps need an identity.
      String step = steps.get(random.nextInt(text.contains("2Z/8Z") ? 4 : 6));
      text = step.formatted("(" + text + ")", atoms.get(random.nextInt(atoms.size())));
    }
    assertRoundTrips(Expressions.parse(text), random);
  }

  /** The parser multiplies in the construction and the ring by its constants, so both are tried. */
  private static void assertRoundTrips(NamedRing named, Random random) {
    Ring ring = named.ring();
    for (RingElement generator : ring.generators()) {
      assertEquals(generator, named.element(generator.toString()), named.toString());
    }
    for (int round = 0; round < 5; round++) {
      RingElement x = ring.element(random.ints(ring.generatorCount()).toArray());
      RingElement y = ring.element(random.ints(ring.generatorCount()).toArray());
      assertEquals(x, named.element(x.toString()), named.toString());
      assertEquals(x.times(y).minus(x), named.element("(%s)*(%s) - (%1$s)".formatted(x, y)));
    }
  }

  @Test
  void aQuotientOrASubringPrintsInTheNamesOfTheWhole() {
    NamedRing z12 = Expressions.parse("Z/12");
    assertEquals("1", z12.ideal("3").quotientMap().apply(z12.element("7")).toString());
    NamedRing group = Expressions.parse("F2[C4]");
    assertEquals("g", group.ideal("1 + g^2").quotientMap().apply(group.element("g^3")).toString());
    Ring centre = Expressions.parse("M(2, F3)").ring().center().inclusion().source();
    assertEquals("2e11 + 2e22", centre.identity().orElseThrow().negate().toString());
  }

  @Test
  void oneSidedIdealsAreColumnsAndRows() {
    NamedRing matrices = Expressions.parse("M(4, GF(2))");
    assertTrue(matrices.leftIdeal("e12").contains(matrices.element("e32")));
    assertTrue(matrices.rightIdeal("e12").contains(matrices.element("e13")));
    assertNotEquals(matrices.leftIdeal("e12"), matrices.rightIdeal("e12"));
    assertEquals(TWO.pow(16), matrices.ideal("e12").order());
  }

  @Test
  void aRingOf2ToThe200Elements() {
    NamedRing r = Expressions.parse("GF(2)[x]/(x^200)");
    assertEquals("1 + x^70 + x^140", r.element("1 + x^70").inverse().toString());
    assertEquals(TWO.pow(30), r.ideal("x^30 + x^199").quotientMap().target().order());
  }

  @Test
  void aGroupKeepsItsNamesWhereTheyCanStandInASum() {
    NamedRing coefficients = Expressions.parse("2Z/8Z[C2]");
    int[][] table = {{1, 2, 0}, {2, 0, 1}, {0, 1, 2}};
    assertEquals(List.of("g'", "g", "h"), namesOver(coefficients, table, "g", "h", "e"));
    assertEquals(List.of("g", "w"), namesOver(coefficients, table, "w^2", "w", "e"));
    assertEquals(List.of("g", "g0", "g1"), namesOver(coefficients, table, "1", "2", "0"));
    assertEquals(List.of("g", "g0", "g1"), namesOver(coefficients, table, "w^3", "w", "e"));
  }

  private static List<String> namesOver(NamedRing coefficients, int[][] table, String... names) {
    NamedRing ring =
        Expressions.groupRing(coefficients, FiniteGroup.ofTable(table, List.of(names)));
    assertRoundTrips(ring, new Random(3));
    return ring.names();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GF(4)[x]/(x^2)    | 1 + ¦y         | unknown name; this ring has a, x
          Z/4               | ¦x             | unknown name; this ring has none
          F2[A4]            | ¦(1,2)         | this ring has (2,3,4), (2,4,3), (1,2)(3,4),
          M(6, F2)          | ¦e77           | e45, e46 and 12 more
          GF(4) x F2        | ¦a             | in its place of a tuple with 2 entries
          GF(4) x F2[C2]    | (1, ¦a)        | this factor has g
          F2^3              | (1, 0¦)        | has 3 entries
          F2^2              | (1, 0¦, 1)     | has 2 entries
          (Z/3 x Z/3)[S3]   | ¦(1,2)         | write (1, 2) for the one, or [1,2] for the other
          M(2, 2Z/8Z)       | ¦2e11 + e12    | not in the ring
          Z/4               | 1 ¦= 1         | the end of the element
          Z/4               | 1 +¦           | ends early
          """)
  void aSlipGetsACaret(String ring, String marked, String cause) {
    String text = marked.replace("¦", "");
    String message = assertRefused(() -> Expressions.parse(ring).element(text), cause);
    String caret = " ".repeat(marked.indexOf('¦')) + "^";
    assertEquals(List.of("  " + text, "  " + caret), message.lines().skip(1).toList());
  }
}
