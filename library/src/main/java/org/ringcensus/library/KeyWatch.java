package org.ringcensus.library;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.internal.catalogue.PartFile;
import org.ringcensus.internal.job.StreamTask;
import org.ringcensus.internal.job.TaskInput;
import org.ringcensus.internal.plan.Buckets;
import org.ringcensus.internal.plan.Emitter;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;

/**
 * Follows the keys of one file for {@code verify}. While they rise, the first and the last say all
 * that is needed. A file that is not sorted shows it within its first rows as a rule, and the
 * hashes of its keys then go to buckets, where equal ones meet.
 */
final class KeyWatch {
  /** The bytes of a key's hash. Equal keys always collide; others do with odds of 2^−96 a pair. */
  private static final int HASH_BYTES = 12;

  /** An entry begins with the hash's length. */
  private static final int HASH_END = 1 + HASH_BYTES;

  private static final int FIRST_ROWS = 1 << 10;

  private final int file;
  private final int buckets;
  private final Buckets out;
  private final MessageDigest digest = PartFile.newDigest();
  private final Packer entry = new Packer();
  private final List<byte[]> firstKeys = new ArrayList<>();
  private byte[] last = {};
  private long rows;
  private boolean rising = true;
  private boolean sending;

  /**
   * Prepares for a file with an index.
   *
   * @param buckets 0 if no hash may be sent
   * @param sending whether to send them even if the keys rise
   */
  KeyWatch(int file, int buckets, boolean sending, Emitter emitter) {
    this.file = file;
    this.buckets = buckets;
    this.sending = sending;
    out = new Buckets(buckets, emitter);
  }

  /** Takes the next row's key, which it may keep. */
  void add(byte[] key) {
    rising &= rows == 0 || Arrays.compareUnsigned(last, key) < 0;
    last = key;
    if (++rows <= FIRST_ROWS) {
      firstKeys.add(key);
    }
    if (sending) {
      send(key, rows);
    } else if (!rising && rows <= FIRST_ROWS) {
      startSending();
    }
  }

  /** Ends a file in which nothing is wrong. */
  FileFinding finish(byte[] tally) {
    // A short file may be in order by chance, among others that are not.
    if (!sending && rows <= FIRST_ROWS) {
      startSending();
    }
    out.flush();
    return new FileFinding("", tally, rising, sending, rows == 0 ? last : firstKeys.get(0), last);
  }

  private void startSending() {
    sending = buckets > 0;
    for (int row = 0; sending && row < rows; row++) {
      send(firstKeys.get(row), row + 1);
    }
  }

  private void send(byte[] key, long row) {
    byte[] bytes = entry.bytes(digest.digest(key), 0, HASH_BYTES).number(file).number(row).take();
    out.add(Buckets.hash(bytes, HASH_END, buckets), bytes);
  }

  /** Reports the file and row of two rows with one key, or nothing. */
  record FindRepeat() implements StreamTask {
    @Override
    public byte[] run(TaskInput input, Emitter out) throws IOException {
      Packer places = new Packer();
      byte[][] before = {new byte[HASH_END]};
      input.forEachKey(
          next -> {
            if (places.size() == 0 && Arrays.equals(before[0], 0, HASH_END, next, 0, HASH_END)) {
              for (byte[] twin : List.of(before[0], next)) {
                Unpacker in = new Unpacker(twin);
                in.bytes();
                places.number(in.number()).number(in.number());
              }
            }
            before[0] = next;
          });
      return places.take();
    }
  }
}
