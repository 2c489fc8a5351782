package org.tubeworks.ui.editor.internal;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;

/**
 * A message across the top of the editor, with buttons. It does not interrupt, as a dialog would.
 */
final class EditorBanner {
  private final Form form;
  private final FormToolkit toolkit;
  private String shown;

  EditorBanner(Form form, FormToolkit toolkit) {
    this.form = form;
    this.toolkit = toolkit;
  }

  /** Each choice also takes the banner away. */
  void show(String message, Map<String, Runnable> choices) {
    if (message.equals(shown)) {
      return;
    }
    hide();
    shown = message;
    Composite row = toolkit.createComposite(form.getHead());
    GridLayoutFactory.fillDefaults().numColumns(1 + choices.size()).margins(4, 2).applyTo(row);
    HintLabel label = new HintLabel(toolkit, row);
    label.show(new Hint(IMarker.SEVERITY_WARNING, message));
    ((GridData) label.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    new TreeMap<>(choices)
        .forEach(
            (text, choice) ->
                toolkit
                    .createButton(row, text, SWT.PUSH)
                    .addListener(
                        SWT.Selection,
                        event -> {
                          hide();
                          choice.run();
                        }));
    form.setHeadClient(row);
  }

  void hide() {
    Control row = form.getHeadClient();
    shown = null;
    if (row != null) {
      form.setHeadClient(null);
      row.dispose();
    }
  }
}
