package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tubeworks.control.Catalog;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.results.figures.CostParts;
import org.tubeworks.ui.results.figures.Reruns;
import org.tubeworks.ui.results.plots.Panel;
import org.tubeworks.ui.results.plots.PhasePlot;
import org.tubeworks.ui.results.plots.Sheet;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** Outputs, totals, estimates, moving and soft limits, other plants, and the verdict on them. */
@ExtendWith(CleanWorkbench.class)
class PosedPlotsTest {
  private static final String POSED =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" name="Posed" time="discrete" sampleTime="1" timeUnit="h" steps="20">
        <subsystem name="s" a="0.8" b="0.5" c="2">
          <state name="x" measured="false" initialUncertainty="0.1" disturbance="0.01"/>
          <input name="u" min="-2" max="2" moveMax="1" moveWeight="0.1" delay="1" price="0.05"/>
          <output name="y" measured="true" noise="0.02" weight="1" reference="3" max="0 2; 10 4" softMin="1" softPrice="0.3"/>
        </subsystem>
        <total name="sum" weight="0.1"><term signal="s.x"/><term signal="s.u"/></total>
        <controller kind="centralized"/>
      </tw:Study>
      """;

  @AfterEach
  void clear() {
    Plots.clear();
  }

  /** The verdict and the remark under it. */
  private static String banner() throws Exception {
    Composite banner = (Composite) Plots.show(PlotViews.TIME).getChildren()[0];
    return Ui.all(banner, Label.class).get(0).getText()
        + Ui.all(banner, Link.class).get(0).getText();
  }

  /** Runs the study through the Run With dialog. */
  static Run runWith(String plant, String disturbance) throws Exception {
    Ui.answer(
        " With",
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText(plant);
          Ui.all(dialog, Button.class).stream()
              .filter(button -> button.getText().replace("&", "").startsWith(disturbance))
              .forEach(Ui::press);
          Ui.press(dialog, "Run");
        });
    Ui.execute("org.tubeworks.ui.results.runWith");
    Plots.finish();
    RunEntry entry = RunList.get().current().orElseThrow();
    return entry.run().orElseThrow(() -> new AssertionError(entry.problem()));
  }

  @Test
  void everyPosedSignalIsPlottedAndNoHiddenOne() throws Exception {
    Ui.open("posed", POSED);
    RunEntry entry = Plots.run();
    Run run = entry.run().orElseThrow(() -> new AssertionError(entry.problem()));
    Sheet sheet = Plots.sheet();
    assertEquals(
        List.of("s.x", "s.u", "s.y", "sum"), sheet.panels().stream().map(Panel::title).toList());
    assertEquals("time (h)", sheet.timeTitle());
    Channel x = run.layout().channels().get(0);
    Chart state = Plots.charts(PlotViews.TIME).get(0);
    assertArrayEquals(Plots.column(21, k -> run.value(x, k)), Plots.values(state, "actual"));
    assertEquals(run.estimate(x, 3), Plots.values(state, "estimate")[3]);
    assertNotEquals(run.value(x, 3), run.estimate(x, 3));
    Map<String, Panel.Limit> limits =
        sheet.panels().get(2).limits().stream()
            .collect(Collectors.toMap(Panel.Limit::name, limit -> limit));
    assertEquals(Set.of("max", "softMin"), limits.keySet());
    assertEquals(2, limits.get("max").trace().at(9));
    assertEquals(4, limits.get("max").trace().at(10));
    assertNotEquals(limits.get("max").pen().style(), limits.get("softMin").pen().style());

    Composite phase = Plots.show(PlotViews.PHASE);
    List<Combo> choices = Ui.all(phase, Combo.class);
    choices.get(2).setText("y");
    choices.get(3).setText("Limits");
    Scale slider = Ui.all(phase, Scale.class).get(0);
    for (int step : new int[] {9, 10}) {
      slider.setSelection(step);
      slider.notifyListeners(SWT.Selection, new Event());
      Map<String, List<double[]>> sets = Ui.all(phase, PhasePlot.class).get(0).polygons();
      assertEquals(1, sets.get("soft limits").get(0)[1]);
      double top = sets.get("limits").stream().mapToDouble(c -> c[1]).max().orElseThrow();
      assertEquals(step < 10 ? 2 : 4, top, 1e-12);
    }

    Map<String, Double> parts =
        CostParts.of(run, new Reruns(run, Catalog.installed(), () -> false).task());
    assertEquals(run.summary().cost(), parts.values().stream().mapToDouble(p -> p).sum(), 1e-9);
  }

  @Test
  void aScenarioStartsAnotherStudyUnaskedButNoProgram() throws Exception {
    IFile other = Ui.open("other", Ui.example("pair")).getEditorInput().getAdapter(IFile.class);
    other.getProject().getFile("program.fmu").create(new byte[1], IResource.NONE, null);
    String scenario = "<scenario name=\"s\" plant=\"%s\"/></tw:Study>";
    Ui.open(
        "trusting", Ui.example("pair").replace("</tw:Study>", scenario.formatted(other.getName())));
    Ui.execute("org.tubeworks.ui.results.runScenario");
    Plots.finish();
    assertTrue(banner().contains("on " + other.getName() + ": every limit kept"), banner());
    Ui.open("wary", Ui.example("pair").replace("</tw:Study>", scenario.formatted("program.fmu")));
    Ui.answer("Run Scenarios", dialog -> Ui.press(dialog, "Cancel"));
    Ui.execute("org.tubeworks.ui.results.runScenario");
    assertEquals(1, RunList.get().entries().size());
  }

  @Test
  void theVerdictNamesALengthenedHorizon() throws Exception {
    Ui.open("hasty", Ui.example("pair").replace("<controller", "<controller horizon='1'"));
    runWith("", "None");
    assertTrue(banner().contains("The horizon was lengthened."), banner());
  }

  @Test
  void theVerdictSaysWhetherTheGuaranteeApplied() throws Exception {
    String pair = Ui.example("pair");
    Ui.open("drifting", pair.replaceFirst(" b=\"[^\"]*\"", " b=\"0.37\""));
    Ui.open("nominal", pair);
    assertEquals(Disturbance.WORST, runWith("", "Worst").origin().disturbance());
    assertTrue(banner().contains("Guarantee applied at every step, always to the end."), banner());
    assertTrue(runWith("drifting.tube", "None").origin().plant().endsWith("drifting.tube"));
    assertTrue(banner().contains("on drifting.tube"), banner());
    assertTrue(banner().contains("Guarantee did NOT apply at"), banner());
    assertTrue(
        RunList.get().current().orElseThrow().notes().change().contains("the model → drifting"));
  }
}
