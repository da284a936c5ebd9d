package org.ringcensus.expression.internal.construction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A strong Gröbner basis of a submodule of Z[x_1..x_k]^n, by Buchberger's algorithm with S- and
 * gcd-polynomials. The leading term of every element of the submodule, coefficient included, is a
 * multiple of one in the basis, so normal forms are unique.
 *
 * <p>Working with submodules lets the coefficients be any ring with n additive generators,
 * commutative or not. No library serves: Poslavsky's Rings reduces over fields (its bases over Z
 * are those over Q), and the census needs quotients for names on executors, with the JDK alone and
 * within a fixed {@link Budget}.
 */
final class GroebnerBasis {
  /** An element still to be reduced, or the pair of basis elements that will give one or two. */
  private record Pending(Term lead, long serial, Polynomial first, @Nullable Polynomial second) {}

  /** A basis element, whose leading coefficient is positive. */
  private record Reducer(Term lead, BigInteger coefficient, Polynomial element) {}

  private final List<Reducer> basis = new ArrayList<>();
  private final Set<Polynomial> retired = new HashSet<>();
  private final Queue<Pending> queue =
      new PriorityQueue<>(Comparator.comparing(Pending::lead).thenComparingLong(Pending::serial));
  private final boolean ideal;
  private final Budget budget;
  private long serial;

  GroebnerBasis(List<Polynomial> generators, int components, Budget budget) {
    this.ideal = components == 1;
    this.budget = budget;
    generators.forEach(this::offer);
    while (!queue.isEmpty()) {
      Pending next = queue.remove();
      if (next.second == null) {
        insert(normalForm(next.first));
      } else if (!retired.contains(next.first) && !retired.contains(next.second)) {
        resolve(next.first, next.second, next.lead);
      }
    }
  }

  List<Polynomial> elements() {
    return basis.stream().map(Reducer::element).toList();
  }

  /** Returns the least c > 0 for which c·term leads an element of the submodule, or else 0. */
  BigInteger leastMultiple(Term term) {
    Reducer reducer = reducer(term);
    return reducer == null ? BigInteger.ZERO : reducer.coefficient;
  }

  /** Returns whether some power of a variable leads, with coefficient 1, in a component. */
  boolean bounds(int variable, int component) {
    budget.spend(1 + basis.size() / 8);
    return basis.stream()
        .filter(r -> r.lead.component == component && r.coefficient.equals(BigInteger.ONE))
        .anyMatch(r -> r.lead.exponent(variable) == r.lead.degree);
  }

  /** Returns the congruent element with each coefficient below its term's least multiple. */
  Polynomial normalForm(Polynomial element) {
    if (element.isZero()) {
      return element;
    }
    Polynomial.Accumulator rest = new Polynomial.Accumulator(budget).add(element);
    for (Map.Entry<Term, BigInteger> top = rest.terms().lastEntry();
        top != null;
        top = rest.terms().lowerEntry(top.getKey())) {
      Reducer reducer = reducer(top.getKey());
      if (reducer != null) {
        BigInteger excess = top.getValue().subtract(top.getValue().mod(reducer.coefficient));
        if (excess.signum() != 0) {
          BigInteger scalar = excess.divide(reducer.coefficient).negate();
          rest.add(reducer.element, scalar, top.getKey().over(reducer.lead));
        }
      }
    }
    return rest.build();
  }

  private @Nullable Reducer reducer(Term term) {
    budget.spend(1 + basis.size() / 16);
    Reducer best = null;
    for (Reducer candidate : basis) {
      if (candidate.lead.divides(term)
          && (best == null || candidate.coefficient.compareTo(best.coefficient) < 0)) {
        best = candidate;
      }
    }
    return best;
  }

  private void offer(Polynomial element) {
    if (!element.isZero()) {
      queue.add(new Pending(element.leadingTerm(), serial++, element, null));
    }
  }

  private void insert(Polynomial reduced) {
    if (reduced.isZero()) {
      return;
    }
    Polynomial element =
        reduced.leadingCoefficient().signum() > 0
            ? reduced
            : new Polynomial.Accumulator(budget).add(reduced, BigInteger.ONE.negate()).build();
    Reducer added = new Reducer(element.leadingTerm(), element.leadingCoefficient(), element);
    budget.spend(1 + basis.size() / 16);
    for (Reducer old : basis) {
      if (added.lead.divides(old.lead) && old.coefficient.mod(added.coefficient).signum() == 0) {
        // What is left of it after reduction comes back with pairs of its own.
        retired.add(old.element);
        offer(old.element);
      } else if (needsPair(added, old)) {
        budget.spend(Budget.KEEP);
        queue.add(new Pending(added.lead.lcm(old.lead), serial++, element, old.element));
      }
    }
    basis.removeIf(old -> retired.contains(old.element));
    basis.add(added);
  }

  /** Two single terms cancel outright, and in an ideal coprime leading terms reduce to zero. */
  private boolean needsPair(Reducer f, Reducer g) {
    if (f.lead.component != g.lead.component) {
      return false;
    }
    BigInteger gcd = f.coefficient.gcd(g.coefficient);
    if (!gcd.equals(f.coefficient.min(g.coefficient))) {
      return true;
    }
    boolean single = f.element.terms().size() == 1 && g.element.terms().size() == 1;
    boolean coprime =
        gcd.equals(BigInteger.ONE) && f.lead.lcm(g.lead).degree == f.lead.degree + g.lead.degree;
    return !single && !(ideal && coprime);
  }

  private void resolve(Polynomial f, Polynomial g, Term lcm) {
    BigInteger gcd = f.leadingCoefficient().gcd(g.leadingCoefficient());
    BigInteger a = f.leadingCoefficient().divide(gcd);
    BigInteger b = g.leadingCoefficient().divide(gcd);
    if (!a.min(b).equals(BigInteger.ONE)) {
      BigInteger u = a.modInverse(b);
      offer(combination(f, u, g, BigInteger.ONE.subtract(u.multiply(a)).divide(b), lcm));
    }
    offer(combination(f, b, g, a.negate(), lcm));
  }

  private Polynomial combination(Polynomial f, BigInteger u, Polynomial g, BigInteger v, Term lcm) {
    return new Polynomial.Accumulator(budget)
        .add(f, u, lcm.over(f.leadingTerm()))
        .add(g, v, lcm.over(g.leadingTerm()))
        .build();
  }
}
