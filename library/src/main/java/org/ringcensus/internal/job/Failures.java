package org.ringcensus.internal.job;

import java.io.IOException;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.CertificateException;

/** Finds what went wrong in a task, under the exceptions that an engine wraps around it. */
public final class Failures {
  private Failures() {}

  /**
   * Throws the cause if it is bad input, a failed certificate or a lack of memory, and returns it
   * otherwise.
   */
  public static IOException rethrow(Exception wrapper) {
    Throwable root = wrapper;
    for (Throwable cause = wrapper; cause != null; cause = cause.getCause()) {
      if (cause instanceof InvalidInputException invalid) {
        throw invalid;
      }
      if (cause instanceof CertificateException failed) {
        throw failed;
      }
      if (cause instanceof OutOfMemoryError memory) {
        throw memory;
      }
      root = cause;
    }
    String reason = root instanceof IOException ? root.getMessage() : root.toString();
    return new IOException(String.valueOf(reason).lines().findFirst().orElse(""), wrapper);
  }
}
