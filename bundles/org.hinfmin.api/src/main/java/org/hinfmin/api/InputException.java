package org.hinfmin.api;

/** Bad input. The message is meant for the user, and names the place and the cure. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same fault, with the place where it arose put in front. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
