package org.tubeworks.control.invariant.upper;

import org.tubeworks.solver.Expression;

/**
 * A fast step or a held stretch of the planner's problem.
 *
 * @param firstStep where it starts
 * @param length in fast steps
 * @param state the whole plant's state at its start
 * @param input the input at its start; later ones differ from the guide's by as much
 */
record HeldSegment(int firstStep, int length, Expression[] state, Expression[] input) {
  int end() {
    return firstStep + length;
  }
}
