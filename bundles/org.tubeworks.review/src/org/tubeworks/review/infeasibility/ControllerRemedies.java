package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Settings;
import org.tubeworks.solver.Solver;

/** Changes to the controller's own settings, of those that it says it uses. */
record ControllerRemedies(Trials trials, ControlTask task) {
  boolean hasInvariantTubes() {
    return uses("tubes") && task.settings().tubes() == Settings.TubeKind.INVARIANT;
  }

  Optional<Remedy> responseTubes() {
    if (!hasInvariantTubes()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(List.of(Edit.setting("tubes", "response")));
    if (task.settings().intersample() != Settings.Intersample.EXACT) {
      edits.add(Edit.setting("intersample", "exact"));
    }
    if (task.settings().withIntersample(Settings.Intersample.EXACT).impliesInvariantTubes()) {
      edits.add(Edit.setting("encoding", Settings.DEFAULTS.encoding()));
    }
    return trials.verified(Edit.remedy(edits));
  }

  /** It keeps the tubes, which the bound may have implied. */
  Optional<Remedy> exactIntersample() {
    Settings exact = task.settings().withIntersample(Settings.Intersample.EXACT);
    if (!uses("intersample") || task.settings().intersample() == exact.intersample()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(List.of(Edit.setting("intersample", "exact")));
    if (exact.tubes() != task.settings().tubes()) {
      edits.add(Edit.setting("tubes", "invariant"));
    }
    return trials.verified(Edit.remedy(edits));
  }

  Optional<Remedy> automaticGains() {
    Remedy removal = withoutGains();
    return removal.edits().isEmpty() ? Optional.empty() : trials.verified(removal);
  }

  Remedy withoutGains() {
    return new Remedy(
        "Remove every gain, so that the design chooses them.",
        task.plant().subsystems().stream()
            .filter(part -> part.gain().isPresent())
            .map(part -> part.name() + ".gain=")
            .toList());
  }

  Optional<Remedy> smallerSlowRatio() {
    int start = Math.min(task.settings().slowRatio(), task.plant().steps());
    return first(
        "slowRatio", IntStream.iterate(start / 2, ratio -> ratio >= 1, ratio -> ratio / 2));
  }

  Optional<Remedy> moreFineIntervals() {
    int all = (task.plant().steps() - 1) / task.settings().slowRatio() + 1;
    int given = task.settings().fineIntervals();
    return first(
        "fineIntervals",
        IntStream.iterate(given, count -> count < all, count -> Math.max(1, 2 * count))
            .map(count -> Math.min(all, Math.max(1, 2 * count))));
  }

  /** A plan at every step, if the controller does not make one already. */
  Optional<Remedy> finest() {
    return Optional.of(Edit.remedy(List.of(Edit.setting("slowRatio", 1))))
        .filter(any -> uses("slowRatio") && task.settings().slowRatio() > 1);
  }

  /** Lazily, each other solver under which the controller starts. */
  Stream<Remedy> otherSolvers() {
    return trials.catalog().all(Solver.class).stream()
        .map(Solver::id)
        .filter(id -> uses("solver") && !id.equals(task.settings().solver()))
        .flatMap(id -> trials.verified(Edit.remedy(List.of(Edit.setting("solver", id)))).stream());
  }

  private Optional<Remedy> first(String setting, IntStream values) {
    return values
        .filter(value -> uses(setting))
        .mapToObj(value -> Edit.remedy(List.of(Edit.setting(setting, value))))
        .filter(trials::accepts)
        .findFirst()
        .flatMap(trials::verified);
  }

  private boolean uses(String setting) {
    return task.controller().usedSettings(task.settings()).contains(setting);
  }
}
