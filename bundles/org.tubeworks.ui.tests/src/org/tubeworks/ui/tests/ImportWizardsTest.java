package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tubeworks.model.Input;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.editor.internal.document.StudyDocument;
import org.tubeworks.ui.exchange.internal.PlantWizard;
import org.tubeworks.ui.exchange.internal.ProfilesWizard;
import org.tubeworks.ui.results.runs.ActiveStudy;

/** Imports a plant and profiles through the wizards' own widgets. */
@ExtendWith(CleanWorkbench.class)
class ImportWizardsTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("tubeworks.root"), "bundles/org.tubeworks.exchange/fixtures");

  @TempDir Path folder;
  private WizardDialog dialog;

  @AfterEach
  void closeTheDialog() {
    dialog.close();
  }

  @Test
  void aMatFileBecomesAnOpenStudyWithTheProposedOrATypedPartition() {
    open(PlantWizard.ofMatrices(Ui.page()));
    text(0).setText(FIXTURES.resolve("ss.mat").toString());
    waitForError("ssdata(sys)");
    text(0).setText(FIXTURES.resolve("grid.mat").toString());
    waitUntilComplete();
    Ui.press(dialog.getShell(), "Next >");
    assertFalse(dialog.getCurrentPage().isPageComplete(), "the time base is never guessed");
    choose(0, "derivatives (continuous)");
    text(1).setText("1");
    choose(1, "seconds");
    waitUntilComplete();
    assertEquals("part1: x1 x5 x9 x13 u1", text(3).getText().lines().findFirst().orElseThrow());
    text(3).setText("north: 1 2 5 6 9 10 13 14");
    waitForError("No subsystem has x3-x4");
    text(3).append("\nsouth: 3 4 7 8 11 12 15 16");
    waitUntilComplete();
    Ui.press(dialog.getShell(), "Finish");

    Study study = ActiveStudy.of(Ui.page()).orElseThrow();
    assertEquals("continuous", study.getTime());
    assertEquals("s", study.getTimeUnit());
    Subsystem south = study.getSubsystems().get(1);
    assertEquals("south", south.getName());
    assertEquals(List.of("u3", "u4"), south.getInputs().stream().map(Input::getName).toList());
  }

  @Test
  void profilesAreFilledInOneStepThatCanBeUndone() throws Exception {
    String before = Ui.example("mission");
    StudyDocument document = Ui.open("mission", before).getAdapter(StudyDocument.class);
    Path csv =
        Files.writeString(folder.resolve("day.csv"), "time;ambient;demand\n0;25,5;10\n600;30;80\n");
    open(new ProfilesWizard(document));
    text(0).setText(csv.toString());
    waitUntilComplete();
    text(4).setText("power.ref");
    Table list = Ui.all(dialog.getShell(), Table.class).get(0);
    assertEquals("battery.power.reference", list.getItem(0).getText());
    list.setSelection(0);
    list.notifyListeners(SWT.Selection, new Event());
    choose(8, "demand");
    waitUntilComplete();
    Ui.press(dialog.getShell(), "Finish");

    List<Subsystem> parts = document.study().getSubsystems();
    assertEquals("0 10; 600 80", parts.get(0).getInputs().get(0).getReference());
    assertEquals("0 25.5; 600 30", parts.get(1).getLoads().get(0).getProfile());
    document.undo();
    assertEquals(before, document.text());
  }

  @Test
  void aTimeZoneAndAUnitSettleLocalTimes() throws Exception {
    StudyDocument document =
        Ui.open("rooms", Ui.example("rooms").replaceFirst(" timeUnit=\"\\w+\"", ""))
            .getAdapter(StudyDocument.class);
    open(new ProfilesWizard(document));
    text(0).setText(FIXTURES.resolve("tables/autumn-local.csv").toString());
    waitForError("name the time zone.");
    text(1).setText("Europe/Berlin");
    waitUntilComplete();
    assertTrue(text(5).getText().contains("no unit of time, so"), text(5).getText());
    choose(7, "minutes");
    waitUntilComplete();
    Ui.press(dialog.getShell(), "Finish");

    assertEquals("min", document.study().getTimeUnit());
    assertTrue(document.text().contains("profile=\"0 1; 60 2; 120 3; 180 4\""));
  }

  @Test
  void anFmuBecomesAStudyThatRunsAgainstIt() throws Exception {
    Path script = Path.of(System.getProperty("tubeworks.root"), "examples/fmu/build.sh");
    assertEquals(0, new ProcessBuilder("sh", "" + script, "" + folder).start().waitFor());
    String fmu = folder.resolve("quadtank3.fmu").toString();
    open(PlantWizard.ofFmu(Ui.page()));
    text(0).setText(fmu);
    text(1).setText("5");
    text(2).setText("4");
    text(5).setText("laek");
    Ui.press(dialog.getShell(), "Linearize");
    waitForError("No study was made");
    assertTrue(text(7).getText().contains("Did you mean \"leak\"?"), text(7).getText());
    text(4).setText("h[1]=10");
    text(5).setText("leak");
    Ui.press(dialog.getShell(), "Linearize");
    waitUntilComplete();
    Ui.press(dialog.getShell(), "Finish");

    Run run = PosedPlotsTest.runWith(fmu, "None");
    assertEquals(4, run.stepsDone());
    assertEquals(fmu, run.origin().plant());
    assertEquals(10, run.value(run.layout().find("part1.h_1").orElseThrow(), 0));
    Plots.clear();
  }

  private void open(Wizard wizard) {
    dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  private Text text(int index) {
    return Ui.all(dialog.getCurrentPage().getControl(), Text.class).get(index);
  }

  private void choose(int index, String item) {
    Combo combo = Ui.all(dialog.getCurrentPage().getControl(), Combo.class).get(index);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private void waitUntilComplete() {
    Ui.waitUntil("the page is complete", dialog.getCurrentPage()::isPageComplete);
  }

  private void waitForError(String words) {
    Ui.waitUntil(
        "the page says " + words, () -> String.valueOf(dialog.getErrorMessage()).contains(words));
    assertFalse(dialog.getCurrentPage().isPageComplete());
  }
}
