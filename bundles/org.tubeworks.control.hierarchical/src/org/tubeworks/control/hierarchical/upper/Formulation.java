package org.tubeworks.control.hierarchical.upper;

/**
 * The choices that make one upper problem smaller or easier. The plan's check knows none of them.
 *
 * @param holds where the input may change
 * @param tightensStates false to try the state limits without the tube, which halves the variables
 *     that all stages share
 * @param slack by how much every limit is widened against rounding
 */
record Formulation(Holds holds, boolean tightensStates, double slack) {}
