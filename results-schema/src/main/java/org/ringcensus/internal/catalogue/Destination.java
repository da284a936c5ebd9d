package org.ringcensus.internal.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.schema.Manifest;
import org.ringcensus.internal.schema.Table;

/** One table of a catalogue as a census writes to it, with one set of filters. */
public final class Destination {
  private final Catalogue catalogue;
  private final Storage storage;
  private final Table table;
  private final JsonNode filters;

  /** Names the destination, and throws if it cannot take these filters. Nothing is written yet. */
  public Destination(String folder, Table table, JsonNode filters) throws IOException {
    storage = new Storage(folder);
    catalogue = new Catalogue(storage);
    this.table = table;
    this.filters = filters;
    for (String part : List.of("", table.label(), Slot.MANIFESTS, Slot.WORK)) {
      if (storage.status(part).filter(status -> !status.isDirectory()).isPresent()) {
        throw new InvalidInputException(
            storage.display(part) + " is a file; --out needs a folder for the catalogue");
      }
    }
    for (Slot slot : catalogue.slots(table)) {
      requireSameFilters(slot);
    }
  }

  /** Returns the catalogue, for reading. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** Returns where the work on an order lies. */
  public Staging staging(int order) {
    return new Staging(storage, new Slot(table, order));
  }

  /** Returns the manifest of an order that is finished and whole. */
  public Optional<Manifest> finished(int order) throws IOException {
    Slot slot = new Slot(table, order);
    Optional<Manifest> manifest = catalogue.manifest(slot);
    return manifest.isPresent() && catalogue.compare(slot, manifest.get()).isEmpty()
        ? manifest
        : Optional.empty();
  }

  /**
   * Throws if writing or keeping an order would harm a file, or pass a damaged one off as whole.
   */
  public void requireUsable(int order, boolean overwrite) throws IOException {
    Slot slot = new Slot(table, order);
    if (catalogue.isHalfPublished(slot)) {
      return;
    }
    Optional<Manifest> manifest = catalogue.manifest(slot);
    List<String> strangers =
        catalogue.strangers(slot, manifest.map(Manifest::files).orElse(List.of()));
    if (!strangers.isEmpty()) {
      throw new InvalidInputException(
          "no manifest lists "
              + strangers.get(0)
              + ", so it is left alone; move it away, or choose another --out");
    }
    if (manifest.isPresent() && !overwrite) {
      for (DamagedException damage : catalogue.compare(slot, manifest.get())) {
        throw new InvalidInputException(
            damage.getMessage() + "; --overwrite computes " + slot + " afresh", damage);
      }
    }
  }

  /** Returns whether a dead run has left anything of an order. */
  public boolean hasLeftovers(int order) throws IOException {
    String name = new Slot(table, order).name();
    return storage.list(Slot.WORK).stream()
        .anyMatch(file -> file.equals(name) || file.startsWith(name + "."));
  }

  /** Returns the free space, as far as the file system tells. */
  public long freeBytes() throws IOException {
    if (!storage.isLocal()) {
      return storage.fileSystem().getStatus().getRemaining();
    }
    File folder = new File(storage.path("").toUri().getPath());
    while (!folder.exists()) {
      folder = folder.getParentFile();
    }
    return folder.getTotalSpace() == 0 ? Long.MAX_VALUE : folder.getUsableSpace();
  }

  /** Takes an order for this run alone, and finishes any publication that a dead run began. */
  public Claim claim(int order) throws IOException {
    Slot slot = new Slot(table, order);
    try {
      storage.createFolder(Slot.WORK);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot write to " + storage.display("") + ": " + e.getMessage(), e);
    }
    Claim claim = new Claim(slot, OrderLock.acquire(storage, slot));
    try {
      new Publication(catalogue, slot).finish();
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
    return claim;
  }

  private void requireSameFilters(Slot slot) throws IOException {
    Optional<Manifest> manifest = catalogue.manifest(slot);
    if (manifest.isPresent() && !manifest.get().filters().equals(filters)) {
      throw new InvalidInputException(
          "%s holds %s with %s, and this request has %s; a table has one set of filters, so choose another --out"
              .formatted(
                  storage.display(""),
                  table.command(),
                  flags(manifest.get().filters()),
                  flags(filters)));
    }
  }

  /** Spells filters as the options that give them. */
  private static String flags(JsonNode filters) {
    StringBuilder flags = new StringBuilder();
    filters
        .fieldNames()
        .forEachRemaining(
            name -> {
              JsonNode value = filters.get(name);
              if (value.asBoolean() || !value.isEmpty()) {
                flags.append(" --").append(name.replace('_', '-'));
                flags.append(
                    value.isArray() ? " " + value.toString().replaceAll("[\\[\\]]", "") : "");
              }
            });
    return flags.isEmpty() ? "no filter" : flags.substring(1);
  }

  /** The right to write one order, until it is closed. */
  public final class Claim implements Closeable {
    private final Slot slot;
    private final OrderLock lock;

    private Claim(Slot slot, OrderLock lock) {
      this.slot = slot;
      this.lock = lock;
    }

    /** Publishes the staged files that a manifest names, in place of any older ones. */
    public void publish(Manifest manifest) throws IOException {
      lock.requireHeld();
      requireUsable(slot.order(), true);
      // Another run may have begun this table since the request was checked.
      for (Slot other : catalogue.slots(table).stream().limit(1).toList()) {
        requireSameFilters(other);
      }
      new Publication(catalogue, slot).publish(manifest);
    }

    @Override
    public void close() throws IOException {
      lock.close();
    }
  }
}
