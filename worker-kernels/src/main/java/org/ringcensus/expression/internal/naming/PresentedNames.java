package org.ringcensus.expression.internal.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringcensus.LimitExceededException;
import org.ringcensus.expression.internal.naming.RingName.NamedFactor;
import org.ringcensus.ring.CanonicalForm;
import org.ringcensus.ring.Ring;
import org.ringcensus.ring.RingProperties;
import org.ringcensus.ring.Rings;
import org.ringcensus.ring.internal.small.PrimeParts;

/**
 * Names a ring as {@link RingNames} does, and each factor that has no such name by a presentation:
 * {@code GF(3)<x,y>/(x^2, yx=-xy, y^2)} with an identity, {@code <a | 2a=0, a^3=0>} without one.
 * Catalogues do without these names, which would take longer than the census. Thread-safe.
 */
public final class PresentedNames {
  private PresentedNames() {}

  /** Returns the name of the ring with an id. */
  public static String ofId(String id) {
    return of(Rings.fromId(id)).orElseThrow().text();
  }

  /** Returns a name, which every ring has whose blocks are small enough for a canonical form. */
  public static Optional<RingName> of(Ring ring) {
    if (PrimeParts.excess(ring.orders()).isPresent()) {
      return LargeRingNames.of(ring).or(() -> smallBlocks(ring).map(all -> presented(ring, all)));
    }
    List<DirectFactor> factors = DirectFactor.allOf(ring);
    return RingNames.ofFactors(ring, factors, List.of())
        .or(() -> Optional.of(presented(ring, factors)));
  }

  /** Names a ring from its canonical form, and from the properties of that. */
  public static RingName of(Ring ring, CanonicalForm form, RingProperties properties) {
    Ring canonical = form.ring();
    List<DirectFactor> factors = RingNames.factors(canonical, properties);
    Optional<RingName> name =
        RingNames.mayHaveName(canonical.orders(), properties)
            ? RingNames.ofFactors(canonical, factors, List.of())
            : Optional.empty();
    return name.orElseGet(
            () ->
                properties.indecomposable()
                    ? RingName.of(ShortPresentation.of(canonical))
                    : presented(canonical, factors))
        .into(ring, DirectFactor.vectors(form.basis()));
  }

  private static Optional<List<DirectFactor>> smallBlocks(Ring ring) {
    try {
      List<DirectFactor> blocks = ring.structure().blocks().stream().map(DirectFactor::of).toList();
      return blocks.stream().anyMatch(block -> PrimeParts.excess(block.ring().orders()).isPresent())
          ? Optional.empty()
          : Optional.of(
              blocks.stream()
                  .map(block -> block.canonical(ring))
                  .sorted(DirectFactor.SMALLEST_FIRST)
                  .toList());
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
  }

  private static RingName presented(Ring whole, List<DirectFactor> factors) {
    List<DirectFactor> cyclic = new ArrayList<>();
    List<NamedFactor> names = new ArrayList<>();
    for (DirectFactor factor : factors) {
      if (factor.ring().generatorCount() == 1) {
        cyclic.add(factor);
      } else {
        names.add(
            RingNames.ofFactors(whole, List.of(factor), List.of())
                .map(name -> name.factors().get(0))
                .orElseGet(() -> ShortPresentation.of(factor.ring()).into(whole, factor.images())));
      }
    }
    return RingNames.ofFactors(whole, cyclic, names).orElseThrow();
  }
}
