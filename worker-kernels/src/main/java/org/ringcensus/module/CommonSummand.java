package org.ringcensus.module;

import java.util.ArrayList;
import java.util.List;
import org.ringcensus.linalg.internal.PrimaryGroup;

/**
 * The largest module that is a direct summand of each of two modules, with its two embeddings.
 *
 * <p>It is unique up to isomorphism, by the Krull–Schmidt theorem. Both embeddings are checked, and
 * so is a complement of each image. Instances are immutable.
 */
public final class CommonSummand {
  private final FiniteModule summand;
  private final int[][] intoFirst;
  private final int[][] intoSecond;

  private CommonSummand(FiniteModule summand, int[][] intoFirst, int[][] intoSecond) {
    this.summand = summand;
    this.intoFirst = intoFirst;
    this.intoSecond = intoSecond;
  }

  /**
   * Finds the largest common summand by the splitter method.
   *
   * @throws org.ringcensus.InvalidInputException if the rings differ, or past a limit
   */
  public static CommonSummand of(FiniteModule first, FiniteModule second) {
    return of(first, second, Shortcut.ON);
  }

  static CommonSummand of(FiniteModule first, FiniteModule second, Shortcut shortcut) {
    List<PrimaryModule> parts = new ArrayList<>();
    List<int[]> intoFirst = new ArrayList<>();
    List<int[]> intoSecond = new ArrayList<>();
    for (PrimaryPair pair : PrimaryPair.of(first, second)) {
      SplitterMethod.Embeddings found =
          SplitterMethod.commonSummand(pair.first(), pair.second(), shortcut);
      parts.add(first.primaryInFull(pair.firstPart()).restrictedTo(found.intoFirst()));
      for (int j = 0; j < found.intoFirst().rows.length; j++) {
        intoFirst.add(pair.firstPart().embed(found.intoFirst().rows[j]));
        intoSecond.add(pair.secondPart().embed(found.intoSecond().rows[j]));
      }
    }
    CommonSummand common =
        new CommonSummand(
            directSum(first, parts, intoFirst.size()),
            intoFirst.toArray(new int[0][]),
            intoSecond.toArray(new int[0][]));
    Certificates.requireEmbedding(common.summand, first, common.intoFirst);
    Certificates.requireEmbedding(common.summand, second, common.intoSecond);
    return common;
  }

  private static FiniteModule directSum(FiniteModule like, List<PrimaryModule> parts, int rank) {
    int[] orders = new int[rank];
    int[][][] action = new int[like.action.length][rank][rank];
    int at = 0;
    for (PrimaryModule part : parts) {
      PrimaryGroup group = part.group();
      for (int j = 0; j < group.rank(); j++) {
        orders[at + j] = group.order(j);
        for (int i = 0; i < action.length; i++) {
          int[] row = group.unpack(part.operators().get(i).rows[j]);
          System.arraycopy(row, 0, action[i][at + j], at, row.length);
        }
      }
      at += group.rank();
    }
    return like.sibling(orders, action);
  }

  /** Returns the summand, on generators of prime-power order. */
  public FiniteModule summand() {
    return summand;
  }

  /** Returns the embedding in the first module: row j is the image of the summand's generator j. */
  public int[][] intoFirst() {
    return FiniteModule.copyOf(intoFirst);
  }

  /** Returns the embedding in the second module, in the same way. */
  public int[][] intoSecond() {
    return FiniteModule.copyOf(intoSecond);
  }
}
