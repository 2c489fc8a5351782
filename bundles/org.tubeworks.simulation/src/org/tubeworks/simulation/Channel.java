package org.tubeworks.simulation;

import org.tubeworks.control.Signal;

/**
 * One recorded signal of a run.
 *
 * @param index its place among all channels: subsystem by subsystem, states before inputs
 * @param part the index of its subsystem
 * @param row its place among the subsystem's signals, and so its row in a tube section
 * @param name SUBSYSTEM.SIGNAL
 * @param isInput whether it is an input, and so has no value at the last step
 * @param signal its own name, unit, limits, scale and reference
 */
public record Channel(int index, int part, int row, String name, boolean isInput, Signal signal) {}
