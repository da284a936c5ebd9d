package org.ringcensus.nearring.internal.general.canonical;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.group.internal.GroupTable;
import org.ringcensus.nearring.internal.cyclic.NearRingRow;

/** The columns of one near-ring on a small group, worked out on demand from its canonical table. */
public final class GroupNearRingRow implements NearRingRow {
  private final SmallGroup small;
  private final GroupTable group;
  private final int n;
  private final boolean abelian;
  private final long groupAutomorphisms;
  private final GroupNearRingIds ids;
  private final byte[] identityRow;
  private final int[] entries;
  private byte[] products;
  private long automorphisms = 1;
  private int identity;

  /** Prepares for the near-rings on a group. */
  public GroupNearRingRow(SmallGroup small) {
    this.small = small;
    TableCanoniser canoniser = TableCanoniser.of(small);
    group = canoniser.group();
    n = group.order();
    abelian = group.isAbelian();
    groupAutomorphisms = canoniser.groupAutomorphisms();
    ids = new GroupNearRingIds(small);
    entries = new int[n * n];
    products = new byte[n * n];
    identityRow = new byte[n];
    for (int y = 0; y < n; y++) {
      identityRow[y] = (byte) y;
    }
  }

  /** Turns to a table, which must not change while it is in use. */
  public GroupNearRingRow load(byte[] table, long automorphismCount) {
    products = table;
    automorphisms = automorphismCount;
    identity = -1;
    for (int e = 0; e < n && identity < 0; e++) {
      int x = n - 1;
      while (x >= 0 && product(x, e) == x && product(e, x) == x) {
        x--;
      }
      identity = x < 0 ? e : -1;
    }
    return this;
  }

  private int product(int x, int y) {
    return products[x * n + y];
  }

  @Override
  public String additiveGroup() {
    return small.name();
  }

  @Override
  public int imageSize() {
    return (int)
        IntStream.range(0, n).mapToObj(x -> ByteBuffer.wrap(products, x * n, n)).distinct().count();
  }

  @Override
  public byte[] id() {
    return ids.encode(products);
  }

  @Override
  public int[] definition() {
    for (int cell = 0; cell < entries.length; cell++) {
      entries[cell] = products[cell];
    }
    return entries;
  }

  @Override
  public long automorphisms() {
    return automorphisms;
  }

  @Override
  public long classSize() {
    return groupAutomorphisms / automorphisms;
  }

  @Override
  public boolean isAbelian() {
    return abelian;
  }

  @Override
  public boolean isZeroSymmetric() {
    return kernelSize(0) == n;
  }

  private int kernelSize(int x) {
    int size = 0;
    for (int y = 0; y < n; y++) {
      size += product(x, y) == 0 ? 1 : 0;
    }
    return size;
  }

  @Override
  public boolean isCommutative() {
    for (int x = n - 1; x > 0; x--) {
      for (int y = x - 1; y >= 0; y--) {
        if (product(x, y) != product(y, x)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean isDistributive() {
    for (int x = n - 1; x >= 0; x--) {
      for (int y = n - 1; y >= 0; y--) {
        for (int z = n - 1; z > 0; z--) {
          if (product(group.add(x, y), z) != group.add(product(x, z), product(y, z))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public int identity() {
    return identity;
  }

  @Override
  public boolean isLocal() {
    if (identity < 0 || n == 1) {
      return false;
    }
    boolean[] unit = new boolean[n];
    for (int x = 0; x < n; x++) {
      unit[x] = kernelSize(x) == 1;
    }
    for (int x = 0; x < n; x++) {
      for (int y = 0; y < n; y++) {
        if (!unit[x] && !unit[y] && unit[group.add(x, y)]) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean isNearField() {
    boolean units = identity > 0;
    for (int x = 1; x < n && units; x++) {
      units = kernelSize(x) == 1;
    }
    return units;
  }

  @Override
  public boolean isPlanar() {
    boolean third = false;
    for (int x = 0; x < n; x++) {
      int kernel = kernelSize(x);
      if (kernel < n && (kernel > 1 || x == 0)) {
        return false;
      }
      if (kernel < n && !Arrays.equals(products, x * n, (x + 1) * n, identityRow, 0, n)) {
        third = true;
        for (int y = 1; y < n; y++) {
          if (product(x, y) == y) {
            return false;
          }
        }
      }
    }
    return third;
  }

  @Override
  public int idempotents() {
    int count = 0;
    for (int x = 0; x < n; x++) {
      count += product(x, x) == x ? 1 : 0;
    }
    return count;
  }
}
