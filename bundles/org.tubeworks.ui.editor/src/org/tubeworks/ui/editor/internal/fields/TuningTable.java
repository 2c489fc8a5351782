package org.tubeworks.ui.editor.internal.fields;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** The table of all signals, below its filter and the buttons that scale the selection. */
public final class TuningTable implements PagePart {
  private final TuningCells cells;
  private final Text filter;
  private final CellGrid grid;
  private final HintLabel empty;

  /** Adds three buttons and the filter to the bar, and the table to the body. */
  public TuningTable(Surface surface, Composite bar, Composite body) {
    cells = new TuningCells(surface);
    filter =
        Widgets.named(
            surface.toolkit().createText(bar, "", SWT.SEARCH | SWT.ICON_CANCEL | SWT.BORDER),
            "Filter");
    filter.setMessage("Filter signals or attributes");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(filter);
    filter.addListener(SWT.Modify, event -> surface.refresh());
    surface.explain(
        filter,
        () -> Hint.help("Give parts of names, kinds or attributes, as in: room* inputs weight"));
    cells.columnChoice().button(surface, bar, "Show more columns");
    surface.button(bar, "÷2", "Halve the selected values", () -> scale("/2"));
    surface.button(bar, "×2", "Double the selected values", () -> scale("*2"));
    empty = surface.note(body, "");
    grid = surface.grid(body, "Tuning", cells);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(grid);
    filter.addListener(
        SWT.DefaultSelection, event -> grid.select(new Rectangle(0, 0, 1, cells.rows())));
  }

  public Control control() {
    return grid;
  }

  @Override
  public void refresh() {
    cells.show(filter.getText());
    grid.refresh();
    Widgets.show(empty.control(), cells.rows() == 0);
    empty.show(
        Hint.help(
            filter.getText().isBlank()
                ? "The study has no signal yet."
                : "No signal passes the filter."));
  }

  private void scale(String factor) {
    grid.enter(factor);
    grid.setFocus();
  }
}
