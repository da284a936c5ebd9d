package org.ringcensus.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.LimitExceededException;

class SmallGroupTest {
  @Test
  void eachOrderHasAsManyGroupsAsOeisA000001Says() {
    assertEquals(
        List.of(
            1, 1, 1, 2, 1, 2, 1, 5, 2, 2, 1, 5, 1, 2, 1, 14, 1, 5, 1, 5, 2, 2, 1, 15, 2, 2, 5, 4, 1,
            4, 1, 51, 2, 267, 15),
        SmallGroup.orders().stream().map(order -> SmallGroup.ofOrder(order).size()).toList());
  }

  @Test
  void aShuffledCopyOfEachGroupIsRecognisedWithAnIsomorphism() {
    Random random = new Random(1);
    for (int n : SmallGroup.orders()) {
      for (SmallGroup small : SmallGroup.ofOrder(n)) {
        List<Integer> label = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(label, random);
        int[][] table = small.group().table();
        int[][] shuffled = new int[n][n];
        for (int cell = 0; cell < n * n; cell++) {
          shuffled[label.get(cell / n)][label.get(cell % n)] = label.get(table[cell / n][cell % n]);
        }
        FiniteGroup copy = FiniteGroup.ofTable(shuffled);
        assertSame(small, SmallGroup.of(copy));
        int[] map = small.isomorphismTo(copy).orElseThrow();
        assertEquals(n, IntStream.of(map).distinct().count());
        for (int cell = 0; cell < n * n; cell++) {
          assertEquals(map[table[cell / n][cell % n]], shuffled[map[cell / n]][map[cell % n]]);
        }
        assertEquals(copy.generators().length <= 1, small.isCyclic());
      }
    }
  }

  /** The numbers are those of GAP's IdGroup. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "S3;6;1",
        "D6;6;1",
        "c2 x c4;8;2",
        "Z_2 × Z_3;6;2",
        "K4;4;2",
        "D4;4;2",
        "C2^4;16;14",
        "Dic3;12;1",
        "Q12;12;1",
        "C3:C4;12;1",
        "SD16;16;8",
        "M16;16;6",
        "D8xC2;16;11",
        "1;1;1",
        "16,11;16;11",
        "SmallGroup(16, 3);16;3",
        "[ 8, 4 ];8;4",
        "SL(2,3);24;3",
        "F20;20;3",
        "(C3:C4)xZ/2;24;7",
        "(C3)^4;81;15",
        "C2^6;64;267",
        "A3;3;1",
        "Z_{2^2};4;1",
        "ℤ₂ ⊕ ℤ₄;8;2",
        "M27;27;4",
        "F21;21;1"
      })
  void namesAndNumbersAreRead(String name, int order, int number) {
    assertSame(SmallGroup.of(order, number), SmallGroup.named(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "x", "C2x", "G7", "D7", "C0", "8,6", "8,0", "0,1", "C9:C7", "((", "Z/2^2"})
  void whatNamesNoGroupIsRefused(String name) {
    assertThrows(InvalidInputException.class, () -> SmallGroup.named(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A5", "S99", "C33", "C2^999999999", "Dic999999999", "128,1"})
  void otherOrdersArePastTheLimit(String name) {
    assertThrows(LimitExceededException.class, () -> SmallGroup.named(name));
  }

  @Test
  void aSharedNameIsRefusedWithTheChoices() {
    String message =
        assertThrows(InvalidInputException.class, () -> SmallGroup.named("C5:C4")).getMessage();
    assertTrue(message.endsWith("SmallGroup(20,1), SmallGroup(20,3)"), message);
  }
}
