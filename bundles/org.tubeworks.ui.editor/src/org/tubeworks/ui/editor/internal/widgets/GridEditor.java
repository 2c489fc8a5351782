package org.tubeworks.ui.editor.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.model.text.TextException;

/** The text box over the cell that is being edited. Each keystroke goes to the model. */
final class GridEditor {
  private final CellGrid grid;
  private final Cells cells;
  private Text box;
  private boolean typing;
  private TextException refused;

  /** The cell's text after the last keystroke; anything else means an undo or a reload. */
  private String expected;

  GridEditor(CellGrid grid, Cells cells) {
    this.grid = grid;
    this.cells = cells;
  }

  boolean isOpen() {
    return box != null;
  }

  /** Starts with the text that replaces the cell's, or with the cell's own if that is null. */
  void open(String start) {
    if (isOpen() || cells.rows() == 0 || cells.columns() == 0) {
      return;
    }
    if (!grid.isFilling() && !cells.exists(grid.row(), grid.column())) {
      return;
    }
    cells.endTyping(true);
    expected = cellText();
    refused = null;
    box = new Text(grid, SWT.SINGLE);
    box.setText(expected.replaceAll("\\s*;?\\s*\\R\\s*", "; "));
    box.addListener(SWT.Verify, this::divertBlock);
    box.addListener(SWT.Modify, event -> typed());
    box.addListener(SWT.FocusOut, event -> close(true));
    box.addListener(SWT.Traverse, this::traversed);
    box.addListener(SWT.KeyDown, this::keyed);
    place();
    box.setFocus();
    if (start == null) {
      box.selectAll();
    } else {
      box.setText(start);
      box.setSelection(start.length());
    }
  }

  /** Text that the cell refuses is never kept. */
  void close(boolean keep) {
    if (isOpen()) {
      Text closing = box;
      box = null;
      if (closing.isFocusControl()) {
        grid.forceFocus();
      }
      // GTK may still be using the widget whose event is being handled.
      closing.setVisible(false);
      grid.getDisplay().asyncExec(closing::dispose);
      cells.endTyping(keep && refused == null);
      grid.refuse(keep ? refused : null);
    }
  }

  void refresh() {
    if (isOpen()
        && !typing
        && (cells.rows() == 0 || cells.columns() == 0 || !expected.equals(cellText()))) {
      refused = null;
      close(true);
    }
  }

  void place() {
    if (isOpen()) {
      Rectangle cell = grid.cursorBounds();
      box.setBounds(cell.x + 2, cell.y + 2, cell.width - 3, cell.height - 3);
    }
  }

  private String cellText() {
    return cells.text(grid.row(), grid.column());
  }

  private void typed() {
    typing = true;
    try {
      grid.type(box.getText());
      refused = null;
    } catch (TextException refusal) {
      refused = refusal;
    } finally {
      typing = false;
    }
    expected = cellText();
    grid.refuse(refused);
  }

  /** A block that is pasted into the box is meant for the grid. */
  private void divertBlock(Event event) {
    String pasted = event.text.strip();
    if (pasted.length() > 1 && cells.isBlock(grid.column(), pasted)) {
      event.doit = false;
      grid.getDisplay()
          .asyncExec(
              () -> {
                if (!grid.isDisposed()) {
                  close(false);
                  grid.paste(event.text);
                }
              });
    }
  }

  private void traversed(Event event) {
    Runnable move =
        switch (event.detail) {
          case SWT.TRAVERSE_RETURN -> grid.isFilling() ? () -> {} : () -> grid.step(0, 1, false);
          case SWT.TRAVERSE_TAB_NEXT -> () -> grid.advance(1);
          case SWT.TRAVERSE_TAB_PREVIOUS -> () -> grid.advance(-1);
          default -> null;
        };
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      close(false);
    } else if (move != null) {
      finish(move);
    } else {
      return;
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private void keyed(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      finish(() -> grid.step(0, event.keyCode == SWT.ARROW_UP ? -1 : 1, false));
    }
  }

  private void finish(Runnable move) {
    if (refused == null) {
      close(true);
      move.run();
    }
  }
}
