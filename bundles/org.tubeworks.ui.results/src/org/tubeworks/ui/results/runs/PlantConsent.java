package org.tubeworks.ui.results.runs;

import static org.tubeworks.model.StudyPackage.Literals.SCENARIO__NAME;
import static org.tubeworks.model.StudyPackage.Literals.SCENARIO__PLANT;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.tubeworks.model.Study;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.ScenarioPlants;

/**
 * A study may come from anywhere, so the plants that its scenarios name start only once the user
 * has agreed to them, unless they are just other studies.
 */
public final class PlantConsent {
  private static final Set<Path> AGREED = ConcurrentHashMap.newKeySet();

  private PlantConsent() {}

  /** The plants of the study at a path in the workspace, trusted if the user agreed to them all. */
  public static ScenarioPlants plants(Study study, String source) {
    List<Path> programs = programs(study, source, name -> true);
    return new ScenarioPlants(
        ActiveStudy.location(source).orElse(null),
        !programs.isEmpty() && AGREED.containsAll(programs));
  }

  /** Asks if one of the scenarios needs it, and says whether they may be run. */
  public static boolean ask(Shell shell, Study study, String source, Predicate<String> scenarios) {
    if (programs(study, source, scenarios).isEmpty() || plants(study, source).trusted()) {
      return true;
    }
    List<Path> all = programs(study, source, name -> true);
    String question =
        "The study's scenarios name plants that run code of their own, with your rights:\n\n"
            + all.stream().map(Path::toString).collect(Collectors.joining("\n"))
            + "\n\nStart them only if you trust them.";
    int answer =
        MessageDialog.open(
            MessageDialog.WARNING,
            shell,
            "Run Scenarios",
            LegacyActionTools.escapeMnemonics(question),
            SWT.NONE,
            "Cancel",
            "Trust and Run");
    if (answer == 1) {
      AGREED.addAll(all);
    }
    return answer == 1;
  }

  private static List<Path> programs(Study study, String source, Predicate<String> scenarios) {
    ScenarioPlants files = new ScenarioPlants(ActiveStudy.location(source).orElse(null), false);
    return study.getScenarios().stream()
        .filter(scenario -> scenarios.test(TypedValues.text(scenario, SCENARIO__NAME)))
        .flatMap(scenario -> files.file(TypedValues.text(scenario, SCENARIO__PLANT)).stream())
        .filter(file -> !file.toString().endsWith(".tube"))
        .distinct()
        .toList();
  }
}
