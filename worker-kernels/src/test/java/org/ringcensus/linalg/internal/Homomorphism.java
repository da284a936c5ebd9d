package org.ringcensus.linalg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A homomorphism between two {@link AbelianGroup}s, for tests that change a basis. */
public final class Homomorphism {
  private final AbelianGroup source;
  private final AbelianGroup target;
  private final int[][] images;
  private final List<PrimaryPart> sourceParts = new ArrayList<>();
  private final List<PrimaryPart> targetParts = new ArrayList<>();
  private final List<PrimaryMap> maps = new ArrayList<>();

  public Homomorphism(AbelianGroup source, AbelianGroup target, int[][] images) {
    int[] sourceOrders = source.orders();
    int[] targetOrders = target.orders();
    this.source = source;
    this.target = target;
    this.images = new int[sourceOrders.length][];
    for (int j = 0; j < sourceOrders.length; j++) {
      this.images[j] = images[j].clone();
    }
    for (Packing packing : AbelianGroup.packings(sourceOrders, targetOrders)) {
      PrimaryPart from = new PrimaryPart(packing, sourceOrders);
      PrimaryPart to = new PrimaryPart(packing, targetOrders);
      sourceParts.add(from);
      targetParts.add(to);
      maps.add(new PrimaryMap(from.group(), from.restrict(images, to), to.group().words()));
    }
  }

  /** Returns the image of an element. */
  public int[] apply(int[] element) {
    return target.combine(element, images);
  }

  /** Returns the kernel, a subgroup of the source. */
  public Subgroup kernel() {
    return source.kernel(target, images);
  }

  /** Returns the image, a subgroup of the target. */
  public Subgroup image() {
    return target.span(images);
  }

  /** Returns an element with the given image, if there is one. */
  public Optional<int[]> solve(int[] image) {
    int[] solution = new int[images.length];
    for (int i = 0; i < maps.size(); i++) {
      Optional<int[]> preimage = maps.get(i).preimage(targetParts.get(i).project(image));
      if (preimage.isEmpty()) {
        return Optional.empty();
      }
      sourceParts.get(i).addTo(solution, preimage.get());
    }
    return Optional.of(solution);
  }
}
