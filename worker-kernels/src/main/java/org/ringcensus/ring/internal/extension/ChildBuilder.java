package org.ringcensus.ring.internal.extension;

import org.ringcensus.ring.internal.Classifier;
import org.ringcensus.ring.internal.PrimeGroup;
import org.ringcensus.ring.internal.PrimeRing;

/**
 * Builds the rings of one {@link Family}. It updates only the tails that differ from the last
 * ring's, and keeps the {@link Frame} while the t_i stay, so vectors in rising order come cheapest.
 */
public final class ChildBuilder {
  private final Family family;
  private final PackedSpace space;
  private final PrimeGroup elements;
  private final int[] tails;
  private long vector;
  private Frame frame;

  /** Starts at the split extension, whose tails are all zero. */
  public ChildBuilder(Family family) {
    this.family = family;
    PrimeGroup group = family.parent.group();
    space = PackedSpace.of(group.prime());
    elements = PrimeGroup.elementary(group.prime(), family.module.dimension);
    tails = new int[group.rank() + group.rank() * group.rank()];
    frame = new Frame(family, elements, tails);
  }

  /** Builds one ring and offers it. */
  public void offer(long next, Classifier classifier) {
    classifier.offerExtension(build(next), idealElement());
  }

  /** Returns a nonzero element of M in the ring that was built last. */
  int idealElement() {
    return frame.idealElement();
  }

  /** Returns the ring that a vector names. The next call may overwrite it. */
  public PrimeRing build(long next) {
    int n = family.parent.group().rank();
    boolean sameFrame = true;
    for (int h = 0; (vector ^ next) >>> (h * space.bits) != 0; h++) {
      int difference = space.coordinate(next, h) - space.coordinate(vector, h);
      int scalar = difference < 0 ? difference + space.prime : difference;
      int[] change = family.tails[h];
      for (int slot = 0; slot < tails.length && scalar != 0; slot++) {
        if (change[slot] != 0) {
          tails[slot] = elements.add(tails[slot], elements.scale(change[slot], scalar));
          sameFrame &= slot >= n;
        }
      }
    }
    vector = next;
    if (!sameFrame) {
      frame = new Frame(family, elements, tails);
    }
    return frame.ring(tails);
  }
}
