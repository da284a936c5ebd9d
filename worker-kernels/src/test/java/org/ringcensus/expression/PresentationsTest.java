package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.expression.ParsedRings.idOf;
import static org.ringcensus.expression.ParsedRings.ring;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.naming.Presentations;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.RingProperties;

/** Rings by generators and relations, read and written. */
class PresentationsTest {
  @Test
  void eachRingToOrder16IsReadBackFromItsPresentation() {
    readBack(1, 16);
  }

  @Tag("slow")
  @Test
  void eachRingToOrder32IsReadBackFromItsPresentation() {
    readBack(17, 32);
  }

  private static void readBack(int least, int most) {
    for (int order = least; order <= most; order++) {
      for (Ring ring : RingCensus.ofOrder(order).stream().toList()) {
        String id = idOf(ring);
        for (String text :
            new HashSet<>(List.of(Presentations.of(ring), Expressions.name(ring).orElseThrow()))) {
          NamedRing read = Expressions.parse(text);
          assertEquals(id, idOf(read.ring()), text);
          assertTrue(read.notes().stream().allMatch(note -> note.contains("dihedral")), text);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GF(3)<s,t>/(s^2, t^2, st+ts)",
        "GF(4)[t;frob]/(t^3)",
        "GR(4,2)[t;frob]/(t^2-2)",
        "{[[a,b,c],[0,a,d],[0,0,e]] : a,b,c,d,e in Z/3}",
        "{[[0,a,b],[0,0,c],[0,0,0]] : a,b,c in Z/12}",
        "{[[a,b],[0,0]] : a,b in GF(8)} x GF(4)"
      })
  void aLargerRingIsNamedShortly(String text) {
    Ring ring = ring(text);
    String name = Expressions.name(ring).orElseThrow();
    assertEquals(idOf(ring), idOf(ring(name)), name);
    assertEquals(Optional.of(name), Expressions.name(ring(name)));
    assertTrue(name.length() < 120, name);
  }

  /**
   * The values are counted by theory: the first is an exterior algebra, the second a chain ring.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GF(3)<s,t>/(s^2, t^2, st+ts)   | 81 | true  | 54 | 9 | 2
          GF(4)[t;frob]/(t^2)            | 16 | true  | 12 | 2 | 2
          {[[s,t],[0,0]] : s,t in Z/3}   | 9  | false | 0  | 1 | 4
          """)
  void ringsHaveTheirInvariants(
      String text, int order, boolean local, int units, int center, int idempotents) {
    Ring ring = ring(text);
    RingProperties properties = CanonicalForm.of(ring).properties();
    assertEquals(order, ring.order().intValue());
    assertEquals(local, ring.identity().isPresent());
    assertEquals(local, properties.local());
    assertEquals(units, properties.units().intValue());
    assertEquals(center, properties.centerOrder().intValue());
    assertEquals(idempotents, properties.idempotents().intValue());
  }

  @Test
  void leftAndRightAreNotConfused() {
    Ring constants = Ring.of(new int[] {3, 3}, 1, 0, 1, 0, 0, 1, 0, 1);
    assertEquals(constants, ring("<p,q | 3p=3q=0, p^2=p, q^2=q, pq=p, qp=q>"));
    NamedRing skew = Expressions.parse("GF(8)[t;frob]/(t^2)");
    assertEquals(skew.element("a^2*t"), skew.element("t*a"));
    NamedRing rows = Expressions.parse("{[[s,t],[0,0]] : s,t in Z/3}");
    assertEquals(rows.element("e12"), rows.element("[[1,0],[0,0]]").times(rows.element("e12")));
  }

  @ParameterizedTest
  @CsvSource({"QD16, 6", "SD16, 6", "M16, 4", "'SmallGroup(16,3)', 8", "'SL(2,3)', 2", "Dic5, 2"})
  void groupsHaveTheirSquareRootsOfOne(String group, int roots) {
    Ring ring = ring("GF(2)[" + group + "]");
    assertEquals(
        roots, IntStream.range(0, ring.generatorCount()).map(g -> ring.constant(g, g, 0)).sum());
  }

  /** Its commutative image is finite, and its Gröbner basis is not. */
  @Test
  void aLimitIsNotTakenForAProof() {
    String message =
        assertThrows(
                LimitExceededException.class,
                () -> ring("F2<a,b>/(a^2=1, b^3=1, (ab)^7=1, (abab^2)^12=1)"))
            .getMessage();
    assertFalse(message.contains("infinite"), message);
  }

  /**
   * With all words of length 4 set to 0, the order of a quotient is a matter of linear algebra,
   * which this does in the finite free ring by the ideals of the library.
   */
  @Test
  void seededQuotientsAgreeWithIdealsOfATruncatedFreeRing() {
    Random random = new Random(16);
    List<String> words = List.of("x y xx xy yx yy xxx xxy xyx xyy yxx yxy yyx yyy".split(" "));
    Set<BigInteger> orders = new HashSet<>();
    for (String scalars : List.of("Z/4", "Z/12", "Z/9", "GF(4)", "Z/8")) {
      NamedRing free = Expressions.parse(scalars + "<x,y>/((x,y)^4)");
      assertEquals(ring(scalars).order().pow(15), free.ring().order());
      for (int round = 0; round < 25; round++) {
        String[] relations = new String[1 + random.nextInt(4)];
        for (int r = 0; r < relations.length; r++) {
          StringJoiner sum = new StringJoiner("+");
          for (int t = random.nextInt(3); t >= 0; t--) {
            String scalar =
                scalars.startsWith("G") ? "a^" + random.nextInt(3) : "" + (1 + random.nextInt(6));
            sum.add(scalar + "*" + words.get(random.nextInt(1 + random.nextInt(words.size()))));
          }
          relations[r] = sum.toString();
        }
        String text = scalars + "<x,y>/((x,y)^4, " + String.join(", ", relations) + ")";
        BigInteger order = free.ring().order().divide(free.ideal(relations).order());
        assertEquals(order, ring(text).order(), text);
        orders.add(order);
      }
    }
    assertTrue(orders.size() > 30, orders.toString());
  }
}
