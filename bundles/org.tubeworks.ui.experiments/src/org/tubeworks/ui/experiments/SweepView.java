package org.tubeworks.ui.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Grid;
import org.tubeworks.experiments.Outcome;
import org.tubeworks.experiments.Shard;
import org.tubeworks.experiments.Sweep;
import org.tubeworks.experiments.SweepFolder;
import org.tubeworks.experiments.Tables;
import org.tubeworks.ui.results.Saving;

/** A grid of runs as a plot and a table. It is kept in the workspace, so that it can be resumed. */
public final class SweepView extends ExperimentView {
  private final Map<Integer, Outcome> outcomes = new TreeMap<>();
  private ResultTable table;
  private SweepPlot plot;
  private Grid grid;

  public SweepView() {
    super(
        "Start runs the study that you last edited at every combination. The first attribute is the"
            + " plot's horizontal axis.",
        List.of("slowRatio", "fineIntervals", AxisField.NOTHING));
  }

  @Override
  void createResults(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    plot = new SweepPlot(halves, this::fileName);
    table = new ResultTable(halves);
    table.reset(Tables.titles(new Grid(List.of())), 0);
  }

  @Override
  String work(Experiment experiment, BooleanSupplier cancelled, ExperimentJob.Progress report)
      throws ExperimentException, IOException {
    Path out =
        Platform.getLocation()
            .toPath()
            .resolve("sweeps")
            .resolve(
                Saving.fileName(experiment.base().plant().name())
                    + "-"
                    + SweepFolder.fingerprint(experiment));
    SweepFolder folder = SweepFolder.prepare(out, experiment);
    if (folder.outcomes().size() == experiment.grid().size()) {
      // Starting a finished sweep again can only mean that fresh results are wanted.
      folder.forgetRuns();
    }
    Sweep sweep = new Sweep(experiment, out, Shard.WHOLE);
    post(() -> reset(experiment.grid()));
    List<Outcome> made = new ArrayList<>();
    Consumer<Outcome> show =
        outcome -> {
          made.add(outcome);
          post(() -> add(outcome));
          report.update(made.size(), sweep.size());
        };
    sweep.earlier().forEach(show);
    sweep.run(cancelled, show);
    return Outcome.tally(made, sweep.size())
        + (made.size() < sweep.size()
            ? " Cancelled; Start resumes."
            : " Saved as " + folder.table() + ".");
  }

  @Override
  void refresh() {
    table.fitColumns();
    plot.show(grid, List.copyOf(outcomes.values()));
  }

  @Override
  Optional<String> csv() {
    return outcomes.isEmpty()
        ? Optional.empty()
        : Optional.of(Tables.sweepCsv(grid, outcomes.values()));
  }

  private void reset(Grid next) {
    grid = next;
    outcomes.clear();
    table.reset(Tables.titles(grid), grid.axes().size());
  }

  private void add(Outcome outcome) {
    outcomes.put(outcome.run(), outcome);
    table.add(outcome, Tables.cells(grid, outcome));
  }
}
