package org.tubeworks.simulation.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Recorder;
import org.tubeworks.simulation.Run;

/**
 * trajectory.csv: a row per step. Each signal has its value, reference, plan and tube bounds; the
 * estimates, the limits that move and the soft limits follow for the signals that have them.
 */
final class TrajectoryCsv {
  /** Printing numbers is what takes the time, so long tables are printed in parallel blocks. */
  private static final int CELLS_PER_BLOCK = 50_000;

  private interface Quantity {
    double of(Run run, Channel channel, int step);
  }

  private record Column(Channel channel, String suffix, Quantity quantity) {}

  private TrajectoryCsv() {}

  static void write(Run run, int stepsDone, Path file) throws IOException {
    List<Column> columns = columns(run.layout());
    List<String> header = header(columns);
    int rows = stepsDone + 1;
    int block = Math.max(1, CELLS_PER_BLOCK / header.size());
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", header));
      out.write('\n');
      if (rows <= block) {
        out.write(print(run, columns, stepsDone, 0, rows));
        return;
      }
      int blocksAtOnce = 4 * Runtime.getRuntime().availableProcessors();
      for (int first = 0; first < rows; first += blocksAtOnce * block) {
        int start = first;
        List<String> texts =
            IntStream.range(0, blocksAtOnce)
                .parallel()
                .map(i -> start + i * block)
                .mapToObj(
                    from -> print(run, columns, stepsDone, from, Math.min(rows, from + block)))
                .toList();
        for (String text : texts) {
          out.write(text);
        }
      }
    }
  }

  /** The rows of some steps, after the header if they are the first. */
  static String rows(Run run, int stepsDone, int from, int to) {
    List<Column> columns = columns(run.layout());
    return (from == 0 ? String.join(",", header(columns)) + "\n" : "")
        + print(run, columns, stepsDone, from, to);
  }

  /** Reads what neither the layout nor tubes.bin holds. */
  static void read(Path file, int stepsDone, Recorder recorder) throws IOException {
    List<Column> columns = columns(recorder.run().layout());
    CsvRows.read(
        file,
        header(columns),
        stepsDone + 1,
        (cells, step) -> {
          for (int at = 0; at < columns.size(); at++) {
            Channel channel = columns.get(at).channel;
            String cell = cells[2 + at];
            switch (columns.get(at).suffix) {
              case "" -> recorder.value(channel, step, CsvCells.parseNumber(cell));
              case ".plan" -> recorder.plan(channel, step, CsvCells.parseNumber(cell));
              case ".estimate" -> recorder.estimate(channel, step, CsvCells.parseNumber(cell));
              default -> {}
            }
          }
        });
  }

  private static List<Column> columns(Layout layout) {
    List<Column> columns = new ArrayList<>();
    for (Channel channel : layout.channels()) {
      columns.add(new Column(channel, "", Run::value));
      columns.add(new Column(channel, ".reference", Run::reference));
      columns.add(new Column(channel, ".plan", Run::plan));
      columns.add(new Column(channel, ".lower", Run::lower));
      columns.add(new Column(channel, ".upper", Run::upper));
    }
    for (Channel channel : layout.channels()) {
      Signal signal = channel.signal();
      if (layout.isEstimated(channel)) {
        columns.add(new Column(channel, ".estimate", Run::estimate));
      }
      if (moves(signal.minProfile())) {
        columns.add(limit(channel, ".min", Run::min));
      }
      if (moves(signal.maxProfile())) {
        columns.add(limit(channel, ".max", Run::max));
      }
      if (Double.isFinite(signal.softMin().greatest())) {
        columns.add(limit(channel, ".softMin", Run::softMin));
      }
      if (Double.isFinite(signal.softMax().least())) {
        columns.add(limit(channel, ".softMax", Run::softMax));
      }
    }
    return columns;
  }

  private static boolean moves(Profile limit) {
    return limit.least() != limit.greatest();
  }

  /** Empty while there is no limit. */
  private static Column limit(Channel channel, String suffix, Quantity bound) {
    return new Column(
        channel,
        suffix,
        (run, own, step) -> {
          double value = bound.of(run, own, step);
          return Double.isFinite(value) ? value : Double.NaN;
        });
  }

  private static List<String> header(List<Column> columns) {
    List<String> cells = new ArrayList<>(List.of("step", "time"));
    columns.forEach(column -> cells.add(CsvCells.text(column.channel.name() + column.suffix)));
    return cells;
  }

  private static String print(Run run, List<Column> columns, int stepsDone, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int step = from; step < to; step++) {
      text.append(step).append(',').append(run.layout().time(step));
      for (Column column : columns) {
        text.append(',');
        if (step < stepsDone || column.channel.hasFinalValue()) {
          double value = column.quantity.of(run, column.channel, step);
          if (!Double.isNaN(value)) {
            ShortestDecimal.append(text, value);
          }
        }
      }
      text.append('\n');
    }
    return text.toString();
  }
}
