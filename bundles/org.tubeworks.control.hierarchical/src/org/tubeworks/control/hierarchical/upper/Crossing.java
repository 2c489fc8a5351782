package org.tubeworks.control.hierarchical.upper;

/**
 * One side of a state limit at a step inside a held interval.
 *
 * @param step the fast step
 * @param limit the index among the mission's limits
 * @param upperSide which side
 */
record Crossing(int step, int limit, boolean upperSide) {}
