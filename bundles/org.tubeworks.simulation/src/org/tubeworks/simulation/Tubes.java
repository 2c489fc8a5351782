package org.tubeworks.simulation;

import java.util.List;
import org.tubeworks.control.TubeSection;

/** The tubes of all subsystems over a stretch of steps in which they do not change. Immutable. */
public final class Tubes {
  private final List<TubeSection> sections;
  private final double[] deviation;
  private final double[] error;

  /** Takes a section per subsystem. */
  public Tubes(Layout layout, List<TubeSection> sections) {
    this.sections = List.copyOf(sections);
    deviation = new double[layout.channels().size()];
    error = new double[deviation.length];
    int at = 0;
    for (int part = 0; part < layout.parts().size(); part++) {
      TubeSection section = sections.get(part);
      int rows = layout.channelsOf(part).size();
      if (section.deviation().rows() != rows || section.error().rows() != rows) {
        throw new IllegalArgumentException("A tube section needs a row per state and input");
      }
      System.arraycopy(section.deviation().absoluteRowSums(), 0, deviation, at, rows);
      System.arraycopy(section.error().absoluteRowSums(), 0, error, at, rows);
      at += rows;
    }
  }

  /** The cross-section of each subsystem's tube. */
  public List<TubeSection> sections() {
    return sections;
  }

  /** The half-width of the planned deviation: ΔZ for a state, ΔV for an input. */
  public double deviation(Channel channel) {
    return deviation[channel.index()];
  }

  /** The half-width of the error tube: E for a state, KE for an input. */
  public double error(Channel channel) {
    return error[channel.index()];
  }

  /** How far the signal may be from the plan. */
  public double halfWidth(Channel channel) {
    return deviation(channel) + error(channel);
  }
}
