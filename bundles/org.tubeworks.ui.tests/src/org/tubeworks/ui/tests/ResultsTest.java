package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.model.Study;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.ui.results.ChartStyle;
import org.tubeworks.ui.results.Palette;
import org.tubeworks.ui.results.plots.Panel;
import org.tubeworks.ui.results.plots.PhasePlot;
import org.tubeworks.ui.results.plots.Pixels;
import org.tubeworks.ui.results.plots.PlotStack;
import org.tubeworks.ui.results.runs.ActiveStudy;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

@ExtendWith(CleanWorkbench.class)
class ResultsTest {
  @TempDir Path folder;

  @AfterEach
  void clear() {
    Plots.clear();
  }

  private static RunEntry run(String text) throws Exception {
    Ui.open("run", text);
    return Plots.run();
  }

  private static void assertPlotsFirstState(Run run) throws Exception {
    Channel x = run.layout().channels().get(0);
    Chart chart = Plots.charts(PlotViews.TIME).get(0);
    int count = run.layout().steps() + 1;
    assertArrayEquals(Plots.column(count, k -> run.value(x, k)), Plots.values(chart, "actual"));
    assertArrayEquals(Plots.column(count, k -> run.plan(x, k)), Plots.values(chart, "plan"));
    assertArrayEquals(
        Plots.column(count, run.layout()::time),
        chart.getSeriesSet().getSeries("actual").getXSeries());
  }

  private static void mouse(Chart chart, int type, double time) {
    Event event = new Event();
    event.button = 1;
    event.x = new Pixels(chart).x(time);
    chart.getPlotArea().getControl().notifyListeners(type, event);
    Ui.settle();
  }

  @Test
  void plotsShowTheNumbersOfTheRun() throws Exception {
    Run run = run(Ui.example("pair")).run().orElseThrow();
    assertEquals(Status.COMPLETE, run.summary().status());
    assertPlotsFirstState(run);
    Channel u = run.layout().find("left.u").orElseThrow();
    assertArrayEquals(
        Plots.column(60, i -> run.value(u, i / 2)),
        Plots.values(Plots.charts(PlotViews.TIME).get(1), "actual"));
    List<Chart> diagnostics = Plots.charts(PlotViews.DIAGNOSTICS);
    assertArrayEquals(
        Plots.column(60, i -> 1000 * run.effort(i / 2).upperSeconds()),
        Plots.values(diagnostics.get(0), "total"));
    Channel x = run.layout().channels().get(0);
    assertArrayEquals(
        Plots.column(60, i -> 2 * run.halfWidth(x, i / 2)),
        Plots.values(diagnostics.get(2), "total"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"response", "invariant"})
  void bothViewsShowTheTubeOfTheRun(String tubes) throws Exception {
    String study =
        Ui.example("surprises").replace("<controller ", "<controller tubes=\"" + tubes + "\" ");
    Run run = run(study).run().orElseThrow();
    Channel first = run.layout().channels().get(0);
    List<Panel.Band> bands = Plots.sheet().panels().get(0).bands();
    for (int k = 0; k < run.stepsDone(); k++) {
      double time = run.layout().time(k);
      assertArrayEquals(
          new double[] {
            run.lower(first, k),
            run.upper(first, k),
            run.roomLower(first, k),
            run.roomUpper(first, k)
          },
          bands.stream()
              .flatMapToDouble(
                  band -> DoubleStream.of(band.lower().at(time), band.upper().at(time)))
              .toArray());
    }
    Composite view = Plots.show(PlotViews.PHASE);
    Scale slider = Ui.all(view, Scale.class).get(0);
    Ui.all(view, Combo.class).get(3).setText("Limits");
    slider.setSelection(7);
    slider.notifyListeners(SWT.Selection, new Event());
    Map<String, List<double[]>> polygons = Ui.all(view, PhasePlot.class).get(0).polygons();
    for (Channel channel : run.layout().channels().subList(0, 2)) {
      ToDoubleFunction<String> top =
          name ->
              polygons.get(name).stream()
                  .mapToDouble(corner -> corner[channel.row()])
                  .max()
                  .orElseThrow();
      assertEquals(run.upper(channel, 7), top.applyAsDouble("error margin"), 1e-9);
      assertEquals(channel.signal().max(), top.applyAsDouble("limits"), 1e-9);
      assertEquals(run.roomUpper(channel, 7), top.applyAsDouble("room"), 1e-9);
      assertEquals(
          channel.signal().max() - (run.upper(channel, 7) - run.plan(channel, 7)),
          top.applyAsDouble("tightened limits"),
          1e-9);
    }
  }

  @Test
  void draggingZoomsEveryPlot() throws Exception {
    run(Ui.example("pair"));
    List<Chart> charts = Plots.charts(PlotViews.TIME);
    mouse(charts.get(0), SWT.MouseDown, 10);
    mouse(charts.get(0), SWT.MouseUp, 20);
    assertEquals(10, charts.get(1).getAxisSet().getXAxis(0).getRange().lower, 0.2);
    assertEquals(20, charts.get(1).getAxisSet().getXAxis(0).getRange().upper, 0.2);
    mouse(charts.get(0), SWT.MouseDoubleClick, 15);
    assertEquals(30, charts.get(1).getAxisSet().getXAxis(0).getRange().upper);
  }

  @Test
  void filterChoosesSignalsAndASelectionSurvivesAnotherStudy() throws Exception {
    run(Ui.example("pair"));
    Composite view = Plots.show(PlotViews.TIME);
    Table signals = Ui.all(view, Table.class).get(0);
    signals.setFocus();
    signals.setSelection(1);
    Text filter = Ui.all(view, Text.class).get(0);
    filter.setText("right.u");
    assertEquals(1, Plots.charts(PlotViews.TIME).size());
    filter.setText("");
    signals.setSelection(2);
    run(Ui.example("pair").replace("left", "west"));
    assertEquals("west.x", signals.getItem(0).getText());
  }

  @Test
  void unsavedEditsAreRunAndRunsAreOverlaid() throws Exception {
    RunEntry first = run(Ui.example("pair"));
    ActiveStudy.editor(Ui.page())
        .orElseThrow()
        .getAdapter(Study.class)
        .getController()
        .setSlowRatio("3");
    RunEntry second = Plots.run();
    assertTrue(second.run().orElseThrow().origin().studyText().contains("slowRatio=\"3\""));

    Table table = Ui.all(Plots.show(Plots.RUNS), Table.class).get(0);
    assertEquals("slowRatio 5 → 3", table.getItem(0).getText(1));
    Event tick = new Event();
    tick.item = table.getItem(1);
    tick.detail = SWT.CHECK;
    table.getItem(1).setChecked(true);
    table.notifyListeners(SWT.Selection, tick);
    for (RunEntry entry : List.of(first, second)) {
      Run run = entry.run().orElseThrow();
      assertArrayEquals(
          Plots.column(31, k -> run.value(run.layout().channels().get(0), k)),
          Plots.values(Plots.charts(PlotViews.TIME).get(0), "run #" + entry.number()));
    }
  }

  @Test
  void plotsFillInAndCancelActsWithinAStep() throws Exception {
    Ui.open("long", Ui.example("pair").replace("steps=\"30\"", "steps=\"3000\""));
    Composite view = Plots.show(PlotViews.TIME);
    Ui.execute("org.tubeworks.ui.results.run");
    RunEntry entry = RunList.get().current().orElseThrow();
    Ui.waitUntil(
        "the plot grows",
        () ->
            Ui.all(view, Chart.class).stream()
                .anyMatch(chart -> Plots.values(chart, "actual").length > 5));
    Ui.execute("org.tubeworks.ui.results.cancel");
    int doneAtCancel = entry.run().orElseThrow().stepsDone();
    Ui.waitUntil("the run stops", () -> !entry.isRunning());
    Plots.finish();
    Run saved = RunFolder.read(entry.folder().orElseThrow());
    assertEquals(Status.PARTIAL, saved.summary().status());
    assertTrue(saved.stepsDone() >= 5 && saved.stepsDone() < saved.layout().steps());
    assertTrue(saved.stepsDone() <= doneAtCancel + 1, "only the step under way may finish");
  }

  @Test
  void folderFromOutsideOpensAndSurvivesRemoval() throws Exception {
    Run run = run(Ui.example("pair")).run().orElseThrow();
    RunFolder.write(run, folder);
    Plots.clear();
    RunList.get().open(folder);
    assertPlotsFirstState(run);
    Plots.clear();
    assertEquals(run.summary(), RunFolder.read(folder).summary());
  }

  @Test
  void impossibleStudyIsExplainedInTheUsersNames() throws Exception {
    String weak =
        Ui.example("pair")
            .replace("name=\"u\" min=\"-1\" max=\"1\"", "name=\"u\" min=\"0.5\" max=\"1\"");
    assertTrue(run(weak).run().isEmpty());
    String text = Ui.all(Plots.show(PlotViews.TIME), StyledText.class).get(0).getText();
    assertTrue(text.contains("left.") && text.contains("finalMax"), text);
  }

  @Test
  void invalidStudyNamesItsFault() throws Exception {
    run(Ui.example("pair").replace("slowRatio=\"5\"", "slowRatio=\"-5\""));
    String text = Ui.all(Plots.show(PlotViews.TIME), StyledText.class).get(0).getText();
    assertTrue(text.contains("slowRatio"), text);
  }

  @Test
  void pictureHoldsTheTubes() throws Exception {
    run(Ui.example("surprises"));
    PlotStack plots = Ui.all(Plots.show(PlotViews.TIME), PlotStack.class).get(0);
    ChartStyle.writePng(plots, folder.resolve("plot.png"));
    ImageData picture = new ImageData(folder.resolve("plot.png").toString());
    RGB tube = Palette.of(plots).room().getRGB();
    int belowLegend = 60 * picture.width;
    long count =
        IntStream.range(belowLegend, picture.width * picture.height)
            .filter(
                i ->
                    tube.equals(
                        picture.palette.getRGB(
                            picture.getPixel(i % picture.width, i / picture.width))))
            .count();
    assertTrue(count > 1000, count + " pixels of tube");
  }
}
