package org.ringcensus.catalogue;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.catalogue.Slot;
import org.ringcensus.internal.schema.Json;
import org.ringcensus.internal.schema.Manifest;
import org.ringcensus.internal.schema.Table;

/**
 * One finished order of a {@link CatalogueTable}, as its manifest describes it. Instances are
 * immutable.
 */
public final class CatalogueOrder {
  private final CatalogueFolder folder;
  private final Table<?, ?> table;
  private final List<Slot> slots;
  private final Manifest manifest;
  private final long rowCount;
  private final Map<String, Map<String, BigInteger>> countsByGroup = new LinkedHashMap<>();

  /** Takes the order's one slot, or that of each of its groups. */
  CatalogueOrder(CatalogueFolder folder, Table<?, ?> table, List<Slot> slots) throws IOException {
    this.folder = folder;
    this.table = table;
    this.slots = slots;
    manifest = folder.wholeManifest(slots.get(0));
    long rows = 0;
    for (Slot slot : slots) {
      Manifest part = slot.equals(slots.get(0)) ? manifest : folder.wholeManifest(slot);
      countsByGroup.putAll(readCounts(table, slot, part));
      if (!part.filters().isObject()) {
        throw folder.damagedManifest(slot, "its filters cannot be read");
      }
      folder.requireConsistent(slot, part, manifest);
      rows += part.rows();
    }
    rowCount = rows;
  }

  private <C> Map<String, Map<String, BigInteger>> readCounts(
      Table<?, C> typed, Slot slot, Manifest part) throws IOException {
    try {
      return typed.countsByGroup(typed.counts(part.counts()));
    } catch (JsonProcessingException | RuntimeException e) {
      throw folder.damagedManifest(slot, "its counts cannot be read");
    }
  }

  /**
   * Returns the numbers of the small groups that it holds, rising. Only {@code group_near_rings}
   * has such, and it need not have all of an order. Any other table holds whole orders.
   */
  public List<Integer> groupNumbers() {
    return slots.stream().map(Slot::group).filter(group -> group > 0).toList();
  }

  /** Returns the number of elements of each ring or near-ring. */
  public int order() {
    return manifest.order();
  }

  /** Returns the number of rows. */
  public long rowCount() {
    return rowCount;
  }

  /**
   * Returns a copy of the filters that the order was written under, by name. A flag such as {@code
   * unital} is a Boolean. {@code additive} is a list of Integers, which is empty for any group.
   */
  public Map<String, Object> filters() {
    return Json.fields(manifest.filters());
  }

  /**
   * Returns the counts by name. {@code classes} is the number of isomorphism classes, and {@code
   * labelled} that of the products on one copy of each additive group. Near-rings also have {@code
   * zero_symmetric_classes} and {@code zero_symmetric}, the zero-symmetric ones among those.
   */
  public Map<String, BigInteger> counts() {
    Map<String, BigInteger> totals = new LinkedHashMap<>();
    table.countNames().forEach(name -> totals.put(name, BigInteger.ZERO));
    for (Map<String, BigInteger> counts : countsByGroup.values()) {
      counts.forEach((name, count) -> totals.merge(name, count, BigInteger::add));
    }
    return Collections.unmodifiableMap(totals);
  }

  /**
   * Returns the same {@link #counts} for each additive group that has rows, by its name in the
   * column {@code additive_group}, such as {@code C2xC4}. Where two small groups of the order share
   * a name, each is given as {@code SmallGroup(20,1)} is.
   */
  public Map<String, Map<String, BigInteger>> countsByGroup() {
    return Collections.unmodifiableMap(countsByGroup);
  }

  /**
   * Returns the rows, in the order in which they are stored. The stream holds a file open, so close
   * it. It reads on demand and in constant memory, and checks each file against its checksum before
   * it gives a row of it. On the way, it throws {@link InvalidInputException} for a damaged file,
   * and {@link UncheckedIOException} if the file system fails.
   */
  public Stream<CatalogueRow> rows() throws IOException {
    return RowStream.open(folder, table, slots);
  }

  /** Returns words such as {@code rings 16}. */
  @Override
  public String toString() {
    return new Slot(table, order()).toString();
  }
}
