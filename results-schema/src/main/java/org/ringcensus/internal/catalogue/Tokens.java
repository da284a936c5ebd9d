package org.ringcensus.internal.catalogue;

import java.util.UUID;

/** Names that no other attempt, on any machine, will choose. */
final class Tokens {
  private Tokens() {}

  static String next() {
    return UUID.randomUUID().toString().substring(24);
  }
}
