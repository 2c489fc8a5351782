package org.tubeworks.simulation.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Recorder;
import org.tubeworks.simulation.Run;

/** trajectory.csv: a row per step; per signal its value, reference, plan and tube bounds. */
final class TrajectoryCsv {
  private static final List<String> SUFFIXES =
      List.of("", ".reference", ".plan", ".lower", ".upper");

  /** Printing numbers is what takes the time, so long tables are printed in parallel blocks. */
  private static final int CELLS_PER_BLOCK = 50_000;

  private TrajectoryCsv() {}

  static void write(Run run, int stepsDone, Path file) throws IOException {
    List<String> header = header(run.layout());
    int rows = stepsDone + 1;
    int block = Math.max(1, CELLS_PER_BLOCK / header.size());
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", header));
      out.write('\n');
      if (rows <= block) {
        out.write(print(run, stepsDone, 0, rows));
        return;
      }
      int blocksAtOnce = 4 * Runtime.getRuntime().availableProcessors();
      for (int first = 0; first < rows; first += blocksAtOnce * block) {
        int start = first;
        List<String> texts =
            IntStream.range(0, blocksAtOnce)
                .parallel()
                .map(i -> start + i * block)
                .mapToObj(from -> print(run, stepsDone, from, Math.min(rows, from + block)))
                .toList();
        for (String text : texts) {
          out.write(text);
        }
      }
    }
  }

  static void read(Path file, int stepsDone, Recorder recorder) throws IOException {
    Layout layout = recorder.run().layout();
    CsvRows.read(
        file,
        header(layout),
        stepsDone + 1,
        (cells, step) -> {
          for (Channel channel : layout.channels()) {
            int at = 2 + SUFFIXES.size() * channel.index();
            recorder.value(channel, step, CsvCells.parseNumber(cells[at]));
            recorder.plan(channel, step, CsvCells.parseNumber(cells[at + 2]));
          }
        });
  }

  private static List<String> header(Layout layout) {
    List<String> cells = new ArrayList<>(List.of("step", "time"));
    for (Channel channel : layout.channels()) {
      for (String suffix : SUFFIXES) {
        cells.add(CsvCells.text(channel.name().concat(suffix)));
      }
    }
    return cells;
  }

  private static String print(Run run, int stepsDone, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int step = from; step < to; step++) {
      text.append(step).append(',').append(run.layout().time(step));
      for (Channel channel : run.layout().channels()) {
        if (channel.isInput() && step == stepsDone) {
          text.append(",,,,,");
        } else {
          append(text, run.value(channel, step));
          append(text, run.reference(channel, step));
          append(text, run.plan(channel, step));
          append(text, run.lower(channel, step));
          append(text, run.upper(channel, step));
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static void append(StringBuilder text, double value) {
    text.append(',').append(CsvCells.number(value));
  }
}
