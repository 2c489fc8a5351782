package org.tubeworks.ui.results.plots;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.ui.results.Figures;

/**
 * What one time plot shows.
 *
 * @param title its name and unit
 * @param bands filled areas, the hindmost first
 * @param curves lines, the hindmost first; the last is the one that the plot is about
 * @param levels limits
 */
public record Panel(String title, List<Band> bands, List<Curve> curves, List<Level> levels) {

  /**
   * A line.
   *
   * @param pen its look
   * @param trace its values
   */
  public record Curve(Pen pen, Trace trace) {}

  /**
   * The area between two lines.
   *
   * @param pen its look
   * @param lower its lower edge
   * @param upper its upper edge
   */
  public record Band(Pen pen, Trace lower, Trace upper) {}

  /**
   * A limit.
   *
   * @param pen its look
   * @param name the attribute that states it
   * @param value where it lies
   * @param at the one time at which it holds, or NaN if it always does
   * @param isUpper whether the signal must stay below it
   */
  public record Level(Pen pen, String name, double value, double at, boolean isUpper) {}

  /** Every value at a time, in words. */
  String readOut(double time) {
    List<String> parts = new ArrayList<>();
    for (Curve curve : curves) {
      double value = curve.trace().at(time);
      if (!Double.isNaN(value)) {
        parts.add(0, curve.pen().label() + " " + Figures.of(value));
      }
    }
    if (!bands.isEmpty() && !Double.isNaN(bands.get(0).upper().at(time))) {
      Band outer = bands.get(0);
      parts.add(
          outer.pen().label()
              + " "
              + Figures.of(outer.lower().at(time))
              + " to "
              + Figures.of(outer.upper().at(time)));
    }
    return String.join("   ", parts);
  }
}
