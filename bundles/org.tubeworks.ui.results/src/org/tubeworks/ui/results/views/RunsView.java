package org.tubeworks.ui.results.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.tubeworks.simulation.Summary;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.Palette;
import org.tubeworks.ui.results.runs.ActiveStudy;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** The list of runs. A click shows a run in the plots; a tick lays it over the one shown. */
public final class RunsView extends ViewPart {
  private static final int STATUS = 2;

  private final RunList list = RunList.get();
  private TextTable<RunEntry> table;
  private RunActions actions;

  @Override
  public void createPartControl(Composite parent) {
    table = new TextTable<>(parent, SWT.CHECK | SWT.MULTI, columns());
    Table control = table.control();
    control.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            RunEntry entry = table.rows().get(control.indexOf(item));
            if (event.detail == SWT.CHECK) {
              list.setOverlaid(entry, item.getChecked());
            } else if (control.getSelectionCount() == 1) {
              list.select(selection().get(0));
              ActiveStudy.reveal(getSite().getPage(), entry.notes().source());
            }
          }
        });
    control.addListener(SWT.DefaultSelection, event -> PlotViews.bringForward(getSite().getPage()));
    actions = new RunActions(getViewSite(), control, this::selection);
    ActiveStudy.lendUndo(getViewSite(), parent);
    Following.runs(this, parent, this::refresh, () -> {});
    refresh();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Composite.class
        ? type.cast(table.control().getParent())
        : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }

  private List<TextTable.Column<RunEntry>> columns() {
    return List.of(
        new TextTable.Column<>(
            "Run",
            "Click a run to plot it, tick others to lay them over it, and press F2 to name it",
            SWT.LEFT,
            RunEntry::label),
        new TextTable.Column<>(
            "What changed",
            "Since the run of the same study and scenario before it; Details lists all of it",
            SWT.LEFT,
            RunsView::change),
        new TextTable.Column<>("Status", "", SWT.LEFT, Verdicts::status),
        figure("Cost", "", summary -> Figures.of(summary.cost(), 6)),
        new TextTable.Column<>(
            "Ratio",
            "Cost over that of the selected run of the same study",
            SWT.RIGHT,
            this::ratio),
        figure(
            "Worst margin",
            "The least distance to any limit, in units of scale; negative past it",
            summary -> Verdicts.distance(summary.worstMargin())),
        figure(
            "Fallbacks",
            "Solves whose answer could not be used",
            summary -> Integer.toString(summary.fallbacks())),
        figure("Slowest step", "", summary -> Figures.seconds(summary.seconds().slowestStep())),
        figure(
            "Total",
            "Design and simulation",
            summary -> Figures.seconds(summary.seconds().total())),
        new TextTable.Column<>("Study", "", SWT.LEFT, RunEntry::name));
  }

  private List<RunEntry> selection() {
    return Arrays.stream(table.control().getSelectionIndices())
        .mapToObj(table.rows()::get)
        .toList();
  }

  private void refresh() {
    Table control = table.control();
    List<RunEntry> rows = list.entries();
    boolean sameRows = rows.equals(table.rows());
    table.show(rows);
    for (int row = 0; row < rows.size(); row++) {
      TableItem item = control.getItem(row);
      item.setChecked(list.isOverlaid(rows.get(row)));
      item.setForeground(
          STATUS, Verdicts.isBad(rows.get(row)) ? Palette.of(control).limit() : null);
    }
    int current = list.current().map(rows::indexOf).orElse(-1);
    if (current >= 0 && (!sameRows || !control.isSelected(current))) {
      control.setSelection(current);
    }
    actions.update();
  }

  private static TextTable.Column<RunEntry> figure(
      String title, String help, Function<Summary, String> text) {
    return new TextTable.Column<>(
        title,
        help,
        SWT.RIGHT,
        entry -> entry.heading().map(RunFolder.Heading::summary).map(text).orElse(""));
  }

  private static String change(RunEntry entry) {
    String lines = entry.notes().change();
    return lines.isEmpty() && entry.heading().isPresent() ? "first run" : lines.replace("\n", ", ");
  }

  private String ratio(RunEntry entry) {
    Predicate<RunFolder.Heading> whole =
        heading -> heading.summary().stepsDone() == heading.steps();
    Optional<RunFolder.Heading> selected =
        list.current()
            .filter(current -> current != entry && current.isOfSameStudy(entry))
            .flatMap(RunEntry::heading)
            .filter(whole);
    return entry
        .heading()
        .filter(whole)
        .flatMap(
            own ->
                selected
                    .filter(
                        other ->
                            Objects.equals(
                                own.origin().settings().get("cost"),
                                other.origin().settings().get("cost")))
                    .map(other -> Figures.of(own.summary().cost() / other.summary().cost(), 4)))
        .orElse("");
  }
}
