package org.ringcensus.internal.census.nearring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.ringcensus.InvalidInputException;
import org.ringcensus.cost.internal.Costs;
import org.ringcensus.internal.census.Auditor;
import org.ringcensus.internal.parquet.PartReader;
import org.ringcensus.internal.schema.Column;
import org.ringcensus.internal.schema.NearRingColumn;
import org.ringcensus.nearring.internal.cyclic.NearRingCounts;
import org.ringcensus.nearring.internal.cyclic.NearRingRow;
import org.ringcensus.nearring.internal.general.canonical.GroupNearRingRow;
import org.ringcensus.nearring.internal.general.canonical.NearRingLaws;
import org.ringcensus.nearring.internal.general.canonical.TableCanoniser;
import org.ringcensus.nearring.internal.general.census.GroupRequest;

/** Computes a row again from its products: the laws, the canonical form and every column. */
final class GroupAuditor implements Auditor<NearRingRow> {
  static Factory factory(GroupRequest request) {
    double product = request.filter().unital() ? Costs.UNITAL_PRODUCT_AUDIT : Costs.PRODUCT_AUDIT;
    return new Factory(
        () -> new GroupAuditor(request), product * request.order() * request.order());
  }

  private final GroupRequest request;
  private final int n;
  private final TableCanoniser canoniser;
  private final byte[] products;
  private final NearRingLaws laws;
  private final GroupNearRingRow row;
  private NearRingCounts tally = NearRingCounts.NONE;

  private GroupAuditor(GroupRequest request) {
    this.request = request;
    n = request.order();
    canoniser = TableCanoniser.of(request.group());
    products = new byte[n * n];
    laws =
        new NearRingLaws(
            n, canoniser.group()::add, (x, y) -> products[x * n + y], String::valueOf, false);
    row = new GroupNearRingRow(request.group());
  }

  @Override
  public List<? extends Column<NearRingRow>> columns() {
    return NearRingColumn.ON_GROUPS;
  }

  @Override
  public GroupNearRingRow expected(PartReader stored) {
    int[] entries = (int[]) stored.require(NearRingColumn.PRODUCTS);
    if (entries.length != products.length) {
      throw new InvalidInputException("it has " + entries.length + " products, not " + n * n);
    }
    for (int cell = 0; cell < entries.length; cell++) {
      if (entries[cell] < 0 || entries[cell] >= n) {
        throw new InvalidInputException("its product " + entries[cell] + " is no element");
      }
      products[cell] = (byte) entries[cell];
    }
    laws.require(canoniser.chain().generators());
    TableCanoniser.CanonicalMap found = canoniser.find(products);
    if (!Arrays.equals(products, canoniser.image(products, found.map()))) {
      throw new InvalidInputException("its products are not in canonical form");
    }
    if (!request.filter().keeps(row.load(products, found.automorphisms()))) {
      throw new InvalidInputException("the table's filters exclude it");
    }
    BigInteger size = BigInteger.valueOf(row.classSize());
    tally = tally.plus(NearRingCounts.of(size, BigInteger.ONE, row.isZeroSymmetric()));
    return row;
  }

  @Override
  public byte[] key() {
    return row.id().clone();
  }

  @Override
  public byte[] tally() {
    return tally.toBytes();
  }
}
