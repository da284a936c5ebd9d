package org.ringcensus.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The two halves of a shuffle of keys. Equal keys go to one bucket, packed into blocks so that the
 * engine handles few objects, and the bucket's task keeps one of each.
 */
public final class Buckets {
  private static final int MOST_BLOCK_BYTES = 1 << 15;
  private static final int LEAST_BLOCK_BYTES = 1 << 8;

  /** What the unfinished blocks of all the buckets may hold. */
  private static final int HELD_BYTES = 1 << 25;

  private final Packer[] blocks;
  private final int blockBytes;
  private final Emitter out;

  /** Prepares to send keys to so many buckets. */
  public Buckets(int count, Emitter out) {
    blocks = new Packer[count];
    Arrays.setAll(blocks, bucket -> new Packer());
    blockBytes =
        Math.max(LEAST_BLOCK_BYTES, Math.min(MOST_BLOCK_BYTES, HELD_BYTES / Math.max(1, count)));
    this.out = out;
  }

  /** Returns a well-spread number below a bound, from the first bytes of a key alone. */
  public static int hash(byte[] key, int length, int bound) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash + key[i] + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) ((((hash ^ (hash << 31)) >>> 32) * bound) >>> 32);
  }

  /** Sends a key to the bucket that its hash chooses. */
  public void add(byte[] key) {
    add(hash(key, key.length, blocks.length), key);
  }

  /** Sends a key to the given bucket. */
  public void add(int bucket, byte[] key) {
    if (blocks[bucket].bytes(key).size() >= blockBytes) {
      out.emit(bucket, blocks[bucket].take());
    }
  }

  /** Sends what is still held. */
  public void flush() {
    for (int bucket = 0; bucket < blocks.length; bucket++) {
      if (blocks[bucket].size() > 0) {
        out.emit(bucket, blocks[bucket].take());
      }
    }
  }

  /** Returns the keys of some blocks as one block for each of so many buckets. */
  public static List<byte[]> deal(List<byte[]> blocks, int count) {
    List<Packer> dealt = Stream.generate(Packer::new).limit(count).toList();
    sortedDistinct(blocks).forEach(key -> dealt.get(hash(key, key.length, count)).bytes(key));
    return dealt.stream().map(Packer::take).toList();
  }

  /** Returns one of each key in some blocks that are few enough to hold, sorted. */
  public static List<byte[]> sortedDistinct(List<byte[]> blocks) {
    KeyTable table = new KeyTable();
    blocks.forEach(table::add);
    List<byte[]> keys = new ArrayList<>();
    table.forEachDistinct(keys::add);
    return keys;
  }
}
