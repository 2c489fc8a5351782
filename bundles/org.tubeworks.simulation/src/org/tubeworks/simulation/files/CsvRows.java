package org.tubeworks.simulation.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Reads back a table of numbers whose header and size are known. */
final class CsvRows {
  private CsvRows() {}

  /** Hands over the cells of each row, with the row's step. */
  static void read(Path file, List<String> header, int rows, ObjIntConsumer<String[]> reader)
      throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      int line = 0;
      for (String expected : String.join(",", header).lines().toList()) {
        line++;
        String found = in.readLine();
        if (found == null
            || !expected.equals(found.startsWith("\uFEFF") ? found.substring(1) : found)) {
          throw damaged(file, line, "the columns are not those that this run was written with");
        }
      }
      for (int step = 0; step < rows; step++) {
        line++;
        String text = in.readLine();
        String[] cells = text == null ? new String[0] : text.split(",", -1);
        if (cells.length != header.size() || !cells[0].equals(Integer.toString(step))) {
          throw damaged(file, line, "step " + step + " is missing or incomplete");
        }
        try {
          reader.accept(cells, step);
        } catch (NumberFormatException notNumeric) {
          throw damaged(file, line, "a cell is not a number");
        }
      }
    }
  }

  private static RunFolderException damaged(Path file, int line, String cause) {
    return new RunFolderException(file, "line " + line + ": " + cause + ". " + RunFolder.REMEDY);
  }
}
