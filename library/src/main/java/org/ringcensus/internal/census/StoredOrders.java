package org.ringcensus.internal.census;

import java.io.IOException;
import java.util.Optional;
import org.ringcensus.internal.catalogue.CatalogueFolder;
import org.ringcensus.internal.schema.Manifest;

/** The orders of a catalogue's table that can be trusted, and need not be computed again. */
@FunctionalInterface
public interface StoredOrders {
  /** Holds nothing. */
  StoredOrders NONE = order -> Optional.empty();

  /** One of them. */
  record StoredOrder(CatalogueFolder catalogue, Manifest manifest) {}

  /** Returns an order, if it is stored. */
  Optional<StoredOrder> find(int order) throws IOException;
}
