package org.ringcensus.module;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigInteger;

/** Compares every route to an answer with what is known, and checks the maps naively. */
final class ModuleAssertions {
  private ModuleAssertions() {}

  /** Two modules are isomorphic exactly when their largest common summand is the whole of each. */
  static void assertCommonSummand(BigInteger order, FiniteModule m, FiniteModule n, int samples) {
    CommonSummand common = CommonSummand.of(m, n, samples);
    FiniteModule summand = common.summand();
    assertEquals(order, summand.order());
    assertEquals(summand, SampleModules.like(m, summand.orders(), summand.action()));
    NaiveModules.assertEmbedding(summand, m, common.intoFirst().matrix());
    NaiveModules.assertEmbedding(summand, n, common.intoSecond().matrix());
    assertIsomorphic(order.equals(m.order()) && order.equals(n.order()), m, n, samples);
  }

  static void assertIsomorphic(boolean expected, FiniteModule m, FiniteModule n, int samples) {
    for (ModuleIsomorphism.Method method : ModuleIsomorphism.Method.values()) {
      ModuleIsomorphism answer = ModuleIsomorphism.of(m, n, method, samples);
      assertEquals(expected, answer.isomorphic(), method.name());
      assertEquals(expected, answer.map().isPresent());
      assertNotEquals(expected, answer.reason().isPresent());
      answer.map().ifPresent(map -> NaiveModules.assertEmbedding(m, n, map.matrix()));
    }
  }

  static ModuleGenerators assertLeastGenerators(int count, FiniteModule m) {
    ModuleGenerators least = ModuleGenerators.of(m);
    assertEquals(count, least.count());
    assertEquals(count, least.generators().length);
    assertEquals(count <= 1, least.cyclic());
    NaiveModules.assertGenerates(m, least.generators());
    return least;
  }
}
