package org.ringcensus.internal.census;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.internal.catalogue.Staging;
import org.ringcensus.internal.job.Engine;
import org.ringcensus.internal.schema.Manifest.DataFile;

/**
 * Writes orders by one method and under one set of filters, and checks those that were written.
 * {@link ListingRun} and {@link Verifier} do the rest, for every table alike.
 *
 * @param <C> the counts of one order
 */
public interface Lister<C> extends Sizing {
  /** Counts that have passed their certificate, with the record of that for the manifest. */
  record Certified<C>(C counts, Record certificate, BigInteger rows) {}

  /** An order whose files lie in its staging. */
  record Written<C>(Certified<C> certified, List<DataFile> files) {}

  /**
   * Computes an order, and writes its files.
   *
   * @param rowLimit throws if the exact number of rows, given before any is written, is too large
   */
  Written<C> write(
      Staging staging, Engine engine, StoredOrders stored, Consumer<BigInteger> rowLimit)
      throws IOException;

  /** For a table that is by group: returns the numbers of the groups that an order is asked on. */
  default List<Integer> groups(int order) {
    return List.of();
  }

  /**
   * For a table that is by group: returns this lister for other groups of each order. It writes and
   * verifies only if that is one group.
   */
  default Lister<C> onGroups(IntFunction<List<Integer>> groups) {
    return this;
  }

  /** For a table that is by group: adds up the counts on some groups of an order. */
  default C sum(List<C> parts) {
    return parts.get(0);
  }

  /** Returns what computes the rows of a stored order again. */
  Auditor.Factory auditor(int order);

  /**
   * Certifies the rows that auditors have seen, by computing the other side again.
   *
   * @throws CertificateException if they are not the whole order
   */
  Certified<C> certify(int order, List<byte[]> tallies, StoredOrders stored) throws IOException;
}
