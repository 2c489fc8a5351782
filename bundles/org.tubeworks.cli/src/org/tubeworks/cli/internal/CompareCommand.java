package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.experiments.Comparison;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Grid;
import org.tubeworks.experiments.Tables;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints runs side by side. */
@Command(
    name = "compare",
    description = "Compare controllers (the default), solvers or encodings with the optimum.")
final class CompareCommand implements Callable<Integer> {
  @Mixin ExperimentOptions options;

  @Option(names = "--out", paramLabel = "DIR", description = "Also write DIR/compare.csv.")
  Path out;

  @Override
  public Integer call()
      throws InvalidStudyException, ExperimentException, CommandException, IOException {
    Catalog catalog = Catalog.installed();
    if (options.axes().isEmpty()) {
      options.axes.add("kind");
    }
    Experiment experiment = options.load(catalog);
    if (out != null) {
      OutputFolder.prepare(out);
    }
    BooleanSupplier interrupted = Interrupt.watch();
    Comparison comparison = new Comparison(experiment, interrupted);
    List<Comparison.Row> rows = new CopyOnWriteArrayList<>();
    // After Ctrl-C the rows so far are still worth having.
    Interrupt.Work table = Interrupt.protect(() -> report(experiment.grid(), List.copyOf(rows)));
    try (ProgressBar progress = new ProgressBar("steps")) {
      comparison.run(rows::add, done -> progress.update(done, comparison.steps()));
    } catch (ControlException impossible) {
      throw Refusals.explained(impossible, experiment.base(), catalog, interrupted);
    } finally {
      table.save();
    }
    return ExitCode.DONE;
  }

  private void report(Grid grid, List<Comparison.Row> rows) throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    List<List<String>> table = new ArrayList<>(List.of(Tables.comparisonTitles(grid)));
    rows.forEach(row -> table.add(Tables.cells(grid, row)));
    printWithoutLastColumn(table);
    Terminal.OUT.println();
    Terminal.OUT.println(Comparison.footnote(rows));
    for (Comparison.Row row : rows) {
      if (!row.outcome().message().isEmpty()) {
        Terminal.OUT.println(
            String.join(" ", grid.values(row.outcome().run())) + ": " + row.outcome().message());
      }
    }
    if (out != null) {
      WholeFiles.write(
          out.resolve("compare.csv"),
          Tables.comparisonCsv(grid, rows).getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void printWithoutLastColumn(List<List<String>> table) {
    int[] widths = new int[table.get(0).size() - 1];
    Arrays.setAll(widths, c -> table.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
    for (List<String> row : table) {
      Terminal.OUT.println(
          IntStream.range(0, widths.length)
              .mapToObj(c -> row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }
}
