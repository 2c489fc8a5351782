package org.tubeworks.experiments;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.ScenarioChoice;
import org.tubeworks.study.values.InvalidStudyException;

/** What the user chose of a run's random draws. The rest is the scenario's, or else the default. */
public record Draws(Optional<Disturbance> disturbance, OptionalLong seed) {
  /** Leaves everything to the scenario and the defaults. */
  public static final Draws UNCHOSEN = new Draws(Optional.empty(), OptionalLong.empty());

  public Disturbance disturbanceOf(LoadedStudy study) throws InvalidStudyException {
    Optional<String> id = study.scenario().flatMap(ScenarioChoice::disturbance);
    if (disturbance.isPresent() || id.isEmpty()) {
      return disturbance.orElse(Disturbance.CORNERS);
    }
    return Disturbance.withId(id.get())
        .orElseThrow(
            () ->
                new InvalidStudyException(
                    "The scenario's disturbance " + id.get() + " is not available. Choose another.",
                    List.of()));
  }

  public long seedOf(LoadedStudy study) {
    OptionalLong stated = study.scenario().map(ScenarioChoice::seed).orElse(OptionalLong.empty());
    return seed.orElse(stated.orElse(Disturbance.DEFAULT_SEED));
  }
}
