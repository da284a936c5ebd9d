package org.ringcensus.linalg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A homomorphism between two {@link AbelianGroup}s, held prime by prime in packed rows. Making one
 * takes an elimination; after that an image or a preimage takes one row operation for each
 * generator. Immutable.
 */
public final class AbelianMap {
  /** The map between the two p-parts: the generators' images, and their elimination. */
  @SuppressWarnings("ArrayRecordComponent") // A private holder that is never compared.
  private record Restriction(PrimaryPart from, PrimaryPart to, int[][] rows, PrimaryMap solver) {}

  private final AbelianGroup target;
  private final int[][] images;
  private final int targetRank;
  private final List<Restriction> restrictions = new ArrayList<>();

  /**
   * Creates the map that takes generator j to {@code images[j]}. The caller sees to it that the
   * order of generator j annihilates that image, and leaves the images as they are from now on.
   */
  public AbelianMap(AbelianGroup source, AbelianGroup target, int[][] images) {
    int[] sourceOrders = source.orders();
    int[] targetOrders = target.orders();
    this.target = target;
    this.images = images;
    this.targetRank = targetOrders.length;
    for (Packing packing : AbelianGroup.packings(sourceOrders, targetOrders)) {
      PrimaryPart from = new PrimaryPart(packing, sourceOrders);
      PrimaryPart to = new PrimaryPart(packing, targetOrders);
      int[][] rows = from.restrict(images, to);
      PrimaryMap solver = new PrimaryMap(from.group(), rows, to.group().words());
      restrictions.add(new Restriction(from, to, rows, solver));
    }
  }

  /** Returns the image of an element. */
  public int[] apply(int[] element) {
    int[] image = new int[targetRank];
    for (Restriction map : restrictions) {
      int[] component = map.from.project(element);
      map.to.addTo(image, map.from.group().apply(component, map.rows, map.to.group().words()));
    }
    return image;
  }

  /** Returns the kernel, a subgroup of the source. */
  public Subgroup kernel() {
    List<PrimaryPart> sources = new ArrayList<>();
    List<PrimaryBasis> bases = new ArrayList<>();
    for (Restriction map : restrictions) {
      sources.add(map.from);
      bases.add(new PrimaryBasis(map.from.group().packing(), map.solver.kernel()));
    }
    return new Subgroup(sources, bases);
  }

  /** Returns the image, a subgroup of the target. */
  public Subgroup image() {
    return target.span(images);
  }

  /** Returns an element with the given image, if there is one. */
  public Optional<int[]> solve(int[] image) {
    int[] solution = new int[images.length];
    for (Restriction map : restrictions) {
      Optional<int[]> preimage = map.solver.preimage(map.to.project(image));
      if (preimage.isEmpty()) {
        return Optional.empty();
      }
      map.from.addTo(solution, preimage.get());
    }
    return Optional.of(solution);
  }
}
