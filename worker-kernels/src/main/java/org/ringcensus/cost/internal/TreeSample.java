package org.ringcensus.cost.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ringcensus.threads.internal.Interrupts;

/**
 * A weighted sample of the nodes of a search tree, which sizes the search and cuts it into shards.
 *
 * <p>It descends the tree a level at a time. A level that is too wide is thinned by seeded chance,
 * and a node kept with probability p stands for 1/p like it. So the estimates are unbiased, exact
 * for a narrow tree, and depend on nothing but the tree and the width.
 *
 * <p>Search trees are lopsided: nearly all nodes soon die out, while a few hold nearly all the
 * leaves. So part of the width is shared out by the tree's guesses, and in case those mislead, the
 * rest goes equally to each kind of node.
 */
public final class TreeSample<N> {
  /** The part of the width that is shared out by guess. */
  private static final double TRUST = 0.7;

  /** A level is thinned while it is made, too, once it is this many times too wide. */
  private static final int SLACK = 64;

  /** A node, how many it stands for, and its own work if that is known. */
  private record Drawn<N>(N node, double weight, double work) {}

  private final SearchTree<N> tree;
  private final int width;
  private final Random random = new Random(1);
  private final List<Drawn<N>> visited = new ArrayList<>();
  private double spent;
  private boolean exact = true;
  private boolean whole = true;
  private boolean cutShort;

  /** Samples about so many nodes at each depth, unless it is told to stop. */
  public TreeSample(SearchTree<N> tree, int width, BooleanSupplier stop) {
    this.tree = tree;
    this.width = width;
    List<Drawn<N>> level = List.of(new Drawn<>(tree.root(), 1, 0));
    while (whole && !level.isEmpty()) {
      level = thinned(below(level, stop));
    }
    cutShort = !whole;
  }

  /**
   * Draws ever wider samples, and returns the last that came to its end, if any did.
   *
   * @param budget gives the work that all the samples may do, from the estimate so far
   */
  public static <N> TreeSample<N> widening(
      SearchTree<N> tree, int width, DoubleUnaryOperator budget, BooleanSupplier stop) {
    TreeSample<N> best = new TreeSample<>(tree, width, stop);
    for (double spent = best.spent; !best.exact && !best.cutShort; spent += best.spent) {
      double growth = Math.min(8, (budget.applyAsDouble(best.work()) - spent) / best.spent);
      if (growth < 1.5) {
        break;
      }
      TreeSample<N> wider = new TreeSample<>(tree, (int) (growth * best.width), stop);
      best.cutShort = wider.cutShort;
      best = wider.whole ? wider : best;
    }
    return best;
  }

  private List<Drawn<N>> below(List<Drawn<N>> level, BooleanSupplier stop) {
    List<Drawn<N>> next = new ArrayList<>();
    for (Drawn<N> parent : level) {
      Interrupts.check();
      if (stop.getAsBoolean()) {
        whole = false;
        break;
      }
      List<Drawn<N>> children = next;
      double work =
          tree.split(
              parent.node, (child, n) -> children.add(new Drawn<>(child, n * parent.weight, 0)));
      visited.add(new Drawn<>(parent.node, parent.weight, work));
      spent += work;
      next = next.size() / SLACK > width ? thinned(next) : next;
    }
    return next;
  }

  private List<Drawn<N>> thinned(List<Drawn<N>> level) {
    if (level.size() <= width) {
      return level;
    }
    exact = false;
    Map<Integer, Double> kinds = new HashMap<>();
    double promised = Double.MIN_NORMAL;
    for (Drawn<N> drawn : level) {
      kinds.merge(tree.kind(drawn.node), drawn.weight, Double::sum);
      promised += drawn.weight * tree.guess(drawn.node);
    }
    List<Drawn<N>> kept = new ArrayList<>();
    // The chances are laid end to end, and one point is drawn from each unit of length. That
    // spreads the sample evenly, where equally spaced points might hit only first children.
    double length = 0;
    int points = 0;
    double point = random.nextDouble();
    for (Drawn<N> drawn : level) {
      double ofKind = kinds.size() * kinds.getOrDefault(tree.kind(drawn.node), 0.0);
      double chance =
          width * drawn.weight * (TRUST * tree.guess(drawn.node) / promised + (1 - TRUST) / ofKind);
      if (chance >= 1) {
        kept.add(drawn);
        continue;
      }
      length += chance;
      int before = points;
      while (point < length) {
        point = ++points + random.nextDouble();
      }
      if (points > before) {
        kept.add(new Drawn<>(drawn.node, drawn.weight * (points - before) / chance, 0));
      }
    }
    return kept;
  }

  /** Returns whether it reached the leaves. If not, its sums leave out the deeper nodes. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns whether it was told to stop, so that more time would give another sample. */
  public boolean isCutShort() {
    return cutShort;
  }

  /** Estimates the work of the whole search. */
  public double work() {
    return visited.stream().mapToDouble(drawn -> drawn.weight * drawn.work).sum();
  }

  /** Estimates the sum of a function over all the nodes. */
  public double sum(ToDoubleFunction<N> function) {
    return visited.stream()
        .mapToDouble(drawn -> drawn.weight * function.applyAsDouble(drawn.node))
        .sum();
  }

  /** Returns so many nodes, each as often as its part in a function's sum deserves. */
  public List<N> typical(int count, ToDoubleFunction<N> function) {
    double total = sum(function);
    return quantiles(
        count,
        total / count / 2,
        total / count,
        drawn -> drawn.weight * function.applyAsDouble(drawn.node));
  }

  /** Returns the nodes at which the second and later of so many ranges of like work begin. */
  public List<N> cuts(int ranges, Comparator<N> depthFirst) {
    visited.sort(Comparator.comparing(Drawn::node, depthFirst));
    return quantiles(
        ranges - 1, work() / ranges, work() / ranges, drawn -> drawn.weight * drawn.work);
  }

  private List<N> quantiles(int count, double first, double step, ToDoubleFunction<Drawn<N>> mass) {
    List<N> chosen = new ArrayList<>();
    double passed = 0;
    for (Drawn<N> drawn : visited) {
      passed += mass.applyAsDouble(drawn);
      while (chosen.size() < count && first + step * chosen.size() < passed) {
        chosen.add(drawn.node);
      }
    }
    return chosen;
  }
}
