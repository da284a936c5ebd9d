package org.ringcensus.cost.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;

/** The words in 0 and 1 of up to some length with no two 1s together: Fibonacci's numbers. */
class TreeSampleTest {
  private record Words(int length) implements SearchTree<String> {
    @Override
    public String root() {
      return "";
    }

    @Override
    public double split(String word, ObjDoubleConsumer<String> children) {
      if (word.length() == length) {
        return 1;
      }
      children.accept(word + "0", 1);
      if (!word.endsWith("1")) {
        children.accept(word + "1", 1);
      }
      return 0;
    }
  }

  @Test
  void aNarrowTreeIsCountedAndCutExactly() {
    TreeSample<String> sample = new TreeSample<>(new Words(4), 8, () -> false);
    assertEquals(8, sample.work());
    // The words are 0000, 0001, 0010, 0100, 0101, 1000, 1001 and 1010.
    assertEquals(List.of("0010", "0101", "1001"), sample.cuts(4, Comparator.naturalOrder()));
  }

  @Test
  void aWideOneIsEstimated() {
    assertEquals(
        1, new TreeSample<>(new Words(48), 1000, () -> false).work() / 12_586_269_025.0, 0.1);
  }

  @Test
  void aStopLeavesTheLastWholeSample() {
    assertFalse(new TreeSample<>(new Words(20), 10, () -> true).isWhole());
    AtomicInteger asked = new AtomicInteger();
    TreeSample<String> sample =
        TreeSample.widening(new Words(20), 50, found -> 1e9, () -> asked.incrementAndGet() > 2000);
    assertTrue(sample.isWhole() && sample.isCutShort());
    assertEquals(1, sample.work() / 17_711, 0.3);
  }
}
