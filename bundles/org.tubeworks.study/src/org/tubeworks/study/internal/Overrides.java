package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.ASSIGNMENT__TARGET;
import static org.tubeworks.model.StudyPackage.Literals.ASSIGNMENT__VALUE;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__NAME;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__PLUGIN;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__VALUE;
import static org.tubeworks.model.StudyPackage.Literals.SCENARIO__NAME;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Assignment;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.Scenario;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Targets;
import org.tubeworks.study.values.Targets.Target;

/** The {@code --set} options of a command and its scenario, applied before the model is checked. */
public final class Overrides {
  public static final String SCENARIO = "scenario";

  /** One field that was set, by an option or else by an assignment of the scenario. */
  private record Applied(Target target, String option, Assignment assignment) {}

  private final Study study;
  private final Map<String, ? extends Map<String, ?>> parameters;
  private final Deque<Applied> latestFirst = new ArrayDeque<>();
  private Scenario scenario;

  Overrides(Study study, Catalog catalog) {
    this.study = study;
    parameters = Services.parameters(catalog);
  }

  /**
   * Changes the study: first by the scenario that a text names, then by the other texts in order.
   * An empty value restores the default.
   */
  public static Overrides apply(Study study, List<String> texts, Catalog catalog)
      throws InvalidStudyException {
    Overrides overrides = new Overrides(study, catalog);
    List<String> settings = new ArrayList<>();
    for (String text : texts) {
      if (!text.contains("=")) {
        throw refusal(
            "--set " + text, "There is no value. Write ATTRIBUTE=VALUE, such as slowRatio=5.");
      }
      String[] parts = text.split("=", 2);
      if (parts[0].strip().equals(SCENARIO)) {
        overrides.choose(parts[1].strip());
      } else {
        settings.add(text);
      }
    }
    if (overrides.scenario != null) {
      overrides.assignAll(overrides.scenario);
    }
    for (String text : settings) {
      String[] parts = text.split("=", 2);
      try {
        overrides.set(parts[0].strip(), parts[1], "--set " + text, null);
      } catch (TextException e) {
        throw refusal("--set " + text, e.getMessage());
      }
    }
    return overrides;
  }

  public Optional<Scenario> scenario() {
    return Optional.ofNullable(scenario);
  }

  /** The option that set the field of a finding, whose line in the file would mislead. */
  public Optional<String> optionBehind(Finding finding) {
    return behind(finding).map(Applied::option);
  }

  /** The same for an assignment of the scenario. */
  public Optional<Assignment> assignmentBehind(Finding finding) {
    return behind(finding).map(Applied::assignment);
  }

  /** Makes the assignments of a scenario, and gives the fault of each that names nothing. */
  Map<Assignment, TextException> assignAll(Scenario chosen) {
    Map<Assignment, TextException> faults = new LinkedHashMap<>();
    for (Assignment assignment : chosen.getAssignments()) {
      try {
        set(
            Inspection.text(assignment, ASSIGNMENT__TARGET),
            Inspection.text(assignment, ASSIGNMENT__VALUE),
            null,
            assignment);
      } catch (TextException e) {
        faults.put(assignment, e);
      }
    }
    return faults;
  }

  public static List<String> scenarios(Study study) {
    return study.getScenarios().stream().map(s -> TypedValues.text(s, SCENARIO__NAME)).toList();
  }

  private void choose(String name) throws InvalidStudyException {
    List<String> names = scenarios(study);
    if (!name.isEmpty() && !names.contains(name)) {
      throw refusal(
          "--scenario " + name,
          "The study has no scenario "
              + Words.quote(name)
              + ". "
              + (names.isEmpty() ? "Add a scenario element to it." : Words.suggest(name, names)));
    }
    scenario = name.isEmpty() ? null : study.getScenarios().get(names.indexOf(name));
  }

  private Optional<Applied> behind(Finding finding) {
    return latestFirst.stream()
        .filter(applied -> applied.target().element() == finding.element())
        .filter(
            applied ->
                applied.target().attribute() == finding.feature()
                    || finding.element() instanceof Parameter)
        .findFirst();
  }

  private void set(String name, String value, String option, Assignment assignment)
      throws TextException {
    for (Target target : targets(name)) {
      target.element().eSet(target.attribute(), value.isBlank() ? null : value.strip());
      latestFirst.push(new Applied(target, option, assignment));
    }
  }

  /** A plug-in's declared parameter comes before a signal or subsystem of the same name. */
  private List<Target> targets(String path) throws TextException {
    String id = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    String name = path.substring(path.lastIndexOf('.') + 1);
    if (parameters.containsKey(id) && parameters.get(id).containsKey(name)) {
      return List.of(parameter(id, name));
    }
    try {
      return Targets.resolve(study, path);
    } catch (TextException e) {
      if (parameters.containsKey(id)) {
        throw new TextException(
            id + " has no parameter " + Words.quote(name) + ".",
            Words.suggest(name, parameters.get(id).keySet()));
      }
      List<String> takers =
          parameters.keySet().stream().filter(p -> parameters.get(p).containsKey(name)).toList();
      throw Words.nearest(id, takers).isPresent()
          ? new TextException(e.fault(), Words.suggest(id, takers))
          : e;
    }
  }

  private Target parameter(String id, String name) {
    if (study.getController() == null) {
      study.setController(StudyFactory.eINSTANCE.createControllerSetup());
    }
    for (Parameter stored : study.getController().getParameters()) {
      if (id.equals(Inspection.text(stored, PARAMETER__PLUGIN))
          && name.equals(Inspection.text(stored, PARAMETER__NAME))) {
        return new Target(stored, PARAMETER__VALUE);
      }
    }
    Parameter added = StudyFactory.eINSTANCE.createParameter();
    added.setPlugin(id);
    added.setName(name);
    study.getController().getParameters().add(added);
    return new Target(added, PARAMETER__VALUE);
  }

  private static InvalidStudyException refusal(String option, String message) {
    return new InvalidStudyException(option + ": error: " + message, List.of());
  }
}
