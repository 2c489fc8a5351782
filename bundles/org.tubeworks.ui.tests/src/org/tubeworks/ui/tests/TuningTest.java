package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tubeworks.model.Input;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.editor.internal.StudyEditor;
import org.tubeworks.ui.editor.internal.TuningView;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Cells;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

@ExtendWith(CleanWorkbench.class)
class TuningTest {
  private static final String AUTO_RUN = "org.tubeworks.ui.results.autoRun";

  private Composite view;

  /** The same ways to work widgets, but those of the Tuning view. */
  private Forms tuning(String example) throws Exception {
    StudyEditor editor = Ui.open(example, Ui.example(example));
    view = Plots.show(TuningView.ID);
    return new Forms(editor) {
      @Override
      Control page() {
        return view;
      }
    };
  }

  private static List<String> rows(CellGrid grid) {
    return IntStream.range(0, grid.cells().rows()).mapToObj(grid.cells()::rowLabel).toList();
  }

  private static List<String> ofEachHeater(Forms forms, Function<Input, String> attribute) {
    return forms.study().getSubsystems().stream()
        .map(room -> room.getInputs().get(0))
        .map(attribute)
        .toList();
  }

  @Test
  void withAutoRunEachEditGivesNewPlotsOverTheOldAndUndoBringsThoseBack() throws Exception {
    Forms forms = tuning("tanks");
    RunList runs = RunList.get();
    Ui.execute(AUTO_RUN);
    try {
      Plots.finish();
      RunEntry first = runs.current().orElseThrow();
      double[] brisk = plotted("actual");
      Ui.page().showView(TuningView.ID);
      forms.type("Filter", "inputs");
      CellGrid grid = forms.find(CellGrid.class, "Tuning");
      grid.select(new Rectangle(forms.column("Tuning", "Weight"), 0, 1, 2));
      Forms.enter(grid, "*100");
      RunEntry second = runAfter(first);
      assertEquals(TuningView.ID, Ui.page().getActivePartReference().getId());
      assertTrue(second.notes().change().contains("weight"), second.notes().change());
      assertArrayEquals(brisk, plotted("before (#" + first.number() + ")"));
      assertTrue(effort(second) < effort(first) / 2, "Dearer pumps are used less");

      Ui.page().showView(TuningView.ID);
      Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
      runAfter(second);
      assertArrayEquals(brisk, plotted("actual"), 1e-6);
      assertFalse(forms.editor.isDirty());
    } finally {
      Ui.execute(AUTO_RUN);
      Plots.clear();
    }
  }

  private static RunEntry runAfter(RunEntry before) {
    Ui.waitUntil("another run starts", () -> RunList.get().current().orElseThrow() != before);
    Plots.finish();
    return RunList.get().current().orElseThrow();
  }

  private static double[] plotted(String series) throws Exception {
    return Plots.values(Plots.charts(PlotViews.TIME).get(0), series);
  }

  private static double effort(RunEntry entry) throws IOException {
    Run run = entry.read();
    Channel pump = run.layout().find("left.pump").orElseThrow();
    return Arrays.stream(Plots.column(run.stepsDone(), k -> run.value(pump, k)))
        .map(u -> u * u)
        .sum();
  }

  @Test
  void theFilterPicksRowsAndColumns() throws Exception {
    Forms forms = tuning("supply");
    CellGrid grid = forms.find(CellGrid.class, "Tuning");
    assertEquals(10, rows(grid).size());
    forms.type("Filter", "T");
    assertEquals(List.of("room1.T", "room2.T", "room3.T", "room4.T"), rows(grid));
    forms.type("Filter", "r*2 inputs weight");
    assertEquals(List.of("room2.heat"), rows(grid));
    assertEquals(List.of("Weight", "Move weight"), forms.headings("Tuning"));
    forms.type("Filter", "uncertainty loads");
    assertEquals(List.of("outside"), rows(grid));
    forms.type("Filter", "nothing");
    forms.press("Double the selected values");
    assertFalse(forms.editor.isDirty());
  }

  @Test
  void manyRowsAreSetOrScaledInOneStep() throws Exception {
    Forms forms = tuning("supply");
    CellGrid grid = forms.find(CellGrid.class, "Tuning");
    grid.select(new Rectangle(forms.column("Tuning", "Move weight"), 0, 1, rows(grid).size()));
    Forms.enter(grid, "0.1");
    assertEquals(Collections.nCopies(4, "0.1"), ofEachHeater(forms, Input::getMoveWeight));
    Forms.enter(grid, "*30");
    assertEquals(Collections.nCopies(4, "3"), ofEachHeater(forms, Input::getMoveWeight));
    forms.press("Halve the selected values");
    assertEquals(Collections.nCopies(4, "1.5"), ofEachHeater(forms, Input::getMoveWeight));
    grid.select(0, forms.column("Tuning", "Min"));
    Forms.enter(grid, "/2");
    assertEquals(
        "0 8; 5400 9.75; 12000 8",
        forms.study().getSubsystems().get(0).getStates().get(0).getMin());

    assertEquals(TuningView.ID, Ui.page().getActivePartReference().getId());
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(forms.editor.isDirty());
    for (int step = 0; step < 4; step++) {
      Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    }
    assertTrue(EcoreUtil.equals(StudyFiles.parse(Ui.example("supply")), forms.study()));
  }

  @Test
  void theViewFollowsTheStudyInFrontAndShowsItsProblems() throws Exception {
    Forms forms = tuning("column");
    forms.cell("Tuning", 0, "Weight", "-1");
    Cells cells = forms.find(CellGrid.class, "Tuning").cells();
    Ui.waitUntil("the cell is marked", () -> cells.hint(0, 0).isProblem());
    StudyEditor other = Ui.open("other", Ui.example("supply"));
    assertEquals("room1.T", rows(forms.find(CellGrid.class, "Tuning")).get(0));
    Ui.page().closeEditor(other, false);
    Ui.settle();
    assertEquals("top.reflux", rows(forms.find(CellGrid.class, "Tuning")).get(0));
    Ui.page().closeAllEditors(false);
    Ui.settle();
    assertEquals(List.of(), Ui.all(view, CellGrid.class));
  }
}
