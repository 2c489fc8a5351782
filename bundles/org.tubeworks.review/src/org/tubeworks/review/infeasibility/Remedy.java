package org.tubeworks.review.infeasibility;

import java.util.List;

/**
 * A change to a study, after which the controller was seen to start.
 *
 * @param text whole sentences
 * @param edits exactly what was tried, each TARGET=VALUE as {@code --set} takes it; none for a
 *     change that must be made by hand
 */
public record Remedy(String text, List<String> edits) {}
