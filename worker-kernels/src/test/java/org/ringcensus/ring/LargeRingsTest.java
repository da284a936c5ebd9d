package org.ringcensus.ring;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.ring.Ideal.Side;

/** Rings that are too large to list, with expected values from the theory of each. */
class LargeRingsTest {
  private static final Ring F2 = SampleRings.galoisField(2, 1);

  private final Random random = new Random(200);

  /** M(4, F_2) is simple with centre F_2, and a matrix of rank r generates 2^(4r) on one side. */
  @Test
  void fourByFourMatrices() {
    Ring ring = SampleRings.matrices(4, F2);
    RingElement one = ring.identity().orElseThrow();
    assertFalse(ring.isCommutative());
    assertEquals(List.of(one), ring.center().basis());
    for (int round = 0; round < 100; round++) {
      RingElement x = any(ring);
      RingElementTest.assertLaws(x, any(ring), any(ring));
      int rank = rankOf(x.coefficients());
      assertEquals(rank == 4, x.isUnit());
      assertEquals(TWO.pow(4 * rank), ring.leftIdeal(x).order());
      assertEquals(TWO.pow(4 * rank), ring.rightIdeal(x).order());
      assertQuotient(ring.ideal(x), rank == 0 ? 16 : 0);
      if (rank == 4) {
        // GL(4, 2) has 15·14·12·8 elements.
        assertEquals(x.power(15 * 14 * 12 * 8 - 1), x.inverse());
        List<RingElement> conjugates =
            ring.generators().stream().map(a -> x.times(a).times(x.inverse())).toList();
        RingHomomorphism inner = RingHomomorphism.of(ring, ring, conjugates);
        RingElement y = any(ring);
        assertEquals(x.inverse().times(y).times(x), inner.inverse().apply(y));
      }
    }
  }

  /** The rows of a 4×4 matrix over F_2 span 2^rank vectors. */
  private static int rankOf(int[] entries) {
    int[] sums = new int[16];
    for (int subset = 0; subset < 16; subset++) {
      for (int cell = 0; cell < 16; cell++) {
        sums[subset] ^= (subset >> cell / 4 & entries[cell]) << cell % 4;
      }
    }
    return Long.numberOfTrailingZeros(Arrays.stream(sums).distinct().count());
  }

  /** The ideals of F_2[x]/(x^200) are the chain (x^k), and its units a group of order 2^199. */
  @Test
  void truncatedPolynomialsOn200Generators() {
    int[] constants = new int[200 * 200 * 200];
    for (int i = 0; i < 200; i++) {
      for (int j = 0; i + j < 200; j++) {
        constants[(i * 200 + j) * 200 + i + j] = 1;
      }
    }
    Ring ring = Ring.of(IntStream.generate(() -> 2).limit(200).toArray(), constants);
    RingElement one = ring.identity().orElseThrow();
    RingElement x = ring.generators().get(1);
    RingElementTest.assertLaws(any(ring), any(ring), any(ring));
    assertTrue(ring.isCommutative() && x.isNilpotent() && !x.isUnit());
    assertArrayEquals(
        IntStream.generate(() -> 1).limit(200).toArray(), one.minus(x).inverse().coefficients());
    RingElement unit = one.plus(x.times(any(ring)));
    assertEquals(unit.inverse(), unit.power(TWO.pow(199).subtract(ONE)));

    Ideal larger = ring.ideal(x.power(50).times(unit));
    Ideal smaller = ring.ideal(x.power(120));
    assertEquals(larger, larger.plus(smaller));
    assertEquals(smaller, larger.intersection(smaller));
    assertEquals(ring.ideal(x.power(170)), larger.times(smaller));
    assertQuotient(smaller, 120);
    assertEquals(TWO.pow(67), ring.subring(one, x.power(3)).order());
    // The maximal ideal is a nilpotent ring, so it has no identity.
    assertEquals(Optional.empty(), ring.ideal(x).inclusion().source().identity());
  }

  /**
   * The centre of F_2[G] is spanned by the class sums, of which the dihedral group of order 2n has
   * n/2 + 3 for an even n. A subgroup H gives a left ideal of codimension |G : H|, spanned by the
   * g(h − 1), and it is two-sided exactly when H is normal.
   */
  @Test
  void aDihedralGroupRingOn200Generators() {
    FiniteGroup group = FiniteGroup.dihedral(200);
    Ring ring = SampleRings.groupRing(F2, group);
    RingElement one = ring.identity().orElseThrow();
    RingElement r = ring.generators().get(group.element("r"));
    RingElement s = ring.generators().get(group.element("s"));
    RingElementTest.assertLaws(any(ring), any(ring), any(ring));
    assertEquals(r.inverse(), s.times(r).times(s));
    assertEquals(TWO.pow(53), ring.center().inclusion().source().order());
    Ideal reflection = ring.leftIdeal(s.minus(one));
    assertEquals(Side.LEFT, reflection.side());
    assertEquals(TWO.pow(100), reflection.order());

    RingHomomorphism onto = assertQuotient(ring.leftIdeal(r.power(4).minus(one)), 8);
    Ring smaller = SampleRings.groupRing(F2, FiniteGroup.dihedral(8));
    assertTrue(Rings.findIsomorphism(onto.target(), smaller).isPresent());
  }

  /** M(2, Z/2^25)² has 2^200 elements on 8 generators, and the ideals of each factor are (2^k). */
  @Test
  void matricesOnFewGeneratorsOfLargeOrder() {
    Ring factor = SampleRings.matrices(2, Ring.of(new int[] {1 << 25}, 1));
    DirectProduct product = DirectProduct.of(factor, factor);
    Ring ring = product.ring();
    assertEquals(TWO.pow(200), ring.order());
    assertEquals(TWO.pow(50), ring.center().order());
    for (int round = 0; round < 50; round++) {
      RingElement x = any(ring);
      RingElementTest.assertLaws(x, any(ring), any(ring));
      int[] c = x.coefficients();
      boolean oddDeterminants = ((c[0] * c[3] - c[1] * c[2]) & (c[4] * c[7] - c[5] * c[6]) & 1) > 0;
      assertEquals(oddDeterminants, x.isUnit());
      assertTrue(!oddDeterminants || ring.identity().equals(Optional.of(x.times(x.inverse()))));
    }
    Ideal ideal = ring.ideal(ring.element(0, 3 << 10, 0, 0, 1 << 20, 0, 1 << 24, 0));
    assertQuotient(ideal, 4 * 10 + 4 * 20);
    assertQuotient(ideal.times(ideal), 4 * 20 + 4 * 25);
    assertQuotient(ideal.plus(product.projection(1).kernel()), 4 * 20);
  }

  /** Checks |R| = |I|·|R/I| and the kernel, where R/I must have 2^length elements. */
  private RingHomomorphism assertQuotient(Ideal ideal, int length) {
    RingHomomorphism onto = ideal.quotientMap();
    assertEquals(TWO.pow(length), onto.target().order());
    assertEquals(ideal.ring().order(), ideal.order().multiply(onto.target().order()));
    assertEquals(ideal, onto.kernel());
    RingElement x = any(ideal.ring());
    assertTrue(ideal.contains(x.minus(onto.preimage(onto.apply(x)).orElseThrow())));
    return onto;
  }

  private RingElement any(Ring ring) {
    return ring.element(random.ints(ring.generatorCount()).toArray());
  }
}
