package org.tubeworks.ui.editor.internal.pages;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Severity;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.widgets.Relayout;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** The design review: each finding with its remedy and a link to its field. */
public final class ReviewPage extends FormPage {
  private static final int MOST_SHOWN = 60;

  private ReviewJob job;
  private Label verdict;
  private Button cancel;
  private Button again;
  private ProgressBar busy;
  private Composite list;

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
    list = scrolling(body);
    body.addDisposeListener(event -> stop());
    surface.add(this::reviewIfStale);
    surface.document().onChange(this::abandonIfStale);
  }

  private void reviewIfStale() {
    if (job != null && job.isOf(surface.document().text())) {
      return;
    }
    stop();
    ReviewJob started = new ReviewJob(surface.document().text());
    job = started;
    Display display = list.getDisplay();
    started.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!list.isDisposed()) {
                display.asyncExec(() -> finished(started, event.getResult()));
              }
            }));
    show("Reviewing the design…", true);
    started.schedule();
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

  private void finished(ReviewJob done, IStatus result) {
    if (done != job || list.isDisposed()) {
      return;
    }
    List<Finding> findings = done.findings();
    if (result.isOK()) {
      show(verdict(findings), false);
      findings.stream().limit(MOST_SHOWN).forEach(this::addFinding);
      if (findings.size() > MOST_SHOWN) {
        surface.note(
            list,
            "And " + (findings.size() - MOST_SHOWN) + " more; tubeworks check lists them all.");
      }
    } else if (result.matches(IStatus.CANCEL)) {
      show("The review was cancelled.", false);
    } else {
      show("The review could not be finished.", false);
      surface.note(list, result.getMessage());
    }
    reflow();
  }

  private void show(String text, boolean running) {
    Widgets.setText(verdict, text);
    Relayout.request(list);
    Widgets.show(busy, running);
    Widgets.show(cancel, running);
    Widgets.show(again, !running);
    Arrays.stream(list.getChildren()).forEach(Control::dispose);
  }

  private void addFinding(Finding finding) {
    Composite row = surface.box(list, 2);
    Relayout.request(row);
    ((GridLayout) row.getLayout()).verticalSpacing = 1;
    Label icon = surface.label(row, "");
    Notice notice = Notice.of(finding);
    icon.setImage(Widgets.severityIcon(notice.severity()));
    icon.setToolTipText(finding.severity().label());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).span(1, 3).applyTo(icon);
    Hyperlink place =
        surface
            .toolkit()
            .createHyperlink(row, LegacyActionTools.escapeMnemonics(finding.place()), SWT.NONE);

    place.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> session.reveal(notice)));
    paragraph(row, finding.cause());
    if (!finding.remedy().isBlank()) {
      paragraph(row, (finding.severity() == Severity.INFO ? "" : "Remedy: ") + finding.remedy());
    }
  }

  private void paragraph(Composite row, String text) {
    Label label = surface.toolkit().createLabel(row, "", SWT.WRAP);
    Widgets.setText(label, text);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
  }

  private static String verdict(List<Finding> findings) {
    long errors = findings.stream().filter(f -> f.severity() == Severity.ERROR).count();
    long warnings = findings.stream().filter(f -> f.severity() == Severity.WARNING).count();
    if (errors > 0) {
      return "The study cannot run as it is: " + Words.count(errors, "error") + ".";
    }
    return warnings > 0
        ? "The study can run, with " + Words.count(warnings, "warning") + "."
        : "The study is ready to run.";
  }
}
