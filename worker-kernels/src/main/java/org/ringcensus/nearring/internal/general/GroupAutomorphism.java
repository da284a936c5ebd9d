package org.ringcensus.nearring.internal.general;

/** An automorphism of the additive group, with its inverse. Immutable. */
public final class GroupAutomorphism {
  private final byte[] images;
  private final byte[] preimages;

  /** Copies a bijection. */
  public GroupAutomorphism(byte[] images) {
    this(images.clone(), new byte[images.length]);
    for (int x = 0; x < images.length; x++) {
      preimages[images[x]] = (byte) x;
    }
  }

  private GroupAutomorphism(byte[] images, byte[] preimages) {
    this.images = images;
    this.preimages = preimages;
  }

  /** Returns a(x). */
  public int image(int x) {
    return images[x];
  }

  /** Returns a⁻¹(x). */
  public int preimage(int x) {
    return preimages[x];
  }

  /** Returns the automorphism that applies this one and then the other's inverse. */
  public GroupAutomorphism thenUndo(GroupAutomorphism other) {
    byte[] forward = new byte[images.length];
    byte[] backward = new byte[images.length];
    for (int x = 0; x < images.length; x++) {
      forward[x] = other.preimages[images[x]];
      backward[x] = preimages[other.images[x]];
    }
    return new GroupAutomorphism(forward, backward);
  }
}
