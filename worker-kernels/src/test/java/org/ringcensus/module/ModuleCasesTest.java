package org.ringcensus.module;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringcensus.module.internal.hom.PrimaryHom;
import org.ringcensus.ring.Ring;

/** The pairs of modules.jsonl, whose answers are known from how they were put together. */
class ModuleCasesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Case(FiniteModule a, FiniteModule b, boolean isomorphic, BigInteger common, int least) {}

  static List<Named<Case>> cases() throws IOException {
    List<JsonNode> lines =
        JSON.readerFor(JsonNode.class)
            .<JsonNode>readValues(ModuleCasesTest.class.getResourceAsStream("modules.jsonl"))
            .readAll();
    assertEquals(66, lines.size());
    return lines.stream().map(line -> Named.of(line.get("name").asText(), parse(line))).toList();
  }

  private static Case parse(JsonNode line) {
    int[][][] products = JSON.convertValue(line.at("/ring/products"), int[][][].class);
    Ring ring =
        Ring.of(
            JSON.convertValue(line.at("/ring/orders"), int[].class),
            Arrays.stream(products).flatMap(Arrays::stream).flatMapToInt(Arrays::stream).toArray());
    return new Case(
        module(ring, line.get("a")),
        module(ring, line.get("b")),
        line.get("isomorphic").asBoolean(),
        new BigInteger(line.get("common_summand_order").asText()),
        line.get("min_generators_a").asInt());
  }

  private static FiniteModule module(Ring ring, JsonNode module) {
    return FiniteModule.of(
        ring,
        JSON.convertValue(module.get("orders"), int[].class),
        JSON.convertValue(module.get("action"), int[][][].class));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bothMethodsGiveTheKnownAnswers(Case pair) {
    ModuleAssertions.assertIsomorphic(pair.isomorphic(), pair.a(), pair.b(), PrimaryHom.SAMPLES);
    ModuleAssertions.assertCommonSummand(pair.common(), pair.a(), pair.b(), PrimaryHom.SAMPLES);
    ModuleAssertions.assertLeastGenerators(pair.least(), pair.a());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSystematicSearchAloneGivesThem(Case pair) {
    ModuleAssertions.assertIsomorphic(pair.isomorphic(), pair.a(), pair.b(), 0);
    ModuleAssertions.assertCommonSummand(pair.common(), pair.a(), pair.b(), 0);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theMatricesAloneGiveThem(Case pair) {
    FiniteModule a = FiniteModule.ofOperators(pair.a().orders(), pair.a().action());
    FiniteModule b = FiniteModule.ofOperators(pair.b().orders(), pair.b().action());
    ModuleAssertions.assertCommonSummand(pair.common(), b, a, PrimaryHom.SAMPLES);
    ModuleAssertions.assertLeastGenerators(pair.least(), a);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSameInputGivesTheSameMaps(Case pair) {
    assertArrayEquals(
        CommonSummand.of(pair.a(), pair.b()).intoSecond().matrix(),
        CommonSummand.of(pair.a(), pair.b()).intoSecond().matrix());
  }
}
