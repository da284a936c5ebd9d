package org.ringcensus.linalg.internal.operators;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ringcensus.LimitExceededException;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Echelon;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;

/**
 * All the submodules of a module of prime-power order, found from 0 upwards. Those that cover N are
 * the simple submodules of M/N. The ones of a type S are the points of the projective space on
 * Hom(S, M/N), over the field K of endomorphisms of S, so no element is listed.
 */
final class PrimaryLattice {
  /** A submodule: its reduced Howell form end to end, and its maximal submodules. */
  private static final class LatticeNode {
    final int[] rows;
    final int length;
    int[] covered = new int[2];
    int coveredCount;

    /** The type of the quotient by each maximal submodule. */
    char[] types = new char[2];

    LatticeNode(int[] rows, int length) {
      this.rows = rows;
      this.length = length;
    }

    void cover(int node, int type) {
      if (coveredCount == covered.length) {
        covered = Arrays.copyOf(covered, 2 * coveredCount);
        types = Arrays.copyOf(types, 2 * coveredCount);
      }
      types[coveredCount] = (char) type;
      covered[coveredCount++] = node;
    }
  }

  private final PrimaryModule module;
  private final PrimaryGroup group;
  private final Packing packing;
  private final List<SimpleType> types;
  private final List<LatticeNode> nodes = new ArrayList<>();
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final int most;
  private final Supplier<LimitExceededException> refusal;

  /** Finds the submodules, or throws the refusal as soon as it is sure that there are too many. */
  PrimaryLattice(PrimaryModule module, int most, Supplier<LimitExceededException> refusal) {
    this.module = module;
    this.group = module.group();
    this.packing = group.packing();
    this.types = SimpleType.of(module);
    this.most = most;
    this.refusal = refusal;
    number(List.of());
    // A path to the top first: where the submodules are far too many, that mostly shows on it.
    Echelon path = group.span(List.of());
    while (path.length() < group.length()) {
      List<List<int[]>> socle = socle(path);
      for (int t = 0; t < types.size(); t++) {
        for (int[] image : socle.get(t)) {
          Subgroups.enlarge(path, types.get(t).copyAt(module, image));
        }
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      Echelon lower = group.span(rows(node));
      List<List<int[]>> socle = socle(lower);
      for (int t = 0; t < types.size(); t++) {
        addCovers(node, lower, t, socle.get(t));
      }
    }
  }

  /** Returns Hom(S, M/N) for each type S, having counted the submodules of the socle of M/N. */
  private List<List<int[]>> socle(Echelon lower) {
    List<int[]> candidates = SimpleType.ofPrimeOrder(packing, List.of(group.identity()), lower);
    List<List<int[]>> socle = new ArrayList<>();
    double submodules = 1;
    for (SimpleType type : types) {
      List<int[]> images = type.images(module, candidates, lower);
      socle.add(images);
      submodules *= subspaces(images.size() / type.degree, fieldOrder(type));
    }
    if (submodules > most) {
      throw refusal.get();
    }
    return socle;
  }

  private double fieldOrder(SimpleType type) {
    return Math.min(1e12, Math.pow(packing.prime(), type.degree));
  }

  /** Returns the number of subspaces of GF(q)^n, by the recurrence of Goldman and Rota. */
  private static double subspaces(int n, double q) {
    double before = 0;
    double count = 1;
    for (int k = 0; k < n && count < 1e12; k++) {
      double next = 2 * count + (Math.pow(q, k) - 1) * before;
      before = count;
      count = next;
    }
    return count;
  }

  /** A point is a vector of a basis over K, plus anything in the K-span of the earlier ones. */
  private void addCovers(int node, Echelon lower, int t, List<int[]> images) {
    SimpleType type = types.get(t);
    Echelon span = lower.copy();
    List<int[]> earlier = List.of();
    for (int[] image : images) {
      if (!span.contains(image)) {
        addPoints(node, lower, t, image.clone(), earlier, 0);
        Subgroups.enlarge(span, type.copyAt(module, image));
        earlier =
            Subgroups.enlarge(
                lower.copy(), Subgroups.preimage(packing, images, images, span.rows()));
      }
    }
  }

  private void addPoints(int node, Echelon lower, int t, int[] point, List<int[]> free, int next) {
    if (next == free.size()) {
      List<int[]> rows = lower.rows();
      rows.addAll(types.get(t).copyAt(module, point));
      nodes.get(number(rows)).cover(node, t);
      return;
    }
    int[] moved = point.clone();
    for (int scalar = 0; scalar < packing.prime(); scalar++) {
      addPoints(node, lower, t, moved, free, next + 1);
      packing.add(moved, 1, free.get(next));
    }
  }

  private int number(List<int[]> generators) {
    Echelon span = group.span(generators);
    span.reduceAbovePivots();
    int[] rows = AdditiveMap.joined(span.rows().toArray(new int[0][]), group.words());
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(rows), nodes.size());
    if (known != null) {
      return known;
    }
    if (nodes.size() == most) {
      throw refusal.get();
    }
    nodes.add(new LatticeNode(rows, span.length()));
    return nodes.size() - 1;
  }

  int size() {
    return nodes.size();
  }

  BigInteger order(int node) {
    return BigInteger.valueOf(packing.prime()).pow(nodes.get(node).length);
  }

  /** Returns additive generators. */
  List<int[]> rows(int node) {
    return List.of(AdditiveMap.unjoined(nodes.get(node).rows, group.words()));
  }

  /** Returns the maximal submodules. */
  int[] covered(int node) {
    return Arrays.copyOf(nodes.get(node).covered, nodes.get(node).coveredCount);
  }

  /** Returns how often each type occurs in the top: m copies have (q^m − 1)/(q − 1) hyperplanes. */
  private int[] top(int node) {
    int[] counts = new int[types.size()];
    for (int c = 0; c < nodes.get(node).coveredCount; c++) {
      counts[nodes.get(node).types[c]]++;
    }
    int[] top = new int[counts.length];
    for (int t = 0; t < counts.length; t++) {
      for (double points = 0; points < counts[t]; top[t]++) {
        points = points * fieldOrder(types.get(t)) + 1;
      }
    }
    return top;
  }

  /** Returns as few generators as possible. */
  List<int[]> generators(int node) {
    int[] top = top(node);
    int least = 0;
    int radicalLength = nodes.get(node).length;
    List<SimpleType> present = new ArrayList<>();
    for (int t = 0; t < top.length; t++) {
      SimpleType type = types.get(t);
      least = Math.max(least, (top[t] + type.copiesInCyclic() - 1) / type.copiesInCyclic());
      radicalLength -= top[t] * type.dimension;
      if (top[t] > 0) {
        present.add(type);
      }
    }
    FewestGenerators search =
        new FewestGenerators(module, rows(node), radical(node, radicalLength));
    List<int[]> plain = search.amongRows();
    return plain.size() == least ? plain : search.builtUp(present);
  }

  /** Intersects maximal submodules until the length is reached. */
  private Echelon radical(int node, int length) {
    Echelon radical = group.span(rows(node));
    for (int c = 0; radical.length() > length; c++) {
      List<int[]> rows = radical.rows();
      radical =
          group.span(Subgroups.preimage(packing, rows, rows, rows(nodes.get(node).covered[c])));
    }
    return radical;
  }
}
