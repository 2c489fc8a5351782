package org.tubeworks.ui.results.plots;

import org.eclipse.swt.graphics.Color;

/** Where an exported picture is drawn. Text is {@link #TEXT} units high, and y grows downwards. */
interface PictureSurface {
  int TEXT = 12;

  /** Which part of a text stands at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Writes a text whose middle lies at the height y. */
  void text(String text, double x, double y, Anchor anchor, Color color, boolean bold);

  /** Draws a line through the points, or with a pen for areas or wedges fills their polygon. */
  void shape(Pen pen, double[] x, double[] y);

  /** Does some drawing, and keeps only what falls in a rectangle. */
  void clipped(double x, double y, double width, double height, Runnable drawing);

  /** The lengths of a line's dashes and gaps; none for a solid line. */
  static int[] dashes(Pen pen) {
    return switch (pen.style()) {
      case DASH -> new int[] {6, 3};
      case DOT -> new int[] {2, 2};
      case DASHDOT -> new int[] {8, 3, 2, 3};
      case DASHDOTDOT -> new int[] {8, 3, 2, 3, 2, 3};
      default -> new int[0];
    };
  }
}
