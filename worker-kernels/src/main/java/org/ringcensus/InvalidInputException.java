package org.ringcensus;

/** The input is wrong. The message names the cause, the place and the remedy in a line or two. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user, and the failure that led to it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
