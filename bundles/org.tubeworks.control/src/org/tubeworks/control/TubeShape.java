package org.tubeworks.control;

import org.tubeworks.math.Matrix;

/**
 * The directions of one subsystem's tubes, in units of scale. The planner sizes each column online.
 *
 * @param stateDeviation G_z, a row per state
 * @param inputDeviation G_v, a row per input
 * @param error G_ε, a row per state; its columns must span the states
 */
public record TubeShape(Matrix stateDeviation, Matrix inputDeviation, Matrix error) {}
