package org.tubeworks.ui.editor.internal.pages;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.fields.Surface;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.ControlColours;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Relayout;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** A page of fields above a line of help. While the source is unreadable it says so instead. */
abstract class FormPage extends Page {
  private static final int MARGIN = 8;

  /** GTK complains about a scroll bar in a control that has no size yet. */
  private static final int FIRST_SIZE = 600;

  protected Surface surface;
  protected final String introduction;
  private final StackLayout faces = new StackLayout();
  private Composite form;
  private Relayout relayout;
  private Composite unreadable;
  private HintLabel fault;
  private HintLabel helpLine;
  private ScrolledComposite scroller;

  /** The introduction stands on the help line at first; if empty, there is no such line. */
  FormPage(Session session, String title, String introduction) {
    super(session, title);
    this.introduction = introduction;
  }

  /** Adds the page's fields to a column. */
  protected abstract void fill(Composite body);

  /**
   * Where hints go; by default to the foot of the page, which is there only if it has an
   * introduction.
   */
  protected void showHint(Hint hint) {
    helpLine.show(hint);
    // A long text may not fit the lines.
    helpLine.control().setToolTipText(helpLine.control().getText());
  }

  @Override
  public final void create(Composite tab) {
    FormToolkit toolkit = session.getToolkit();
    tab.setLayout(faces);
    form = toolkit.createComposite(tab);
    form.setSize(FIRST_SIZE, FIRST_SIZE);
    relayout = new Relayout(form);
    GridLayoutFactory.fillDefaults().margins(MARGIN, 2).spacing(0, 3).applyTo(form);
    Composite body = toolkit.createComposite(form);
    GridLayoutFactory.fillDefaults().applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(body);
    Canvas rule = new Canvas(form, SWT.NO_FOCUS);
    rule.addPaintListener(
        event -> {
          event.gc.setForeground(ControlColours.of(form).line());
          event.gc.drawLine(0, 0, rule.getSize().x, 0);
        });
    GridDataFactory.fillDefaults().hint(100, 1).applyTo(rule);
    helpLine = new HintLabel(toolkit, form);
    // Two lines, always: a help line that grew would move the fields under the pointer.
    helpLine.control().setText("\n");
    ((GridData) helpLine.control().getLayoutData()).heightHint =
        helpLine.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    Widgets.show(rule, !introduction.isEmpty());
    Widgets.show(helpLine.control(), !introduction.isEmpty());
    surface = new Surface(session, this::showHint, introduction, this::reflow);
    fill(body);

    unreadable = toolkit.createComposite(tab);
    GridLayoutFactory.fillDefaults()
        .margins(2 * MARGIN, 2 * MARGIN)
        .spacing(0, MARGIN)
        .applyTo(unreadable);
    surface.heading(unreadable, "This study cannot be read");
    fault = surface.note(unreadable, "");
    surface.button(
        unreadable, "Show in Source", "Go to the fault", () -> session.reveal(firstFault()));
  }

  @Override
  public final void refresh() {
    boolean readable = session.document().study() != null;
    if (readable) {
      surface.refresh();
    } else {
      fault.show(Hint.error("At " + firstFault().place() + ": " + firstFault().message()));
      unreadable.layout();
    }
    Control face = readable ? form : unreadable;
    if (faces.topControl != face) {
      faces.topControl = face;
      form.getParent().layout();
    }
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    return surface.reveal(element, feature) || surface.reveal(element, null);
  }

  /** A column that takes the rest of the page, and scrolls if it needs more. */
  protected Composite scrolling(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setSize(FIRST_SIZE, FIRST_SIZE);
    scroller.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    Composite content = session.getToolkit().createComposite(scroller);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(0, 0, 2, MARGIN)
        .spacing(0, 6)
        .applyTo(content);
    scroller.setContent(content);

    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(20);
    scroller.addListener(SWT.Resize, event -> fitScroller());
    return content;
  }

  /** A part of the scrolling column, with a link that leads to it and to its first cell. */
  protected Composite section(Composite content, Composite links, String title) {
    Composite section = surface.box(content, 1);
    ((GridLayout) section.getLayout()).marginBottom = 6;
    session
        .getToolkit()
        .createHyperlink(links, title, SWT.NONE)
        .addHyperlinkListener(
            IHyperlinkListener.linkActivatedAdapter(
                event -> {
                  Widgets.first(section, CellGrid.class)
                      .ifPresentOrElse(CellGrid::setFocus, section::setFocus);
                  scroller.setOrigin(0, section.getLocation().y);
                }));
    return section;
  }

  /** Lays the page out again after its content has changed. */
  protected void reflow() {
    if (relayout.run() && scroller != null) {
      fitScroller();
    }
  }

  private void fitScroller() {
    // The bar always has its room, so that text does not wrap anew when it appears.
    int width = scroller.getSize().x - Widgets.SCROLL_BAR;
    if (width > 0) {
      Control content = scroller.getContent();
      content.setSize(width, content.computeSize(width, SWT.DEFAULT, false).y);
      scroller.getVerticalBar().setPageIncrement(scroller.getSize().y);
    }
  }

  private Notice firstFault() {
    return Notice.of(session.document().faults().get(0));
  }
}
