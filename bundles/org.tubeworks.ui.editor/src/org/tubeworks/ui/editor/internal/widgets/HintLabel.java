package org.tubeworks.ui.editor.internal.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Wrapping text in the colour of its severity. */
public final class HintLabel {
  private final Label label;
  private Hint hint = Hint.help("");

  public HintLabel(FormToolkit toolkit, Composite parent) {
    label = toolkit.createLabel(parent, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    // A theme restyles labels whenever it likes, and knows nothing of severities.
    label.addPaintListener(event -> colour());
  }

  public Label control() {
    return label;
  }

  public void show(Hint next) {
    if (!next.equals(hint)) {
      hint = next;
      label.setText(LegacyActionTools.escapeMnemonics(hint.text()));
      colour();
      if (((GridData) label.getLayoutData()).heightHint == SWT.DEFAULT) {
        Relayout.request(label);
      }
    }
  }

  private void colour() {
    Color wanted = ControlColours.of(label.getParent()).severity(hint.severity());
    if (!wanted.equals(label.getForeground())) {
      label.setForeground(wanted);
    }
  }
}
