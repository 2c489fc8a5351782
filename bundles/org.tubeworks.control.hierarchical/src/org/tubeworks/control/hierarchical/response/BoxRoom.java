package org.tubeworks.control.hierarchical.response;

import java.util.Optional;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.math.Matrix;

/** One subsystem's room in a plan's first interval: a size per step, direction and side. */
record BoxRoom(ResponseDesign design, int subsystem, int firstStep, double[][] sizes)
    implements LocalRoom {
  @Override
  public int end() {
    return firstStep + sizes.length - 1;
  }

  @Override
  public Section states(int step) {
    return section(axes().states(subsystem), axes().first(subsystem), step);
  }

  @Override
  public Section inputs(int step) {
    return section(axes().inputs(subsystem), axes().firstInput(subsystem), step);
  }

  @Override
  public double stateBound(int step, int direction, boolean upper) {
    return bound(axes().first(subsystem) + direction, step, upper);
  }

  @Override
  public double inputBound(int step, int direction, boolean upper) {
    return bound(axes().firstInput(subsystem) + direction, step, upper);
  }

  @Override
  public double[] start() {
    return new double[axes().states(subsystem).columns()];
  }

  @Override
  public Optional<Section> error() {
    return Optional.empty();
  }

  @Override
  public boolean isBox() {
    return axes().areAxes(subsystem);
  }

  /** Every answer that is adopted lasts to the interval's end, so this is asked at Δz = 0 only. */
  @Override
  public Move steer(double[] coordinates) {
    return new Move(new double[axes().inputs(subsystem).columns()], coordinates);
  }

  @Override
  public double tolerance(boolean first) {
    return design.moveTolerance();
  }

  private RoomAxes axes() {
    return design.axes;
  }

  private double bound(int axis, int step, boolean upper) {
    return upper ? sizes[step - firstStep][2 * axis + 1] : -sizes[step - firstStep][2 * axis];
  }

  private Section section(Matrix directions, int first, int step) {
    double[] lower = new double[directions.columns()];
    double[] upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = bound(first + j, step, false);
      upper[j] = bound(first + j, step, true);
    }
    return new Section(directions, lower, upper);
  }
}
