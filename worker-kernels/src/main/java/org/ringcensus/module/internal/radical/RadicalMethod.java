package org.ringcensus.module.internal.radical;

import java.util.ArrayList;
import java.util.List;
import org.ringcensus.linalg.internal.AdditiveMap;
import org.ringcensus.linalg.internal.Echelon;
import org.ringcensus.linalg.internal.Packing;
import org.ringcensus.linalg.internal.PrimaryGroup;
import org.ringcensus.linalg.internal.PrimaryMap;

/**
 * A least generating set of a module T of p-power order (Ciocănea-Teodorescu's Theorem 1.3).
 *
 * <p>{@link CandidateSum} gives R/𝔞 ≅ ⊕ S_i^(a_i), where 𝔞 is nilpotent and the S_i are
 * candidates for being simple, and this class finds T/𝔞T ≅ ⊕ S_i^(c_i). With no homomorphisms
 * between different S_i, the answer is max ⌈c_i/a_i⌉. Whenever a step contradicts the pretence that
 * the S_i are simple and distinct, it takes the side exit: it refines them and starts again. The
 * Jacobson radical is never computed.
 *
 * <p>R is given by endomorphisms of a faithful module F, and T is a submodule of a power of F.
 * Ciocănea-Teodorescu's first candidate is R. Here it is F, in which every simple module occurs
 * too, and which is far smaller when R = End(F).
 */
public final class RadicalMethod {
  /** A submodule of F^k with p^length elements. Each generator is k elements of F, end to end. */
  public record TupleModule(List<int[]> generators, int length) {}

  /** A copy of a candidate in T/𝔞T: the multiples of a tuple by the elements of a copy in R/𝔞. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Piece(CandidateSum.Copy copy, int[] tuple) {}

  private final Packing packing;
  private final TupleModule target;
  private final int words;
  private final CandidateSum sum;
  private final List<ModuleSection> candidates = new ArrayList<>();
  private final List<int[]> generators = new ArrayList<>();

  private RadicalMethod(Packing packing, TupleModule target, CandidateSum sum) {
    this.packing = packing;
    this.target = target;
    this.words = target.generators().get(0).length;
    this.sum = sum;
    for (CandidateSum.IsotypicPart component : sum.components) {
      candidates.add(component.candidate());
    }
  }

  /** Returns as few generators as the target can have, for a ring given by additive generators. */
  public static List<int[]> leastGenerators(
      PrimaryGroup faithful, List<AdditiveMap> ring, TupleModule target) {
    if (target.length() == 0) {
      return List.of();
    }
    Packing packing = faithful.packing();
    List<ModuleSection> candidates = List.of(ModuleSection.whole(faithful));
    while (true) {
      RadicalMethod attempt =
          new RadicalMethod(packing, target, new CandidateSum(packing, ring, candidates));
      if (attempt.candidatesAreOrthogonal() && attempt.decomposeTarget()) {
        return attempt.generators;
      }
      candidates = attempt.candidates;
    }
  }

  /** Returns whether Hom(S_i, S_h) = 0 for i ≠ h, and otherwise refines the candidates. */
  private boolean candidatesAreOrthogonal() {
    for (int i = 0; i < candidates.size(); i++) {
      // S_i is (R/𝔞)e for an idempotent e, so its maps to S_h are r ↦ ry for the y in S_h.
      CandidateSum.Copy copy = sum.components.get(i).copies().get(0);
      for (int h = 0; h < candidates.size(); h++) {
        ModuleSection other = candidates.get(h);
        for (int y = 0; h != i && y < other.group.rank(); y++) {
          if (!packing.isZero(other.act(copy.idempotent(), y))) {
            int[][] rows = other.act(copy.elements, y);
            refineBy(new AdditiveMap(candidates.get(i).group, other.group, rows), i, h);
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The side exit for a nonzero homomorphism S_i → S_h. */
  private void refineBy(AdditiveMap map, int i, int h) {
    Echelon image = map.image();
    if (image.length() < map.target.length()) {
      split(h, image.rows());
    } else if (image.length() < map.source.length()) {
      split(i, map.solver().kernel());
    } else {
      candidates.remove(h);
    }
  }

  private void split(int i, List<int[]> submodule) {
    candidates.addAll(i, candidates.remove(i).split(submodule));
  }

  /** Fills T/𝔞T with copies of the candidates and deals them out, or else refines a candidate. */
  private boolean decomposeTarget() {
    List<int[]> seeds = new ArrayList<>();
    Echelon filled = idealTimesTarget(seeds);
    for (int i = 0; i < candidates.size(); i++) {
      List<CandidateSum.Copy> copies = sum.components.get(i).copies();
      List<Piece> pieces = new ArrayList<>();
      for (int[] seed : seeds) {
        for (CandidateSum.Copy copy : copies) {
          // The idempotent generates its copy, so its multiple alone shows that nothing is new.
          if (filled.contains(copy.idempotent().applyToEach(seed))) {
            continue;
          }
          List<int[]> images = multiples(copy.elements, seed);
          Echelon larger = with(filled, images);
          if (larger.length() - filled.length() < candidates.get(i).group.length()) {
            split(i, kernelModulo(filled, images, candidates.get(i).group));
            return false;
          }
          filled = larger;
          pieces.add(new Piece(copy, seed));
        }
      }
      dealOut(pieces, copies);
    }
    return true;
  }

  /** Returns 𝔞T, and collects generators of T. Since 𝔞 is two-sided, their multiples span it. */
  private Echelon idealTimesTarget(List<int[]> seeds) {
    Echelon product = new Echelon(packing, words);
    Echelon generated = product.copy();
    List<int[]> tops = new ArrayList<>();
    for (int next = 0; generated.length() < target.length(); next++) {
      int[] seed = target.generators().get(next);
      if (!generated.contains(seed)) {
        seeds.add(seed);
        product.absorbAll(multiples(sum.ideal, seed));
        tops.addAll(multiples(sum.transversal, seed));
        generated = with(product, tops);
      }
    }
    return product;
  }

  /**
   * Maps the a_i copies in each free generator onto the next a_i pieces, and adds up the images.
   */
  private void dealOut(List<Piece> pieces, List<CandidateSum.Copy> copies) {
    for (int j = 0; j < pieces.size(); j++) {
      if (j / copies.size() == generators.size()) {
        generators.add(new int[words]);
      }
      Piece piece = pieces.get(j);
      AdditiveMap element = piece.copy.elements.get(copies.get(j % copies.size()).generator);
      packing.add(generators.get(j / copies.size()), 1, element.applyToEach(piece.tuple));
    }
  }

  /** Returns the kernel of the map from a candidate to T/filled with the given images. */
  private List<int[]> kernelModulo(Echelon filled, List<int[]> images, PrimaryGroup candidate) {
    List<int[]> rows = new ArrayList<>(images);
    rows.addAll(filled.rows());
    PrimaryGroup cover = PrimaryGroup.free(packing, rows.size());
    List<int[]> kernel = new ArrayList<>();
    for (int[] scalars : new PrimaryMap(cover, rows.toArray(new int[0][]), words).kernel()) {
      kernel.add(candidate.pack(cover.unpack(scalars)));
    }
    return kernel;
  }

  private static List<int[]> multiples(List<AdditiveMap> elements, int[] tuple) {
    List<int[]> multiples = new ArrayList<>();
    for (AdditiveMap element : elements) {
      multiples.add(element.applyToEach(tuple));
    }
    return multiples;
  }

  private static Echelon with(Echelon span, List<int[]> more) {
    Echelon larger = span.copy();
    for (int[] row : more) {
      larger.add(row);
    }
    return larger;
  }
}
