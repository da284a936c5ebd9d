package org.ringcensus.internal.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringcensus.internal.schema.Manifest;
import org.ringcensus.internal.schema.Manifest.DataFile;

/**
 * Moves a finished order from its staging into the catalogue. The caller holds the order's lock.
 *
 * <p>The new manifest is first saved in the staging, and from then on every step can be done again,
 * so the next run finishes what a dead one began. Where a folder is renamed in one step, readers
 * see the old order, for a moment none, and then the new. Elsewhere the new files arrive beside the
 * old, the manifest changes over, and the old files go. Either way they go last.
 */
final class Publication {
  private final CatalogueFolder catalogue;
  private final Storage storage;
  private final Slot slot;
  private final Staging staging;
  private final String newManifest;
  private final String oldManifest;
  private final String newFolder;
  private final String oldFolder;

  Publication(CatalogueFolder catalogue, Slot slot) {
    this.catalogue = catalogue;
    this.slot = slot;
    storage = catalogue.storage();
    staging = new Staging(storage, slot, Long.MAX_VALUE);
    newManifest = slot.work() + "/new.json";
    oldManifest = slot.work() + "/old.json";
    newFolder = slot.work() + "/new";
    oldFolder = slot.work() + "/old";
  }

  boolean isPending() throws IOException {
    return storage.exists(newManifest) || storage.exists(oldManifest);
  }

  /** Returns the manifest that is on its way into the catalogue, if one is. */
  Optional<Manifest> announced() throws IOException {
    return intact(newManifest);
  }

  /** Returns the files of the old order and of the new, any of which its folder may hold. */
  List<DataFile> files() throws IOException {
    List<DataFile> files = new ArrayList<>();
    for (String manifest : List.of(newManifest, oldManifest, slot.manifest())) {
      files.addAll(filesOf(manifest));
    }
    return files;
  }

  /** Begins to publish the staged files that a manifest names. */
  void announce(Manifest manifest) throws IOException {
    storage.writeDurably(newManifest, manifest.document().getBytes(UTF_8));
  }

  /** Takes an announcement back, before {@link #finish} has been called. */
  void retract() throws IOException {
    storage.delete(newManifest);
  }

  /**
   * Completes a publication that has begun, if one has. Returns false if some of its files have
   * gone; the old order then stays, and the staging is removed.
   */
  boolean finish(FileChores chores) throws IOException {
    if (!isPending()) {
      return true;
    }
    staging.abandonPlan();
    List<DataFile> fresh = filesOf(newManifest);
    boolean whole = true;
    if (!fresh.isEmpty()) {
      storage.createFolder(Slot.MANIFESTS);
      whole = storage.renamesAtomically() ? swapFolders(fresh, chores) : addToFolder(fresh, chores);
    }
    removeUnlisted(filesOf(oldManifest), chores);
    staging.discard();
    return whole;
  }

  private boolean swapFolders(List<DataFile> files, FileChores chores) throws IOException {
    Map<String, Long> present = storage.sizes(slot.folder());
    boolean swapped = files.stream().anyMatch(file -> present.containsKey(file.name()));
    if (!swapped && !gather(files, newFolder, chores)) {
      restoreOldFolder();
      return false;
    }
    try {
      if (!swapped) {
        storage.createFolder(slot.parent());
        if (storage.exists(slot.folder())) {
          storage.rename(slot.folder(), oldFolder);
        }
        storage.rename(newFolder, slot.folder());
      }
      storage.replace(newManifest, slot.manifest());
      return true;
    } catch (IOException e) {
      // Unless the manifest has changed over after all, it must find its own files again.
      if (storage.exists(newManifest)) {
        if (!storage.exists(newFolder)) {
          storage.rename(slot.folder(), newFolder);
        }
        restoreOldFolder();
      }
      throw e;
    }
  }

  private void restoreOldFolder() throws IOException {
    if (storage.exists(oldFolder) && !storage.exists(slot.folder())) {
      storage.rename(oldFolder, slot.folder());
    }
  }

  private boolean addToFolder(List<DataFile> files, FileChores chores) throws IOException {
    Optional<byte[]> old = storage.read(slot.manifest());
    if (old.isPresent() && intact(oldManifest).isEmpty()) {
      storage.write(oldManifest, old.get());
    }
    if (!gather(files, slot.folder(), chores)) {
      removeUnlisted(files, chores);
      return false;
    }
    storage.write(slot.manifest(), storage.read(newManifest).orElseThrow());
    storage.delete(newManifest);
    return true;
  }

  /** Moves the staged files into a folder, unless one is in neither place. */
  private boolean gather(List<DataFile> files, String folder, FileChores chores)
      throws IOException {
    Map<String, Long> arrived = storage.sizes(folder);
    Map<String, Long> staged = storage.sizes(staging.parts());
    List<DataFile> awaited = files.stream().filter(file -> !holds(arrived, file)).toList();
    if (!awaited.stream().allMatch(file -> holds(staged, file))) {
      return false;
    }
    storage.createFolder(folder);
    for (DataFile file : awaited) {
      // Where a rename is a copy, the target may be there in part.
      if (arrived.containsKey(file.name())) {
        storage.delete(folder + "/" + file.name());
      }
    }
    chores.run(slot + ": publishing", awaited, new MoveFile(storage, staging.parts(), folder));
    Map<String, Long> moved = storage.sizes(folder);
    if (!files.stream().allMatch(file -> holds(moved, file))) {
      throw new IOException("a file has not arrived whole in " + storage.display(folder));
    }
    return true;
  }

  /**
   * An attempt that finds the file moved has nothing to do. None removes what another may write.
   */
  private record MoveFile(Storage storage, String from, String to) implements FileChores.FileChore {
    @Override
    public void apply(DataFile file) throws IOException {
      String source = from + "/" + file.name();
      String target = to + "/" + file.name();
      try {
        storage.rename(source, target);
      } catch (IOException e) {
        if (storage.status(target).filter(status -> status.getLen() == file.bytes()).isEmpty()) {
          throw e;
        }
      }
    }
  }

  private record RemoveFile(Storage storage, String folder) implements FileChores.FileChore {
    @Override
    public void apply(DataFile file) throws IOException {
      storage.delete(folder + "/" + file.name());
    }
  }

  private static boolean holds(Map<String, Long> sizes, DataFile file) {
    return sizes.getOrDefault(file.name(), -1L) == file.bytes();
  }

  /** Removes those of the files that the order's manifest does not list. */
  private void removeUnlisted(List<DataFile> files, FileChores chores) throws IOException {
    List<DataFile> unlisted = new ArrayList<>(files);
    unlisted.removeAll(new HashSet<>(filesOf(slot.manifest())));
    chores.run(slot + ": removing old files", unlisted, new RemoveFile(storage, slot.folder()));
  }

  private List<DataFile> filesOf(String manifest) throws IOException {
    return intact(manifest).map(Manifest::files).orElse(List.of());
  }

  /** A manifest that was cut off while it was written has had no effect, and counts as missing. */
  private Optional<Manifest> intact(String manifest) throws IOException {
    try {
      return catalogue.manifest(slot, manifest);
    } catch (DamagedException e) {
      return Optional.empty();
    }
  }
}
