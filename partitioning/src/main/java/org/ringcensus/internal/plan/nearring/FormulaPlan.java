package org.ringcensus.internal.plan.nearring;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.plan.ShardCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
import org.ringcensus.nearring.internal.cyclic.formula.ImageFamily;
import org.ringcensus.nearring.internal.cyclic.formula.NearRingFormula;

/**
 * Cuts the formula for one Z_n into shards, whose counts add up to the whole.
 *
 * <p>A shard is a list of families of subsemigroups. The families with most left to decide are
 * split until there are many for each shard, and are then dealt out in a shuffled order, so that
 * relatives of like cost spread over the shards. No work is done twice.
 */
public record FormulaPlan() implements NearRingPlan {
  private static final int FAMILIES_PER_SHARD = 64;
  private static final long SEED = 1;

  private static final Comparator<ImageFamily> LARGEST_FIRST =
      Comparator.comparingInt((ImageFamily family) -> -family.undecided());

  @Override
  public String label() {
    return "formula";
  }

  @Override
  public int maxOrder() {
    return NearRingFormula.MAX_ORDER;
  }

  @Override
  public List<byte[]> shards(int n, NearRingFilter filter, int count) {
    ShardCounts.requireValid(count);
    NearRingFormula formula = new NearRingFormula(n);
    List<ImageFamily> families = formula.roots(filter.zeroSymmetric());
    if (count > 1) {
      families = refine(formula, families, (long) FAMILIES_PER_SHARD * count);
      Collections.shuffle(families, new Random(SEED));
    }
    List<byte[]> shards = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      int from = (int) (i * families.size() / count);
      int to = (int) ((i + 1) * families.size() / count);
      shards.add(encode(n, families.subList(from, to)));
    }
    return shards;
  }

  @Override
  public NearRingCounts count(byte[] shard) {
    ByteBuffer bytes = ByteBuffer.wrap(shard);
    NearRingFormula formula = new NearRingFormula(bytes.getInt());
    List<ImageFamily> families = new ArrayList<>();
    while (bytes.hasRemaining()) {
      families.add(ImageFamily.read(bytes));
    }
    return formula.count(families);
  }

  @Override
  public double seconds(int n, NearRingFilter filter) {
    NearRingFormula.requireWithinLimit(n);
    int divisors = 0;
    int rootsOfOne = 0;
    for (int x = 1; x <= n; x++) {
      divisors += n % x == 0 ? 1 : 0;
      rootsOfOne += (x * x - 1) % n == 0 ? 1 : 0;
    }
    return Costs.cyclicFormula(n, divisors, rootsOfOne);
  }

  private static List<ImageFamily> refine(
      NearRingFormula formula, List<ImageFamily> roots, long target) {
    Queue<ImageFamily> families = new PriorityQueue<>(LARGEST_FIRST);
    families.addAll(roots);
    while (families.size() < target && families.element().undecided() > 0) {
      families.addAll(formula.split(families.remove()));
    }
    List<ImageFamily> refined = new ArrayList<>();
    while (!families.isEmpty()) {
      refined.add(families.remove());
    }
    return refined;
  }

  private static byte[] encode(int n, List<ImageFamily> families) {
    int length = Integer.BYTES + families.size() * ImageFamily.BYTES;
    ByteBuffer bytes = ByteBuffer.allocate(length).putInt(n);
    for (ImageFamily family : families) {
      family.write(bytes);
    }
    return bytes.array();
  }
}
