package org.tubeworks.control;

/**
 * A known input of a subsystem.
 *
 * @param name the user's name for it
 * @param profile its value over time
 * @param effect what one unit adds to each state, a column of e; shared, and not to be changed
 */
public record Load(String name, Profile profile, double[] effect) {}
