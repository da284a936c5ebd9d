package org.ringcensus.naming.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ringcensus.construction.internal.Budget;
import org.ringcensus.construction.internal.Shape;

/**
 * Nested matrix rings over a group ring, with a gap for the coefficients. The constructions commute
 * up to isomorphism, so one order of nesting is enough.
 *
 * @param matrices the openings, such as {@code "M(2, "}, outermost first
 * @param groups the group's direct factors
 */
record NamedShape(List<String> matrices, List<String> groups, Shape shape) {
  private static final Map<Integer, List<NamedShape>> BY_SIZE = new ConcurrentHashMap<>();

  /** Returns the shapes with a number of basis elements, the shortest names first. */
  static List<NamedShape> ofSize(int size) {
    return BY_SIZE.computeIfAbsent(size, NamedShape::list);
  }

  private static List<NamedShape> list(int size) {
    List<NamedShape> shapes = new ArrayList<>();
    extend(new NamedShape(List.of(), List.of(), Shape.cyclic(1)), atoms(size), size, shapes);
    shapes.sort(Comparator.comparingInt(shape -> shape.over("R").length()));
    return List.copyOf(shapes);
  }

  private static void extend(
      NamedShape start, List<NamedShape> atoms, int size, List<NamedShape> found) {
    if (start.shape.size() == size) {
      found.add(start);
    }
    for (int i = 0; i < atoms.size(); i++) {
      if (size % (start.shape.size() * atoms.get(i).shape.size()) == 0) {
        extend(start.times(atoms.get(i)), atoms.subList(i, atoms.size()), size, found);
      }
    }
  }

  /** Returns the shapes whose sizes divide a number below 24, which is where S4 would come in. */
  private static List<NamedShape> atoms(int size) {
    List<NamedShape> atoms = new ArrayList<>();
    for (int n = 2; n <= size; n++) {
      if (size % (n * n) == 0) {
        atoms.add(new NamedShape(List.of("M(" + n + ", "), List.of(), Shape.matrices(n)));
      }
      if (size % (n * (n + 1) / 2) == 0) {
        atoms.add(new NamedShape(List.of("T(" + n + ", "), List.of(), Shape.triangular(n)));
      }
      if (size % n == 0) {
        atoms.add(group("C" + n, Shape.cyclic(n)));
        if (n >= 6 && n % 2 == 0) {
          atoms.add(group(n == 6 ? "S3" : "D" + n, Shape.dihedral(n)));
        }
        if (n >= 8 && n % 4 == 0) {
          atoms.add(group("Q" + n, Shape.quaternion(n)));
        }
        if (n == 12) {
          atoms.add(group("A4", Shape.alternating(4)));
        }
      }
    }
    return atoms;
  }

  private static NamedShape group(String name, Shape shape) {
    return new NamedShape(List.of(), List.of(name), shape);
  }

  private NamedShape times(NamedShape other) {
    List<String> allMatrices = new ArrayList<>(matrices);
    allMatrices.addAll(other.matrices);
    List<String> allGroups = new ArrayList<>(groups);
    allGroups.addAll(other.groups);
    return new NamedShape(allMatrices, allGroups, shape.times(other.shape, new Budget()));
  }

  /** Returns whether this is a group, and not an abelian one. */
  boolean isNonabelianGroup() {
    return matrices.isEmpty() && !groups.stream().allMatch(group -> group.startsWith("C"));
  }

  /** Returns the name of this shape with the given coefficients. */
  String over(String coefficients) {
    String inner = coefficients;
    if (!groups.isEmpty()) {
      inner =
          (inner.endsWith("Z") ? "(" + inner + ")" : inner) + "[" + String.join("x", groups) + "]";
    }
    return String.join("", matrices) + inner + ")".repeat(matrices.size());
  }
}
