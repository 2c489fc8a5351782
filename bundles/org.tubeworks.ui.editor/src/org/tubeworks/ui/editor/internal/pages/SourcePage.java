package org.tubeworks.ui.editor.internal.pages;

import java.util.Comparator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.io.Position;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.widgets.ControlColours;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;

/** The XML of the study, kept in step with the forms. */
public final class SourcePage extends Page {
  private static final int PAUSE_MILLIS = 1000;

  private final IDocument text = new Document();
  private SourceViewer viewer;
  private LineNumberRulerColumn numbers;
  private HintLabel problem;
  private boolean refreshing;

  public SourcePage(Session session) {
    super(session, "Source");
  }

  @Override
  public void create(Composite tab) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(tab);
    CompositeRuler ruler = new CompositeRuler(4);
    numbers = new LineNumberRulerColumn();
    ruler.addDecorator(0, numbers);
    viewer = new SourceViewer(tab, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setDocument(text);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer.getControl());
    StyledText widget = viewer.getTextWidget();
    widget.setFont(JFaceResources.getTextFont());
    widget.setLeftMargin(6);
    numbers.setFont(JFaceResources.getTextFont());
    widget.addLineStyleListener(new XmlStyles(widget, () -> session.validation().notices()));
    problem = new HintLabel(session.getToolkit(), tab);
    ((GridData) problem.control().getLayoutData()).horizontalIndent = 6;
    widget.addCaretListener(event -> explain());
    tab.layout();
    Runnable pause = session.document()::endTyping;
    viewer.addTextListener(
        event -> {
          if (!refreshing && event.getDocumentEvent() != null) {
            session.document().typeSource(text.get());
            widget.getDisplay().timerExec(PAUSE_MILLIS, pause);
          }
        });
    widget.addListener(SWT.FocusOut, event -> widget.getDisplay().timerExec(-1, pause));
  }

  /** For Find and Replace; null before the page has been shown. */
  public IFindReplaceTarget findTarget() {
    return viewer == null ? null : viewer.getFindReplaceTarget();
  }

  @Override
  public void refresh() {
    String wanted = session.document().text();
    if (!wanted.equals(text.get())) {
      replaceDifference(text.get(), wanted);
    }
    ControlColours palette = ControlColours.of(viewer.getTextWidget());
    numbers.setBackground(palette.background());
    numbers.setForeground(palette.faintText());
    viewer.getTextWidget().redraw();
    explain();
  }

  /** Puts the caret at a position, or at the start if that is unknown. */
  public void select(Position position) {
    StyledText widget = viewer.getTextWidget();
    int line = Math.max(0, Math.min(position.line(), widget.getLineCount()) - 1);
    int column = Math.max(0, Math.min(position.column() - 1, widget.getLine(line).length()));
    widget.setSelection(widget.getOffsetAtLine(line) + column);
    widget.setFocus();
    explain();
  }

  /** Replaces only what differs, so that the view stays put and the caret shows an undo. */
  private void replaceDifference(String old, String wanted) {
    int shorter = Math.min(old.length(), wanted.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == wanted.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.charAt(old.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    // The widget refuses to split a CR LF pair.
    while (head > 0 && old.charAt(head - 1) == '\r') {
      head--;
    }
    while (tail > 0 && old.charAt(old.length() - tail) == '\n') {
      tail--;
    }
    refreshing = true;
    try {
      text.replace(
          head, old.length() - head - tail, wanted.substring(head, wanted.length() - tail));
      if (viewer.getTextWidget().isFocusControl() && head > 0) {
        viewer.getTextWidget().setSelection(wanted.length() - tail);
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException("The range came from this text", impossible);
    } finally {
      refreshing = false;
    }
  }

  /** Shows the problem on the caret's line, else the first. */
  private void explain() {
    StyledText widget = viewer.getTextWidget();
    int line = widget.getLineAtOffset(Math.min(widget.getCaretOffset(), widget.getCharCount())) + 1;
    problem.show(
        session.validation().notices().stream()
            .min(Comparator.comparing(notice -> notice.position().line() != line))
            .map(n -> new Hint(n.severity(), "Line " + n.position().line() + ": " + n.message()))
            .orElse(Hint.help("Changes here and in the forms stay in step.")));
    problem.control().requestLayout();
  }
}
