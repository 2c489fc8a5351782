package org.tubeworks.study;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.values.Finding;

/**
 * A valid study, ready to run.
 *
 * @param study a private copy of the model, with the overrides applied
 * @param plant in discrete time
 * @param warnings the findings that do not prevent a run
 * @param overrides as they were given
 * @param scenario the one that they chose; whoever runs the study must honour it
 */
public record LoadedStudy(
    Study study,
    Plant plant,
    Settings settings,
    List<Finding> warnings,
    List<String> overrides,
    Optional<ScenarioChoice> scenario) {
  /** A study without overrides. */
  public LoadedStudy(Study study, Plant plant, Settings settings, List<Finding> warnings) {
    this(study, plant, settings, warnings, List.of(), Optional.empty());
  }

  /** The text of a study file that gives this plant and these settings. */
  public String text() {
    return StudyFiles.print(study);
  }
}
