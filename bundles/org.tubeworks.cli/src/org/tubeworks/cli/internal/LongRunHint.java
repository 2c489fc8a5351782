package org.tubeworks.cli.internal;

import java.util.Optional;
import org.tubeworks.control.Capability;
import org.tubeworks.control.ControlTask;
import org.tubeworks.simulation.Digits;
import org.tubeworks.simulation.Summary;

/**
 * Says once that a run whose plans may span the whole mission will take hours, and what would help.
 */
final class LongRunHint {
  private static final double WATCHED_SECONDS = 10;

  private final ControlTask task;
  private boolean due;

  LongRunHint(ControlTask task) {
    this.task = task;
    due =
        task.settings().horizon().isEmpty()
            && task.controller().capabilities(task.settings()).contains(Capability.HORIZON);
  }

  Optional<String> after(Summary summary) {
    double seconds = summary.seconds().upper() + summary.seconds().lower();
    if (!due
        || seconds < WATCHED_SECONDS
        || summary.stepsDone() < 2 * task.settings().slowRatio()) {
      return Optional.empty();
    }
    due = false;
    // Such plans shrink as the mission goes on, so the mean step may take half as long as the
    // first.
    double hours = seconds / summary.stepsDone() * task.plant().steps() / 2 / 3600;
    return hours < 1
        ? Optional.empty()
        : Optional.of(
            "note: At this pace the run takes at least "
                + Digits.of(hours, 2)
                + " h. Without a horizon, a plan may span the rest of the mission; try --set horizon=STEPS.");
  }
}
