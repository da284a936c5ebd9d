package org.ringcensus.ring.internal.canonical;

import static org.ringcensus.ring.internal.small.SmallPGroup.MAX_RANK;

import java.util.Arrays;
import org.ringcensus.ring.internal.small.SmallPGroup;
import org.ringcensus.ring.internal.small.Span;
import org.ringcensus.threads.internal.Interrupts;

/**
 * Finds the canonical basis of a ring's {@linkplain RingTables core} by individualising and
 * refining, as McKay and Piperno, "Practical graph isomorphism, II", do for graphs.
 *
 * <p>The canonical basis is the leaf of the {@link BasisTree} with the least trace, which is the
 * list of the colourings' hashes on the way to it, and then the least certificate, which spells the
 * ring's {@link Relations} on it. The search is depth first. Leaves with equal certificates give
 * automorphisms, which prune the tree.
 *
 * <p>Where the colours say little, as in a ring of bilinear forms, leaves are rare, and most of the
 * tree is met before the automorphisms that would prune it. So a search that runs long starts
 * again: it finds the automorphisms in a sharper tree, and hands them to a {@link LevelSweep}.
 *
 * <p><b>Defines id version 1.</b> The order of traces and certificates chooses the canonical basis.
 */
final class BasisSearch {
  /** How many leaves besides the best are kept to be compared with. This affects speed only. */
  private static final int KEPT_LEAVES = 32;

  /** A core up to this size is always searched depth first. This affects speed only. */
  private static final int ALWAYS_DEPTH_FIRST = 64;

  private static final class Leaf {
    final int[] basis = new int[MAX_RANK];
    final int[] certificate;

    Leaf(int rank) {
      certificate = new int[rank + rank * rank];
    }
  }

  private final RingTables tables;
  private final BasisTree tree;
  private final Relations relations;
  private final Symmetries symmetries;
  private final int patience;

  // One of each per level.
  private final Symmetries.Orbits[] covered;
  private final long[] bestTrace = new long[MAX_RANK];

  private final int[] basis;
  private final Span span;
  private final int[] otherSpan;
  private final Leaf[] leaves = new Leaf[KEPT_LEAVES + 2];
  private SmallPGroup falling = SmallPGroup.of(2);
  private long refinementsLeft;

  /**
   * The canonical basis. After a new start it is not the best leaf, which is the sharper tree's.
   */
  private int[] canonical = new int[0];

  private int traceLength;
  private int leafCount;
  private int nextLeaf;

  /** The index of the best leaf, or −1 while the best trace has none. */
  private int best;

  /** Whether {@link #relations} were last read on the best leaf, or on one equivalent to it. */
  private boolean bestIsRead;

  BasisSearch(RingTables tables, Refiner refiner, Relations relations, int capacity, int patience) {
    this.patience = patience;
    this.tables = tables;
    this.tree = new BasisTree(tables, refiner, capacity);
    this.relations = relations;
    int rank = 32 - Integer.numberOfLeadingZeros(capacity);
    symmetries = new Symmetries(capacity);
    covered = new Symmetries.Orbits[rank];
    Arrays.setAll(covered, level -> new Symmetries.Orbits(capacity));
    Arrays.setAll(leaves, index -> new Leaf(rank));
    basis = tree.basis;
    span = tree.span;
    otherSpan = new int[capacity];
  }

  /** Searches from the ring's first colouring, and leaves the relations on the canonical basis. */
  void run(Colouring start) {
    if (runIfQuick(start)) {
      return;
    }
    tree.sharp = true;
    tree.restart(start);
    search(Long.MAX_VALUE);
    tree.sharp = false;
    tree.restart(start);
    int[] orbits = new int[MAX_RANK];
    double order = 1;
    for (int level = writeOrbitSizes(orbits) - 1; level >= 0; level--) {
      order *= orbits[level];
    }
    RandomAutomorphisms group = RandomAutomorphisms.of(tables.core, symmetries, order);
    canonical = new LevelSweep(tables, tree, group).run(relations);
    readRelations(canonical);
  }

  /** Does the same depth first, and returns false if that runs long. */
  boolean runIfQuick(Colouring start) {
    return plantAndSearch(
        start, false, tables.core.size > ALWAYS_DEPTH_FIRST ? patience : Long.MAX_VALUE);
  }

  /** Finds the least leaf of the sharper tree instead. It is canonical too, but spells no id. */
  void runSharply(Colouring start) {
    plantAndSearch(start, true, Long.MAX_VALUE);
  }

  private boolean plantAndSearch(Colouring start, boolean sharp, long refinements) {
    tree.sharp = sharp;
    tree.plant(start);
    falling = tree.falling;
    boolean finished = search(refinements);
    if (finished && !bestIsRead) {
      readRelations(canonical);
    }
    return finished;
  }

  /** Searches from the root, and returns whether that took no more than so many refinements. */
  private boolean search(long refinements) {
    symmetries.clear();
    traceLength = 0;
    leafCount = 0;
    nextLeaf = 0;
    best = -1;
    refinementsLeft = refinements;
    explore(0);
    canonical = best < 0 ? basis : leaves[best].basis;
    return refinementsLeft >= 0;
  }

  /** Returns how many bases {@link #readEquivalent} knows. */
  int equivalentCount() {
    return symmetries.count() == 0 ? 0 : symmetries.count() + 1;
  }

  /**
   * Reads the relations on the best leaf's image under a generator of the automorphisms, or last on
   * that leaf itself. The maps from any one canonical basis to these generate the same group.
   */
  void readEquivalent(int index) {
    for (int i = 0; i < falling.rank; i++) {
      int b = canonical[i];
      basis[i] = index < symmetries.count() ? symmetries.permutation(index)[b] : b;
    }
    readRelations(basis);
  }

  /** Writes the orbit sizes along the canonical basis, and returns how many it wrote. */
  int writeOrbitSizes(int[] factors) {
    int levels = symmetries.count() == 0 ? 0 : falling.rank;
    for (int level = 0; level < levels; level++) {
      covered[level].clear();
      covered[level].add(leaves[best].basis[level]);
      symmetries.close(covered[level], leaves[best].basis, level);
      factors[level] = covered[level].size();
    }
    return levels;
  }

  private void readRelations(int[] chosen) {
    span.clear(tables.core);
    for (int i = 0; i < falling.rank; i++) {
      span.add(chosen[i]);
    }
    relations.read(chosen, span, leaves[nextLeaf].certificate);
  }

  /** Explores a node, and returns the level at which the search goes on. */
  private int explore(int level) {
    if (level == falling.rank) {
      return visitLeaf();
    }
    long trace = tree.enter(level);
    if (tree.hasRefined(level) && --refinementsLeft < 0) {
      return -1;
    }
    if (tree.sharp) {

      Interrupts.check();
    }
    int choices = tree.choices[level];
    int[] cell = tree.candidates[level];
    if (level < traceLength && trace > bestTrace[level]) {
      return level;
    }
    if (level >= traceLength || trace < bestTrace[level]) {
      bestTrace[level] = trace;
      traceLength = level + 1;
      best = -1;
    }
    Symmetries.Orbits done = covered[level];
    done.clear();
    for (int c = 0; c < choices; c++) {
      // An automorphism that fixes the basis so far carries an explored subtree onto this one.
      if (done.contains(cell[c])) {
        continue;
      }
      tree.choose(level, cell[c]);
      int resume = explore(level + 1);
      if (resume < level) {
        return resume;
      }
      if (c + 1 < choices) {
        done.add(cell[c]);
        symmetries.close(done, basis, level);
      }
    }
    return level;
  }

  private int visitLeaf() {
    int v = falling.rank;
    int length = v + v * v;
    Leaf leaf = leaves[nextLeaf];
    relations.read(basis, span, leaf.certificate);
    bestIsRead = false;
    for (int other = 0; other < leafCount; other++) {
      Leaf seen = leaves[other];
      if (other != nextLeaf
          && Arrays.equals(seen.certificate, 0, length, leaf.certificate, 0, length)) {
        falling.tabulate(seen.basis, tables.core, otherSpan);
        symmetries.add(otherSpan, span.elements, falling.size);
        bestIsRead = other == best;
        // Below the level where the two paths part, this subtree is an image of the earlier one.
        return Arrays.mismatch(seen.basis, 0, v, basis, 0, v);
      }
    }
    System.arraycopy(basis, 0, leaf.basis, 0, v);
    if (best < 0
        || Arrays.compare(leaf.certificate, 0, length, leaves[best].certificate, 0, length) < 0) {
      best = nextLeaf;
      bestIsRead = true;
    }
    leafCount = Math.max(leafCount, nextLeaf + 1);
    do {
      nextLeaf = (nextLeaf + 1) % leaves.length;
    } while (nextLeaf == best);
    return v;
  }
}
