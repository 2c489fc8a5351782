package org.tubeworks.control.design;

/** How far a tube lets the limited rows stray from a plan, in units of scale. */
@FunctionalInterface
public interface Margins {
  /** Those of a plan without a tube. */
  Margins NONE = (row, step, upperSide) -> 0;

  double at(int row, int step, boolean upperSide);
}
