package org.tubeworks.ui.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.TimeOptions.Count;

/** A wizard page that checks its fields in the background whenever typing pauses. */
abstract class ImportPage extends WizardPage {
  private static final int PAUSE_MILLIS = 250;

  /** Work on files that may be large. */
  interface Work<T> {
    T run() throws ExchangeException;
  }

  private Job latest;

  ImportPage(String title, String description) {
    super(title);
    setTitle(title);
    setDescription(description);
    setPageComplete(false);
  }

  /** Leaves the page incomplete, and drops the outcome of any work that is under way. */
  final void reset() {
    if (latest != null) {
      latest.cancel();
      latest = null;
    }
    setPageComplete(false);
    setErrorMessage(null);
  }

  /** Hands the result to the UI thread unless newer work has been asked for by then. */
  final <T> void compute(Work<T> work, Consumer<T> then) {
    reset();
    Display display = getControl().getDisplay();
    latest =
        new Job(getTitle()) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result = work.run();
              deliver(() -> then.accept(result));
            } catch (ExchangeException e) {
              deliver(() -> setErrorMessage(ExchangeException.withoutOptions(e.brief())));
            }
            return Status.OK_STATUS;
          }

          private void deliver(Runnable outcome) {
            display.asyncExec(
                () -> {
                  if (latest == this && !getControl().isDisposed()) {
                    outcome.run();
                  }
                });
          }
        };
    latest.setSystem(true);
    latest.schedule(PAUSE_MILLIS);
  }

  /** A box across the page for what does not fit into its two lines of message. */
  static Text report(Composite parent) {
    Text report =
        new Text(parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, false).hint(640, 70).applyTo(report);
    return report;
  }

  final void showReport(Text report, List<String> warnings, List<String> facts) {
    List<String> lines = new ArrayList<>(facts);
    warnings.forEach(warning -> lines.add("Warning: " + ExchangeException.withoutOptions(warning)));
    report.setText(String.join(Text.DELIMITER, lines));
    setMessage(
        warnings.isEmpty()
            ? null
            : "Read the "
                + (warnings.size() == 1 ? "warning" : warnings.size() + " warnings")
                + " below before you finish.",
        WARNING);
  }

  static Text field(Composite parent, String caption, Runnable changed) {
    label(parent, caption);
    Text text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(230, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  /** Offers a study's units of time. */
  static Combo unitCombo(Composite parent, Runnable changed) {
    Combo combo = combo(parent, changed, "not stated");
    Count.UNITS.forEach(unit -> combo.add(unit.label()));
    return combo;
  }

  /** The unit in such a combo; null if it is not stated. */
  static Count unit(Combo combo) {
    return combo.getSelectionIndex() == 0 ? null : Count.UNITS.get(combo.getSelectionIndex() - 1);
  }

  static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  static void hint(Composite parent, int columns, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, false)
        .hint(160 * columns, SWT.DEFAULT)
        .applyTo(label);
  }

  static Combo combo(Composite parent, Runnable changed, String... items) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items);
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).hint(230, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  /** A table across the page, whose columns share its width. */
  static Table table(Composite parent, int columns, int style, int height, String... headings) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, true)
        .hint(640, height)
        .applyTo(frame);
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    Table table = new Table(frame, SWT.BORDER | SWT.FULL_SELECTION | style);
    table.setHeaderVisible(true);
    int[] weights = {3, 3, 5};
    for (int i = 0; i < headings.length; i++) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(headings[i]);
      layout.setColumnData(column, new ColumnWeightData(weights[i]));
    }
    return table;
  }
}
