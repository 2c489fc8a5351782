package org.tubeworks.ui.editor.internal.fields;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.model.io.Features;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** A text box that stores each keystroke, and makes one undo step of them. */
public final class TextField implements PagePart {
  private final Surface surface;
  private final Binding binding;
  private final String name;
  private final Text box;
  private final ProblemIcon icon;
  private Function<String, Optional<String>> guard = text -> Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private boolean busy;

  /** What the box was last made to agree with. */
  private String stored;

  private EObject owner;

  public TextField(Surface surface, Composite parent, String name, Binding binding, int width) {
    this.surface = surface;
    this.binding = binding;
    this.name = name;

    box = Widgets.named(surface.toolkit().createText(parent, "", SWT.SINGLE | SWT.BORDER), name);
    box.setMessage(Features.defaultText(binding.feature()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(width, SWT.DEFAULT)
        .indent(ProblemIcon.INDENT, 0)
        .applyTo(box);
    icon = new ProblemIcon(box);
    box.addListener(SWT.Modify, event -> typed());
    box.addListener(SWT.FocusIn, event -> box.selectAll());
    box.addListener(SWT.FocusOut, event -> left());

    surface.explain(box, this::hint);
  }

  /** Keeps text out of the model while the guard gives a reason against it. */
  public TextField guardedBy(Function<String, Optional<String>> reasonAgainst) {
    guard = reasonAgainst;
    return this;
  }

  /** Lets the box take the spare width of its row. */
  public TextField widened() {
    ((GridData) box.getLayoutData()).grabExcessHorizontalSpace = true;
    return this;
  }

  public Text control() {
    return box;
  }

  @Override
  public void refresh() {
    if (!busy && (!binding.text().equals(stored) || binding.owner().get() != owner)) {
      showStored();
    }
    icon.show(hint());
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    if (!binding.is(element, feature)) {
      return false;
    }
    box.setFocus();
    box.selectAll();
    return true;
  }

  private Hint hint() {
    return refusal
        .map(Hint::error)
        .orElseGet(() -> surface.hint(binding.owner().get(), binding.feature()));
  }

  private void typed() {
    if (busy) {
      return;
    }
    refusal = guard.apply(box.getText());
    busy = true;
    try {
      if (refusal.isEmpty()) {
        surface.document().retype(name, () -> binding.write().accept(box.getText()));
      }
    } finally {
      busy = false;
    }
    stored = binding.text();
    owner = binding.owner().get();
    icon.show(hint());
    surface.showHelp();
  }

  private void left() {
    if (refusal.isPresent()) {
      surface.document().cancelTyping();
      showStored();
      icon.show(hint());
      surface.showHelp();
    }
    surface.document().endTyping();
  }

  private void showStored() {
    refusal = Optional.empty();
    stored = binding.text();
    owner = binding.owner().get();
    busy = true;
    box.setText(stored);
    box.setSelection(box.isFocusControl() ? stored.length() : 0);
    busy = false;
  }
}
