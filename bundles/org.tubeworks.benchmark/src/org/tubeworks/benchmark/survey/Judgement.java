package org.tubeworks.benchmark.survey;

/**
 * The outcome of one check on one study.
 *
 * @param seed the study's
 * @param property what was checked
 * @param holds whether it passed
 * @param ratio of the costs that were compared; NaN if none were
 * @param detail the figures, and the options of {@code run} that repeat them on the kept file
 */
public record Judgement(long seed, Property property, boolean holds, double ratio, String detail) {}
