package org.tubeworks.control.runtime;

/**
 * How far the fast controllers may leave a plan in its first interval, in units of scale.
 *
 * @param sizes per step from the plan's start to the interval's end, and side of a direction
 * @param direct per step likewise and side of a row, what that step's sizes add at once
 * @param loads all that they can add to each side of a row: per step of the interval, and then per
 *     run of later steps
 */
public record Room(double[][] sizes, double[][] direct, double[][] loads) {}
