package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.exchange.RunExport;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Struct;

class RunExportTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("tubeworks.root"), "examples");
  private static final String MARKUP = "\"><script>alert(1)</script>&amp; é";

  /** A delay and a move limit each add a hidden state. */
  private static final String POSED =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" timeUnit="h" sampleTime="1" steps="8">
        <subsystem name="p" a="0.5 0.25; 0 0.5" b="1; 0.5" c="1 1">
          <state name="a" min="-4" max="0 4; 3 Inf; 5 2" softMin="0 -1; 2 3" softPrice="0.01" noise="0.01"/>
          <state name="b" measured="false" max="1e9"/>
          <input name="u" min="-2" max="2" delay="1" moveMax="1" weight="0.1"/>
          <output name="sum" weight="1" reference="1"/>
        </subsystem>
        <total name="twice"><term signal="p.u" factor="2"/></total>
        <controller kind="centralized"/>
      </tw:Study>
      """;

  @TempDir Path folder;

  @Test
  void namesStayTextInTheReportAndTheCsv() throws Exception {
    Study study = Studies.read(EXAMPLES.resolve("pair.tube"));
    study.setName(MARKUP);
    study.getSubsystems().get(0).setName("=1+1");
    study.getSubsystems().get(1).setName(MARKUP);
    study.getSubsystems().get(1).getStates().get(0).setUnit(MARKUP);
    Run run = run(study, Integer.MAX_VALUE);
    Document page = report(run);
    assertEquals(0, page.getElementsByTagName("script").getLength());
    assertEquals(MARKUP, page.getElementsByTagName("title").item(0).getTextContent());
    assertEquals(
        MARKUP + ".x (" + MARKUP + ")",
        page.getElementsByTagName("figcaption").item(2).getTextContent());
    assertEquals(
        run.origin().studyText(), page.getElementsByTagName("pre").item(0).getTextContent());
    RunFolder.writeTrajectory(run, folder.resolve("run.csv"));
    assertTrue(Files.readString(folder.resolve("run.csv")).startsWith("step,time,'=1+1.x,"));
  }

  @Test
  void theReportPlotsTheRunAndNeedsNoOtherFile() throws Exception {
    Run run = run(Studies.read(EXAMPLES.resolve("pair.tube")), Integer.MAX_VALUE);
    Element plot = (Element) report(run).getElementsByTagName("figure").item(0);
    List<String> limits = paths(plot, "limit");
    double atMin = Double.parseDouble(limits.get(0).split("[ ,]")[1]);
    double atMax = Double.parseDouble(limits.get(1).split("[ ,]")[1]);
    String[] points = paths(plot, "actual").get(0).split(" ");
    assertEquals(31, points.length);
    for (int step = 0; step < points.length; step++) {
      double share = (Double.parseDouble(points[step].split(",")[1]) - atMin) / (atMax - atMin);
      assertEquals(run.value(run.layout().channels().get(0), step), 2 * share - 1, 0.005);
    }
    String html = Files.readString(folder.resolve("run.html"));
    assertFalse(Pattern.compile("href=|src=|url\\(|@import|NaN").matcher(html).find());
    assertTrue(html.contains("<th>slowRatio</th>\n<td>5</td>"));
  }

  @Test
  void theVerdictClaimsNoMoreThanTheRunShows() throws Exception {
    Study pair = Studies.read(EXAMPLES.resolve("pair.tube"));
    assertEquals("The guarantee held.", verdict(run(pair, Integer.MAX_VALUE)));
    assertEquals("The run did not finish.", verdict(run(pair, 7)));
    pair.getController().setKind("centralized");
    assertEquals(
        "Every limit was kept, without a guarantee.", verdict(run(pair, Integer.MAX_VALUE)));
    pair.getController().setKind("decentralized");
    pair.getSubsystems().forEach(part -> part.getStates().get(0).setReference("1"));
    assertEquals("A limit was broken.", verdict(run(pair, Integer.MAX_VALUE)));
  }

  @Test
  void theMatFileHoldsTheRunsNumbersExactly() throws Exception {
    Run run = run(Studies.read(EXAMPLES.resolve("mission.tube")), 12);
    Path file = folder.resolve("run.MAT");
    RunExport.of(file).write(run, file);
    try (MatFile mat = Mat5.readFromFile(file.toFile())) {
      assertEquals("partial", mat.getStruct("summary").getChar("status").getString());
      assertEquals(run.stepsDone() + 1, mat.getMatrix("t").getNumRows());
      assertEquals(30, mat.getMatrix("t").getDouble(3));
      for (Channel channel : run.layout().channels()) {
        Struct signals = mat.getStruct(channel.isInput() ? "u" : "x");
        int j = channel.part();
        assertEquals(channel.name(), signals.getCell("name").getChar(j).getString());
        for (int k = 0; k < run.samples(channel); k++) {
          int step = k;
          assertEquals(
              List.of(
                  run.value(channel, k),
                  run.reference(channel, k),
                  run.plan(channel, k),
                  run.lower(channel, k),
                  run.upper(channel, k)),
              Stream.of("value", "reference", "plan", "lower", "upper")
                  .map(field -> signals.getMatrix(field).getDouble(step, j))
                  .toList());
        }
      }
    }
  }

  @Test
  void theMatFileHoldsOutputsTotalsEstimatesAndMovingLimits() throws Exception {
    Run run = run(StudyFiles.parse(POSED), Integer.MAX_VALUE);
    RunExport.MAT.write(run, folder.resolve("run.mat"));
    try (MatFile mat = Mat5.readFromFile(folder.resolve("run.mat").toFile())) {
      Struct x = mat.getStruct("x");
      assertEquals(2, x.getMatrix("value").getNumCols(), "hidden states stay hidden");
      assertEquals("h", mat.getChar("timeUnit").getString());
      assertEquals(-4, x.getMatrix("min").getDouble(0));
      assertEquals(Double.NaN, x.getMatrix("max").getDouble(0));
      for (int k = 0; k <= 8; k++) {
        double a = x.getMatrix("value").getDouble(k, 0);
        double b = x.getMatrix("value").getDouble(k, 1);
        double u = mat.getStruct("u").getMatrix("value").getDouble(k);
        assertEquals(a + b, mat.getStruct("y").getMatrix("value").getDouble(k), 1e-12);
        assertEquals(2 * u, mat.getStruct("total").getMatrix("value").getDouble(k), 1e-12);
        assertEquals(b, x.getMatrix("estimate").getDouble(k, 1), 1e-9);
        assertEquals(
            k < 3 ? 4 : k < 5 ? Double.POSITIVE_INFINITY : 2,
            x.getMatrix("hardMax").getDouble(k, 0));
        assertEquals(k < 2 ? -1 : 3, x.getMatrix("softMin").getDouble(k, 0));
      }
    }
  }

  @Test
  void theReportDrawsLimitsWhereTheyAreAndNoneWhereTheyAreLifted() throws Exception {
    Document page = report(run(StudyFiles.parse(POSED), Integer.MAX_VALUE));
    NodeList figures = page.getElementsByTagName("figure");
    assertEquals(
        List.of("p.a", "p.b", "p.u", "p.sum", "twice"),
        IntStream.range(0, figures.getLength())
            .mapToObj(i -> figures.item(i).getFirstChild().getTextContent())
            .toList());
    Element plot = (Element) figures.item(0);
    double[] max = heights(paths(plot, "limit").get(1));
    double min = heights(paths(plot, "limit").get(0))[0];
    DoubleUnaryOperator value = y -> -4 + 8 * (y - min) / (max[0] - min);
    assertEquals(2, paths(plot, "limit").get(1).chars().filter(c -> c == 'M').count());
    assertArrayEquals(
        new double[] {4, 4, 4, 2, 2, 2, 2}, Arrays.stream(max).map(value).toArray(), 0.01);
    assertArrayEquals(
        new double[] {-1, -1, 3, 3, 3, 3, 3, 3, 3},
        Arrays.stream(heights(paths(plot, "soft").get(0))).map(value).toArray(),
        0.01);
    assertEquals(9, heights(paths((Element) figures.item(1), "estimate").get(0)).length);
    assertTrue(figures.item(1).getTextContent().contains("far off this plot"));
    assertTrue(page.getDocumentElement().getTextContent().contains("p.a softMin passed at"));
  }

  @Test
  void theReportDrawsEachSideOfTheTubeAtEachStep() throws Exception {
    // A state's room is what its moves can reach, so it takes a long interval to grow wide.
    Study study = Studies.read(EXAMPLES.resolve("pair.tube"));
    study.getController().setSlowRatio("15");
    Run run = run(study, Integer.MAX_VALUE);
    Channel channel = run.layout().channels().get(0);
    Element plot = (Element) report(run).getElementsByTagName("figure").item(0);
    double min = heights(paths(plot, "limit").get(0))[0];
    double max = heights(paths(plot, "limit").get(1))[0];
    assertTrue(
        IntStream.range(0, run.stepsDone())
            .anyMatch(
                k ->
                    Math.abs(
                            run.lower(channel, k)
                                + run.upper(channel, k)
                                - 2 * run.plan(channel, k))
                        > 0.02),
        "the tube must be lopsided somewhere");
    for (String style : List.of("tube", "room")) {
      double[] outline =
          Arrays.stream(heights(paths(plot, style).get(0)))
              .map(y -> 2 * (y - min) / (max - min) - 1)
              .toArray();
      boolean whole = style.equals("tube");
      int half = outline.length / 2;
      assertTrue(half >= run.stepsDone());
      for (int k = 0; k < half; k++) {
        assertEquals(
            whole ? run.lower(channel, k) : run.roomLower(channel, k),
            outline[half - 1 - k],
            0.005);
        assertEquals(
            whole ? run.upper(channel, k) : run.roomUpper(channel, k), outline[half + k], 0.005);
      }
    }
  }

  private static double[] heights(String path) {
    return Pattern.compile(",([\\d.]+)")
        .matcher(path)
        .results()
        .mapToDouble(point -> Double.parseDouble(point.group(1)))
        .toArray();
  }

  private static Run run(Study study, int mostSteps)
      throws InvalidStudyException, ControlException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(study, List.of(), catalog);
    AtomicInteger done = new AtomicInteger();
    ControlTask task =
        catalog
            .task(loaded.plant(), loaded.settings())
            .withCancellation(() -> done.get() >= mostSteps);
    return new Simulation(task, Disturbance.NONE, 1, loaded.text()).execute(done::set);
  }

  private String verdict(Run run) throws Exception {
    return report(run).getElementsByTagName("strong").item(0).getTextContent();
  }

  /** The report is well-formed XML too, so a parser shows what a browser would take for markup. */
  private Document report(Run run) throws Exception {
    Path file = folder.resolve("run.html");
    RunExport.HTML.write(run, file);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(Files.readString(file))));
  }

  private static List<String> paths(Element plot, String style) {
    NodeList all = plot.getElementsByTagName("path");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(path -> path.getAttribute("class").equals(style))
        .map(path -> path.getAttribute("d"))
        .toList();
  }
}
