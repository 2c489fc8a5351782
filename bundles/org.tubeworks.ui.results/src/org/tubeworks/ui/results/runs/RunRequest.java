package org.tubeworks.ui.results.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.PlantChoices;
import org.tubeworks.study.ScenarioPlants;
import org.tubeworks.study.Studies;

/**
 * What to run.
 *
 * @param study a model that nobody else will change
 * @param overrides as the command line's --set takes them
 * @param conditions what the controller meets
 * @param notes what the list keeps about the run
 */
public record RunRequest(
    Study study, List<String> overrides, Conditions conditions, RunCard notes) {
  /** The study of an editor as it stands; empty while its source cannot be read. */
  static Optional<RunRequest> of(IEditorPart editor) {
    String source = ActiveStudy.source(editor);
    return Optional.ofNullable(editor.getAdapter(Study.class))
        .map(
            study ->
                new RunRequest(
                    StudyFiles.copy(study), List.of(), Conditions.of(source), RunCard.of(source)));
  }

  /** A scenario states its own draws and plant. */
  RunRequest inScenario(String name) {
    return new RunRequest(
        StudyFiles.copy(study),
        List.of(Studies.SCENARIO + "=" + name),
        Conditions.UNCHOSEN,
        notes.inScenario(name));
  }

  /** The plant that the user chose, or else the scenario's, or else the model. */
  PlantChoice plant(LoadedStudy loaded, Catalog catalog) throws ControlException {
    return conditions.plant().isEmpty()
        ? PlantConsent.plants(study, notes.source()).of(loaded, catalog)
        : PlantChoices.of(loaded, conditions.plant(), catalog);
  }

  /** The address of a plant that may be a file beside the study's. */
  String locate(String plant) {
    return new ScenarioPlants(ActiveStudy.location(notes.source()).orElse(null), false)
        .file(plant)
        .map(Path::toString)
        .orElse(plant);
  }

  RunRequest automatic() {
    return new RunRequest(study, overrides, conditions, notes.asAutomatic());
  }
}
