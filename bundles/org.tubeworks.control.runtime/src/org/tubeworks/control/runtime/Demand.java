package org.tubeworks.control.runtime;

import org.tubeworks.control.Outlook;

/**
 * The runtime's question to the planner: plain numbers.
 *
 * @param outlook the estimate and the news
 * @param firstStep where the plan is to start: now, or later if it is made ahead
 * @param running the plan in force
 * @param isInTube whether all has gone as that plan allows for
 * @param needs per direction of the room, how much recent news would have used
 * @param values per subsystem, the cost of lacking all of that for one interval
 */
public record Demand(
    Outlook outlook,
    int firstStep,
    Plan running,
    boolean isInTube,
    double[] needs,
    double[] values) {}
