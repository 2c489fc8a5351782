package org.tubeworks.ui.editor.internal.fields;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tubeworks.ui.editor.internal.edit.MatrixSlot;
import org.tubeworks.ui.editor.internal.edit.Values;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/**
 * A matrix as a grid; one that is malformed as its text, to be mended. Hidden while it is empty.
 */
public final class MatrixField implements PagePart {
  private final Surface surface;
  private final Binding binding;
  private final Composite box;
  private final Label caption;
  private final MatrixGrid cells;
  private final CellGrid grid;
  private final Composite generatorButtons;
  private final Button removeGenerator;
  private final Composite repair;
  private final TextField raw;
  private final Button resize;
  private final HintLabel problem;
  private BooleanSupplier wanted = () -> true;

  public MatrixField(
      Surface surface, Composite parent, String name, String title, Binding binding) {
    this.surface = surface;
    this.binding = binding;
    box = surface.box(parent, 2);
    caption = surface.label(box, title);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(caption);
    Widgets.show(caption, !title.isEmpty());
    cells = new MatrixGrid(surface, name);
    grid = surface.grid(box, name, cells);
    generatorButtons = surface.box(box, 1);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(generatorButtons);
    surface.button(generatorButtons, "+", "Add a column to " + name, cells::addColumn);
    removeGenerator =
        surface.button(
            generatorButtons,
            "−",
            "Remove the selected column of " + name,
            () -> cells.removeColumn(grid.column()));
    repair = surface.box(box, 2);
    ((GridData) repair.getLayoutData()).horizontalSpan = 2;
    raw = new TextField(surface, repair, name + " as Text", binding, 220).widened();
    resize =
        surface.button(
            repair,
            "Resize",
            "Cut or pad " + name + " to fit the signals",
            () -> surface.document().edit("Resize", () -> slot().fit()));
    problem = surface.note(box, "");
    GridDataFactory.fillDefaults().span(2, 1).hint(220, SWT.DEFAULT).applyTo(problem.control());
    raw.control().addListener(SWT.FocusOut, event -> box.getDisplay().asyncExec(this::settle));
  }

  /** Hides the field unless the condition holds. */
  public MatrixField shownIf(BooleanSupplier condition) {
    wanted = condition;
    return this;
  }

  public void setTitle(String title) {
    Widgets.setText(caption, title);
  }

  @Override
  public void refresh() {
    MatrixSlot slot = binding.owner().get() != null && wanted.getAsBoolean() ? slot() : null;
    boolean sound = cells.show(slot);
    Optional<Hint> notice =
        slot == null ? Optional.empty() : surface.problem(slot.owner(), slot.feature());
    // The text box must not vanish under the user's hands at the keystroke that mends it.
    boolean mending = slot != null && (!sound || raw.control().isFocusControl());
    Widgets.show(box, mending || cells.columns() > 0);
    Widgets.show(grid, sound);
    Widgets.show(repair, mending);
    Widgets.show(generatorButtons, sound && slot != null && slot.hasGenerators());
    removeGenerator.setEnabled(cells.columns() > 1);
    Widgets.show(problem.control(), notice.isPresent());
    notice.ifPresent(problem::show);
    grid.refresh();
    if (mending) {
      raw.refresh();
      resize.setEnabled(!sound && Values.matrix(binding.text()).isPresent());
    }
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    if (!binding.is(element, feature) || !box.getVisible()) {
      return false;
    }
    if (repair.getVisible()) {
      return raw.reveal(element, feature);
    }
    grid.select(0, 0);
    return true;
  }

  private void settle() {
    if (!box.isDisposed() && box.isVisible()) {
      surface.refresh();
    }
  }

  private MatrixSlot slot() {
    return MatrixSlot.of(binding.owner().get(), binding.feature());
  }
}
