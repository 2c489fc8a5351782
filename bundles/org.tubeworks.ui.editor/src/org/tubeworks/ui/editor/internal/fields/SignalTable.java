package org.tubeworks.ui.editor.internal.fields;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.Features;
import org.tubeworks.ui.editor.internal.edit.SignalKind;
import org.tubeworks.ui.editor.internal.edit.Signals;
import org.tubeworks.ui.editor.internal.widgets.Grid;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** The states, inputs or loads of a subsystem, with the buttons that add, remove and order them. */
public final class SignalTable implements Part {
  private final Surface surface;
  private final SignalKind kind;
  private final Supplier<Subsystem> subsystem;
  private final SignalCells cells;
  private final Grid grid;
  private final Button add;
  private final Button remove;
  private final Button up;
  private final Button down;
  private final HintLabel note;

  public SignalTable(
      Surface surface, Composite parent, SignalKind kind, Supplier<Subsystem> subsystem) {
    this.surface = surface;
    this.kind = kind;
    this.subsystem = subsystem;
    String noun = kind.title().toLowerCase(Locale.ROOT);
    Composite box = surface.box(parent, 1);
    Composite bar = surface.box(box, 6);
    GridDataFactory.swtDefaults()
        .hint(56, SWT.DEFAULT)
        .applyTo(surface.heading(bar, kind.title() + "s"));
    add = surface.button(bar, "Add", "Add " + noun, this::add);
    remove = surface.button(bar, "Remove", "Remove the selected " + noun, this::remove);
    up = surface.button(bar, "↑", "Move the selected " + noun + " up", () -> move(-1));
    down = surface.button(bar, "↓", "Move the selected " + noun + " down", () -> move(1));
    note = surface.note(bar, "");
    ((GridData) note.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    cells = new SignalCells(surface, kind);
    grid = surface.grid(box, kind.title() + "s", cells);
    grid.addListener(SWT.Selection, event -> enableButtons());
  }

  @Override
  public void refresh() {
    cells.show(subsystem.get());
    grid.refresh();
    Widgets.show(grid, cells.rows() > 0);
    List.of(remove, up, down).forEach(button -> Widgets.show(button, cells.rows() > 0));
    note.show(
        surface
            .problem(subsystem.get(), kind.list())
            .orElse(
                Hint.help(
                    cells.rows() > 0
                        ? ""
                        : "None. " + Features.help(kind.list().getEReferenceType()))));
    enableButtons();
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    if (feature == kind.list()) {
      add.setFocus();
      return true;
    }
    if (cells.rowOf(element) < 0) {
      return false;
    }
    grid.select(cells.rowOf(element), cells.columnOf(feature));
    return true;
  }

  private void enableButtons() {
    up.setEnabled(grid.row() > 0);
    down.setEnabled(grid.row() + 1 < cells.rows());
  }

  private void add() {
    edit("Add ", () -> Signals.add(subsystem.get(), kind, 1));
    grid.select(cells.rows() - 1, 0);
  }

  private void remove() {
    edit("Remove ", () -> Signals.remove(subsystem.get(), kind, grid.row()));
    grid.select(grid.row(), grid.column());
  }

  private void move(int by) {
    edit("Move ", () -> Signals.move(subsystem.get(), kind, grid.row(), grid.row() + by));
    grid.select(grid.row() + by, grid.column());
  }

  private void edit(String verb, Runnable change) {
    surface.document().edit(verb + kind.title(), change);
  }
}
