package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out before the work, not after it, that its results cannot be written. */
final class OutputFolder {
  private OutputFolder() {}

  /** Creates the folder if need be, and tries to write in it. */
  static void prepare(Path folder) throws CommandException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".probe", null));
    } catch (IOException fault) {
      throw CommandException.badInput(
          "Cannot write to the folder "
              + folder
              + " ("
              + Errors.describe(fault).replaceFirst("\\.$", "")
              + "). Choose another with --out.");
    }
  }
}
