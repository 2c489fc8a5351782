package org.tubeworks.ui.editor.internal.fields;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.ui.editor.internal.edit.MatrixSlot;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** A matrix that is designed automatically unless the user ticks a box and gives it. */
public final class OwnMatrixField implements PagePart {
  private final Binding binding;
  private final Button toggle;

  public OwnMatrixField(Surface surface, Composite parent, String text, Binding binding) {
    this.binding = binding;
    String name = Names.label(binding.feature());
    toggle = surface.toolkit().createButton(parent, text, SWT.CHECK);
    toggle.addListener(SWT.Selection, event -> surface.document().edit(name, this::flip));
    surface.explain(toggle, () -> surface.hint(binding.owner().get(), binding.feature()));
    Composite body = surface.flow(parent);
    ((GridData) body.getLayoutData()).horizontalIndent = 20;
    surface.add(new MatrixField(surface, body, name, "", binding).shownIf(this::isGiven));
    surface.add(() -> Widgets.show(body, isGiven()));
  }

  @Override
  public void refresh() {
    toggle.setSelection(isGiven());
    toggle.setEnabled(isGiven() || (binding.owner().get() != null && !slot().rows().isEmpty()));
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    if (binding.is(element, feature)) {
      toggle.setFocus();
      return true;
    }
    return false;
  }

  /** Generators start as the axes, and a gain as zero. */
  private void flip() {
    if (isGiven()) {
      binding.write().accept("");
      return;
    }
    MatrixSlot slot = slot();
    double[][] entries = slot.read().orElseThrow();
    for (int i = 0; slot.hasGenerators() && i < entries.length; i++) {
      entries[i][i] = 1;
    }
    slot.write(entries);
  }

  private boolean isGiven() {
    return !binding.text().isBlank();
  }

  private MatrixSlot slot() {
    return MatrixSlot.of(binding.owner().get(), binding.feature());
  }
}
