package org.ringcensus.internal.catalogue;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;

/**
 * A folder on any Hadoop file system, with paths relative to it. It carries the driver's Hadoop
 * settings, so a task can use it too.
 */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SPARK_PREFIX = "spark.hadoop.";

  /** The file systems that rename a folder in one step. */
  private static final Set<String> ATOMIC = Set.of("file", "hdfs", "viewfs", "webhdfs", "swebhdfs");

  private final String name;
  private final URI root;
  private final HashMap<String, String> settings = new HashMap<>();
  private transient @Nullable Configuration configuration;
  private transient @Nullable FileSystem fileSystem;

  /**
   * Names a folder by a path or a URI. System properties {@code spark.hadoop.KEY} set Hadoop's KEY,
   * as they do in Spark.
   */
  public Storage(String name) {
    this.name = name;
    if (name.isBlank()) {
      throw new InvalidInputException("the name of the folder is empty");
    }
    Configuration defaults = new Configuration();
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith(SPARK_PREFIX)) {
        defaults.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key));
      }
    }
    defaults.setClass("fs.file.impl", PlainLocalFileSystem.class, FileSystem.class);
    defaults.setBoolean("fs.file.impl.disable.cache", true);
    for (Map.Entry<String, String> entry : defaults) {
      settings.put(entry.getKey(), entry.getValue());
    }
    configuration = defaults;
    try {
      boolean plainLocal =
          !name.matches("[a-zA-Z][a-zA-Z0-9+.-]+:/.*")
              && "file".equals(FileSystem.getDefaultUri(defaults).getScheme());
      Path path =
          plainLocal ? new Path("file", null, new File(name).getAbsolutePath()) : new Path(name);
      fileSystem = path.getFileSystem(defaults);
      root = fileSystem.makeQualified(path).toUri();
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException("cannot open " + name + ": " + e.getMessage(), e);
    }
  }

  /** Returns the Hadoop settings. */
  public synchronized Configuration configuration() {
    if (configuration == null) {
      configuration = new Configuration(false);
      settings.forEach(configuration::set);
    }
    return configuration;
  }

  synchronized FileSystem fileSystem() throws IOException {
    if (fileSystem == null) {
      fileSystem = FileSystem.get(root, configuration());
    }
    return fileSystem;
  }

  /** Returns the full path of a relative one. The empty string is the folder itself. */
  public Path path(String relative) {
    return relative.isEmpty()
        ? new Path(root)
        : new Path(new Path(root), new Path(null, null, relative));
  }

  /** Returns a path as the user would write it. */
  public String display(String relative) {
    return relative.isEmpty() || name.endsWith("/") ? name + relative : name + "/" + relative;
  }

  /** Returns whether this is a folder on this machine's own disk. */
  public boolean isLocal() {
    return "file".equals(root.getScheme());
  }

  boolean renamesAtomically() {
    return ATOMIC.contains(root.getScheme());
  }

  Optional<FileStatus> status(String relative) throws IOException {
    try {
      return Optional.of(fileSystem().getFileStatus(path(relative)));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  boolean exists(String relative) throws IOException {
    return status(relative).isPresent();
  }

  /** Returns the names in a folder, sorted. A folder that is missing is empty. */
  List<String> list(String relative) throws IOException {
    try {
      return Arrays.stream(fileSystem().listStatus(path(relative)))
          .map(status -> status.getPath().getName())
          .sorted()
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  Optional<byte[]> read(String relative) throws IOException {
    try (InputStream in = fileSystem().open(path(relative))) {
      return Optional.of(in.readAllBytes());
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Creates or replaces a file. A reader may see part of it. */
  void write(String relative, byte[] bytes) throws IOException {
    try (FSDataOutputStream out = fileSystem().create(path(relative), true)) {
      out.write(bytes);
    }
  }

  /** Creates or replaces a file, so that it appears whole. */
  void writeWhole(String relative, byte[] bytes) throws IOException {
    if (renamesAtomically()) {
      String partial = relative + "." + Tokens.next() + ".partial";
      write(partial, bytes);
      replace(partial, relative);
    } else {
      write(relative, bytes);
    }
  }

  /** Moves a file over another, in one step where the file system can. */
  void replace(String from, String to) throws IOException {
    if (!fileSystem().rename(path(from), path(to))) {
      delete(to);
      rename(from, to);
    }
  }

  /** Moves a file or a folder to a path that is free. */
  void rename(String from, String to) throws IOException {
    if (!fileSystem().rename(path(from), path(to))) {
      throw new IOException("cannot move " + display(from) + " to " + display(to));
    }
  }

  void createFolder(String relative) throws IOException {
    if (!fileSystem().mkdirs(path(relative))) {
      throw new IOException("cannot create the folder " + display(relative));
    }
  }

  /** Removes a file, or a folder with all that it holds. */
  void delete(String relative) throws IOException {
    if (!fileSystem().delete(path(relative), true) && exists(relative)) {
      throw new IOException("cannot remove " + display(relative));
    }
  }

  /** Removes a folder unless it holds something, and returns whether it did. */
  boolean deleteIfEmpty(String relative) {
    try {
      return fileSystem().delete(path(relative), false);
    } catch (IOException notEmpty) {
      return false;
    }
  }
}
