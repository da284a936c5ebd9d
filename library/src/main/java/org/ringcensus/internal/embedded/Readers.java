package org.ringcensus.internal.embedded;

import java.io.InputStream;
import java.util.List;
import org.ringcensus.internal.input.GivenRing;
import org.ringcensus.internal.input.NearRingReading;
import org.ringcensus.internal.input.RingReader;
import org.ringcensus.internal.input.Structure;
import org.ringcensus.internal.workbench.Structures;

/** Reads a RING argument as the commands do, for a program that has no standard input to give. */
public final class Readers {
  private Readers() {}

  /** Returns the one near-ring that an argument gives. A ring is taken as a near-ring. */
  public static NearRingView nearRing(String argument, boolean right) {
    return NearRingView.of(reader(new NearRingReading(true, right)).one(argument));
  }

  /** Takes a ring as a near-ring, whose elements keep their names. */
  public static NearRingView nearRing(GivenRing ring, boolean right) {
    Structure structure = new Structure.OfRing(ring.ring(), List.of(), () -> ring);
    return NearRingView.of(new NearRingReading(true, right).applyTo(structure));
  }

  /** Returns every ring and near-ring that an argument gives. */
  public static List<Structure> all(String argument, boolean right) {
    return reader(new NearRingReading(false, right)).all(argument).stream()
        .map(RingReader.Entry::read)
        .toList();
  }

  private static RingReader reader(NearRingReading reading) {
    return new RingReader(InputStream.nullInputStream(), Structures::requireFewGenerators, reading);
  }
}
