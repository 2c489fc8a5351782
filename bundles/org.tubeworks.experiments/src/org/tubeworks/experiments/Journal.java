package org.tubeworks.experiments;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * One shard's CSV file, which grows by a line per run. A line counts once its line break is there.
 */
final class Journal implements AutoCloseable {
  private final Grid grid;
  private final FileChannel channel;

  /** Opens the file for one writer, and drops a last line that a crash cut short. */
  Journal(Path file, Grid grid) throws IOException, ExperimentException {
    this.grid = grid;
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (isTaken()) {
        throw new ExperimentException(
            "Another sweep is writing "
                + file
                + ". Wait for it, or give each process its own shard.");
      }
      channel.truncate(wholeLength(Channels.newInputStream(channel).readAllBytes()));
      if (channel.size() == 0) {
        appendLine(Tables.csvHeader(grid));
      }
    } catch (IOException | ExperimentException failure) {
      channel.close();
      throw failure;
    }
  }

  static List<Outcome> read(Path file, Grid grid) throws IOException, ExperimentException {
    byte[] bytes = Files.readAllBytes(file);
    List<String> lines =
        new String(bytes, 0, wholeLength(bytes), StandardCharsets.UTF_8).lines().toList();
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      int line = i + 1;
      outcomes.add(
          Tables.parseCsvRow(grid, lines.get(i))
              .orElseThrow(
                  () ->
                      new ExperimentException(
                          file
                              + ":"
                              + line
                              + ": This is no row of this sweep. Delete the line, and its run is"
                              + " made again.")));
    }
    return outcomes;
  }

  void append(Outcome outcome) throws IOException {
    appendLine(Tables.csvRow(grid, outcome));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private boolean isTaken() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks; there the scheduler keeps the shards apart.
      return false;
    }
  }

  private void appendLine(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  private static int wholeLength(byte[] bytes) {
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] != '\n') {
      length--;
    }
    return length;
  }
}
