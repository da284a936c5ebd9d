package org.ringcensus.module;

import org.ringcensus.LimitExceededException;
import org.ringcensus.linalg.internal.PrimaryGroup;

/** The sizes past which the module algorithms refuse, each checked before the work it bounds. */
final class Limits {
  /** Seeds of the source times generators of the target. Any two modules of rank 256 pass. */
  static final int UNKNOWNS = 1 << 16;

  /** The composition length of the ring that the radical method works over. */
  static final int RING_LENGTH = 1 << 13;

  /** The 32-bit words in one list of homomorphisms or of ring elements. */
  static final long WORDS = 1L << 27;

  private Limits() {}

  static void requireUnknowns(int seeds, int targetRank) {
    if (seeds * targetRank > UNKNOWNS) {
      throw new LimitExceededException(
          "a homomorphism takes %d unknowns (the images of %d generators, with %d coordinates each);"
                  .formatted(seeds * targetRank, seeds, targetRank)
              + " the limit is "
              + UNKNOWNS);
    }
  }

  static void requireRoomForHomomorphisms(int count, int words) {
    if ((long) count * words > WORDS) {
      throw new LimitExceededException(
          "listing the %d generators of Hom would take %d MiB; the limit is %d MiB"
              .formatted(count, ((long) count * words) >> 18, WORDS >> 18));
    }
  }

  /** Refuses a ring, named in words, that is too large for the radical method. */
  static void requireRing(String ring, PrimaryGroup faithful, int length, String remedy) {
    int matrixWords = faithful.rank() * faithful.words();
    long most = Math.min(RING_LENGTH, WORDS / 4 / Math.max(1, matrixWords));
    if (length > most) {
      throw new LimitExceededException(
          "%s has at least %d^%d elements, and the radical method's limit for it is %2$d^%d; %s"
              .formatted(ring, faithful.packing().prime(), length, most, remedy));
    }
  }
}
