package org.tubeworks.simulation;

import java.util.Arrays;
import java.util.Optional;

/**
 * The numbers of a closed loop, in the user's units; NaN stands for none.
 *
 * <p>One {@link Recorder} appends to it while any thread reads. A reader takes {@link #stepsDone}
 * or {@link #samples} first, and may then read up to there without a lock.
 */
public final class Run {
  final double[][] values;
  final double[][] plans;
  final Tubes[] tubes;
  final Effort[] efforts;
  volatile Summary summary = Summary.START;
  private final Layout layout;
  private final Origin origin;

  Run(Layout layout, Origin origin) {
    this.layout = layout;
    this.origin = origin;
    values = emptyColumns(layout);
    plans = emptyColumns(layout);
    tubes = new Tubes[layout.steps() + 1];
    efforts = new Effort[layout.steps()];
  }

  public Layout layout() {
    return layout;
  }

  public Origin origin() {
    return origin;
  }

  /** The verdict on the steps so far. */
  public Summary summary() {
    return summary;
  }

  /** States are known at steps 0 to this, inputs and efforts at one step fewer. */
  public int stepsDone() {
    return summary.stepsDone();
  }

  /** At how many steps, from 0, a channel has a value. */
  public int samples(Channel channel) {
    return stepsDone() + (channel.isInput() ? 0 : 1);
  }

  public double value(Channel channel, int step) {
    return values[channel.index()][step];
  }

  public double reference(Channel channel, int step) {
    boolean none = channel.isInput() && step >= stepsDone();
    return none ? Double.NaN : channel.signal().reference().at(layout.time(step));
  }

  public double plan(Channel channel, int step) {
    return plans[channel.index()][step];
  }

  /** The tube's lower bound. */
  public double lower(Channel channel, int step) {
    return plan(channel, step) - halfWidth(channel, step);
  }

  /** The tube's upper bound. */
  public double upper(Channel channel, int step) {
    return plan(channel, step) + halfWidth(channel, step);
  }

  /** The half-width of the whole tube. */
  public double halfWidth(Channel channel, int step) {
    Tubes now = tubes[step];
    return now == null ? Double.NaN : now.halfWidth(channel);
  }

  /** The half-width of the planned deviation alone. */
  public double deviation(Channel channel, int step) {
    Tubes now = tubes[step];
    return now == null ? Double.NaN : now.deviation(channel);
  }

  /** The tubes at a step: the same object until they change, and empty if none were promised. */
  public Optional<Tubes> tubes(int step) {
    return Optional.ofNullable(tubes[step]);
  }

  public Effort effort(int step) {
    return efforts[step];
  }

  private static double[][] emptyColumns(Layout layout) {
    double[][] columns = new double[layout.channels().size()][layout.steps() + 1];
    for (double[] column : columns) {
      Arrays.fill(column, Double.NaN);
    }
    return columns;
  }
}
