package org.tubeworks.ui.editor.internal.widgets;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Collects the controls of a page whose size may have changed. Measuring all of them at every
 * keystroke would make typing lag.
 */
public final class Relayout {
  private static final String KEY = Relayout.class.getName();

  private final Composite page;
  private final Set<Control> stale = new LinkedHashSet<>();

  public Relayout(Composite page) {
    this.page = page;
    page.setData(KEY, this);
  }

  /** Notes a control with the page that it is on, if any. */
  public static void request(Control control) {
    for (Composite around = control.getParent(); around != null; around = around.getParent()) {
      if (around.getData(KEY) instanceof Relayout relayout) {
        relayout.stale.add(control);
        return;
      }
    }
  }

  /** Lays out what has been noted, and returns whether there was anything. */
  public boolean run() {
    Control[] changed = stale.stream().filter(c -> !c.isDisposed()).toArray(Control[]::new);
    stale.clear();
    if (changed.length > 0) {
      page.layout(changed);
    }
    return changed.length > 0;
  }
}
