package org.ringcensus.internal.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.RingFlag;
import org.ringcensus.ring.Rings;

/** {@code find}, against the known smallest rings, and against a naive pass over every ring. */
class FindTest {
  private static List<String> ids(Object... args) {
    return Runs.json(args).stream().map(row -> row.get("id").asText()).toList();
  }

  @ParameterizedTest
  @CsvSource({"not commutative, 4, 2", "unital and not commutative, 8, 1"})
  void theSmallestNoncommutativeRingsAreFound(String condition, int order, int count) {
    List<JsonNode> rings = Runs.json("find", condition);
    assertEquals(count, rings.size());
    rings.forEach(ring -> assertEquals(order, ring.get("ring_order").asInt()));
  }

  @Test
  void theSmallestRingWithIdentityThatDiffersFromItsOppositeHas16Elements() {
    List<JsonNode> rings = Runs.json("find", "unital and not self_opposite");
    assertFalse(rings.isEmpty());
    for (JsonNode row : rings) {
      Ring ring = Rings.fromId(row.get("id").asText());
      assertEquals(16, row.get("ring_order").asInt());
      assertTrue(Rings.findIsomorphism(ring, ring.opposite()).isEmpty());
    }
  }

  /** Each condition either implies a filter, or only seems to. */
  @Test
  void noFilterLosesARing() {
    Map<String, Predicate<Ring>> conditions = new LinkedHashMap<>();
    conditions.put(
        "not (not unital or commutative)", r -> r.identity().isPresent() && !r.isCommutative());
    conditions.put(
        "frobenius or not commutative", r -> has(r, RingFlag.FROBENIUS) || !r.isCommutative());
    conditions.put(
        "not boolean and reduced", r -> !has(r, RingFlag.BOOLEAN) && has(r, RingFlag.REDUCED));
    conditions.put(
        "nilpotent and not left_duo",
        r -> CanonicalForm.of(r).properties().nilpotent() && !has(r, RingFlag.LEFT_DUO));
    conditions.put(
        "units < 2 and left_ideals = 5",
        r -> r.structure().units().intValue() < 2 && r.ideals(Ideal.Side.LEFT).size() == 5);
    conditions.put(
        "additive_group = 'C2xC2xC3' or characteristic = 8",
        r -> Set.of("C2xC2xC3", "C8").contains(CanonicalForm.of(r).properties().additiveGroup()));
    conditions.forEach(
        (condition, naive) -> {
          Set<String> expected =
              IntStream.rangeClosed(1, 12)
                  .boxed()
                  .flatMap(order -> RingCensus.ofOrder(order).stream())
                  .filter(naive)
                  .map(ring -> CanonicalForm.of(ring).id())
                  .collect(Collectors.toSet());
          List<String> found = ids("find", condition, "--orders", "1..12", "--all");
          assertEquals(expected, Set.copyOf(found), condition);
          assertEquals(expected.size(), found.size(), condition);
        });
  }

  private static boolean has(Ring ring, RingFlag flag) {
    return ring.structure().has(flag).orElseThrow();
  }

  @Test
  void findingNoneSaysHowFar() {
    Cli run = Cli.run("find", "field and not commutative", "--orders", "1..20,27");
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("no ring of order 1..20,27 meets"), run.out());
  }

  @Test
  void anOrderThatIsTooLongEndsTheSearchWithWhatIsProved() {
    Cli run = Cli.run("find", "ideals = 0", "--orders", "1..4,128");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("no ring of order 1..4 meets"), run.err());
    assertTrue(run.err().contains("128"), run.err());
  }

  @Test
  void anotherSpellingOfAGroupIsNoProofThatThereIsNone() {
    assertEquals(ids("find", "name = 'GF(4)'"), ids("find", "additive_group = 'C2^2' and field"));
    // Z/6 has a ring for each divisor of 6.
    assertEquals(4, ids("find", "additive_group in ('C7', 'Z6')").size());
  }

  @Test
  void aMisspeltColumnGetsTheColumns() {
    Cli run = Cli.run("find", "reversable");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("reversible") && !run.err().contains("--where"), run.err());
  }

  @Test
  @Tag("slow")
  void noRingWithIdentityToOrder128IsReversibleAndNotSymmetric() {
    Cli run = Cli.run("find", "unital and reversible and not symmetric", "--orders", "1..128");
    assertEquals(1, run.status(), run.err());
    assertTrue(run.out().startsWith("no ring of order 1..128 meets"), run.out());
  }
}
