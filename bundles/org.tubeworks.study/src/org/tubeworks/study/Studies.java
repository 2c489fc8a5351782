package org.tubeworks.study;

import static org.tubeworks.model.StudyPackage.Literals.ASSIGNMENT__VALUE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.io.Position;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.internal.Inspection;
import org.tubeworks.study.internal.Overrides;
import org.tubeworks.study.internal.PlantMapping;
import org.tubeworks.study.internal.Rules;
import org.tubeworks.study.internal.SettingsMapping;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Severity;

/** The way from a study file or model to a plant and its settings. */
public final class Studies {
  /** The name of the override that chooses a scenario, as in {@code scenario=cold}. */
  public static final String SCENARIO = Overrides.SCENARIO;

  private static final int MOST_LINES = 25;

  static {
    StudyValidator.register();
  }

  private Studies() {}

  /** Reads a file without checking its values. */
  public static Study read(Path file) throws InvalidStudyException {
    try {
      return StudyFiles.read(file);
    } catch (StudyFormatException e) {
      throw new InvalidStudyException(
          e.problems().stream()
              .map(
                  p ->
                      new Position(p.line(), p.column()).in(file.toString())
                          + ": error: "
                          + p.message())
              .collect(Collectors.joining("\n")),
          List.of());
    }
  }

  /**
   * Reads, overrides, checks and converts a study.
   *
   * @param overrides each {@code NAME=VALUE}, with a name of {@link Targets}, a plug-in's ID.NAME,
   *     or {@link #SCENARIO}
   */
  public static LoadedStudy load(Path file, List<String> overrides, Catalog catalog)
      throws InvalidStudyException {
    return convert(read(file), file.toString(), overrides, catalog);
  }

  /** The same for a model in memory, which is left as it is. */
  public static LoadedStudy load(Study study, List<String> overrides, Catalog catalog)
      throws InvalidStudyException {
    return convert(StudyFiles.copy(study), null, overrides, catalog);
  }

  /** The plant alone, whatever the controller element says and whichever services exist. */
  public static Plant plant(Study study) throws InvalidStudyException {
    Study bare = StudyFiles.copy(study);
    bare.setController(null);
    Inspection inspection = Rules.ofPlant(bare);
    refuseErrors(inspection, Finding::message);
    Plant plant = PlantMapping.plant(inspection);
    refuseErrors(inspection, Finding::message);
    return plant;
  }

  /** Everything that can be said without designing a controller; fast enough for each keystroke. */
  public static List<Finding> validate(Study study, Catalog catalog) {
    return Rules.ofAll(study, catalog).findings();
  }

  /** The names of a study's scenarios, in order. */
  public static List<String> scenarios(Study study) {
    return Overrides.scenarios(study);
  }

  /** Applies overrides to the study itself. Their names are checked, their values are not. */
  public static void override(Study study, List<String> overrides, Catalog catalog)
      throws InvalidStudyException {
    Overrides.apply(study, overrides, catalog);
  }

  /** The controller's attributes that have no error, whatever the state of the plant. */
  public static Settings settings(Study study, Catalog catalog) {
    Study bare = StudyFactory.eINSTANCE.createStudy();
    bare.setController(EcoreUtil.copy(study.getController()));
    return SettingsMapping.attributes(Rules.ofAll(bare, catalog));
  }

  private static LoadedStudy convert(Study study, String file, List<String> texts, Catalog catalog)
      throws InvalidStudyException {
    Overrides overrides = Overrides.apply(study, texts, catalog);
    Function<Finding, String> describe = finding -> describe(finding, overrides, file);
    Inspection inspection = Rules.ofAll(study, catalog);
    refuseErrors(inspection, describe);
    Plant plant = PlantMapping.plant(inspection);
    refuseErrors(inspection, describe);
    return new LoadedStudy(
        study,
        plant,
        SettingsMapping.settings(inspection, catalog),
        inspection.findings(),
        List.copyOf(texts),
        overrides.scenario().map(ScenarioChoice::of));
  }

  /** A fault in a value that an option or the scenario gave is blamed on that, not on the field. */
  private static String describe(Finding finding, Overrides overrides, String file) {
    Optional<String> option = overrides.optionBehind(finding);
    if (option.isPresent()) {
      String place = option.get().contains("*") ? finding.place() + ": " : "";
      return option.get() + ": error: " + place + finding.cause() + " " + finding.remedy();
    }
    Finding shown =
        overrides
            .assignmentBehind(finding)
            .map(
                set ->
                    new Finding(
                        Severity.ERROR, set, ASSIGNMENT__VALUE, finding.cause(), finding.remedy()))
            .orElse(finding);
    return file == null ? shown.message() : shown.describe(file);
  }

  private static void refuseErrors(Inspection inspection, Function<Finding, String> describe)
      throws InvalidStudyException {
    List<Finding> errors = Rules.errors(inspection);
    if (!errors.isEmpty()) {
      String lines =
          errors.stream().limit(MOST_LINES).map(describe).collect(Collectors.joining("\n"));
      int rest = errors.size() - MOST_LINES;
      throw new InvalidStudyException(
          rest > 0 ? lines + "\n... and " + Words.count(rest, "more error") + "." : lines, errors);
    }
  }
}
