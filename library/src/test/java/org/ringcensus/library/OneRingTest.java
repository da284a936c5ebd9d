package org.ringcensus.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringcensus.expression.NamedNearRing;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.expression.NamedStructure;
import org.ringcensus.group.FiniteGroup;
import org.ringcensus.nearring.CyclicNearRing;
import org.ringcensus.nearring.NearRing;
import org.ringcensus.run.Runner;

/** Reading, comparing, identifying and writing, as a Java program does them. */
class OneRingTest {
  private static final String DIHEDRAL = "GF(2)[D4]";

  private static final String DOUBTFUL = "2x";

  private static NamedStructure read(String text) {
    return Input.text(text).one();
  }

  @Test
  void aTextIsNeverTheNameOfAFile() {
    Readings.assertRefused(Input.text("pom.xml"), "^");
    Readings.assertRefused(Input.file(Path.of("Z/4")), "no such file");
  }

  @Test
  void eachInputTellsItsOwnListenerFromAnyThread() {
    List<String> first = new CopyOnWriteArrayList<>();
    List<String> second = new CopyOnWriteArrayList<>();
    List<Input> inputs =
        List.of(
            Input.text("Z/4\n" + DIHEDRAL).notingTo(first::add),
            Input.text("{\"pi\":[0],\"colour\":1}").notingTo(second::add));
    List<Object> orders = new ArrayList<>();
    Runner.onThreads(2)
        .call(
            run -> {
              Report.identifyEach(inputs, run, row -> orders.add(row.fields().get("ring_order")));
              return orders;
            });
    assertEquals("[4, 16, 1]", orders.toString());
    assertEquals(1, first.size());
    assertTrue(first.get(0).startsWith("note: the text, line 2: "), first.get(0));
    assertEquals(List.of("warning: the key 'colour' is not understood, and is ignored"), second);
  }

  @Test
  void aNoteOnAnElementIsHeardEachTimeAndInAQuotient() {
    List<String> notes = new ArrayList<>();
    NamedRing ring = Input.text("GF(4)[x]/(x^2)").notingTo(notes::add).ring();
    assertEquals(List.of(), notes);
    ring.element(DOUBTFUL);
    ring.element(DOUBTFUL);
    ring.quotient(ring.ideal("x").quotientMap()).element(DOUBTFUL);
    assertEquals(3, notes.size(), notes.toString());
  }

  @ParameterizedTest
  @EnumSource(RingFormat.class)
  void eachFormatReadsBack(RingFormat format) {
    for (String text : List.of("T(2, Z/2)", "Z/2 x 2Z/8Z", "(0 1 0 0)", "N6_g1_131313131313")) {
      if (format != RingFormat.LATEX || !text.startsWith("N")) {
        assertEquals(Readings.id(text), Readings.id(format.text(read(text))), text);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(0 0 0 1) | (0 1 0 0)",
        "Z/2 x Z/3 | Z/6",
        "Z/5 x Z/7 | Z/35",
        "GF(2)[C2] | Z[i]/(2)",
        "T(2, Z/2) | op(T(2, Z/2))"
      })
  void aMapOfNearRingsKeepsBothTables(String first, String second) {
    Verdict verdict = Verdict.of(Input.text(first).nearRing(), Input.text(second).nearRing());
    Verdict.NearRingMap map = assertInstanceOf(Verdict.NearRingMap.class, verdict);
    NearRing from = map.from().nearRing();
    NearRing to = map.to().nearRing();
    List<Integer> f = map.images();
    assertEquals(to.order(), Set.copyOf(f).size());
    for (int x = 0; x < from.order(); x++) {
      for (int y = 0; y < from.order(); y++) {
        assertEquals(f.get(from.add(x, y)), to.add(f.get(x), f.get(y)));
        assertEquals(f.get(from.multiply(x, y)), to.multiply(f.get(x), f.get(y)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Z/4 | GF(4) | additive_group",
        "Z/4 | (0 1 0 0) | the right distributive law",
        "Z/5 | N6_g1_131313131313 | order",
        "Z/6 | N6_g1_131313131313 | additive_group"
      })
  void aDifferenceNamesItsInvariant(String first, String second, String invariant) {
    Verdict verdict = Verdict.of(read(first), read(second));
    assertEquals(invariant, assertInstanceOf(Verdict.Difference.class, verdict).invariant());
  }

  /** The first row of the matrices is not isomorphic to its opposite. */
  @Test
  void besideARightNearRingARingIsARightOne() {
    String row = "[2,2] (1 0 0 1 0 0 0 0)";
    NamedNearRing right = Input.text(row).right().nearRing();
    assertTrue(Verdict.of(read(row), right).isomorphic());
    assertFalse(Verdict.of(Input.text(row).nearRing(), right).isomorphic());
  }

  /** In C2 × C3 the element 1 does not generate, so the numbers are not those of Z_6. */
  @Test
  void aNearRingOnAnyCyclicGroupKeepsItsNamesAndProducts() {
    FiniteGroup group = FiniteGroup.cyclic(2).times(FiniteGroup.cyclic(3));
    NearRing tabled = NearRing.of(group, (x, y) -> x == group.identity() ? x : y);
    NamedNearRing named = NamedNearRing.of(tabled);
    assertArrayEquals(new int[] {0, 1, 1, 1, 1, 1}, ((CyclicNearRing) named.nearRing()).pi());
    for (int x = 0; x < 6; x++) {
      int next =
          group.product(group.element(named.names().get(x)), group.element(named.names().get(1)));
      assertEquals(group.name(next), named.names().get((x + 1) % 6));
    }
  }
}
