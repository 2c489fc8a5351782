package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tubeworks.model.Scenario;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Total;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.io.Features;
import org.tubeworks.ui.editor.internal.edit.Elements;
import org.tubeworks.ui.editor.internal.edit.Formulas;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** One list of the study as a table, with the buttons that add, remove and order its rows. */
public final class ElementTable implements PagePart {
  private static final int HEADING = 64;

  private final Surface surface;
  private final EReference list;
  private final Supplier<? extends EObject> owner;
  private final String noun;
  private final Columns columns;
  private final ElementCells cells;
  private final Composite box;
  private final Label heading;
  private final CellGrid grid;
  private final Button add;
  private final Button up;
  private final Button down;
  private final List<Button> rowButtons = new ArrayList<>();
  private final HintLabel note;
  private EObject selected;

  /** The table is hidden while there is no owner. The noun says what one row is. */
  public ElementTable(
      Surface surface,
      Composite parent,
      String noun,
      EReference list,
      Supplier<? extends EObject> owner) {
    this.surface = surface;
    this.noun = noun;
    this.list = list;
    this.owner = owner;
    columns = Columns.of(list.getEReferenceType());
    box = surface.box(parent, 1);
    Composite bar = surface.box(box, 7);
    heading = surface.heading(bar, title());
    if (list.getEContainingClass() == Literals.SUBSYSTEM) {
      GridDataFactory.swtDefaults().hint(HEADING, SWT.DEFAULT).applyTo(heading);
    }
    add = surface.button(bar, "Add", "Add " + noun, this::add);
    // Its tip would cover the new row.
    add.setToolTipText(null);
    Button remove = surface.button(bar, "Remove", "Remove the selected " + noun, this::remove);
    up = surface.button(bar, "↑", "Move the selected " + noun + " up", () -> move(-1));
    down = surface.button(bar, "↓", "Move the selected " + noun + " down", () -> move(1));
    rowButtons.addAll(List.of(remove, up, down));
    if (!columns.groups().isEmpty()) {
      rowButtons.add(columns.button(surface, bar, "Show more columns of the " + noun + "s"));
    }
    note = surface.note(bar, "");
    ((GridData) note.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    cells = new ElementCells(surface, list, columns);
    grid = surface.grid(box, title(), cells);
    grid.addListener(SWT.Selection, event -> showSelection());
  }

  /** The element under the cursor, or null. */
  public EObject selected() {
    return cells.rows() == 0 ? null : cells.elements.get(grid.row());
  }

  /** A table below this one, for a list of whichever row is selected here. */
  public ElementTable details(String detailNoun, EReference detailList) {
    grid.addListener(
        SWT.Selection,
        event -> {
          if (selected() != selected) {
            surface.refresh();
          }
        });
    return new ElementTable(surface, box.getParent(), detailNoun, detailList, this::selected);
  }

  @Override
  public void refresh() {
    cells.show(owner.get());
    Widgets.show(box, owner.get() != null);
    Widgets.show(grid, cells.rows() > 0);
    grid.refresh();
    selected = selected();
    rowButtons.forEach(button -> Widgets.show(button, cells.rows() > 0));
    if (owner.get() instanceof Total || owner.get() instanceof Scenario) {
      Widgets.setText(heading, title() + " of " + Names.of(owner.get()));
    }

    showSelection();
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    if (feature == list && element == owner.get()) {
      add.setFocus();
      return true;
    }
    EObject master = feature instanceof EReference ? element : element.eContainer();
    if (master != null && cells.elements.contains(master)) {
      // The table of details comes next, and needs its row selected.
      grid.select(cells.elements.indexOf(master), 0);
      return false;
    }
    if (!cells.elements.contains(element)) {
      return false;
    }
    String name = feature == null ? cells.names.get(0) : feature.getName();
    columns.show(List.of(name), true);
    surface.refresh();
    grid.select(cells.elements.indexOf(element), Math.max(0, cells.names.indexOf(name)));
    return true;
  }

  private String title() {
    return Names.label(noun) + "s";
  }

  private void showSelection() {
    String help =
        selected() instanceof Transfer transfer && transfer.eContainer() != null
            ? Formulas.of(transfer)
            : cells.rows() > 0 ? "" : "None. " + Features.help(list.getEReferenceType());
    note.show(surface.problem(owner.get(), list).orElse(Hint.help(help)));
    up.setEnabled(grid.row() > 0);
    down.setEnabled(grid.row() + 1 < cells.rows());
  }

  private void add() {
    edit("Add ", () -> Elements.add(owner.get(), list, 1));
    grid.select(cells.rows() - 1, 0);
  }

  private void remove() {
    edit("Remove ", () -> Elements.remove(selected()));
    grid.select(grid.row(), grid.column());
  }

  private void move(int by) {
    edit("Move ", () -> Elements.move(selected(), by));
    grid.select(grid.row() + by, grid.column());
  }

  private void edit(String verb, Runnable change) {
    surface.document().edit(verb + Names.label(noun), change);
  }
}
