package org.ringcensus.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.ring.Rings;

/** Constructions in which a ring collapses to 0. */
class ZeroQuotientTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "F2[x]/(x^3)/(1)",
        "F2[x]/(x^3)/(J, 1)",
        "F2[x]/(x^3)/J^0",
        "F2[x]/(x^3) ⊗ Z/3",
        "(F2[x]/(x^3)/(J, 1))[y]/(y^2 - x)"
      })
  void theNamesStayAndStandForZero(String text) {
    NamedRing named = Expressions.parse(text);
    assertEquals(1, named.ring().order().intValueExact());
    assertEquals(named.ring().zero(), named.element("x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "F2[x]/(x^3) ⋉ R/(J^2, x^2+1) § F2[x]/(x^3)",
        "F2[x]/(x^3) ⋉ R/J^0 § F2[x]/(x^3)",
        "F2[S3] ⋉ R/(J, 1) § F2[S3]",
        "(F2[x]/(x^2) x Z/3) ⋉ R/(J, 1) § F2[x]/(x^2) x Z/3",
        "2Z/10Z ⋉ R/(J, 2) § Z/5",
        "[[F2[x]/(x^3), R/(J, 1)], [0, R]] § (F2[x]/(x^3))^2"
      })
  void theZeroModuleAddsNothing(String text, String expected) {
    assertTrue(
        Rings.areIsomorphic(Expressions.parse(text).ring(), Expressions.parse(expected).ring()));
  }
}
