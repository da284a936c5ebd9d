package org.ringcensus.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Builds a block of bytes for an {@link Unpacker}. Small numbers take one byte. */
public final class Packer {
  private byte[] bytes = new byte[64];
  private int size;

  /** Appends a number, read as unsigned, seven bits at a time. */
  public Packer number(long value) {
    reserve(10);
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** Appends the low eight bits of a number. */
  public void octet(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  /** Appends an array and its length. */
  public Packer bytes(byte[] value) {
    return bytes(value, 0, value.length);
  }

  /** Appends part of an array, and its length. */
  public Packer bytes(byte[] value, int from, int length) {
    number(length).reserve(length);
    System.arraycopy(value, from, bytes, size, length);
    size += length;
    return this;
  }

  /** Appends a string. */
  public Packer text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  /** Returns how many bytes there are so far. */
  public int size() {
    return size;
  }

  /** Returns the bytes, and starts a new block. */
  public byte[] take() {
    byte[] block = Arrays.copyOf(bytes, size);
    size = 0;
    return block;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
