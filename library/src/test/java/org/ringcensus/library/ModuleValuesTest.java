package org.ringcensus.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.InvalidInputException;
import org.ringcensus.expression.NamedModule;
import org.ringcensus.expression.NamedRing;
import org.ringcensus.module.FiniteModule;
import org.ringcensus.module.LinearCode;
import org.ringcensus.module.ModuleElement;
import org.ringcensus.module.ModuleIsomorphism;
import org.ringcensus.module.ModuleMap;
import org.ringcensus.module.Submodule;
import org.ringcensus.ring.Ideal;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingCensus;
import org.ringcensus.ring.RingElement;
import org.ringcensus.ring.internal.structure.Coefficients;

/** Codes, generating characters and similarity, against published counts and lists of elements. */
class ModuleValuesTest {
  private static List<RingElement> elements(Ring ring) {
    return IntStream.range(0, ring.order().intValueExact())
        .mapToObj(k -> ring.element(Coefficients.at(k, ring.orders())))
        .toList();
  }

  @Test
  void frobeniusRingsToOrder16HaveCharactersAndDuals() {
    IntStream.rangeClosed(1, 16).forEach(ModuleValuesTest::checkRingsOfOrder);
  }

  @Tag("slow")
  @Test
  void soHaveThoseToOrder32() {
    IntStream.rangeClosed(17, 32).forEach(ModuleValuesTest::checkRingsOfOrder);
  }

  private static void checkRingsOfOrder(int order) {
    Random random = new Random(order);
    List<Ring> rings = RingCensus.ofOrder(order).unital().stream().toList();
    assertFalse(rings.isEmpty());
    for (Ring ring : rings) {
      List<RingElement> all = elements(ring);
      Optional<int[]> character = ring.structure().generatingCharacter();
      // By Wood's theorem, a finite ring is Frobenius exactly when it has such a character.
      assertEquals(
          all.stream().anyMatch(c -> generates(c.coefficients(), all)),
          character.isPresent(),
          ring::toString);
      character.ifPresent(c -> assertTrue(generates(c, all), ring::toString));
      for (Ideal.Side side : List.of(Ideal.Side.LEFT, Ideal.Side.RIGHT)) {
        for (int length = 1; length <= 5; length++) {
          int n = length;
          List<List<RingElement>> words =
              IntStream.range(0, 1 + random.nextInt(n))
                  .mapToObj(
                      g -> {
                        RingElement factor = all.get(random.nextInt(order));
                        return random
                            .ints(n, 0, order)
                            .mapToObj(k -> all.get(k).times(factor))
                            .toList();
                      })
                  .toList();
          LinearCode code = LinearCode.of(ring, side, n, words);
          if (character.isPresent()) {
            assertEquals(ring.order().pow(n), code.order().multiply(code.dual().order()));
            assertEquals(code, code.dual().dual());
          }
          if (n == 2) {
            assertEquals(
                orthogonal(words, all, side), code.dual().words().collect(Collectors.toSet()));
          }
        }
      }
    }
  }

  private static Set<List<RingElement>> orthogonal(
      List<List<RingElement>> words, List<RingElement> all, Ideal.Side side) {
    BinaryOperator<RingElement> times =
        side == Ideal.Side.LEFT ? RingElement::times : (x, y) -> y.times(x);
    return all.stream()
        .flatMap(y -> all.stream().map(z -> List.of(y, z)))
        .filter(
            y ->
                words.stream()
                    .allMatch(
                        x ->
                            times
                                .apply(x.get(0), y.get(0))
                                .plus(times.apply(x.get(1), y.get(1)))
                                .isZero()))
        .collect(Collectors.toSet());
  }

  private static boolean generates(int[] character, List<RingElement> all) {
    int[] orders = all.get(0).ring().orders();
    Predicate<RingElement> seen =
        x ->
            IntStream.range(0, orders.length)
                        .map(k -> character[k] * x.coefficients()[k] * (all.size() / orders[k]))
                        .sum()
                    % all.size()
                != 0;
    return all.stream()
        .skip(1)
        .allMatch(
            x ->
                all.stream().anyMatch(r -> seen.test(r.times(x)))
                    && all.stream().anyMatch(r -> seen.test(x.times(r))));
  }

  @Test
  void aCharacterIsTheCustomaryOneOrIsPiecedTogether() {
    assertArrayEquals(new int[] {1}, character("Z/12"));
    assertArrayEquals(new int[] {1, 0, 0, 1}, character("M(2, Z/6)"));
    assertArrayEquals(new int[] {0, 1}, character("Z/4[x]/(x^2)"));
    // The minimal ideals are the multiples of each factor's x.
    int[] many = character("(GF(2)[x]/(x^2))^40");
    assertTrue(IntStream.range(0, 40).allMatch(k -> many[2 * k + 1] == 1));
  }

  private static int[] character(String ring) {
    return Input.text(ring).ring().ring().structure().generatingCharacter().orElseThrow();
  }

  /** The rows follow the factors of R/J, of which M(2, GF(2)) is the last here. */
  @Test
  void aCartanMatrixIsThatOfTheLeftModules() {
    Ring ring = Input.text("[[Z/2, Z/2, Z/2], [0, Z/2, Z/2], [0, Z/2, Z/2]]").ring().ring();
    assertArrayEquals(new int[][] {{1, 0}, {1, 1}}, ring.structure().cartanMatrix().orElseThrow());
    assertArrayEquals(
        new int[][] {{1, 1}, {0, 1}}, ring.opposite().structure().cartanMatrix().orElseThrow());
    assertArrayEquals(
        new int[][] {{2, 0}, {0, 1}},
        Input.text("Z/12").ring().ring().structure().cartanMatrix().orElseThrow());
    assertTrue(Input.text("2Z/8Z").ring().ring().structure().cartanMatrix().isEmpty());
  }

  /** The counts are Prasad, Singla and Spallone's. */
  @ParameterizedTest
  @CsvSource({"2, 28", "3, 144"})
  void matricesOverZ4FallIntoTheKnownClasses(int n, int classes) {
    assertEquals(classes, similarityClasses(n));
  }

  @Tag("slow")
  @Test
  void soDoThoseOfSize4() {
    assertEquals(788, similarityClasses(4));
  }

  /** Each class holds a matrix A + 2B, where A runs over the classes modulo 2. */
  private static int similarityClasses(int n) {
    int count = 0;
    for (int residue : classes(n, 2, 0, 1)) {
      count += classes(n, 4, residue, 2).size();
    }
    return count;
  }

  private static List<Integer> classes(int n, int modulus, int residue, int step) {
    Map<List<BigInteger>, List<FiniteModule>> known = new HashMap<>();
    List<Integer> first = new ArrayList<>();
    int[] orders = IntStream.range(0, n).map(k -> modulus).toArray();
    for (int bits = 0; bits < 1 << (n * n); bits++) {
      int[][] matrix = new int[n][n];
      for (int cell = 0; cell < n * n; cell++) {
        matrix[cell / n][cell % n] = ((residue >> cell) & 1) + step * ((bits >> cell) & 1);
      }
      FiniteModule module = FiniteModule.ofOperators(orders, matrix);
      List<FiniteModule> alike =
          known.computeIfAbsent(kernels(module, matrix), key -> new ArrayList<>());
      if (alike.stream().noneMatch(other -> ModuleIsomorphism.of(module, other).isomorphic())) {
        alike.add(module);
        first.add(bits);
      }
    }
    return first;
  }

  /**
   * Returns the orders of the kernels of some polynomials in a matrix, and the traces of its
   * powers.
   */
  private static List<BigInteger> kernels(FiniteModule module, int[][] matrix) {
    ModuleMap map = ModuleMap.of(module, module, matrix);
    List<BigInteger> invariants = new ArrayList<>();
    ModuleMap power = map;
    for (int k = 0; k < 4; k++, power = power.compose(map)) {
      int[][] rows = power.matrix();
      invariants.add(
          BigInteger.valueOf(
              IntStream.range(0, rows.length).map(j -> rows[j][j]).sum() % module.orders()[0]));
      invariants.add(
          map.plus(ModuleMap.identity(module).times(BigInteger.valueOf(k))).kernel().order());
    }
    return invariants;
  }

  @Test
  void submodulesAreSets() {
    NamedRing ring = Input.text("Z/4[x]/(x^2)").ring();
    NamedModule named = ring.module("R + R/(2)");
    FiniteModule m = named.module();
    Submodule first =
        m.span(named.find("(2, x)").orElseThrow(), named.find("(x, 0)").orElseThrow());
    Submodule second = m.span(named.find("(2 + x, 1)").orElseThrow());
    Set<ModuleElement> common =
        first.elements().filter(second::contains).collect(Collectors.toSet());
    assertEquals(common, first.intersection(second).elements().collect(Collectors.toSet()));
    Set<ModuleElement> sums =
        first.elements().flatMap(x -> second.elements().map(x::plus)).collect(Collectors.toSet());
    assertEquals(
        sums, m.elements().filter(first.plus(second)::contains).collect(Collectors.toSet()));
    assertEquals(
        named.find("(2 + x, 1)").orElseThrow(),
        named.find("(3, 0)").orElseThrow().minus(named.find("(1 - x, 1)").orElseThrow()));
    assertEquals(first, first.quotientMap().kernel());
    assertEquals(first, first.inclusion().image());
    assertEquals(named.find("(1, 1)"), named.find("(1, 3 + 2x)"));
    assertEquals(
        "[2x, x]",
        named.word(named.find("(2, 3)").orElseThrow().times(ring.element("x"))).toString());
    assertThrows(
        InvalidInputException.class, () -> m.zero().plus(ring.module("R").module().zero()));
    assertThrows(
        InvalidInputException.class,
        () ->
            ModuleMap.of(
                m, m, new int[][] {{0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}}));
  }
}
