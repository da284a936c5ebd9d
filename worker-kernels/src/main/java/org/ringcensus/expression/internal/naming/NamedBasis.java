package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringcensus.cost.internal.Cache;
import org.ringcensus.expression.internal.construction.Budget;
import org.ringcensus.expression.internal.construction.MultiplicativeBasis;
import org.ringcensus.group.FiniteGroup;

/**
 * Nested matrix rings over a group ring, with a gap for the coefficients. The constructions commute
 * up to isomorphism, so one order of nesting is enough.
 *
 * @param matrices the openings, such as {@code "M(2, "}, outermost first
 * @param groups the group's direct factors
 */
record NamedBasis(List<String> matrices, List<String> groups, MultiplicativeBasis basis) {
  private static final Cache<Integer, List<NamedBasis>> BY_SIZE = new Cache<>(100);

  /** Returns the bases with a number of basis elements, the shortest names first. */
  static List<NamedBasis> ofSize(int size) {
    return BY_SIZE.computeIfAbsent(size, NamedBasis::list);
  }

  private static List<NamedBasis> list(int size) {
    List<NamedBasis> bases = new ArrayList<>();
    extend(
        new NamedBasis(List.of(), List.of(), MultiplicativeBasis.of(FiniteGroup.cyclic(1))),
        atoms(size),
        size,
        bases);
    bases.sort(Comparator.comparingInt(basis -> basis.over("R").length()));
    return List.copyOf(bases);
  }

  private static void extend(
      NamedBasis start, List<NamedBasis> atoms, int size, List<NamedBasis> found) {
    if (start.basis.size() == size) {
      found.add(start);
    }
    for (int i = 0; i < atoms.size(); i++) {
      if (size % (start.basis.size() * atoms.get(i).basis.size()) == 0) {
        extend(start.times(atoms.get(i)), atoms.subList(i, atoms.size()), size, found);
      }
    }
  }

  /** Returns the bases whose sizes divide a number below 24, which is where S4 would come in. */
  private static List<NamedBasis> atoms(int size) {
    List<NamedBasis> atoms = new ArrayList<>();
    for (int n = 2; n <= size; n++) {
      if (size % (n * n) == 0) {
        atoms.add(
            new NamedBasis(List.of("M(" + n + ", "), List.of(), MultiplicativeBasis.matrices(n)));
      }
      if (size % (n * (n + 1) / 2) == 0) {
        atoms.add(
            new NamedBasis(List.of("T(" + n + ", "), List.of(), MultiplicativeBasis.triangular(n)));
      }
      if (size % n == 0) {
        atoms.add(group("C" + n, FiniteGroup.cyclic(n)));
        if (n >= 6 && n % 2 == 0) {
          atoms.add(group(n == 6 ? "S3" : "D" + n, FiniteGroup.dihedral(n)));
        }
        if (n >= 8 && n % 4 == 0) {
          atoms.add(group("Q" + n, FiniteGroup.quaternion(n)));
        }
        if (n == 12) {
          atoms.add(group("A4", FiniteGroup.alternating(4)));
        }
      }
    }
    return atoms;
  }

  private static NamedBasis group(String name, FiniteGroup group) {
    return new NamedBasis(List.of(), List.of(name), MultiplicativeBasis.of(group));
  }

  private NamedBasis times(NamedBasis other) {
    List<String> allMatrices = new ArrayList<>(matrices);
    allMatrices.addAll(other.matrices);
    List<String> allGroups = new ArrayList<>(groups);
    allGroups.addAll(other.groups);
    return new NamedBasis(allMatrices, allGroups, basis.times(other.basis, new Budget()));
  }

  /** Returns whether this is a group, and not an abelian one. */
  boolean isNonabelianGroup() {
    return matrices.isEmpty() && !groups.stream().allMatch(group -> group.startsWith("C"));
  }

  /** Returns the name of this basis with the given coefficients. */
  String over(String coefficients) {
    String inner = coefficients;
    if (!groups.isEmpty()) {
      inner =
          (inner.endsWith("Z") ? "(" + inner + ")" : inner) + "[" + String.join("x", groups) + "]";
    }
    return String.join("", matrices) + inner + ")".repeat(matrices.size());
  }
}
