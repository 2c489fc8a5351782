package org.tubeworks.control.hierarchical.lower;

/**
 * What one lower problem covers.
 *
 * @param subsystem the subsystem's index
 * @param firstStep the step of its first input
 * @param lastStep the step of its last state
 */
record Window(int subsystem, int firstStep, int lastStep) {}
