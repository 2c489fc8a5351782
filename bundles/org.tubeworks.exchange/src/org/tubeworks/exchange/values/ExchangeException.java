package org.tubeworks.exchange.values;

import java.io.IOException;

/** An import or export cannot go on. The message names the place, the cause and the remedy. */
public final class ExchangeException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String brief;

  /** Takes whole sentences. */
  public ExchangeException(String message) {
    super(message);
    brief = message;
  }

  /** A fault in a file, or at a place in it. */
  public ExchangeException(Object place, String message) {
    super(place + ": " + message);
    brief = place.toString().replaceFirst(".*[/\\\\]", "") + ": " + message;
  }

  /** A message or a warning without its hints at options, as in "(--start)", for a dialog. */
  public static String withoutOptions(String message) {
    return message.replaceAll(" \\(--[a-z-]+\\)", "");
  }

  /** The message without the file's folder, for where room is short. */
  public String brief() {
    return brief;
  }
}
