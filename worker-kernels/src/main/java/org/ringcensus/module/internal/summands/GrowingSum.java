package org.ringcensus.module.internal.summands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryMap;
import org.ringcensus.linalg.internal.operators.Operators;
import org.ringcensus.linalg.internal.operators.PrimaryModule;
import org.ringcensus.linalg.internal.operators.Spin;
import org.ringcensus.module.internal.hom.ModulePresentation;
import org.ringcensus.module.internal.summands.BlockKinds.BlockKind;

/**
 * Builds a module up one seed at a time, and keeps what it has built as a direct sum of blocks.
 *
 * <p>A block is held as the projection onto it. When a seed is adjoined, a block stays as it is if
 * its projection extends to the seed, maybe after adding homomorphic images of other projections,
 * which changes the decomposition by an automorphism. The blocks that cannot stay merge with the
 * seed. So only homomorphisms between blocks are ever solved for.
 *
 * <p>Any seeds give a decomposition. Seeds that climb an {@link InvariantFlag} generate sums of
 * submodules of the indecomposable summands, so the blocks stay as small as those.
 */
final class GrowingSum {
  /** A summand of what has been built. */
  private static final class GrowingBlock {
    final BlockKind kind;

    /** The projection, transposed: row t holds entry t of the image of every spun vector. */
    final int[][] columns;

    /** The images of the old parts of the current seed's relations. */
    int[] values = {};

    GrowingBlock(BlockKind kind, int[][] columns) {
      this.kind = kind;
      this.columns = columns;
    }
  }

  /**
   * The values that a block of some kind may have and yet stay. They are spanned by the new parts'
   * values, for each generator as the seed's image, and by other blocks' values under some maps.
   */
  private record Excuses(
      PrimaryGroup sums, PrimaryMap solver, List<GrowingBlock> donors, List<AdditiveMap> maps) {}

  private final PrimaryModule module;
  private final ModulePresentation presentation;
  private final Packing packing;
  private final BlockKinds kinds = new BlockKinds();
  private final Map<BlockKind, List<int[]>> boundaries = new HashMap<>();
  private List<GrowingBlock> blocks = new ArrayList<>();

  private GrowingSum(PrimaryModule module, Spin spin) {
    this.module = module;
    this.presentation = new ModulePresentation(module, spin);
    this.packing = module.group().packing();
  }

  /**
   * Returns blocks whose direct sum is the module, which need be neither indecomposable nor
   * distinct, or nothing once the homomorphisms have cost more than a budget.
   */
  static Optional<List<Copies>> split(PrimaryModule module, Spin spin, double budget) {
    GrowingSum sum = new GrowingSum(module, spin);
    for (int from = 0; from < spin.vectors.size(); ) {
      if (sum.kinds.work() > budget) {
        return Optional.empty();
      }
      SeedRelations seed = new SeedRelations(sum.presentation, from);
      sum.adjoin(seed);
      from = seed.to;
    }
    return Optional.of(sum.embeddings());
  }

  private void adjoin(SeedRelations seed) {
    List<GrowingBlock> staying = new ArrayList<>();
    List<GrowingBlock> merging = new ArrayList<>();
    Map<BlockKind, Excuses> known = new HashMap<>();
    boundaries.clear();
    for (GrowingBlock block : blocks) {
      block.values = seed.oldValues(block.kind.module.group(), block.columns);
      if (packing.isZero(block.values)) {
        staying.add(block);
        continue;
      }
      Excuses excuses = known.get(block.kind);
      if (excuses == null) {
        excuses = excuses(seed, block.kind, merging);
        known.put(block.kind, excuses);
      }
      if (extend(seed, block, excuses)) {
        staying.add(block);
        continue;
      }
      merging.add(block);
      known.clear();
      for (int j = merging.size() - 2; j >= 0; j--) {
        GrowingBlock earlier = merging.remove(j);
        if (extend(seed, earlier, excuses(seed, earlier.kind, merging))) {
          staying.add(earlier);
        } else {
          merging.add(j, earlier);
        }
      }
    }
    staying.add(merge(seed, merging));
    blocks = staying;
  }

  private Excuses excuses(SeedRelations seed, BlockKind kind, List<GrowingBlock> others) {
    List<int[]> rows = boundaries.get(kind);
    if (rows == null) {
      rows = new ArrayList<>();
      for (int[] generator : kind.module.group().identity()) {
        rows.add(seed.newValues(generator, kind.module));
      }
      boundaries.put(kind, rows);
    }
    rows = new ArrayList<>(rows);
    List<GrowingBlock> donors = new ArrayList<>();
    List<AdditiveMap> maps = new ArrayList<>();
    for (GrowingBlock other : others) {
      for (AdditiveMap map : kinds.homs(other.kind, kind)) {
        int[] values = map.applyToEach(other.values);
        if (!packing.isZero(values)) {
          rows.add(values);
          donors.add(other);
          maps.add(map);
        }
      }
    }
    PrimaryGroup sums = PrimaryGroup.free(packing, rows.size());
    PrimaryMap solver = new PrimaryMap(sums, rows.toArray(new int[0][]), rows.get(0).length);
    return new Excuses(sums, solver, donors, maps);
  }

  /** Extends a block's projection to the seed, and returns whether that could be done. */
  private boolean extend(SeedRelations seed, GrowingBlock block, Excuses excuses) {
    int[] sum = excuses.solver().preimage(block.values).orElse(null);
    if (sum == null) {
      return false;
    }
    PrimaryGroup group = block.kind.module.group();
    int[] image = group.zero();
    for (int k = packing.nextNonzero(sum, 0); k >= 0; k = packing.nextNonzero(sum, k + 1)) {
      int scalar = packing.modulus() - excuses.sums().coefficient(sum, k);
      if (k < group.rank()) {
        group.set(image, k, scalar);
      } else {
        int donor = k - group.rank();
        addComposite(
            block.columns, scalar, excuses.donors().get(donor).columns, excuses.maps().get(donor));
      }
    }
    if (!packing.isZero(image)) {
      int[][] images = seed.spinOut(image, block.kind.module);
      for (int k = 0; k < images.length; k++) {
        for (int t = 0; t < group.rank(); t++) {
          packing.set(block.columns[t], seed.from + k, packing.get(images[k], t));
        }
      }
    }
    return true;
  }

  /** Adds a multiple of a projection followed by a map to another projection. */
  private void addComposite(int[][] columns, long scalar, int[][] projection, AdditiveMap map) {
    for (int s = 0; s < projection.length; s++) {
      int scale = packing.modulus() / map.source.order(s);
      int[] row = map.rows[s];
      for (int t = packing.nextNonzero(row, 0); t >= 0; t = packing.nextNonzero(row, t + 1)) {
        int entry = packing.get(row, t) / scale;
        packing.add(columns[t], (int) (scalar * entry % packing.modulus()), projection[s]);
      }
    }
  }

  private GrowingBlock merge(SeedRelations seed, List<GrowingBlock> merging) {
    List<PrimaryModule> parts = new ArrayList<>();
    List<int[]> values = new ArrayList<>();
    List<int[]> columns = new ArrayList<>();
    for (GrowingBlock block : merging) {
      parts.add(block.kind.module);
      values.add(block.values);
      columns.addAll(Arrays.asList(block.columns));
      kinds.remove(block.kind);
    }
    for (int k = seed.from; k < seed.to; k++) {
      columns.add(presentation.cover.generator(k));
    }
    SeedRelations.Pushout pushout = seed.adjoin(parts, values, module.operators().size());
    BlockKinds.Identified found = kinds.add(pushout.module());
    int[][] projection = new int[pushout.module().group().rank()][presentation.cover.words()];
    addComposite(
        projection,
        1,
        columns.toArray(new int[0][]),
        pushout.projection().then(found.isomorphism()));
    return new GrowingBlock(found.kind(), projection);
  }

  /** Inverts the projections. */
  private List<Copies> embeddings() {
    List<int[]> columns = new ArrayList<>();
    int[] orders = new int[module.group().rank()];
    for (GrowingBlock block : blocks) {
      for (int t = 0; t < block.columns.length; t++) {
        orders[columns.size()] = block.kind.module.group().order(t);
        columns.add(block.columns[t]);
      }
    }
    PrimaryGroup sum = new PrimaryGroup(packing, orders);
    PrimaryGroup cover = presentation.cover;
    int[][] images =
        cover.apply(
            presentation.generators, cover.transpose(columns.toArray(new int[0][])), sum.words());
    int[][] inverse = Operators.inverse(new AdditiveMap(module.group(), sum, images)).rows;
    Map<BlockKind, Copies> byKind = new LinkedHashMap<>();
    int at = 0;
    for (GrowingBlock block : blocks) {
      PrimaryModule summand = block.kind.module;
      int[][] rows = Arrays.copyOfRange(inverse, at, at + block.columns.length);
      byKind.putIfAbsent(block.kind, new Copies(summand, new ArrayList<>()));
      Objects.requireNonNull(byKind.get(block.kind))
          .embeddings()
          .add(new AdditiveMap(summand.group(), module.group(), rows));
      at += rows.length;
    }
    return new ArrayList<>(byKind.values());
  }
}
