package org.ringcensus.internal.census;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ringcensus.internal.catalogue.Catalogue;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.job.Runner;
import org.ringcensus.internal.parquet.PartReader;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.Manifest;
import org.ringcensus.internal.schema.Manifest.DataFile;
import org.ringcensus.internal.schema.Table;

/**
 * What differs between the census of rings and that of near-rings. {@link CensusRun} and {@link
 * Verifier} do the rest for both.
 *
 * @param <C> the counts of one order, as {@code --json} prints them
 */
public abstract class Census<C> {
  /** Counts that have passed their certificate. */
  record Certified<C>(C counts, Object certificate, BigInteger rows) {}

  /** An order whose files lie in its staging. */
  record Written<C>(Certified<C> certified, List<DataFile> files) {}

  /** The orders of a catalogue that can be trusted, and need not be computed again. */
  interface Shelf {
    /** Holds nothing. */
    Shelf EMPTY = order -> Optional.empty();

    /** A catalogue's order. */
    record Item(Catalogue catalogue, Manifest manifest) {}

    Optional<Item> find(int order) throws IOException;
  }

  /** Works out, for the rows of one file, what they should hold. */
  interface Auditor<R> {
    List<? extends Column<R>> columns();

    /** Returns the right row for a stored one. Throws if that belongs in no such table. */
    R expected(PartReader stored);

    /** Returns what no two rows may share, for the row that was given last. */
    byte[] key();

    /** Returns the counts of the rows so far, for {@link #certify}. */
    byte[] tally();
  }

  /** Makes an auditor in each task. */
  interface AuditorFactory extends Serializable {
    Auditor<?> create();
  }

  Census() {}

  abstract Table table();

  abstract Class<C> countsType();

  /** Returns the filters, as a record for the manifest. */
  abstract Object filters();

  abstract String method();

  /** Throws, within seconds and without Spark, if an order is past the method's limits. */
  abstract void requireWithinLimits(int order) throws IOException;

  /** Sizes an order within seconds, without Spark. */
  abstract Estimate estimate(int order, boolean writing) throws IOException;

  abstract C count(int order) throws IOException;

  /**
   * Computes an order, and writes its files.
   *
   * @param rowLimit throws if the exact number of rows, given before any is written, is too large
   */
  abstract Written<C> write(
      Staging staging, Runner runner, Shelf shelf, Consumer<BigInteger> rowLimit)
      throws IOException;

  abstract AuditorFactory auditor(int order);

  /** Certifies the rows that auditors have seen, by computing the other side again. */
  abstract Certified<C> certify(int order, List<byte[]> tallies, Shelf shelf) throws IOException;
}
