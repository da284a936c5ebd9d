package org.ringcensus;

/** The input is sound, but past a documented limit. The message names the limit. */
public class LimitExceededException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public LimitExceededException(String message) {
    super(message);
  }
}
