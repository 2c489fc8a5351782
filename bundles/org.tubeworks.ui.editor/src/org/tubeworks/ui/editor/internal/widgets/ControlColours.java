package org.tubeworks.ui.editor.internal.widgets;

import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that suit a control's background, light or dark. The hues are Okabe and Ito's. */
public record ControlColours(Color background) {
  public static ControlColours of(Control control) {
    return new ControlColours(control.getBackground());
  }

  public Color text() {
    return pick(0x1e1e1e, 0xeeeeee);
  }

  public Color faintText() {
    return tint(text(), 0.68);
  }

  public Color line() {
    return tint(text(), 0.18);
  }

  public Color header() {
    return tint(text(), 0.06);
  }

  public Color accent() {
    return pick(0x0072b2, 0x56b4e9);
  }

  public Color second() {
    return pick(0x007a5a, 0x4fd1a9);
  }

  /** The colour of one of {@link IMarker}'s severities. */
  public Color severity(int severity) {
    return switch (severity) {
      case IMarker.SEVERITY_ERROR -> pick(0xc03a00, 0xff8a5c);
      case IMarker.SEVERITY_WARNING -> pick(0x946200, 0xf0c040);
      default -> faintText();
    };
  }

  /** The background with a share of another colour mixed in. */
  public Color tint(Color color, double share) {
    return new Color(
        mix(background.getRed(), color.getRed(), share),
        mix(background.getGreen(), color.getGreen(), share),
        mix(background.getBlue(), color.getBlue(), share));
  }

  private Color pick(int onLight, int onDark) {
    int rgb = background.getRGB().getHSB()[2] < 0.5 ? onDark : onLight;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + share * (to - from));
  }
}
