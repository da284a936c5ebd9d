package org.ringcensus.ring.internal.census.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;

/**
 * Finds the children of seeded parents with no Burnside sum, by a sweep of the orbits. Canonical
 * forms then confirm that the first of them differ, and have the automorphisms that the sweep says.
 */
class SeededParentsTest {
  private static final long MOST_CHILDREN = 10_000_000;
  private static final int CANONISED = 20;

  /** The groups of orders 128 and 729 with too many classes for a listing in a test. */
  private static final Set<String> LARGE =
      Set.of(
          "2 2 2 2 2 2 2",
          "2 2 2 2 2 4",
          "2 2 2 4 4",
          "2 4 4 4",
          "2 2 4 8",
          "3 3 3 3 9",
          "3 3 9 9",
          "9 9 9");

  @ParameterizedTest
  @ValueSource(ints = {128, 729})
  void aFewParents(int order) {
    confirm(order, 12, 2000);
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 729})
  @Tag("slow")
  void aThousandParents(int order) {
    Map<String, Integer> kinds = confirm(order, 1000, MOST_CHILDREN);
    for (int layers = 1; layers <= 5; layers++) {
      assertTrue(kinds.containsKey(layers + " nilpotent"), kinds::toString);
      assertTrue(kinds.containsKey(layers - 1 + " other"), kinds::toString);
    }
    assertTrue(kinds.containsKey("over 10^4 automorphisms"), kinds::toString);
  }

  /** Returns how many parents there were of each kind. */
  private static Map<String, Integer> confirm(int order, int wanted, long mostChildren) {
    Level level = TallyLines.level(order, RingFilter.ALL);
    Random random = new Random(order);
    Map<FormulaStep, List<FormulaStep>> tree = new IdentityHashMap<>();
    Set<FormulaStep> met = Collections.newSetFromMap(new IdentityHashMap<>());
    List<FormulaStep> roots = RootStep.all(level);
    Map<String, Integer> kinds = new TreeMap<>();
    for (int confirmed = 0; confirmed < wanted; ) {
      // The first root is the zero ring, below all nilpotent rings. A dead end is taken away.
      List<FormulaStep> siblings = roots;
      int place = random.nextBoolean() ? 0 : random.nextInt(roots.size());
      FormulaStep step = roots.get(place);
      while (confirmed < wanted) {
        if (step instanceof ParentStep parent && met.add(step) && confirm(parent, mostChildren)) {
          confirmed++;
          LayeredRing ring = parent.ring();
          kinds.merge(
              ring.layers() + (ring.top().constants.rank == 0 ? " nilpotent" : " other"),
              1,
              Integer::sum);
          if (ring.automorphismCount().doubleValue() > 1e4) {
            kinds.merge("over 10^4 automorphisms", 1, Integer::sum);
          }
        }
        List<FormulaStep> further =
            tree.computeIfAbsent(step, from -> nearerToParents(from, level));
        if (further.isEmpty()) {
          siblings.remove(place);
          break;
        }
        siblings = further;
        place = random.nextInt(further.size());
        step = further.get(place);
      }
    }
    System.out.println("parents at order " + order + ": " + kinds);
    return kinds;
  }

  /** Returns the steps that lead on to rings whose group is a quotient of a large one. */
  private static List<FormulaStep> nearerToParents(FormulaStep from, Level level) {
    List<FormulaStep> further = TallyLines.after(from, level);
    further.removeIf(
        next ->
            !(next instanceof ListStep
                || next instanceof ParentStep parent && isBelowLarge(parent.ring())));
    return further;
  }

  private static boolean isBelowLarge(LayeredRing ring) {
    int[] orders = IntStream.of(ring.constants().orders).sorted().toArray();
    return LARGE.stream()
        .map(group -> Arrays.stream(group.split(" ")).mapToInt(Integer::parseInt).toArray())
        .anyMatch(group -> RingFilter.ALL.on(group).admits(orders));
  }

  /** Returns false for a parent with too many children, or with none on a large group. */
  private static boolean confirm(ParentStep parent, long mostChildren) {
    Level level = parent.level();
    List<ExtensionSpace> spaces = new ArrayList<>();
    new LayerChoices(parent.ring(), parent.simples())
        .forEach(parent.room(), layer -> spaces.add(new ExtensionSpace(parent.ring(), layer)));
    spaces.removeIf(space -> space.exponent() < level.exponent());
    FormulaTally counted = new FormulaTally(level);
    if (parent.ring().isZeroProduct()) {
      new TwoLayerCount(level, parent.ring().exponent(), parent.room()).finish(counted);
    } else {
      spaces.forEach(space -> CountStep.of(level, space).finish(counted));
    }
    Map<String, Fraction> classes = TallyLines.of(counted, "CLASSES", level.exponent());
    if (TallyLines.total(classes).approximate() > mostChildren
        || classes.keySet().stream().noneMatch(key -> LARGE.contains(key.substring(2)))) {
      return false;
    }
    FormulaTally swept = new FormulaTally(level);
    List<LayeredRing> first = new ArrayList<>();
    spaces.forEach(space -> sweep(ListStep.of(level, space), swept, first));
    assertEquals(classes, TallyLines.of(swept, "LISTED", level.exponent()));
    Set<String> ids = new HashSet<>();
    Fraction mass = Fraction.ZERO;
    for (LayeredRing child : first) {
      CanonicalForm form =
          CanonicalForm.of(Ring.of(child.constants().orders, child.constants().constants));
      assertTrue(ids.add(form.id()), form::id);
      assertEquals(form.automorphisms(), child.automorphismCount(), form::id);
      mass = mass.plus(new Fraction(BigInteger.ONE, form.automorphisms()));
    }
    if (TallyLines.total(classes).equals(Fraction.of(first.size(), 1))) {
      assertEquals(mass, TallyLines.total(TallyLines.of(counted, "MASS", level.exponent())));
    }
    return true;
  }

  /** Once the first children are built, those that remain in a last slab are only counted. */
  private static void sweep(FormulaStep step, FormulaTally tally, List<LayeredRing> first) {
    if (step instanceof ListStep list) {
      Coset coset = list.coset();
      ExtensionSpace space = list.space();
      if (first.size() == CANONISED
          && list.known()
          && coset.size() > 1
          && coset.size() <= 1 << 20
          && coset.kernel(space.orderTails).length == coset.axes.length) {
        long[] orbits = {0};
        coset.slabAbove(new int[0][], Integer.MAX_VALUE).sweep((point, size) -> orbits[0]++);
        tally.addListed(
            space.exponent(),
            space.parent.layers() + 1,
            space.basis(coset.origin).risingOrders(),
            orbits[0]);
      } else {
        step.run(tally, next -> sweep(next, tally, first));
      }
    } else if (first.size() < CANONISED) {
      first.add(((ParentStep) step).ring());
    }
  }
}
