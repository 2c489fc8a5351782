package org.tubeworks.ui.editor.internal.fields;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.ui.editor.internal.widgets.Hint;

/** The icon beside a field that has a problem, which it explains on hover. */
final class ProblemIcon {
  /** The room that the icon needs to the left of its control. */
  static final int INDENT = 6;

  private final ControlDecoration decoration;

  ProblemIcon(Control control) {
    decoration = new ControlDecoration(control, SWT.LEFT | SWT.TOP, control.getParent());
    decoration.hide();
  }

  void show(Hint hint) {
    if (!hint.isProblem()) {
      decoration.hide();
      return;
    }
    String kind =
        hint.severity() == IMarker.SEVERITY_ERROR
            ? FieldDecorationRegistry.DEC_ERROR
            : FieldDecorationRegistry.DEC_WARNING;
    decoration.setImage(FieldDecorationRegistry.getDefault().getFieldDecoration(kind).getImage());
    decoration.setDescriptionText(hint.text());
    decoration.show();
  }
}
