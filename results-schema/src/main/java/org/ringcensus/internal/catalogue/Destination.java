package org.ringcensus.internal.catalogue;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.security.AccessControlException;
import org.ringcensus.InvalidInputException;
import org.ringcensus.internal.schema.Manifest;
import org.ringcensus.internal.schema.Manifest.DataFile;
import org.ringcensus.internal.schema.Table;

/** One table of a catalogue as a census writes to it, with one set of filters. */
public final class Destination {
  private final CatalogueFolder catalogue;
  private final Storage storage;
  private final Table<?, ?> table;
  private final JsonNode filters;

  /** Names the destination, and throws if it cannot take these filters. Nothing is written yet. */
  public Destination(String folder, Table<?, ?> table, JsonNode filters) throws IOException {
    storage = new Storage(folder);
    catalogue = new CatalogueFolder(storage);
    this.table = table;
    this.filters = filters;
    try {
      for (String part : List.of("", table.label(), Slot.MANIFESTS, Slot.WORK)) {
        if (storage.status(part).filter(status -> !status.isDirectory()).isPresent()) {
          throw new InvalidInputException(
              storage.display(part) + " is a file; --out needs a folder for the catalogue");
        }
      }
    } catch (AccessControlException e) {
      throw cannotWrite(e);
    }
    requireSameFilters(Integer.MAX_VALUE);
  }

  private InvalidInputException cannotWrite(IOException cause) {
    return new InvalidInputException(
        "cannot write to " + storage.display("") + ": " + cause.getMessage(), cause);
  }

  /** Returns the catalogue, for reading. */
  public CatalogueFolder catalogue() {
    return catalogue;
  }

  /** Returns where the work on an order lies. */
  public Staging staging(int order, long fileBytes) {
    return new Staging(storage, new Slot(table, order), fileBytes);
  }

  /** Returns the manifest of an order that is finished and whole. */
  public Optional<Manifest> finished(int order) throws IOException {
    Slot slot = new Slot(table, order);
    Optional<Manifest> manifest = manifest(slot);
    // Another run may have published it since the request was checked.
    manifest.ifPresent(this::requireSameFilters);
    return manifest.isPresent() && catalogue.compare(slot, manifest.get()).isEmpty()
        ? manifest
        : Optional.empty();
  }

  /**
   * Throws if writing or keeping an order would harm a file, or pass a damaged one off as whole.
   */
  public void requireUsable(int order, boolean overwrite) throws IOException {
    Slot slot = new Slot(table, order);
    requireNoStrangers(slot);
    Optional<Manifest> manifest = manifest(slot);
    if (manifest.isPresent() && !overwrite) {
      List<DamagedException> damage = catalogue.compare(slot, manifest.get());
      if (!damage.isEmpty() && !catalogue.isHalfPublished(slot)) {
        throw new InvalidInputException(
            damage.get(0).getMessage() + "; --overwrite computes " + slot + " afresh");
      }
    }
  }

  /** Returns whether a dead run has left anything of an order. */
  public boolean hasLeftovers(int order) throws IOException {
    String name = new Slot(table, order).name();
    return storage.list(Slot.WORK).stream()
        .anyMatch(file -> file.equals(name) || file.startsWith(name + "."));
  }

  /** Returns the free space, or {@link Long#MAX_VALUE} if the file system does not tell. */
  public long freeBytes() {
    try {
      return FreeSpace.at(storage);
    } catch (IOException | RuntimeException untold) {
      // The answer only advises, and WebHDFS before Hadoop 3.4 does not know the question.
      return Long.MAX_VALUE;
    }
  }

  /** Takes an order for this run alone, and finishes any publication that a dead run began. */
  public Claim claim(int order, FileChores chores) throws IOException {
    Slot slot = new Slot(table, order);
    try {
      storage.createFolder(Slot.WORK);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    Claim claim = new Claim(slot, OrderLock.acquire(storage, slot), chores);
    try {
      requireNoStrangers(slot);
      new Publication(catalogue, slot).finish(chores);
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
    return claim;
  }

  /** Returns an order's manifest. One that a dead run cut off counts as missing. */
  private Optional<Manifest> manifest(Slot slot) throws IOException {
    try {
      return catalogue.manifest(slot);
    } catch (DamagedException e) {
      if (catalogue.isHalfPublished(slot)) {
        return Optional.empty();
      }
      throw new InvalidInputException(
          e.getMessage() + "; move it and " + storage.display(slot.folder()) + " away", e);
    }
  }

  private void requireNoStrangers(Slot slot) throws IOException {
    // The folder is listed first, since a live run announces its files before they arrive.
    List<String> names = new ArrayList<>(storage.list(slot.folder()));
    if (!names.isEmpty()) {
      names.removeAll(
          new Publication(catalogue, slot).files().stream().map(DataFile::name).collect(toSet()));
      names.retainAll(new HashSet<>(storage.list(slot.folder())));
    }
    if (!names.isEmpty()) {
      throw new InvalidInputException(
          "no manifest lists "
              + storage.display(slot.folder() + "/" + names.get(0))
              + ", so it is left alone; move it away, or choose another --out");
    }
  }

  /** Checks every order that is being published, and then so many of those that have been. */
  private void requireSameFilters(int published) throws IOException {
    for (String name : storage.list(Slot.WORK)) {
      Optional<Slot> slot = Slot.ofWork(table, name);
      if (slot.isPresent()) {
        new Publication(catalogue, slot.get()).announced().ifPresent(this::requireSameFilters);
      }
    }
    int checked = 0;
    for (Slot slot : catalogue.slots(table)) {
      Optional<Manifest> manifest = manifest(slot);
      manifest.ifPresent(this::requireSameFilters);
      if (manifest.isPresent() && ++checked == published) {
        return;
      }
    }
  }

  private void requireSameFilters(Manifest manifest) {
    if (!manifest.filters().equals(filters)) {
      throw new InvalidInputException(
          "%s holds %s with %s, and this request has %s; a table has one set of filters, so choose another --out"
              .formatted(
                  storage.display(""), table.command(), flags(manifest.filters()), flags(filters)));
    }
  }

  private static String flags(JsonNode filters) {
    String options = Manifest.options(filters);
    return options.isEmpty() ? "no filter" : options;
  }

  /** The right to write one order, until it is closed. */
  public final class Claim implements Closeable {
    private final Slot slot;
    private final OrderLock lock;
    private final FileChores chores;

    private Claim(Slot slot, OrderLock lock, FileChores chores) {
      this.chores = chores;
      this.slot = slot;
      this.lock = lock;
    }

    /** Publishes the staged files that a manifest names, in place of any older ones. */
    public void publish(Manifest manifest) throws IOException {
      lock.requireHeld();
      requireNoStrangers(slot);
      // Another run may have begun this table since the request was checked. Of two that announce
      // at once, at least one sees the other on its second look.
      requireSameFilters(1);
      Publication publication = new Publication(catalogue, slot);
      publication.announce(manifest);
      try {
        requireSameFilters(1);
      } catch (InvalidInputException e) {
        publication.retract();
        throw e;
      }
      if (!publication.finish(chores)) {
        throw new IOException(
            "a file that a task wrote has gone from " + storage.display(slot.work()));
      }
    }

    @Override
    public void close() throws IOException {
      lock.close();
    }
  }
}
