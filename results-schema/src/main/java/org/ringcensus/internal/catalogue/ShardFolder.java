package org.ringcensus.internal.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import org.ringcensus.InvalidInputException;

/**
 * Where one count keeps the reports of its finished shards. Tasks can use it too.
 *
 * <p>Each file ends in a hash of the count's key, the file's name, the input that it answers and
 * its content. A file that is cut short, was copied from another count, or answers a shard that is
 * now cut otherwise, counts as missing. So no lock is needed, and nothing is ever removed.
 */
public final class ShardFolder implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SEAL_BYTES = 32;
  private static final String KEY_FILE = "key.txt";

  private final Storage storage;
  private final String key;
  private final String folder;

  /**
   * Names a count's folder. Nothing is written yet.
   *
   * @param title a few words that begin the folder's name
   * @param key everything that the reports depend on, besides the shards' inputs
   */
  public ShardFolder(Storage storage, String title, String key) {
    this.storage = storage;
    this.key = key;
    String words = title.replaceAll("[^A-Za-z0-9]+", "-");
    folder =
        words.substring(0, Math.min(words.length(), 80))
            + "-"
            + HexFormat.of().formatHex(hash(key.getBytes(UTF_8)), 0, 8);
  }

  /** Returns the names of the folder's files, and writes nothing. */
  public Set<String> names() throws IOException {
    if (storage.status("").filter(status -> !status.isDirectory()).isPresent()) {
      throw new InvalidInputException(storage.display("") + " is a file, not a folder");
    }
    return Set.copyOf(storage.list(folder));
  }

  /** Creates the folder if need be, and returns the names of its files. */
  public Set<String> open() throws IOException {
    Set<String> names = names();
    if (!names.contains(KEY_FILE)) {
      try {
        storage.createFolder(folder);
      } catch (IOException e) {
        throw new InvalidInputException(
            "cannot write to " + storage.display("") + ": " + e.getMessage(), e);
      }
      storage.writeWhole(folder + "/" + KEY_FILE, (key + "\n").getBytes(UTF_8));
    }
    return names;
  }

  /** Throws in a task that cannot see the folder that the driver opened. */
  public void requireOpen() throws IOException {
    if (!storage.exists(folder + "/" + KEY_FILE)) {
      throw new IOException(
          "a task does not find %s; the driver and all executors must share that folder"
              .formatted(storage.display(folder)));
    }
  }

  /** Saves the answer to an input. */
  public void save(String name, byte[] input, byte[] answer) throws IOException {
    byte[] sealed = Arrays.copyOf(answer, answer.length + SEAL_BYTES);
    System.arraycopy(seal(name, input, answer), 0, sealed, answer.length, SEAL_BYTES);
    storage.writeWhole(folder + "/" + name, sealed);
  }

  /**
   * Returns the answer that this count has saved under a name, if it is whole and to this input.
   */
  public Optional<byte[]> load(String name, byte[] input) throws IOException {
    byte[] sealed = storage.read(folder + "/" + name).orElse(new byte[0]);
    int length = sealed.length - SEAL_BYTES;
    if (length < 0) {
      return Optional.empty();
    }
    byte[] answer = Arrays.copyOf(sealed, length);
    return Arrays.equals(sealed, length, sealed.length, seal(name, input, answer), 0, SEAL_BYTES)
        ? Optional.of(answer)
        : Optional.empty();
  }

  private byte[] seal(String name, byte[] input, byte[] answer) {
    return hash(hash(key.getBytes(UTF_8)), hash(name.getBytes(UTF_8)), hash(input), hash(answer));
  }

  private static byte[] hash(byte[]... parts) {
    MessageDigest digest = PartFile.newDigest();
    for (byte[] part : parts) {
      digest.update(part);
    }
    return digest.digest();
  }
}
