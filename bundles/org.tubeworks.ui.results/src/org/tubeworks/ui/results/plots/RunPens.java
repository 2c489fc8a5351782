package org.tubeworks.ui.results.plots;

import org.eclipse.swtchart.LineStyle;
import org.tubeworks.ui.results.Palette;

/**
 * How the parts of a run look, in every view alike.
 *
 * @param palette the theme's colours
 */
public record RunPens(Palette palette) {

  /** The trajectory of the n-th run shown. */
  public Pen trajectory(int index, String label) {
    return new Pen(label, palette.series(index), palette.style(index), 2);
  }

  public Pen plan() {
    return new Pen("plan", palette.text(), LineStyle.DOT, 1);
  }

  public Pen reference() {
    return new Pen("reference", palette.reference(), LineStyle.DASH, 2);
  }

  public Pen limit() {
    return new Pen("limits", palette.limit(), LineStyle.SOLID, 1);
  }

  public Pen tightened() {
    return new Pen("tightened limits", palette.limit(), LineStyle.DASH, 1);
  }

  public Pen terminal() {
    return new Pen("terminal set", palette.reference(), LineStyle.DASHDOT, 2);
  }

  public Pen deviation() {
    return Pen.area("planned deviation", palette.deviation());
  }

  public Pen error() {
    return Pen.area("error tube", palette.error());
  }
}
