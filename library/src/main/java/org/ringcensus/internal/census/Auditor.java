package org.ringcensus.internal.census;

import java.io.Serializable;
import java.util.List;
import org.ringcensus.internal.parquet.PartReader;
import org.ringcensus.internal.schema.Column;

/** Works out, for the rows of one file, what they should hold. R is the type of a row. */
public interface Auditor<R> {
  /** Makes an auditor in each task. */
  interface Maker extends Serializable {
    Auditor<?> create();
  }

  /** The way to check the rows of one order, and about how long one core takes for a row. */
  record Factory(Maker maker, double rowSeconds) implements Serializable {}

  /** Returns the table's columns. */
  List<? extends Column<R>> columns();

  /** Returns the right row for a stored one. Throws if that belongs in no such table. */
  R expected(PartReader stored);

  /**
   * Returns, in an array of its own, what no two rows may share, for the row that was given last.
   * If a lister writes the rows by rising keys, {@code verify} needs no shuffle.
   */
  byte[] key();

  /** Returns the counts of the rows so far, for {@link Lister#certify}. */
  byte[] tally();
}
