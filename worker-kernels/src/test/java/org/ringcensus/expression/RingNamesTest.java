package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringcensus.expression.ParsedRings.idOf;
import static org.ringcensus.expression.ParsedRings.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.expression.internal.naming.RingNames;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.RingProperties;
import org.ringcensus.ring.Tables;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.extension.SerialCensus;

/** A name builds its ring, and does not depend on the basis. */
class RingNamesTest {
  @Test
  void everyRingUpToOrder32HasTheNameThatIsPromised() {
    Random random = new Random(32);
    List<Ring> rings =
        IntStream.rangeClosed(1, 32)
            .mapToObj(RingCensus::ofOrder)
            .flatMap(RingCensus::stream)
            .toList();
    int commutativeUnitalOf32 = 0;
    for (Ring ring : rings) {
      RingProperties properties = CanonicalForm.of(ring).properties();
      Optional<String> name = checkName(ring, properties, random);
      boolean promised =
          (properties.commutative() && properties.unital()) || ring.generatorCount() < 2;
      assertTrue(name.isPresent() || !promised, ring.toString());
      commutativeUnitalOf32 +=
          promised && properties.unital() && ring.order().intValue() == 32 ? 1 : 0;
    }
    assertEquals(109, commutativeUnitalOf32, "OEIS A127707");
  }

  private static Optional<String> checkName(
      Ring canonical, RingProperties properties, Random random) {
    Optional<String> name =
        RingNames.ofCanonical(canonical.orders(), canonical.constants(), properties);
    if (name.isPresent()) {
      assertEquals(idOf(canonical), idOf(ring(name.get())), name.get());
      assertEquals(name, Expressions.name(new Tables(canonical).disguised(random)));
    }
    return name;
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"2,6", "2,7", "3,4", "3,5", "5,4"})
  void everyCommutativeRingWithIdentityHasAName(int prime, int exponent) {
    Random random = new Random(prime);
    var rings =
        new SerialCensus(prime, new RingFilter(true, true, false, List.of())).rings(exponent);
    assertTrue(rings.size() > 30);
    for (var found : rings) {
      CanonicalForm form = CanonicalForm.of(Ring.of(found.group().orders(), found.constants()));
      assertTrue(checkName(form.ring(), form.properties(), random).isPresent(), form.id());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z/1                   | Z/1
          Z/4 x Z/3             | Z/12
          Z/6 x Z/2             | Z/2 x Z/6
          6Z/48Z                | 2Z/16Z
          2Z/4Z x Z/3           | 2Z/12Z
          Z[i]/(3)              | GF(9)
          Z/4[C3]               | Z/4 x GR(4,2)
          F2[C4]                | GF(2)[x]/(x^4)
          F2[y,x]/(xy, x^3, y^2) | GF(2)[x,y]/(x^2, x*y, y^3)
          Z/4[C2]               | Z/4[x]/(x^2-1)
          F2[C2xC2]             | GF(2)[x,y]/(x^2, y^2)
          Z[i]/(4)              | Z/4[x]/(x^2+1)
          Z4[x]/(2x, x^2)       | Z/4[x]/(2,x)^2
          F3[x,y,z]/(x,y,z)^2   | GF(3)[x,y,z]/(x,y,z)^2
          F2[S3]                | GF(2)[x]/(x^2) x M(2, GF(2))
          op(T(2, Z/4))         | T(2, Z/4)
          F2[D8]                | GF(2)[D8]
          F2[C7]                | Z/2 x GF(8) x GF(8)
          M(2, 2Z/4Z)           | (2Z/4Z)^4
          (2Z/8Z)[C3xC2]        | (2Z/8Z)[C6]
          (2Z/8Z)[C3] x F2      | Z/2 x (2Z/8Z)[C3]
          """)
  void namesAreWhatAMathematicianWrites(String expression, String name) {
    assertEquals(Optional.of(name), Expressions.name(ring(expression)));
  }

  @Test
  void matrixAndGroupRingsHaveNames() {
    checkShapes(1, 256);
  }

  @Tag("slow")
  @Test
  void largeMatrixAndGroupRingsHaveNames() {
    checkShapes(257, 4096);
  }

  private static void checkShapes(int least, int most) {
    List<String> shapes =
        new ArrayList<>(List.of("M(2,%s)", "M(3,%s)", "T(2,%s)", "T(3,%s)", "T(4,%s)"));
    shapes.addAll(
        List.of("T(2,T(2,%s))", "M(2,T(2,%s))", "T(2,%s)[C2]", "M(2,%s[C2])", "op(T(2,%s)) x F2"));
    for (String group : "C2 C3 C4 C2xC2 C5 C6 S3 D8 Q8 D10 D12 Q12 A4".split(" ")) {
      shapes.add("%s[" + group + "]");
    }
    int checked = 0;
    for (String base :
        "F2 F3 F4 Z4 Z6 F2[C2] Z8 F2^2 2Z/4Z 2Z/8Z 2Z/16Z 4Z/32Z 3Z/27Z".split(" ")) {
      for (String shape : shapes) {
        String expression = shape.formatted("(" + base + ")");
        Ring ring = ring(expression);
        double order = ring.order().doubleValue();
        if (order >= least && order <= most) {
          CanonicalForm form = CanonicalForm.of(ring);
          Optional<String> name =
              RingNames.ofCanonical(
                  form.ring().orders(), form.ring().constants(), form.properties());
          assertTrue(name.isPresent(), expression);
          assertEquals(form.id(), idOf(ring(name.get())), expression);
          checked++;
        }
      }
    }
    assertTrue(checked > 40, checked + " checked");
  }
}
