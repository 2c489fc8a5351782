package org.tubeworks.ui.editor.internal.widgets;

import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.tubeworks.model.text.TextException;

/**
 * A small spreadsheet. Typing replaces a cell; Enter, F2 or a second click edits it. The workbench
 * finds {@link #cut}, {@link #copy}, {@link #paste} and {@link #selectAll} by their names.
 */
public final class CellGrid extends Canvas {
  private static final int MAX_ROWS_IN_VIEW = 12;

  private final Cells cells;
  private final GridSheet sheet;
  private final GridViewport viewport;
  private final GridEditor editor;

  /** Two corners of the selection, as (column, row). */
  private Point cursor = new Point(0, 0);

  private Point anchor = cursor;
  private Hint refusal;
  private Point measured;
  private Menu choices;

  /** Sends {@link SWT#Selection} whenever {@link #hint} may have changed. */
  public CellGrid(Composite parent, Cells cells) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.cells = cells;

    sheet = new GridSheet(cells);
    editor = new GridEditor(this, cells);
    viewport = new GridViewport(this, sheet, this::repaint);
    addListener(SWT.Resize, event -> viewport.fit(sheet.size(cells.rows())));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.FocusIn, event -> changed());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.MouseDown, this::pressed);
    addListener(SWT.MouseMove, this::dragged);
    addListener(SWT.MouseHover, this::hovered);
    addListener(SWT.KeyDown, this::keyed);
    addListener(SWT.Traverse, this::traversed);
    Menu menu = new Menu(this);
    item(menu, "&Copy", this::copy);
    item(menu, "&Paste", this::paste);
    item(menu, "Select &All", this::selectAll);
    setMenu(menu);
  }

  /** Shows the cells as they are now. */
  public void refresh() {
    GC gc = new GC(this);
    try {
      sheet.measure(gc);
    } finally {
      gc.dispose();
    }
    Point size = sheet.size(cells.rows());
    if (!size.equals(measured)) {
      measured = size;
      Relayout.request(this);
    }
    cursor = inside(cursor);
    anchor = inside(anchor);
    // An empty grid is hidden, and GTK complains if that is measured.
    viewport.fit(isEmpty() ? new Point(0, 0) : size);
    editor.refresh();
    repaint();
  }

  public Cells cells() {
    return cells;
  }

  public int row() {
    return cursor.y;
  }

  public int column() {
    return cursor.x;
  }

  /** Moves the cursor, and gives the grid the focus. */
  public void select(int row, int column) {
    editor.close(true);
    forceFocus();
    moveTo(new Point(column, row), false);
  }

  /** Selects a block of columns and rows, with the cursor at its first cell. */
  public void select(Rectangle block) {
    select(block.y + block.height - 1, block.x + block.width - 1);
    moveTo(new Point(block.x, block.y), true);
  }

  /** The list of the cell under the cursor, as a menu that has yet to be shown. */
  public Menu choiceMenu() {
    if (choices != null) {
      choices.dispose();
    }
    choices = new Menu(this);
    ChoiceMenu.fill(choices, cells.choices(cursor.y, cursor.x), this::enter);
    return choices;
  }

  /** Has the same effect as typing the text and pressing Enter, but leaves the cursor. */
  public void enter(String text) {
    if (isEmpty()) {
      return;
    }
    editor.close(true);
    cells.endTyping(true);
    try {
      type(text);
      refuse(null);
    } catch (TextException refused) {
      refuse(refused);
    }
    cells.endTyping(true);
  }

  /** What to say about the cell under the cursor. */
  public Hint hint() {
    if (refusal != null) {
      return refusal;
    }
    return isEmpty() ? Hint.help("") : cells.hint(cursor.y, cursor.x);
  }

  /** Copies the selection in the form that spreadsheets take. */
  public void copy() {
    Rectangle range = selection();
    StringJoiner lines = new StringJoiner("\n");
    for (int row = range.y; row < range.y + range.height; row++) {
      StringJoiner line = new StringJoiner("\t");
      for (int column = range.x; column < range.x + range.width; column++) {
        line.add(cells.text(row, column).replaceAll("\\s+", " "));
      }
      lines.add(line.toString());
    }
    if (lines.length() > 0) {
      Clipboard clipboard = new Clipboard(getDisplay());
      clipboard.setContents(
          new Object[] {lines.toString()}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  public void cut() {
    copy();
    clear();
  }

  public void paste() {
    Clipboard clipboard = new Clipboard(getDisplay());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    paste(Objects.toString(text, ""));
  }

  public void selectAll() {
    anchor = new Point(cells.columns() - 1, cells.rows() - 1);
    cursor = new Point(0, 0);
    redraw();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    Point size = sheet.size(Math.min(cells.rows(), MAX_ROWS_IN_VIEW));
    int barBeside = cells.rows() > MAX_ROWS_IN_VIEW ? Widgets.SCROLL_BAR : 0;
    int barBelow = width != SWT.DEFAULT && width < size.x + barBeside ? Widgets.SCROLL_BAR : 0;
    return new Point(width == SWT.DEFAULT ? size.x + barBeside : width, size.y + barBelow);
  }

  @Override
  public boolean setFocus() {
    return editor.isOpen() ? super.setFocus() : forceFocus();
  }

  void paste(String text) {
    Rectangle range = selection();
    try {
      cells.paste(range.y, range.x, text);
      refuse(null);
    } catch (TextException refused) {
      refuse(refused);
    }
  }

  void type(String text) throws TextException {
    if (cells.fillsSelection()) {
      cells.fill(selection(), text);
    } else {
      cells.type(cursor.y, cursor.x, text);
    }
  }

  /** Whether typing goes into several cells, which then stay selected for the next value. */
  boolean isFilling() {
    return cells.fillsSelection() && !cursor.equals(anchor);
  }

  /** Shows why text was not taken; null once it has been. */
  void refuse(TextException refused) {
    refusal = refused == null ? null : Hint.error(refused.getMessage());
    changed();
  }

  /** Moves the cursor by columns and rows. */
  void step(int columns, int rows, boolean extend) {
    moveTo(new Point(cursor.x + columns, cursor.y + rows), extend);
  }

  /** Moves the cursor in reading order, unless it is at that end. */
  boolean advance(int direction) {
    int next = cursor.y * cells.columns() + cursor.x + direction;
    if (next < 0 || next >= cells.rows() * cells.columns()) {
      return false;
    }
    moveTo(new Point(next % cells.columns(), next / cells.columns()), false);
    return true;
  }

  /** Where the cell under the cursor is drawn. */
  public Rectangle cursorBounds() {
    return isEmpty() ? getClientArea() : sheet.bounds(cursor, viewport.scroll());
  }

  private void moveTo(Point cell, boolean extend) {
    cursor = inside(cell);
    anchor = extend ? anchor : cursor;
    if (!isEmpty()) {
      viewport.reveal(cursor);
      Widgets.scrollIntoView(this, cursorBounds());
    }
    refuse(null);
  }

  private void pressed(Event event) {
    Point cell = sheet.cellAt(event.x, event.y, viewport.scroll());
    boolean again = isFocusControl() && cell.equals(cursor) && cell.equals(anchor);
    editor.close(true);
    forceFocus();
    if (event.button == 1 && event.y < sheet.corner().y) {
      select(new Rectangle(cell.x, 0, 1, cells.rows()));
    } else if (event.button == 1 && isOnArrow(cell, event.x)) {
      moveTo(cell, false);
      offerChoices();
    } else if (event.button == 1 && (again || event.count == 2)) {
      editor.open(null);
    } else if (event.button == 1 || !selection().contains(cell)) {
      moveTo(cell, (event.stateMask & SWT.SHIFT) != 0);
    }
  }

  private boolean isOnArrow(Point cell, int x) {
    if (isEmpty() || !cells.hasChoices(cell.y, cell.x)) {
      return false;
    }
    Rectangle box = sheet.bounds(cell, viewport.scroll());
    return x > box.x + box.width - GridSheet.ARROW;
  }

  private void offerChoices() {
    if (!isEmpty() && cells.hasChoices(cursor.y, cursor.x)) {
      Rectangle box = cursorBounds();
      Menu menu = choiceMenu();
      menu.setLocation(toDisplay(box.x, box.y + box.height));
      menu.setVisible(true);
    }
  }

  private void dragged(Event event) {
    boolean inCells = event.y >= sheet.corner().y || cursor.y > 0;
    if ((event.stateMask & SWT.BUTTON1) != 0 && !editor.isOpen() && inCells) {
      moveTo(sheet.cellAt(event.x, event.y, viewport.scroll()), true);
    }
  }

  private void hovered(Event event) {
    Point cell = sheet.cellAt(event.x, event.y, viewport.scroll());
    boolean over = !isEmpty() && cells.hint(cell.y, cell.x).isProblem();
    setToolTipText(
        over ? LegacyActionTools.escapeMnemonics(cells.hint(cell.y, cell.x).text()) : null);
  }

  private void keyed(Event event) {
    boolean extend = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> step(-1, 0, extend);
      case SWT.ARROW_RIGHT -> step(1, 0, extend);
      case SWT.ARROW_UP -> step(0, -1, extend);
      case SWT.ARROW_DOWN -> {
        if ((event.stateMask & SWT.ALT) == 0) {
          step(0, 1, extend);
        } else {
          offerChoices();
        }
      }
      case SWT.HOME -> step(-cursor.x, 0, extend);
      case SWT.END -> step(cells.columns(), 0, extend);
      case SWT.PAGE_UP -> step(0, -MAX_ROWS_IN_VIEW, extend);
      case SWT.PAGE_DOWN -> step(0, MAX_ROWS_IN_VIEW, extend);
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> editor.open(null);
      case SWT.DEL, SWT.BS -> clear();
      default -> {
        if (event.character < ' '
            || (event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) == SWT.MOD1) {
          return;
        }
        editor.open(String.valueOf(event.character));
      }
    }
    event.doit = false;
  }

  private void traversed(Event event) {
    boolean tab =
        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    boolean leave = (event.stateMask & SWT.CTRL) != 0;
    event.doit = tab && (leave || !advance(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1));
  }

  private void clear() {
    try {
      if (!isEmpty()) {
        cells.fill(selection(), "");
      }
    } catch (TextException refused) {
      refuse(refused);
    }
    cells.endTyping(true);
  }

  private void paint(GC gc) {
    if (!isEmpty()) {
      Point shown = isFocusControl() || editor.isOpen() || cells.fillsSelection() ? cursor : null;
      sheet.paint(gc, ControlColours.of(this), getSize(), viewport.scroll(), selection(), shown);
    }
  }

  /** In columns and rows. */
  public Rectangle selection() {
    Rectangle corner = new Rectangle(cursor.x, cursor.y, 1, 1);
    return isEmpty()
        ? new Rectangle(0, 0, 0, 0)
        : corner.union(new Rectangle(anchor.x, anchor.y, 1, 1));
  }

  private Point inside(Point cell) {
    return new Point(
        Math.max(0, Math.min(cell.x, cells.columns() - 1)),
        Math.max(0, Math.min(cell.y, cells.rows() - 1)));
  }

  private boolean isEmpty() {
    return cells.rows() == 0 || cells.columns() == 0;
  }

  private void repaint() {
    editor.place();
    redraw();
  }

  private void changed() {
    redraw();
    notifyListeners(SWT.Selection, new Event());
  }

  private static void item(Menu menu, String text, Runnable work) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> work.run());
  }
}
