package org.tubeworks.control;

import org.tubeworks.math.Matrix;

/**
 * What one subsystem adds to the next state of another: a x_from + b u_from.
 *
 * @param from the index of the driving subsystem
 * @param to the index of the driven one
 * @param a a row per driven state and a column per driving state; zeros where absent
 * @param b a row per driven state and a column per driving input; zeros where absent
 */
public record Coupling(int from, int to, Matrix a, Matrix b) {}
