package org.tubeworks.control.hierarchical.upper;

/** What the hand-over gain steers to from the last step of a {@link Course} on. */
public interface Onward {
  double[] state(int step);

  double[] input(int step);

  /** A state and the input that holds it. */
  record Steady(double[] state, double[] input) implements Onward {
    @Override
    public double[] state(int step) {
      return state;
    }

    @Override
    public double[] input(int step) {
      return input;
    }
  }
}
