package org.tubeworks.control.support;

/**
 * How much of a neighbour's error one coupling passes on in a step.
 *
 * @param from the driving subsystem's name
 * @param to the driven subsystem's name
 * @param strength the ∞-norm of a + bK in units of scale
 */
public record CouplingStrength(String from, String to, double strength) {}
