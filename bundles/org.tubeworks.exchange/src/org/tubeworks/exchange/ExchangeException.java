package org.tubeworks.exchange;

import java.io.IOException;

/** An import or export cannot go on. The message names the place, the cause and the remedy. */
public final class ExchangeException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Takes whole sentences. */
  public ExchangeException(String message) {
    super(message);
  }

  /** A fault in a file, or at a place in it. */
  public ExchangeException(Object place, String message) {
    super(place + ": " + message);
  }
}
