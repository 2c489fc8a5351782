package org.tubeworks.ui.editor.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Load;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.ui.editor.internal.edit.Elements;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.widgets.ControlColours;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/**
 * The boxes and arrows, to select, connect and delete. The arrow keys step through them. Sends
 * {@link SWT#Selection} when the selection or the mode changes.
 */
public final class Diagram extends Canvas {
  private final Session session;
  private Scene scene;
  private EObject selected;
  private boolean connecting;

  /** The loose end of the arrow being drawn, in the scene; null while there is none. */
  private Point pointer;

  public Diagram(Composite parent, Session session) {
    super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.session = session;
    Widgets.named(this, "Diagram");
    setScrollbarsMode(SWT.NONE);
    getVerticalBar().setVisible(false);
    setBackground(parent.getBackground());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> refresh());
    addListener(SWT.MouseDown, this::pressed);
    addListener(SWT.MouseMove, this::moved);
    addListener(SWT.MouseUp, this::released);
    addListener(SWT.MouseDoubleClick, event -> open());
    addListener(SWT.KeyDown, this::keyed);
    addListener(
        SWT.Traverse,
        e -> e.doit = e.detail == SWT.TRAVERSE_TAB_NEXT || e.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
  }

  /** Lays the study out anew. */
  public void refresh() {
    Study study = session.document().study();
    if (study == null || getClientArea().isEmpty()) {
      return;
    }
    if (selected != null && !EcoreUtil.isAncestor(study, selected)) {
      selected = null;
      connecting = false;
    }
    GC gc = new GC(this);
    int widest =
        Stream.of(study.getSubsystems(), study.getLoads(), study.getTotals())
            .<EObject>flatMap(List::stream)
            .mapToInt(s -> gc.stringExtent(Names.of(s)).x)
            .max()
            .orElse(0);
    Point text = new Point(widest, gc.getFontMetrics().getHeight());
    gc.dispose();
    Rectangle view = getClientArea();
    scene =
        new Scene(
            study,
            Edge.allIn(study, session.validation().scales()::of),
            new Point(view.width, view.height),
            text);
    getVerticalBar()
        .setValues(
            top(),
            0,
            scene.height(),
            Math.max(1, view.height),
            2 * text.y,
            Math.max(1, view.height));
    getVerticalBar().setVisible(scene.height() > view.height);
    redraw();
  }

  /** The selected element, or null. */
  public EObject selection() {
    return selected;
  }

  public void select(EObject element) {
    selected = element;
    connecting = false;
    pointer = null;
    forceFocus();
    int height = getClientArea().height;
    scene
        .middle(element)
        .filter(middle -> middle.y < top() || middle.y > top() + height)
        .ifPresent(middle -> getVerticalBar().setSelection(middle.y - height / 2));
    changed();
  }

  /** Where an element is in this control. */
  public Point locate(EObject element) {
    Point middle = scene.middle(element).orElseThrow();
    return new Point(middle.x, middle.y - top());
  }

  /** Whether the selection is a box that can act on a subsystem. */
  public boolean canConnect() {
    int others =
        session.document().study().getSubsystems().size() - (selected instanceof Subsystem ? 1 : 0);
    return others > 0
        && (selected instanceof Subsystem
            || (selected instanceof Load && selected.eContainer() instanceof Study));
  }

  /** The next click chooses what the selected box acts on. */
  public void startConnecting() {
    forceFocus();
    connecting = canConnect();
    changed();
  }

  public boolean isConnecting() {
    return connecting;
  }

  /** Turns to the page of the selection. */
  public void open() {
    if (selected != null) {
      session.reveal(selected, selected instanceof Coupling ? Literals.COUPLING__A : null);
    }
  }

  public void delete() {
    if (selected != null) {
      session
          .document()
          .edit(
              "Delete " + selected.eClass().getName(),
              () -> scene.behind(selected).forEach(Elements::remove));
      select(null);
    }
  }

  private void pressed(Event event) {
    if (!connecting) {
      select(scene.at(event.x, event.y + top()));
    }
  }

  private void moved(Event event) {
    EObject under = scene.at(event.x, event.y + top());
    boolean dragging = (event.stateMask & SWT.BUTTON1) != 0 && canConnect();
    if (dragging && under != selected && !connecting) {
      startConnecting();
    }
    if (connecting) {
      pointer = new Point(event.x, event.y + top());
      redraw();
    }
    setCursor(under == null ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND));
  }

  private void released(Event event) {
    if (!connecting) {
      return;
    }
    EObject from = selected;
    if (scene.at(event.x, event.y + top()) instanceof Subsystem to && to != from) {
      List<EObject> made = new ArrayList<>();
      session.document().edit("Connect", () -> made.add(Elements.connect(from, to)));
      select(made.get(0));
    } else {
      select(from);
    }
  }

  private void keyed(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> step(1);
      case SWT.ARROW_LEFT, SWT.ARROW_UP -> step(-1);
      case SWT.CR, SWT.KEYPAD_CR -> open();
      case SWT.DEL, SWT.BS -> delete();
      case SWT.ESC -> select(connecting ? selected : null);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void step(int direction) {
    List<EObject> all = new ArrayList<>(scene.boxes().keySet());
    scene.arrows().forEach(arrow -> all.add(arrow.edge().element()));
    if (!all.isEmpty()) {
      select(all.get(Math.floorMod(all.indexOf(selected) + direction, all.size())));
    }
  }

  private void paint(GC gc) {
    ControlColours palette = ControlColours.of(this);
    Rectangle view = getClientArea();
    gc.setForeground(palette.line());
    gc.drawRectangle(0, 0, view.width - 1, view.height - 1);
    if (scene == null || scene.boxes().isEmpty()) {
      gc.setForeground(palette.faintText());
      Widgets.drawCentred(gc, "Press Add Subsystem to start.", view.width / 2.0, view.height / 2.0);
      return;
    }
    Transform shift = new Transform(getDisplay(), 1, 0, 0, 1, 0, -top());
    gc.setTransform(shift);
    shift.dispose();
    if (connecting && pointer != null) {
      Point start = scene.middle(selected).orElseThrow();
      gc.setForeground(palette.accent());
      gc.setLineWidth(2);
      gc.drawLine(start.x, start.y, pointer.x, pointer.y);
    }
    new ScenePainter(gc, palette, scene, selected, session.validation()).paint();
  }

  private int top() {
    return getVerticalBar().getSelection();
  }

  private void changed() {
    redraw();
    notifyListeners(SWT.Selection, new Event());
  }
}
