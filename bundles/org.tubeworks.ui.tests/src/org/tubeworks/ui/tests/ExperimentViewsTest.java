package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** Compare and Sweep, through their menu commands and forms. */
@ExtendWith(CleanWorkbench.class)
class ExperimentViewsTest {
  private static final String COMPARE = "org.tubeworks.ui.experiments.compare";
  private static final String SWEEP = "org.tubeworks.ui.experiments.sweep";

  private IViewPart view;
  private Composite root;

  @AfterEach
  void closeTheView() {
    Ui.page().hideView(view);
  }

  @Test
  void comparesTheControllersOfTheOpenStudy() throws Exception {
    show(COMPARE, Ui.example("pair"));
    finish();
    TableItem[] rows = table().getItems();
    assertEquals(
        List.of("centralized", "decentralized", "hierarchical"),
        Arrays.stream(rows).map(row -> row.getText(0)).toList());
    assertEquals("4.48694", rows[0].getText(2));
    assertEquals("1.0000", rows[0].getText(3));
    assertSays("optimum without disturbances: 4.48694");
  }

  @Test
  void plotsTheCostsOfTheRuns() throws Exception {
    show(SWEEP, Ui.example("pair"));
    values(0).setText("2, 5, 10");
    values(1).setText("0, 2");
    finish();
    assertEquals(6, table().getItemCount());
    double[] expected = {cost("slowRatio=2"), cost("slowRatio=5"), cost("slowRatio=10")};
    assertArrayEquals(
        expected,
        Ui.all(root, Chart.class).get(0).getSeriesSet().getSeries("fineIntervals 0").getYSeries(),
        1e-9);
  }

  @Test
  void aCancelledSweepResumes() throws Exception {
    show(SWEEP, Ui.example("pair"));
    values(0).setText("1..30");
    Ui.press(root, "Start");
    Ui.waitUntil("a run has ended", () -> table().getItemCount() > 0);
    Ui.press(root, "Cancel");
    awaitEnd();
    assertSays("Start resumes");
    List<String> before = rows();
    assertTrue(before.size() < 90);
    finish();
    assertSays("90 of 90 runs");
    assertTrue(rows().containsAll(before), "the earlier runs keep even their times");
  }

  @Test
  void aSlipAndAnImpossibleMissionAreExplained() throws Exception {
    show(
        COMPARE,
        Ui.example("pair")
            .replace(
                "<input name=\"u\" min=\"-1\" max=\"1\"",
                "<input name=\"u\" min=\"0.5\" max=\"0.6\""));
    values(0).setText("centralised");
    finish();
    assertSays("\"centralized\"");
    values(0).setText("centralized");
    finish();
    assertSays("The mission is impossible");
  }

  private void show(String command, String study) throws Exception {
    Ui.open("experiment", study);
    Ui.execute(command);
    view = Ui.page().findView(command);
    Button export =
        Ui.all(view.getSite().getShell(), Button.class).stream()
            .filter(button -> button.getText().equals("Export CSV..."))
            .findFirst()
            .orElseThrow();
    root = export.getParent().getParent().getParent();
  }

  private void finish() {
    Ui.press(root, "Start");
    awaitEnd();
  }

  private void awaitEnd() {
    Ui.waitUntil(
        "Start is enabled again",
        () ->
            Ui.all(root, Button.class).stream()
                .anyMatch(button -> button.getText().equals("Start") && button.isEnabled()));
  }

  private void assertSays(String words) {
    List<String> labels = Ui.all(root, Label.class).stream().map(Label::getText).toList();
    assertTrue(labels.stream().anyMatch(label -> label.contains(words)), labels.toString());
  }

  private Table table() {
    return Ui.all(root, Table.class).get(0);
  }

  private Text values(int axis) {
    return Ui.all(root, Text.class).get(axis);
  }

  private List<String> rows() {
    return Arrays.stream(table().getItems())
        .map(
            row ->
                IntStream.range(0, table().getColumnCount())
                    .mapToObj(row::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private static double cost(String setting) throws Exception {
    Catalog catalog = Catalog.installed();
    LoadedStudy study =
        Studies.load(
            StudyFiles.parse(Ui.example("pair")), List.of(setting, "fineIntervals=0"), catalog);
    return Simulation.run(catalog.task(study.plant(), study.settings()), Disturbance.NONE, 0)
        .summary()
        .cost();
  }
}
