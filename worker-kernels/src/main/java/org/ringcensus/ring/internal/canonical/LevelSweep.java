package org.ringcensus.ring.internal.canonical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ringcensus.threads.internal.Interrupts;

/**
 * Finds the canonical leaf of a {@link BasisTree} whose automorphisms are known.
 *
 * <p>It finishes each level before the next, so it never goes below a node whose trace will be
 * beaten. Below each node that is left it tries one child of each orbit of the node's stabiliser.
 * No search can try fewer, since a trace is a hash, and the least is known only when all are. A
 * wide level is shared among the cores, each with a sweep of its own.
 */
final class LevelSweep {
  /** A level with more nodes than this is shared. */
  private static final int WIDE = 8;

  /** The children with the least trace, among those of some nodes. */
  private record LeastChildren(long trace, List<int[]> nodes) {}

  private final RingTables tables;
  private final BasisTree tree;

  // For each node of the current path: its stabiliser, and one child of each orbit of that.
  private final RandomAutomorphisms[] stabilisers;
  private final int[][] children;
  private int[] path = new int[0];

  LevelSweep(RingTables tables, BasisTree tree, RandomAutomorphisms group) {
    this.tables = tables;
    this.tree = tree;
    stabilisers = new RandomAutomorphisms[tree.falling.rank];
    children = new int[tree.falling.rank][];
    stabilisers[0] = group;
    enter(0);
  }

  /** Returns a sweep of the same tree that shares nothing that changes. */
  private LevelSweep twin() {
    int capacity = tables.ring.size;
    RingTables own = new RingTables(capacity);
    Refiner refiner = new Refiner(own, capacity);
    Colouring start = new Colouring(capacity);
    BasisTree copy = new BasisTree(own, refiner, capacity);
    own.load(tables.source);
    refiner.start(start);
    copy.plant(start);
    return new LevelSweep(own, copy, stabilisers[0].copy());
  }

  /** Returns the canonical basis. */
  int[] run(Relations relations) {
    int rank = tree.falling.rank;
    List<LevelSweep> sweeps = new ArrayList<>(List.of(this));
    List<int[]> least = List.of(path);
    for (int level = 0; level + 1 < rank; level++) {
      while (least.size() > WIDE && sweeps.size() < Runtime.getRuntime().availableProcessors()) {
        sweeps.add(twin());
      }
      least = leastChildren(sweeps, least, level);
    }
    int[] certificate = new int[rank + rank * rank];
    int[] bestCertificate = {Integer.MAX_VALUE};
    int[] best = path;
    for (int[] node : least) {
      moveTo(node);
      for (int child : children[rank - 1]) {
        tree.choose(rank - 1, child);
        relations.read(tree.basis, tree.span, certificate);
        if (Arrays.compare(certificate, bestCertificate) < 0) {
          bestCertificate = certificate.clone();
          best = tree.basis.clone();
        }
      }
    }
    return best;
  }

  private static List<int[]> leastChildren(List<LevelSweep> sweeps, List<int[]> nodes, int level) {
    Thread caller = Thread.currentThread();
    int shares = sweeps.size();
    List<LeastChildren> found =
        IntStream.range(0, shares)
            .parallel()
            .mapToObj(
                k -> {
                  int from = (int) ((long) nodes.size() * k / shares);
                  int to = (int) ((long) nodes.size() * (k + 1) / shares);
                  return sweeps.get(k).leastChildren(nodes.subList(from, to), level, caller);
                })
            .toList();
    long best = found.stream().mapToLong(LeastChildren::trace).min().orElseThrow();
    return found.stream().filter(f -> f.trace == best).flatMap(f -> f.nodes.stream()).toList();
  }

  private LeastChildren leastChildren(List<int[]> nodes, int level, Thread caller) {
    List<int[]> least = new ArrayList<>();
    long best = Long.MAX_VALUE;
    for (int[] node : nodes) {
      if (caller.isInterrupted()) {
        throw new CancellationException("the search for a canonical form was interrupted");
      }
      moveTo(node);
      for (int child : children[level]) {
        tree.choose(level, child);
        long trace = tree.enter(level + 1);
        Interrupts.check();
        if (trace < best) {
          best = trace;
          least.clear();
        }
        if (trace == best) {
          least.add(Arrays.copyOf(tree.basis, level + 1));
        }
      }
    }
    return new LeastChildren(best, least);
  }

  /** Goes to another node, from where its path leaves the current one. */
  private void moveTo(int[] node) {
    int from = Arrays.mismatch(path, node);
    for (int level = from; from >= 0 && level < node.length; level++) {
      tree.choose(level, node[level]);
      stabilisers[level + 1] = stabilisers[level].stabiliser(node[level]);
      enter(level + 1);
    }
    path = node;
  }

  private void enter(int level) {
    tree.enter(level);
    children[level] = stabilisers[level].findOrbits(tree.candidates[level], tree.choices[level]);
  }
}
