package org.ringcensus.internal.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.ringcensus.internal.schema.Json;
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
  private final Catalogue catalogue;
  private final Storage storage;
  private final Slot slot;
  private final Staging staging;
  private final String newManifest;
  private final String oldManifest;
  private final String newFolder;
  private final String oldFolder;

  Publication(Catalogue catalogue, Slot slot) {
    this.catalogue = catalogue;
    this.slot = slot;
    storage = catalogue.storage();
    staging = new Staging(storage, slot);
    newManifest = slot.work() + "/new.json";
    oldManifest = slot.work() + "/old.json";
    newFolder = slot.work() + "/new";
    oldFolder = slot.work() + "/old";
  }

  boolean isPending() throws IOException {
    return storage.exists(newManifest) || storage.exists(oldManifest);
  }

  void publish(Manifest manifest) throws IOException {
    for (DataFile file : manifest.files()) {
      Optional<FileStatus> staged = storage.status(staging.parts() + "/" + file.name());
      if (staged.isEmpty() || staged.get().getLen() != file.bytes()) {
        staging.discard();
        throw new IOException(
            "a file that a task wrote is not in "
                + storage.display(staging.parts())
                + "; --out must be a folder that the driver and all executors share");
      }
    }
    storage.createFolder(Slot.MANIFESTS);
    storage.createFolder(slot.table().label());
    storage.writeWhole(newManifest, Json.document(manifest).getBytes(UTF_8));
    finish();
  }

  /** Completes a publication that has begun, if one has. */
  void finish() throws IOException {
    if (!isPending()) {
      return;
    }
    staging.abandonPlan();
    Optional<Manifest> fresh = catalogue.manifest(slot, newManifest);
    if (fresh.isPresent() && storage.renamesAtomically()) {
      swapFolders(fresh.get().files());
      storage.replace(newManifest, slot.manifest());
    } else if (fresh.isPresent()) {
      Optional<byte[]> old = storage.read(slot.manifest());
      if (old.isPresent() && !storage.exists(oldManifest)) {
        storage.write(oldManifest, old.get());
      }
      gather(fresh.get().files(), slot.folder());
      storage.write(slot.manifest(), storage.read(newManifest).orElseThrow());
      storage.delete(newManifest);
    }
    removeOldFiles();
    staging.discard();
  }

  private void swapFolders(List<DataFile> files) throws IOException {
    if (storage.exists(slot.folder() + "/" + files.get(0).name())) {
      return;
    }
    gather(files, newFolder);
    if (storage.exists(slot.folder())) {
      storage.rename(slot.folder(), oldFolder);
    }
    try {
      storage.rename(newFolder, slot.folder());
    } catch (IOException e) {
      if (storage.exists(oldFolder)) {
        storage.rename(oldFolder, slot.folder());
      }
      throw e;
    }
  }

  private void gather(List<DataFile> files, String folder) throws IOException {
    storage.createFolder(folder);
    for (DataFile file : files) {
      String target = folder + "/" + file.name();
      // Where a rename is a copy, the target may be there in part.
      if (storage.status(target).map(FileStatus::getLen).orElse(-1L) != file.bytes()) {
        storage.delete(target);
        storage.rename(staging.parts() + "/" + file.name(), target);
      }
    }
  }

  private void removeOldFiles() throws IOException {
    Optional<Manifest> old = catalogue.manifest(slot, oldManifest);
    if (old.isPresent()) {
      List<DataFile> current = catalogue.manifest(slot).orElseThrow().files();
      for (DataFile file : old.get().files()) {
        if (!current.contains(file)) {
          storage.delete(slot.folder() + "/" + file.name());
        }
      }
    }
  }
}
