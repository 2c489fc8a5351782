package org.tubeworks.ui.editor.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.text.Words;
import org.tubeworks.review.ReviewRow;
import org.tubeworks.review.infeasibility.Remedy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Severity;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Relayout;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** The design review: a table of findings, the worst first, above the details of the chosen one. */
public final class ReviewPage extends FormPage {
  private static final int MOST_ROWS_IN_VIEW = 6;
  private static final int PAUSE_MILLIS = 200;
  private static final String APPLY = "Apply Remedy";

  private ReviewJob job;
  private List<ReviewRow> rows = List.of();
  private Label verdict;
  private Button cancel;
  private Button again;
  private ProgressBar busy;
  private Composite undo;
  private HintLabel applied;
  private Table table;
  private ReviewDetails details;

  public ReviewPage(Session session) {
    super(session, "Review", "");
  }

  @Override
  protected void fill(Composite body) {
    Composite bar = surface.box(body, 4);
    verdict = surface.heading(bar, "");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(verdict);
    busy = new ProgressBar(bar, SWT.INDETERMINATE);
    cancel = surface.button(bar, "Cancel", "Cancel the review", () -> job.cancel());
    again =
        surface.button(
            bar,
            "Review Again",
            "Review the study again",
            () -> {
              job = null;
              refresh();
            });
    undo = surface.box(body, 2);
    surface.button(undo, "Undo", "Take the remedy back", () -> surface.document().undo());
    applied = surface.note(undo, "");
    ((GridData) applied.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    fillTable(body);
    details = new ReviewDetails(session, surface, scrolling(body), this::apply);
    body.addDisposeListener(event -> stop());
    surface.add(this::reviewIfStale);
    surface.add(
        () -> Widgets.show(undo, surface.document().undoLabel().filter(APPLY::equals).isPresent()));
    surface.document().onChange(this::abandonIfStale);
  }

  private void fillTable(Composite body) {
    Composite holder = surface.box(body, 1);
    table = Widgets.named(new Table(holder, SWT.BORDER | SWT.FULL_SELECTION), "Findings");
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    for (int weight : new int[] {3, 2}) {
      layout.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(weight));
    }
    table.addListener(SWT.Selection, event -> showDetails());
    table.addListener(
        SWT.DefaultSelection,
        event -> selected().ifPresent(row -> session.reveal(Notice.of(row.findings().get(0)))));
  }

  private void reviewIfStale() {
    if (job != null && job.isOf(surface.document().text())) {
      return;
    }
    stop();
    Display display = table.getDisplay();
    BiConsumer<ReviewJob, Runnable> ifCurrent =
        (source, work) -> {
          if (!table.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (source == job && !table.isDisposed()) {
                    work.run();
                  }
                });
          }
        };
    ReviewJob started =
        new ReviewJob(
            surface.document().text(),
            source ->
                ifCurrent.accept(source, () -> show("Trying remedies…", true, source.rows())));
    job = started;
    started.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> ifCurrent.accept(started, () -> finished(event.getResult()))));
    show("Reviewing the design…", true, List.of());
    // Each keystroke in the Tuning view makes a new study.
    started.schedule(PAUSE_MILLIS);
  }

  /** An edit on another page makes a running review a waste of time. */
  private void abandonIfStale() {
    if (job != null && job.getState() != Job.NONE && !job.isOf(surface.document().text())) {
      stop();
      job = null;
    }
  }

  private void stop() {
    if (job != null) {
      job.cancel();
    }
  }

  private void finished(IStatus result) {
    if (result.isOK()) {
      show(verdict(job.rows()), false, job.rows());
      if (rows.isEmpty()) {
        details.show(
            "The controller was designed and its first plan found. There is nothing to report.");
        reflow();
      }
    } else if (result.matches(IStatus.CANCEL)) {
      show("The review was cancelled.", false, job.rows());
    } else {
      show("The review could not be finished.", false, List.of());
      details.show(result.getMessage());
      reflow();
    }
  }

  private void show(String text, boolean running, List<ReviewRow> found) {
    rows = found;
    Widgets.setText(verdict, text);
    Widgets.show(busy, running);
    Widgets.show(cancel, running);
    Widgets.show(again, !running);
    table.removeAll();
    for (ReviewRow row : rows) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setImage(Widgets.severityIcon(Notice.of(row.findings().get(0)).severity()));
      item.setText(new String[] {row.title(), row.place()});
    }
    table.setSelection(0);
    Widgets.show(table.getParent(), !rows.isEmpty());
    // The details of a refusal need the room more than the rows below it do.
    boolean refused = !rows.isEmpty() && rows.get(0).severity() == Severity.ERROR;
    int inView = Math.min(rows.size(), refused ? MOST_ROWS_IN_VIEW / 2 : MOST_ROWS_IN_VIEW);
    GridData size = (GridData) table.getParent().getLayoutData();
    size.widthHint = 100;
    size.heightHint = inView * table.getItemHeight() + 4;
    Relayout.request(table.getParent());
    showDetails();
  }

  private void showDetails() {
    selected().ifPresentOrElse(row -> details.show(row, job.note()), () -> details.show(""));
    reflow();
  }

  private Optional<ReviewRow> selected() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(rows.get(table.getSelectionIndex()));
  }

  private void apply(Remedy remedy) {
    applied.show(Hint.help("Applied: " + remedy.text()));
    surface
        .document()
        .edit(
            APPLY,
            () -> {
              try {
                Studies.override(surface.study(), remedy.edits(), Catalog.installed());
              } catch (InvalidStudyException impossible) {
                throw new IllegalStateException(
                    "The remedy was tried on this very study", impossible);
              }
            });
    again.getParent().setFocus();
  }

  private static String verdict(List<ReviewRow> rows) {
    long warnings = rows.stream().filter(row -> row.severity() == Severity.WARNING).count();
    if (rows.stream().anyMatch(row -> row.severity() == Severity.ERROR)) {
      return "The study cannot run as it is.";
    }
    return warnings > 0
        ? "The study can run, with " + Words.count(warnings, "warning") + "."
        : "The study is ready to run.";
  }
}
