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
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.Summary;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.Palette;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** The list of runs. A click shows a run in the plots; a tick lays it over the one shown. */
public final class RunsView extends ViewPart {
  private final RunList list = RunList.get();
  private final Runnable listener = this::refresh;
  private final List<Column> columns =
      List.of(
          new Column(
              "Run",
              "Click a run to plot it. Tick others to lay them over it.",
              SWT.LEFT,
              RunEntry::label),
          new Column("Status", "", SWT.LEFT, Verdicts::status),
          figure("Cost", "", summary -> Figures.of(summary.cost(), 6)),
          new Column(
              "Ratio",
              "Cost over that of the selected run of the same study",
              SWT.RIGHT,
              this::ratio),
          figure(
              "Worst margin",
              "The least distance to any limit, in units of scale; negative past it",
              RunsView::margin),
          figure(
              "Fallbacks",
              "Solves whose answer could not be used",
              summary -> Integer.toString(summary.fallbacks())),
          figure("Slowest step", "", summary -> Figures.seconds(summary.seconds().slowestStep())),
          figure(
              "Total",
              "Design and simulation",
              summary -> Figures.seconds(summary.seconds().total())),
          new Column(
              "Settings",
              "For runs of the selected study, what differs from the selected run",
              SWT.LEFT,
              this::settings));
  private Table table;
  private RunActions actions;
  private List<RunEntry> rows = List.of();

  private record Column(
      String title, String help, int alignment, Function<RunEntry, String> text) {}

  @Override
  public void createPartControl(Composite parent) {
    table = new Table(parent, SWT.CHECK | SWT.FULL_SELECTION | SWT.MULTI);
    table.setHeaderVisible(true);
    for (Column column : columns) {
      TableColumn header = new TableColumn(table, column.alignment());
      header.setText(column.title());
      header.setToolTipText(column.help());
    }
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            RunEntry entry = rows.get(table.indexOf(item));
            if (event.detail == SWT.CHECK) {
              list.setOverlaid(entry, item.getChecked());
            } else if (table.getSelectionCount() == 1) {
              list.select(selection().get(0));
            }
          }
        });
    table.addListener(SWT.DefaultSelection, event -> PlotViews.bringForward(getSite().getPage()));
    actions = new RunActions(getViewSite(), table, this::selection);
    list.addListener(listener);
    table.addDisposeListener(event -> list.removeListener(listener));
    refresh();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Composite.class ? type.cast(table.getParent()) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  private List<RunEntry> selection() {
    return Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
  }

  private void refresh() {
    boolean sameRows = rows.equals(list.entries());
    rows = list.entries();
    table.setItemCount(rows.size());
    boolean widened = !sameRows || rows.isEmpty();
    for (int row = 0; row < rows.size(); row++) {
      RunEntry entry = rows.get(row);
      TableItem item = table.getItem(row);
      for (int i = 0; i < columns.size(); i++) {
        String text = columns.get(i).text().apply(entry);
        if (!text.equals(item.getText(i))) {
          widened |= text.length() > item.getText(i).length() || !entry.isRunning();
          item.setText(i, text);
        }
      }
      item.setChecked(list.isOverlaid(entry));
      item.setForeground(1, Verdicts.isBad(entry) ? Palette.of(table).limit() : null);
    }
    if (widened) {
      Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
    int current = list.current().map(rows::indexOf).orElse(-1);
    if (current >= 0 && (!sameRows || !table.isSelected(current))) {
      table.setSelection(current);
    }
    actions.update();
  }

  private static Column figure(String title, String help, Function<Summary, String> text) {
    return new Column(
        title,
        help,
        SWT.RIGHT,
        entry -> entry.heading().map(RunFolder.Heading::summary).map(text).orElse(""));
  }

  /** A solver leaves a signal that rides its limit a hair to either side. */
  private static String margin(Summary summary) {
    return Math.abs(summary.worstMargin()) <= Summary.TOLERANCE
        ? "0"
        : Figures.of(summary.worstMargin(), 3);
  }

  /** The selected run, if it is another of the same study. */
  private Optional<RunFolder.Heading> rival(RunEntry entry) {
    return list.current()
        .filter(current -> current != entry && current.name().equals(entry.name()))
        .flatMap(RunEntry::heading);
  }

  private String ratio(RunEntry entry) {
    Predicate<RunFolder.Heading> whole =
        heading -> heading.summary().stepsDone() == heading.steps();
    return entry
        .heading()
        .filter(whole)
        .flatMap(
            own ->
                rival(entry)
                    .filter(whole)
                    .filter(
                        other ->
                            Objects.equals(
                                own.origin().settings().get("cost"),
                                other.origin().settings().get("cost")))
                    .map(other -> Figures.of(own.summary().cost() / other.summary().cost(), 4)))
        .orElse("");
  }

  private String settings(RunEntry entry) {
    Optional<Origin> origin = entry.heading().map(RunFolder.Heading::origin);
    if (origin.isEmpty()) {
      return "";
    }
    Origin own = origin.get();
    Optional<Origin> other = rival(entry).map(RunFolder.Heading::origin);
    if (other.isEmpty()) {
      return own.settings().get("kind") + ", " + own.disturbance().id() + ", seed " + own.seed();
    }
    String differences = Verdicts.differences(own, other.get());
    return !differences.isEmpty()
        ? differences
        : own.studyText().equals(other.get().studyText()) ? "same" : "same, study edited";
  }
}
