package org.tubeworks.ui.exchange.internal;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.exchange.values.TimeOptions.DateOrder;

/** How the times of a table are to be read: eight fields in a grid of four columns. */
final class TimeFields {
  private static final String DETECT = "Detect";

  private final Mission own;
  private final Combo column;
  private final Combo second;
  private final Combo numbers;
  private final Combo order;
  private final Text zone;
  private final Combo unit;
  private final Text start;
  private final Text period;

  TimeFields(Composite page, Mission own, Runnable changed) {
    this.own = own;
    ImportPage.label(page, "&Time column:");
    column = ImportPage.combo(page, changed, DETECT);
    ImportPage.label(page, "&Joined with:");
    second = ImportPage.combo(page, changed, DETECT);
    second.setToolTipText("The clock times, where the dates stand in a column of their own");
    ImportPage.label(page, "N&umbers count:");
    numbers = ImportPage.combo(page, changed, DETECT);
    Arrays.stream(Count.values()).map(Count::label).forEach(numbers::add);
    ImportPage.label(page, "Date &order:");
    order =
        ImportPage.combo(
            page, changed, DETECT, "day, month, year", "month, day, year", "year, month, day");
    zone = ImportPage.field(page, "Time &zone:", changed);
    zone.setMessage(
        "as in "
            + (ZoneId.systemDefault().getId().matches("(?!Etc).*/.*")
                ? ZoneId.systemDefault()
                : "Europe/Berlin"));
    zone.setToolTipText("Where local times were read; it matters when the clocks change");
    ImportPage.label(page, "Stud&y counts in:");
    unit = ImportPage.unitCombo(page, changed);
    unit.select(own.unit() == null ? 0 : 1 + Count.UNITS.indexOf(own.unit()));
    unit.setEnabled(own.unit() == null);
    start = ImportPage.field(page, "&Start at:", changed);
    start.setMessage("the first row, or as in 07-15 06:00");
    period = ImportPage.field(page, "Re&peat every:", changed);
    period.setMessage("never, or a time in the study's unit");
  }

  /** Offers a table's columns; none while there is no table. */
  void offer(List<String> headings) {
    for (Combo combo : List.of(column, second)) {
      combo.setItems(DETECT);
      headings.forEach(combo::add);
      combo.select(0);
      combo.setEnabled(!headings.isEmpty());
    }
  }

  /** The chosen columns by their numbers; null to find them. */
  String columns() {
    int first = column.getSelectionIndex();
    int other = second.getSelectionIndex();
    if (first == 0 || other == 0) {
      return first + other == 0 ? null : Integer.toString(first + other);
    }
    return first + "+" + other;
  }

  Mission mission() {
    return new Mission(ImportPage.unit(unit), own.length());
  }

  /** Reads the fields now, for work on another thread. */
  ImportPage.Work<TimeOptions> options() {
    String columns = columns();
    Count count =
        numbers.getSelectionIndex() == 0 ? null : Count.values()[numbers.getSelectionIndex() - 1];
    DateOrder dates =
        order.getSelectionIndex() == 0 ? null : DateOrder.values()[order.getSelectionIndex() - 1];
    String where = orNull(zone);
    String from = orNull(start);
    String every = orNull(period);
    return () ->
        new TimeOptions(
            columns, count, dates, where == null ? null : TimeOptions.zone(where), from, every);
  }

  private static String orNull(Text field) {
    return field.getText().isBlank() ? null : field.getText().strip();
  }
}
