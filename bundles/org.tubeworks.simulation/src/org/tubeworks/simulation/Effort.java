package org.tubeworks.simulation;

/**
 * The work of one step.
 *
 * @param upperSeconds wall time spent on plans for the whole plant
 * @param lowerSeconds wall time spent on the subsystems' own problems
 * @param seconds wall time of the whole decision, measured from outside the controller
 * @param fallbacks solves whose answer could not be used
 */
public record Effort(double upperSeconds, double lowerSeconds, double seconds, int fallbacks) {}
