package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.tubeworks.model.Study;
import org.tubeworks.ui.editor.internal.StudyEditor;
import org.tubeworks.ui.editor.internal.diagram.Diagram;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Cells;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** Works the study editor through its widgets, which it finds by the names a screen reader gets. */
class Forms {
  final StudyEditor editor;
  private final CTabFolder tabs;

  Forms(StudyEditor editor) {
    this.editor = editor;
    tabs = Ui.all(editor.getHeaderForm().getForm(), CTabFolder.class).get(0);
  }

  static Forms open(String name, String text) throws CoreException {
    return new Forms(Ui.open(name, text));
  }

  Study study() {
    return editor.getAdapter(Study.class);
  }

  IFile file() {
    return editor.getEditorInput().getAdapter(IFile.class);
  }

  Control root() {
    return editor.getHeaderForm().getForm();
  }

  Control page() {
    return tabs.getSelection().getControl();
  }

  String pageTitle() {
    return tabs.getSelection().getText();
  }

  void turnTo(String title) {
    Event event = new Event();
    event.item =
        Arrays.stream(tabs.getItems())
            .filter(tab -> tab.getText().equals(title))
            .findAny()
            .orElseThrow();
    tabs.setSelection((CTabItem) event.item);
    tabs.notifyListeners(SWT.Selection, event);
    Ui.settle();
  }

  <T extends Control> T find(Class<T> type, String name) {
    return Ui.all(page(), type).stream()
        .filter(control -> name.equals(Widgets.nameOf(control)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The page shows no " + name));
  }

  /** Presses the button with that tooltip. */
  void press(String name) {
    Ui.press(find(Button.class, name));
  }

  /** Replaces a field's text key by key, and leaves the field. */
  void type(String name, String text) {
    Text box = find(Text.class, name);
    keys(box, text);
    box.notifyListeners(SWT.FocusOut, new Event());
  }

  void choose(String name, String item) {
    Combo combo = find(Combo.class, name);
    assertTrue(combo.indexOf(item) >= 0, item + " is among " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }

  /** Types into consecutive cells of a row, ending each with Tab. */
  void cells(String name, int row, int column, String... texts) {
    CellGrid grid = find(CellGrid.class, name);
    grid.select(row, column);
    for (String text : texts) {
      key(grid, SWT.F2);
      Text box = Ui.all(grid, Text.class).get(0);
      keys(box, text);
      Event tab = new Event();
      tab.detail = SWT.TRAVERSE_TAB_NEXT;
      box.notifyListeners(SWT.Traverse, tab);
    }
    Ui.settle();
  }

  /** Types into the cell of a column with that heading. */
  void cell(String name, int row, String heading, String text) {
    cells(name, row, column(name, heading), text);
  }

  int column(String name, String heading) {
    assertTrue(headings(name).contains(heading), heading + " is among " + headings(name));
    return headings(name).indexOf(heading);
  }

  List<String> headings(String name) {
    Cells cells = find(CellGrid.class, name).cells();
    return IntStream.range(0, cells.columns()).mapToObj(cells::columnLabel).toList();
  }

  /** Picks from the menu of the button with that tooltip. */
  void menu(String button, String item) {
    pick(find(Button.class, button).getMenu(), item);
  }

  static void pick(Menu menu, String text) {
    menu.notifyListeners(SWT.Show, new Event());
    Arrays.stream(menu.getItems())
        .filter(item -> item.getText().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The menu has no " + text))
        .notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }

  /** Follows the link with that text. */
  void follow(String text) {
    Event enter = new Event();
    enter.character = SWT.CR;
    Ui.all(page(), Hyperlink.class).stream()
        .filter(link -> link.getText().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The page has no link " + text))
        .notifyListeners(SWT.KeyDown, enter);
    Ui.settle();
  }

  /** Types into whatever is selected in a grid, and presses Enter. */
  static void enter(CellGrid grid, String text) {
    key(grid, SWT.F2);
    Text box = Ui.all(grid, Text.class).get(0);
    keys(box, text);
    Event enter = new Event();
    enter.detail = SWT.TRAVERSE_RETURN;
    box.notifyListeners(SWT.Traverse, enter);
    Ui.settle();
  }

  /** Pastes through the system's clipboard. */
  void paste(String name, String text) {
    Clipboard clipboard = new Clipboard(tabs.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    CellGrid grid = find(CellGrid.class, name);
    grid.select(0, 0);
    grid.paste();
    clipboard.dispose();
    Ui.settle();
  }

  /** Presses the mouse on one element of the diagram, and releases it on another or the same. */
  void drag(EObject from, EObject to) {
    Diagram diagram = find(Diagram.class, "Diagram");
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      Point at = diagram.locate(type == SWT.MouseDown ? from : to);
      Event event = new Event();
      event.x = at.x;
      event.y = at.y;
      event.button = 1;
      event.stateMask = SWT.BUTTON1;
      diagram.notifyListeners(type, event);
    }
    Ui.settle();
  }

  /** Whether some label of the editor contains the text. */
  boolean says(String text) {
    return Ui.all(root(), Label.class).stream().anyMatch(label -> label.getText().contains(text));
  }

  List<IMarker> markers() {
    try {
      return List.of(file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException failure) {
      throw new AssertionError(failure);
    }
  }

  static Control focusIn(Control page) {
    page.getShell().forceActive();
    Ui.settle();
    return page.getDisplay().getFocusControl();
  }

  static void key(Control control, int code) {
    Event event = new Event();
    event.keyCode = code;
    control.notifyListeners(SWT.KeyDown, event);
  }

  private static void keys(Text box, String text) {
    box.selectAll();
    box.insert("");
    text.codePoints().forEach(character -> box.insert(Character.toString(character)));
  }
}
