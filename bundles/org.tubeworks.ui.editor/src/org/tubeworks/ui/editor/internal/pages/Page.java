package org.tubeworks.ui.editor.internal.pages;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.ui.editor.internal.fields.PagePart;
import org.tubeworks.ui.editor.internal.fields.Session;

/** A tab of the editor. Its widgets are made when it is first shown. */
public abstract class Page implements PagePart {
  protected final Session session;
  private final String title;

  protected Page(Session session, String title) {
    this.session = session;
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Fills the empty tab. */
  public abstract void create(Composite tab);

  /** What gets the focus with the page; null for its first control. */
  public Control firstFocus() {
    return null;
  }

  /** Whether this is the page for that element's fields. */
  public boolean shows(EObject element, EStructuralFeature feature) {
    return false;
  }
}
