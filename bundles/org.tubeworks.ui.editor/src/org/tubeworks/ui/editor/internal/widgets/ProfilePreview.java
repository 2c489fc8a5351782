package org.tubeworks.ui.editor.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.text.ProfileText;

/** A profile over the mission, as the staircase that the controller sees. */
public final class ProfilePreview extends Canvas {
  /** More steps than this would only blacken the picture, so it ends early. */
  private static final int MOST_STEPS = 20_000;

  private record Level(double from, double to, double value) {}

  private ProfileText profile;
  private double end;
  private List<ProfileText> limits = List.of();
  private String title = "";
  private String time = "";
  private String excuse = "";

  public ProfilePreview(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Shows a profile from time 0 to {@code end}, with the titles of the two axes. */
  public void show(
      ProfileText profile, double end, List<ProfileText> limits, String title, String time) {
    this.profile = profile;
    this.end = end;
    this.limits = limits;
    this.title = title;
    this.time = time;
    redraw();
  }

  /** Says why there is nothing to show. */
  public void showNone(String reason) {
    profile = null;
    excuse = reason;
    redraw();
  }

  private void paint(GC gc) {
    ControlColours palette = ControlColours.of(this);
    if (profile == null) {
      gc.setForeground(palette.faintText());
      Widgets.drawCentred(gc, excuse, getSize().x / 2.0, getSize().y / 2.0);
      return;
    }
    double[] times = profile.times();
    List<Level> own = levels(profile, end > 0 ? end : Math.max(1, 1.1 * times[times.length - 1]));
    double last = own.get(own.size() - 1).to();
    List<List<Level>> others = limits.stream().map(limit -> levels(limit, last)).toList();
    DoubleStream values =
        Stream.concat(own.stream(), others.stream().flatMap(List::stream))
            .mapToDouble(Level::value)
            .filter(Double::isFinite);
    double[] finite = values.toArray();
    Axes axes =
        new Axes(
            gc,
            this,
            Axes.Range.around(DoubleStream.of(0, last), 0),
            Axes.Range.around(finite.length > 0 ? Arrays.stream(finite) : DoubleStream.of(0), 0.1),
            time,
            title + (limits.isEmpty() ? "" : "   (limits dashed)"));
    gc.setForeground(palette.severity(IMarker.SEVERITY_ERROR));
    gc.setLineStyle(SWT.LINE_DASH);
    others.forEach(limit -> draw(gc, axes, limit));
    gc.setForeground(palette.accent());
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(2);
    draw(gc, axes, own);
  }

  private static List<Level> levels(ProfileText profile, double last) {
    double[] ends =
        DoubleStream.concat(
                DoubleStream.iterate(0, start -> start < last, start -> start + profile.period())
                    .flatMap(start -> Arrays.stream(profile.times()).map(time -> start + time))
                    .filter(time -> time > 0 && time < last),
                DoubleStream.of(last))
            .limit(MOST_STEPS)
            .toArray();
    List<Level> levels = new ArrayList<>();
    double from = 0;
    for (double to : ends) {
      levels.add(new Level(from, to, profile.at((from + to) / 2)));
      from = to;
    }
    return levels;
  }

  /** A limit that is lifted for a while leaves a gap. */
  private static void draw(GC gc, Axes axes, List<Level> levels) {
    double before = Double.NaN;
    for (Level level : levels) {
      if (Double.isFinite(level.value())) {
        int y = axes.y(level.value());
        int x = axes.x(level.from());
        gc.drawPolyline(
            new int[] {
              x, Double.isFinite(before) ? axes.y(before) : y, x, y, axes.x(level.to()), y
            });
      }
      before = level.value();
    }
  }
}
