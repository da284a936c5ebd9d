package org.ringcensus.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.internal.plan.Packer;
import org.ringcensus.internal.plan.Unpacker;

/**
 * What a task has found in one file.
 *
 * @param problem what is wrong with it, or ""
 * @param tally the counts of its rows, for {@link Lister#certify}
 * @param rising whether each row's key is greater than the one before
 * @param sent whether the hashes of all its keys have been sent on
 * @param first the key of the first row, or nothing if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Findings are never compared.
record FileFinding(
    String problem, byte[] tally, boolean rising, boolean sent, byte[] first, byte[] last) {
  static FileFinding ofDamage(String problem) {
    return new FileFinding(problem, new byte[0], false, false, new byte[0], new byte[0]);
  }

  static FileFinding fromBytes(byte[] report) {
    Unpacker in = new Unpacker(report);
    return new FileFinding(
        in.text(), in.bytes(), in.number() == 1, in.number() == 1, in.bytes(), in.bytes());
  }

  byte[] toBytes() {
    Packer out = new Packer().text(problem).bytes(tally).number(rising ? 1 : 0);
    return out.number(sent ? 1 : 0).bytes(first).bytes(last).take();
  }

  /** Returns whether the files are sorted in some sequence, which shows that no key comes twice. */
  static boolean areSorted(List<FileFinding> findings) {
    List<FileFinding> sorted = new ArrayList<>(findings);
    sorted.sort((a, b) -> Arrays.compareUnsigned(a.first, b.first));
    for (int i = 1; i < sorted.size(); i++) {
      if (Arrays.compareUnsigned(sorted.get(i - 1).last, sorted.get(i).first) >= 0) {
        return false;
      }
    }
    return findings.stream().allMatch(FileFinding::rising);
  }
}
