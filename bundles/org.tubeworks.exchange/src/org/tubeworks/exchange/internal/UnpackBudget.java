package org.tubeworks.exchange.internal;

import java.nio.file.Path;
import org.tubeworks.exchange.values.ExchangeException;

/** Counts what a file unpacks to, and how deeply it nests. */
final class UnpackBudget {
  /** Roughly what the objects around an array or a cell take. */
  static final int ITEM_BYTES = 256;

  private final Path file;
  private long room = InputFiles.MAX_BYTES;

  UnpackBudget(Path file) {
    this.file = file;
  }

  int room() {
    return (int) room;
  }

  void spend(long bytes) throws ExchangeException {
    if (bytes < 0 || bytes > room) {
      throw InputFiles.tooLarge(file, InputFiles.MAX_BYTES);
    }
    room -= bytes;
  }

  /** Pays for one array inside so many structs and cells. */
  void enter(int depth) throws ExchangeException {
    spend(ITEM_BYTES);
    if (depth > InputFiles.MAX_NESTING) {
      throw new ExchangeException(
          file,
          "Its structs or cells are nested over "
              + InputFiles.MAX_NESTING
              + " deep. Save only what the import needs.");
    }
  }
}
