package org.tubeworks.ui.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.control.ControlException;
import org.tubeworks.experiments.Comparison;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.Grid;
import org.tubeworks.experiments.Tables;

/** Controllers, solvers or encodings side by side. */
public final class CompareView extends ExperimentView {
  private final List<Comparison.Row> rows = new ArrayList<>();
  private ResultTable table;
  private Grid grid;

  public CompareView() {
    super(
        "Start runs the study that you last edited once per choice, and sets each cost against the"
            + " centralized optimum.",
        List.of("kind", AxisField.NOTHING));
  }

  @Override
  void createResults(Composite parent) {
    table = new ResultTable(parent);
    table.reset(Tables.comparisonTitles(new Grid(List.of())), 0);
  }

  @Override
  String work(Experiment experiment, BooleanSupplier cancelled, ExperimentJob.Progress report)
      throws ControlException {
    post(() -> reset(experiment.grid()));
    List<Comparison.Row> made = new ArrayList<>();
    Comparison comparison = new Comparison(experiment, cancelled);
    comparison.run(
        row -> {
          made.add(row);
          post(() -> add(row));
        },
        done -> report.update(done, comparison.steps()));
    return Comparison.footnote(made);
  }

  @Override
  void refresh() {
    table.fitColumns();
  }

  @Override
  Optional<String> csv() {
    return rows.isEmpty() ? Optional.empty() : Optional.of(Tables.comparisonCsv(grid, rows));
  }

  private void reset(Grid next) {
    grid = next;
    rows.clear();
    table.reset(Tables.comparisonTitles(grid), grid.axes().size());
  }

  private void add(Comparison.Row row) {
    rows.add(row);
    table.add(row.outcome(), Tables.cells(grid, row));
  }
}
