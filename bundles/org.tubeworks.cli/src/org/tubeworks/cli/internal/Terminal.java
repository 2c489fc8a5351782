package org.tubeworks.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The standard streams, in UTF-8 whatever the system's locale. */
final class Terminal {
  /** For results. */
  static final PrintWriter OUT = writer(FileDescriptor.out);

  /** For progress and messages. */
  static final PrintWriter ERR = writer(FileDescriptor.err);

  private Terminal() {}

  /** Whether a person watches standard error. Java cannot tell, so the start script says. */
  static boolean isInteractive() {
    String told = System.getProperty("tubeworks.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
