package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.ASSIGNMENT__TARGET;
import static org.tubeworks.model.StudyPackage.Literals.ASSIGNMENT__VALUE;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Assignment;
import org.tubeworks.model.Scenario;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.values.Finding;

/**
 * Each scenario must set attributes that exist, and should leave a valid study. If it does not,
 * only that scenario cannot run, so the study gets a warning.
 */
final class ScenarioRule implements Rule {
  private final Catalog catalog;

  ScenarioRule(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public void check(Inspection inspection) {
    boolean valid = Rules.errors(inspection).isEmpty();
    List<Scenario> scenarios = inspection.study().getScenarios();
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario stated = scenarios.get(s);
      Study copy = StudyFiles.copy(inspection.study());
      Scenario copied = copy.getScenarios().get(s);
      UnaryOperator<Assignment> original =
          assignment -> stated.getAssignments().get(copied.getAssignments().indexOf(assignment));
      Overrides overrides = new Overrides(copy, catalog);
      overrides
          .assignAll(copied)
          .forEach(
              (assignment, e) ->
                  inspection.error(
                      original.apply(assignment), ASSIGNMENT__TARGET, e.fault(), e.remedy()));
      if (valid && !stated.getAssignments().isEmpty()) {
        for (Finding error : Rules.errors(Rules.ofRun(copy, catalog)).stream().limit(1).toList()) {
          Optional<Assignment> blamed = overrides.assignmentBehind(error).map(original);
          inspection.warn(
              blamed.isPresent() ? blamed.get() : stated,
              blamed.isPresent() ? ASSIGNMENT__VALUE : null,
              "The scenario cannot run. " + error.place() + ": " + error.cause(),
              error.remedy());
        }
      }
    }
  }
}
