package org.ringcensus.module;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.Expressions;

/** Maps apply, compose and invert as their matrices do on rows. */
class ModuleMapTest {
  private static final int[] ORDERS = {8, 8};
  private static final FiniteModule A =
      FiniteModule.ofOperators(ORDERS, new int[][] {{1, 2}, {0, 1}});
  private static final FiniteModule B =
      FiniteModule.ofOperators(ORDERS, new int[][] {{1, 0}, {6, 1}});

  @Test
  void anIsomorphismCommutesWithTheOperatorAndIsUndoneByItsInverse() {
    ModuleMap map = ModuleIsomorphism.of(A, B).map().orElseThrow();
    for (int x = 0; x < 8; x++) {
      for (int y = 0; y < 8; y++) {
        int[] image = map.apply(x, y);
        assertArrayEquals(
            new int[] {(image[0] + 6 * image[1]) % 8, image[1]}, map.apply(x, 2 * x + y));
        assertArrayEquals(new int[] {x, y}, map.inverse().apply(image));
        assertArrayEquals(image, map.apply(x - 8, y + 16));
      }
    }
    assertArrayEquals(new int[][] {{1, 0}, {0, 1}}, map.inverse().compose(map).matrix());
    assertEquals(map, map.inverse().inverse());
  }

  /** The ring has two primes and does not commute, so the order of the factors shows. */
  @Test
  void aCompositeAppliesItsArgumentFirst() {
    FiniteModule regular = FiniteModule.regular(Expressions.parse("M(2, Z/6)").ring(), 1);
    List<ModuleMap> maps = HomGroup.of(regular, regular).generators();
    int[] x = {1, 2, 3, 5};
    for (ModuleMap f : maps) {
      for (ModuleMap g : maps) {
        assertArrayEquals(f.apply(g.apply(x)), f.compose(g).apply(x));
      }
    }
    assertTrue(maps.stream().anyMatch(f -> !f.compose(maps.get(0)).equals(maps.get(0).compose(f))));
  }

  /** In GF(4) the numbers 2 and 3 are a and a + 1, so 2·2 = 3 and 2·3 = 1. */
  @Test
  void overAFieldTheEntriesAreItsElements() {
    int[][] times = {{0, 0, 0, 0}, {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}};
    FiniteModule line = FiniteModule.overField(4, 1);
    for (ModuleMap f : HomGroup.of(line, line).generators()) {
      int scalar = f.matrix()[0][0];
      for (int x = 0; x < 4; x++) {
        assertArrayEquals(new int[] {times[x][scalar]}, f.apply(x));
      }
      assertEquals(times[scalar][scalar], f.compose(f).matrix()[0][0]);
      assertEquals(1, times[scalar][f.inverse().matrix()[0][0]]);
    }
  }

  @Test
  void aSubmoduleGoesToZeroInItsQuotient() {
    int[] generator = {0, 2};
    ModuleMap zero = A.quotient(generator).compose(A.submodule(generator));
    assertArrayEquals(new int[][] {{0, 0}}, zero.matrix());
  }

  @Test
  void whatDoesNotFitIsRefused() {
    ModuleMap into = A.submodule(new int[] {0, 2});
    assertRefused("not surjective", into::inverse);
    assertRefused("not injective", A.quotient(new int[] {0, 2})::inverse);
    assertRefused("do not compose", () -> into.compose(into));
    assertRefused("has 1 coefficients, not 2", () -> into.apply(1, 1));
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(InvalidInputException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
