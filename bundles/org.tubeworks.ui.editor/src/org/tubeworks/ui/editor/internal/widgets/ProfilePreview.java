package org.tubeworks.ui.editor.internal.widgets;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.text.ProfileText;

/** A profile over the mission, as the staircase that the controller sees. */
public final class ProfilePreview extends Canvas {
  private ProfileText profile;
  private double end;
  private double[] limits = {};
  private String title = "";

  public ProfilePreview(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Shows a profile, or that there is none if it is null, from time 0 to {@code end}. */
  public void show(ProfileText profile, double end, double[] limits, String title) {
    this.profile = profile;
    this.end = end;
    this.limits = limits.clone();
    this.title = title;
    redraw();
  }

  private void paint(GC gc) {
    Palette palette = Palette.of(this);
    if (profile == null) {
      gc.setForeground(palette.faintText());
      Widgets.drawCentred(
          gc, "No preview: the profile has an error.", getSize().x / 2.0, getSize().y / 2.0);
      return;
    }
    double[] times = profile.times();
    double[] values = profile.values();
    double last = end > 0 ? end : Math.max(1, 1.1 * times[times.length - 1]);
    Axes axes =
        new Axes(
            gc,
            this,
            Axes.Range.around(DoubleStream.of(0, last), 0),
            Axes.Range.around(
                DoubleStream.concat(Arrays.stream(values), Arrays.stream(limits)), 0.1),
            "time",
            title + (limits.length > 0 ? "   (limits dashed)" : ""));
    gc.setForeground(palette.severity(IMarker.SEVERITY_ERROR));
    gc.setLineStyle(SWT.LINE_DASH);
    for (double limit : limits) {
      gc.drawLine(axes.x(0), axes.y(limit), axes.x(last), axes.y(limit));
    }
    int[] corners = new int[4 * times.length];
    for (int i = 0; i < times.length; i++) {
      corners[4 * i] = axes.x(i == 0 ? 0 : times[i]);
      corners[4 * i + 2] = axes.x(i + 1 < times.length ? times[i + 1] : Math.max(last, times[i]));
      corners[4 * i + 1] = axes.y(values[i]);
      corners[4 * i + 3] = axes.y(values[i]);
    }
    gc.setForeground(palette.accent());
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(2);
    gc.drawPolyline(corners);
  }
}
