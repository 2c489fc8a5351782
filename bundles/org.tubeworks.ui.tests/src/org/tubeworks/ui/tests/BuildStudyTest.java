package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunList;

/** The whole job without touching XML. */
@ExtendWith(CleanWorkbench.class)
class BuildStudyTest {
  private static final String BLANK =
      "<tw:Study xmlns:tw=\"urn:tubeworks:model:1\" name=\"blank\" sampleTime=\"1\""
          + " steps=\"100\"/>";

  private static final String BUILT =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" name="Cart and tank" sampleTime="0.5" steps="20">
        <subsystem name="cart" a="0.9 0.2; 0 0.8" b="0; 0.5">
          <state name="position" unit="m" min="-2" max="2" initial="0.5" weight="1"
              reference="0 1; 5 -1"/>
          <state name="speed" unit="m/s" min="-3" max="3"/>
          <input name="u1" min="-1" max="1" weight="0.1"/>
        </subsystem>
        <subsystem name="tank" a="0.7" b="0.1">
          <state name="x1" min="-1" max="1" weight="1"/>
          <input name="u1" min="-1" max="1" weight="0.1"/>
        </subsystem>
        <coupling from="cart" to="tank" a="0.05 0"/>
        <controller slowRatio="4" cost="absolute"/>
      </tw:Study>
      """;

  @AfterEach
  void clear() {
    Plots.clear();
  }

  @Test
  void buildUndoRedoSaveAndRun() throws Exception {
    Forms forms = Forms.open("blank", BLANK);
    build(forms);
    assertModel(BUILT, forms.study());
    assertTrue(forms.editor.isDirty());

    int steps = 0;
    for (; forms.editor.isDirty(); steps++) {
      Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    }
    assertModel(BLANK, forms.study());
    forms.turnTo("Subsystems");
    assertTrue(forms.says("no subsystem yet"));
    for (int i = 0; i < steps; i++) {
      Ui.execute(IWorkbenchCommandConstants.EDIT_REDO);
    }
    assertModel(BUILT, forms.study());

    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(forms.editor.isDirty());
    assertModel(BUILT, StudyFiles.read(forms.file().getLocation().toPath()));

    Ui.press(forms.root(), "▶ Run");
    Plots.finish();
    assertPlotted(RunList.get().current().orElseThrow().run().orElseThrow());
  }

  private static void build(Forms forms) {
    forms.type("Name", "Cart and tank");
    forms.type("Sample time", "0.5");
    forms.type("Steps", "20");
    forms.press("Add a subsystem");
    forms.press("Add a subsystem");
    List<Subsystem> parts = forms.study().getSubsystems();
    forms.drag(parts.get(0), parts.get(1));
    Ui.press(forms.page(), "Edit");
    assertEquals("Couplings", forms.pageTitle());
    forms.cells("Coupling A", 0, 0, "0.05");

    forms.turnTo("Subsystems");
    forms.type("Subsystem name", "cart");
    forms.press("Add state");
    forms.cells("States", 0, 0, "position", "m", "-2", "2", "0.5");
    forms.cells("States", 1, 0, "speed", "m/s", "-3", "3");
    forms.paste("Matrix A", "array([[0.9, 0.2],\n       [0. , 0.8]])");
    forms.paste("Matrix B", "B = [0; 0.5];");
    forms.cells("Profile rows", 0, 0, "0", "1", "5", "-1");
    forms.choose("Subsystem", "subsystem2");
    forms.type("Subsystem name", "tank");
    forms.cells("Matrix A", 0, 0, "0.7");

    forms.turnTo("Controller");
    forms.type("Slow ratio", "4");
    forms.choose("Cost", "absolute");
  }

  /** The plots hold the run's numbers, and those obey the equation that was typed in. */
  private static void assertPlotted(Run run) throws Exception {
    assertTrue(run.summary().limitsKept());
    List<Chart> charts = Plots.charts(PlotViews.TIME);
    double[] position = Plots.values(charts.get(0), "actual");
    double[] speed = Plots.values(charts.get(1), "actual");
    Channel channel = run.layout().find("cart.position").orElseThrow();
    assertArrayEquals(Plots.column(21, k -> run.value(channel, k)), position);
    assertArrayEquals(
        Plots.column(21, k -> run.plan(channel, k)), Plots.values(charts.get(0), "plan"));
    assertEquals(0.5, position[0]);
    for (int k = 0; k < 20; k++) {
      assertEquals(0.9 * position[k] + 0.2 * speed[k], position[k + 1], 1e-12);
    }
    assertEquals(-1, position[20], 0.05);
  }

  private static void assertModel(String expected, Study actual) throws Exception {
    assertTrue(
        EcoreUtil.equals(StudyFiles.parse(expected), actual), () -> StudyFiles.print(actual));
  }
}
