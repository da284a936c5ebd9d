package org.ringcensus.cost.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringcensus.ring.internal.small.SmallPGroup;

class CacheTest {
  private final Cache<Integer, String> cache = new Cache<>(2);

  @Test
  void itKeepsTheLatestValuesAndNoMore() {
    List<Integer> computed = new ArrayList<>();
    for (int key : new int[] {1, 2, 1, 3, 2, 1}) {
      assertEquals(
          "#" + key,
          cache.computeIfAbsent(
              key,
              k -> {
                computed.add(k);
                return "#" + k;
              }));
    }
    assertEquals(List.of(1, 2, 3, 1), computed);
    assertEquals(Optional.empty(), cache.find(2));
  }

  @Test
  void aFunctionMayFailOrUseTheCache() {
    assertThrows(
        CancellationException.class,
        () ->
            cache.computeIfAbsent(
                1,
                k -> {
                  throw new CancellationException();
                }));
    assertEquals("ab", cache.computeIfAbsent(1, k -> cache.computeIfAbsent(2, j -> "a") + "b"));
  }

  /** Tallies and lists of classes are keyed by group, so two copies of one must be one key. */
  @Test
  void aGroupThatIsMadeAgainEqualsTheOldOne() {
    SmallPGroup first = SmallPGroup.of(2, 2, 4);
    IntStream.rangeClosed(2, 5000)
        .filter(n -> BigInteger.valueOf(n).isProbablePrime(20))
        .forEach(p -> SmallPGroup.of(p));
    SmallPGroup again = SmallPGroup.of(2, 2, 4);
    assertNotSame(first, again);
    assertTrue(Set.of(first).contains(again));
    assertNotEquals(first, SmallPGroup.of(2, 4, 2));
  }
}
