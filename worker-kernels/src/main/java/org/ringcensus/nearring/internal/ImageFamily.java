package org.ringcensus.nearring.internal;

import java.nio.ByteBuffer;

/**
 * A group of subsemigroups of (Z_n, ·), standing for the near-rings whose π has one of them as its
 * image. The sets are bit masks.
 *
 * @param zero π(0): an idempotent, and the zero element of the image
 * @param required the other elements that the image must hold
 * @param permitted the elements that the image may hold
 * @param implied elements s for which π(sx) = s·π(x) is known to follow from that law for {@code
 *     zero} and {@code required}, when all values are permitted ones
 */
public record ImageFamily(int zero, long required, long permitted, long implied) {
  /** Returns the number of permitted elements that may still need a decision. */
  public int undecided() {
    return Long.bitCount(permitted & ~implied);
  }

  /** Returns the number of bytes that {@link #write} writes. */
  public int encodedLength() {
    return 1 + 3 * Long.BYTES;
  }

  /** Appends this family to a buffer. */
  public void write(ByteBuffer bytes) {
    bytes.put((byte) zero).putLong(required).putLong(permitted).putLong(implied);
  }

  /** Reads what {@link #write} wrote. */
  public static ImageFamily read(ByteBuffer bytes) {
    return new ImageFamily(bytes.get(), bytes.getLong(), bytes.getLong(), bytes.getLong());
  }
}
