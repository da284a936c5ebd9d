package org.ringcensus.ring.internal.census.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.linalg.internal.orbits.Coset;
import org.ringcensus.linalg.internal.orbits.Coset.ConjugacyClass;
import org.ringcensus.linalg.internal.orbits.Subquotient;
import org.ringcensus.ring.internal.census.Level;
import org.ringcensus.ring.internal.census.RingFilter;
import org.ringcensus.ring.internal.census.SemisimpleRings.WedderburnFactor;
import org.ringcensus.ring.internal.census.cohomology.Bimodule;

/** Each fault is put in on purpose, and a check must find it. */
class BrokenFormulaTest {
  private static final Level LEVEL = TallyLines.level(16, RingFilter.ALL);

  /** Every so many steps of a kind is broken, each in a count of its own. */
  private static final int STRIDE = 7;

  /**
   * Replaces one step of a kind by what a fault makes of it, and expects the count to fail.
   *
   * @return the number of counts that failed
   */
  private static <S extends FormulaStep> int assertCaught(
      Level level, Class<S> kind, Predicate<S> among, Function<S, List<FormulaStep>> fault) {
    for (int place = 0; ; place += STRIDE) {
      FormulaTally tally = new FormulaTally(level);
      Deque<FormulaStep> pending = new ArrayDeque<>(RootStep.all(level));
      List<S> chosen = new ArrayList<>();
      int met = 0;
      while (!pending.isEmpty()) {
        FormulaStep step = pending.pop();
        if (kind.isInstance(step) && among.test(kind.cast(step)) && met++ == place) {
          chosen.add(kind.cast(step));
        } else {
          step.run(tally, pending::push);
        }
      }
      if (chosen.isEmpty()) {
        return place / STRIDE;
      }
      assertThrows(
          CertificateException.class,
          () -> {
            fault.apply(chosen.get(0)).forEach(step -> step.finish(tally));
            tally.certify();
          },
          kind.getSimpleName() + " " + place);
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ParentStep.class,
        FormsStep.class,
        ParentSearch.class,
        ParentSearch.Parents.class,
        CountStep.class,
        TwoLayerCount.class
      })
  void aLostOrDoubledStepIsCaught(Class<? extends FormulaStep> kind) {
    assertTrue(assertCaught(LEVEL, kind, step -> true, step -> List.of()) > 0);
    assertTrue(assertCaught(LEVEL, kind, step -> true, step -> List.of(step, step)) > 0);
  }

  /** A smaller root takes its descendants with it, and they are absent from both sides. */
  @Test
  void aLostOrDoubledRootOfAnyOrderIsCaught() {
    for (FormulaStep root : RootStep.all(LEVEL)) {
      assertEquals(1, assertCaught(LEVEL, RootStep.class, root::equals, step -> List.of()));
      assertEquals(
          1, assertCaught(LEVEL, RootStep.class, root::equals, step -> List.of(step, step)));
    }
  }

  /** Such a parent has a child only with two forms at once, so nothing else would lead to it. */
  @Test
  void aLostSumOfSpansIsCaught() {
    Level level = TallyLines.level(64, RingFilter.ALL.and(false, true, true));
    assertTrue(
        assertCaught(
                level,
                ParentSearch.class,
                search -> !search.sums().isEmpty(),
                search -> List.of(new ParentSearch(search.cover(), search.children(), List.of())))
            > 0);
  }

  @Test
  void aStabiliserOfTheWrongOrderIsCaught() {
    Function<CountStep, List<FormulaStep>> inACoset =
        step ->
            List.of(new CountStep(step.children(), doubled(step.children(), step.coset()), false));
    assertTrue(assertCaught(LEVEL, CountStep.class, step -> true, inACoset) > 0);
    Function<ParentSearch.Parents, List<FormulaStep>> ofAParent =
        step -> {
          List<Coset> points = new ArrayList<>(step.points());
          points.set(0, doubled(step.children(), points.get(0)));
          return List.of(new ParentSearch.Parents(step.children(), points));
        };
    assertTrue(assertCaught(LEVEL, ParentSearch.Parents.class, step -> true, ofAParent) > 0);
  }

  private static Coset doubled(ChildSpace children, Coset coset) {
    return new Coset(
        children.space, coset.origin, coset.axes, coset.order.shiftLeft(1), coset::group);
  }

  @Test
  void aLostOrDoubledBimoduleIsCaught() {
    WedderburnType field = new WedderburnType(LEVEL, List.of(new WedderburnFactor(1, 2)));
    List<Bimodule> planes =
        field.bimodules.stream().filter(module -> module.dimension == 2).toList();
    field.requireAllBimodules(LEVEL, planes, 2);
    for (int lost = 0; lost < planes.size(); lost++) {
      List<Bimodule> rest = new ArrayList<>(planes);
      rest.remove(lost);
      assertThrows(CertificateException.class, () -> field.requireAllBimodules(LEVEL, rest, 2));
      rest.add(rest.get(0));
      assertThrows(CertificateException.class, () -> field.requireAllBimodules(LEVEL, rest, 2));
    }
  }

  /** One class of GL(2, 2) × GL(2, 2) is given the fixed points of another. */
  @Test
  void aMiscountedSetOfFixedPointsIsCaught() {
    ChildSpace children =
        TallyLines.twoLayerCounts(LEVEL).stream()
            .filter(step -> step.d() == 2)
            .findFirst()
            .orElseThrow()
            .spaces()
            .get(1);
    Coset whole = children.space.whole();
    Subquotient cells = new Subquotient(2, whole.kernel(children.space.orderTails), whole.axes);
    Consumer<List<ConjugacyClass>> count =
        classes ->
            new CellCount(
                    children,
                    whole,
                    cells,
                    CellCount.cellsByGroup(children, whole, cells),
                    whole.count(
                        cells, children.inSquare.on(whole.origin, cells.basis()).sieve(), classes))
                .addTo(new FormulaTally(LEVEL));
    List<ConjugacyClass> classes = new ArrayList<>(LinearClasses.ofProduct(2, 2, 2));
    count.accept(classes);
    classes.set(1, new ConjugacyClass(classes.get(0).element(), classes.get(1).size()));
    assertThrows(CertificateException.class, () -> count.accept(classes));
  }
}
