package org.tubeworks.ui.editor.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.tubeworks.model.text.Words;
import org.tubeworks.review.ReviewRow;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Remedy;
import org.tubeworks.study.values.Finding;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.fields.Surface;
import org.tubeworks.ui.editor.internal.widgets.Relayout;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/**
 * One row of the review in full: its places, each with a link, and the remedies that were tried.
 */
final class ReviewDetails {
  private static final int MOST_PLACES = 12;

  private final Session session;
  private final Surface surface;
  private final Composite column;
  private final Consumer<Remedy> apply;

  ReviewDetails(Session session, Surface surface, Composite column, Consumer<Remedy> apply) {
    this.session = session;
    this.surface = surface;
    this.column = column;
    this.apply = apply;
  }

  /** Shows a remark in place of a row; nothing if it is empty. */
  void show(String remark) {
    Arrays.stream(column.getChildren()).forEach(Control::dispose);
    Relayout.request(column);
    paragraph(column, remark);
  }

  /** The note is untried advice, which follows the remedies. */
  void show(ReviewRow row, String note) {
    show("");
    List<Finding> findings = row.findings().stream().limit(MOST_PLACES).toList();
    // Advice that all places share is given once. Tried remedies take its place.
    boolean alike = findings.stream().map(Finding::remedy).distinct().count() == 1;
    boolean tried = !row.remedies().isEmpty();
    for (Finding finding : findings) {
      place(finding, alike || tried ? "" : finding.remedy());
      if (alike && !tried && finding == findings.get(0)) {
        paragraph(column, finding.remedy());
      }
    }
    if (row.findings().size() > MOST_PLACES) {
      paragraph(
          column,
          "And "
              + (row.findings().size() - MOST_PLACES)
              + " more; tubeworks check lists them all.");
    }
    if (tried) {
      surface.heading(column, Diagnosis.TRIED);
      row.remedies().forEach(this::remedy);
      paragraph(column, note);
    }
    Arrays.stream(column.getChildren()).forEach(Relayout::request);
  }

  private void place(Finding finding, String advice) {
    Composite box = surface.box(column, 1);
    ((GridLayout) box.getLayout()).verticalSpacing = 0;
    Notice notice = Notice.of(finding);
    surface
        .toolkit()
        .createHyperlink(box, LegacyActionTools.escapeMnemonics(finding.place()), SWT.NONE)
        .addHyperlinkListener(
            IHyperlinkListener.linkActivatedAdapter(event -> session.reveal(notice)));
    paragraph(box, (finding.cause().replace("\n  ", "\n") + " " + advice).strip());
  }

  private void remedy(Remedy remedy) {
    Composite box = surface.box(column, 2);
    Button button =
        surface.button(
            box,
            "Apply",
            remedy.edits().isEmpty()
                ? "Make this change by hand"
                : "Set " + Words.list(remedy.edits()),
            () -> apply.accept(remedy));
    button.setEnabled(!remedy.edits().isEmpty());
    paragraph(box, remedy.text());
  }

  private void paragraph(Composite parent, String text) {
    if (!text.isBlank()) {
      Label label = surface.toolkit().createLabel(parent, "", SWT.WRAP);
      Widgets.setText(label, text);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .applyTo(label);
    }
  }
}
