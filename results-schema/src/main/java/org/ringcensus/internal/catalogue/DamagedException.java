package org.ringcensus.internal.catalogue;

import org.ringcensus.InvalidInputException;

/** A catalogue's file is not what it should be. To {@code verify} that is a finding. */
public final class DamagedException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final String problem;

  /** Names the file as the user would, and what is wrong with it. */
  public DamagedException(String file, String problem) {
    super(file + ": " + problem);
    this.file = file;
    this.problem = problem;
  }

  /** Returns the file. */
  public String file() {
    return file;
  }

  /** Returns what is wrong with it. */
  public String problem() {
    return problem;
  }
}
