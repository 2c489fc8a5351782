package org.tubeworks.ui.editor.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Total;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.text.Words;
import org.tubeworks.ui.editor.internal.document.Validation;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.ControlColours;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** Draws a scene. An arrow's width follows its strength; those of the selection stand out. */
record ScenePainter(
    GC gc, ControlColours palette, Scene scene, EObject selected, Validation validation) {
  private static final int MOST_LABELS = 16;
  private static final int CORNER = 10;

  void paint() {
    gc.setAntialias(SWT.ON);
    gc.setLineJoin(SWT.JOIN_ROUND);
    double strongest =
        scene.arrows().stream()
            .mapToDouble(Arrow::strength)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    List<Arrow> arrows =
        scene.arrows().stream()
            .filter(
                a -> a.size() > 1 && (scene.isRoomy() || a.edge().joinsSubsystems() || isLit(a)))
            .sorted(Comparator.comparing(this::isLit))
            .toList();
    arrows.forEach(arrow -> draw(arrow, strongest));
    gc.setLineStyle(SWT.LINE_SOLID);
    scene.boxes().forEach(this::draw);
    List<Arrow> named = arrows.stream().filter(arrow -> !arrow.edge().label().isEmpty()).toList();
    boolean labelAll = scene.isRoomy() && named.size() <= MOST_LABELS;
    named.stream().filter(arrow -> labelAll || isLit(arrow)).forEach(this::label);
  }

  private void draw(Arrow arrow, double strongest) {
    double share =
        arrow.strength() > 0 && strongest > 0 ? Math.min(1, arrow.strength() / strongest) : 0;
    share =
        arrow.edge().element() instanceof Transfer && arrow.edge().joinsSubsystems() ? 0.3 : share;
    int width = 1 + (int) Math.round((scene.isRoomy() ? 4 : 2) * share);
    Point tip = arrow.point(arrow.size() - 1);
    Point before = arrow.point(Math.max(0, arrow.size() - 9));
    double angle = Math.atan2(tip.y - before.y, tip.x - before.x);
    int head = (scene.isRoomy() ? 9 : 6) + width;
    int shaft = arrow.size();
    while (shaft > 2
        && Math.hypot(arrow.point(shaft - 2).x - tip.x, arrow.point(shaft - 2).y - tip.y)
            < head * 0.8) {
      shaft--;
    }
    gc.setForeground(ink(arrow));
    gc.setBackground(ink(arrow));
    gc.setLineWidth(width);
    gc.setLineStyle(arrow.strength() == 0 ? SWT.LINE_DOT : SWT.LINE_SOLID);
    Point start = arrow.point(0);
    Point middle = arrow.point(shaft / 2);
    Point end = arrow.point(shaft - 1);
    Path curve = new Path(gc.getDevice());
    curve.moveTo(start.x, start.y);
    curve.quadTo(
        2 * middle.x - (start.x + end.x) / 2f, 2 * middle.y - (start.y + end.y) / 2f, end.x, end.y);
    gc.drawPath(curve);
    curve.dispose();
    gc.fillPolygon(
        new int[] {
          tip.x,
          tip.y,
          (int) Math.round(tip.x - head * Math.cos(angle - 0.45)),
          (int) Math.round(tip.y - head * Math.sin(angle - 0.45)),
          (int) Math.round(tip.x - head * Math.cos(angle + 0.45)),
          (int) Math.round(tip.y - head * Math.sin(angle + 0.45))
        });
  }

  private void label(Arrow arrow) {
    String text = arrow.edge().label();
    Point size = gc.stringExtent(text);
    Point start = arrow.point(0);
    Point end = arrow.point(arrow.size() - 1);
    Point middle = arrow.point(arrow.size() / 2);
    double length = Math.max(1, Math.hypot(end.x - start.x, end.y - start.y));
    // On the outside of the bend, away from the opposite arrow.
    double outX = (end.y - start.y) / length;
    double outY = (start.x - end.x) / length;
    double reach =
        (Math.abs(outX) * size.x + Math.abs(outY) * size.y) / 2 + (scene.isRoomy() ? 5 : 10);
    int x = (int) (middle.x + outX * reach);
    int y = (int) (middle.y + outY * reach);
    gc.setBackground(palette.background());
    gc.fillRoundRectangle(x - size.x / 2 - 2, y - size.y / 2, size.x + 4, size.y, 4, 4);
    gc.setForeground(isLit(arrow) ? palette.accent() : palette.text());
    Widgets.drawCentred(gc, text, x, y);
  }

  private void draw(EObject element, Rectangle box) {
    boolean isPart = element instanceof Subsystem;
    Color edge = problem(element).orElse(isPart ? palette.accent() : palette.second());
    int corner = isPart ? CORNER : box.height;
    gc.setBackground(palette.tint(edge, element == selected ? 0.32 : 0.12));
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, corner, corner);
    gc.setForeground(edge);
    gc.setLineWidth(element == selected ? 3 : 1);
    gc.drawRoundRectangle(box.x, box.y, box.width, box.height, corner, corner);
    double x = box.x + box.width / 2.0;
    double y = box.y + box.height / 2.0;
    double offset = isPart && scene.hasTallBoxes() ? gc.getFontMetrics().getHeight() / 2.0 + 1 : 0;
    gc.setForeground(palette.text());
    Font plain = gc.getFont();
    if (offset > 0) {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    String mark = problem(element).isPresent() ? "⚠ " : element instanceof Total ? "Σ " : "";
    Widgets.drawCentred(
        gc, Widgets.shortened(gc, mark + Names.of(element), box.width - 6), x, y - offset);
    gc.setFont(plain);
    if (offset > 0 && element instanceof Subsystem subsystem) {
      String sizes =
          (subsystem.getStates().isEmpty()
                  ? Words.count(subsystem.getOutputs().size(), "output")
                  : Words.count(subsystem.getStates().size(), "state"))
              + ", "
              + Words.count(subsystem.getInputs().size(), "input");
      gc.setForeground(palette.tint(palette.text(), 0.75));
      Widgets.drawCentred(gc, Widgets.shortened(gc, sizes, box.width - 6), x, y + offset);
    }
  }

  private Color ink(Arrow arrow) {
    Color plain =
        palette.tint(arrow.edge().joinsSubsystems() ? palette.text() : palette.second(), 0.5);
    return arrow.edge().elements().stream()
        .flatMap(element -> problem(element).stream())
        .findFirst()
        .orElse(isLit(arrow) ? palette.accent() : plain);
  }

  private boolean isLit(Arrow arrow) {
    Edge edge = arrow.edge();
    return selected != null
        && (edge.elements().contains(selected) || edge.from() == selected || edge.to() == selected);
  }

  private Optional<Color> problem(EObject element) {
    return validation.within(element).map(notice -> palette.severity(notice.severity()));
  }
}
