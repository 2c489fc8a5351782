package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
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
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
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
    double atMin = Double.parseDouble(limits.get(0).split("[ H]")[1]);
    double atMax = Double.parseDouble(limits.get(1).split("[ H]")[1]);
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
