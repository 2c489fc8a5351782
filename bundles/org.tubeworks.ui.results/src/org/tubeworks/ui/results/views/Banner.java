package org.tubeworks.ui.results.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.tubeworks.ui.results.ChartStyle;
import org.tubeworks.ui.results.Palette;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** The line above the plots: the verdict, or the progress and a way to cancel. */
final class Banner extends Composite {
  private final Label text;
  private final Link remarks;
  private final ProgressBar progress;
  private final Link cancel;

  Banner(Composite parent, RunList list) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).spacing(8, 0).applyTo(this);
    text = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    progress = new ProgressBar(this, SWT.NONE);
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
    cancel = new Link(this, SWT.NONE);
    cancel.setText("<a>Cancel</a>");
    GridDataFactory.swtDefaults().applyTo(cancel);
    cancel.addListener(SWT.Selection, event -> list.current().ifPresent(list::cancel));
    remarks = new Link(this, SWT.NONE);
    remarks.setFont(ChartStyle.smallFont());
    GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(remarks);
    remarks.addListener(
        SWT.Selection, event -> list.current().ifPresent(run -> RunDetails.show(getShell(), run)));
  }

  void show(Optional<RunEntry> entry) {
    Palette palette = Palette.of(this);
    List.of(this, text, cancel, remarks).forEach(control -> ChartStyle.paint(control, palette));
    cancel.setLinkForeground(palette.series(0));
    text.setForeground(
        entry.filter(Verdicts::isBad).isPresent() ? palette.limit() : palette.text());
    showRemarks(entry, palette);
    boolean running = entry.filter(RunEntry::isRunning).isPresent();
    progress.setSelection(
        entry
            .flatMap(RunEntry::run)
            .map(run -> (int) (100L * run.stepsDone() / run.layout().steps()))
            .orElse(0));
    String line =
        LegacyActionTools.escapeMnemonics(entry.map(Verdicts::headline).orElse("No run yet"));
    if (!line.equals(text.getText())) {
      text.setText(line);
      for (Control control : List.of(progress, cancel)) {
        control.setVisible(running);
        ((GridData) control.getLayoutData()).exclude = !running;
      }
      getParent().layout(new Control[] {text});
    } else if (running != cancel.getVisible()) {
      text.setText("");
      show(entry);
    }
  }

  /** The first remarks, which begin with the guarantee if there is one, and a link to the rest. */
  private void showRemarks(Optional<RunEntry> entry, Palette palette) {
    List<String> all = entry.map(Verdicts::remarks).orElse(List.of());
    remarks.setLinkForeground(palette.series(0));
    remarks.setForeground(
        entry.filter(Verdicts::hasLapsed).isPresent() ? palette.limit() : palette.muted());
    String first =
        all.isEmpty()
            ? ""
            : Verdicts.firstRemarks(entry.orElseThrow()).replace("&", "&&").replace("<", "\\<")
                + " ";
    String more = all.size() > 1 ? (all.size() - 1) + " more..." : "Details...";
    String line = entry.isEmpty() ? " " : first + "<a>" + more + "</a>";
    if (!line.equals(remarks.getText())) {
      remarks.setText(line);
      getParent().layout(new Control[] {remarks});
    }
  }
}
