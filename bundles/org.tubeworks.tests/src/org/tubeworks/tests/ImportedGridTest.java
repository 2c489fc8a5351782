package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.Influence;
import org.tubeworks.exchange.PlantImport;
import org.tubeworks.exchange.Variables;
import org.tubeworks.exchange.WholeSystem;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/**
 * The grid's matrices, as SciPy and NumPy wrote them, must run like the study that they came from.
 */
class ImportedGridTest {
  private static final Path ROOT = Path.of(System.getProperty("tubeworks.root"));
  private static final Path FIXTURES = ROOT.resolve("bundles/org.tubeworks.exchange/fixtures");

  @Test
  void everyKindOfFileGivesTheSameStudy() throws ExchangeException {
    String fromMat = StudyFiles.print(imported("grid.mat"));
    assertEquals(fromMat, StudyFiles.print(imported("grid.npz")));
    assertEquals(fromMat, StudyFiles.print(imported("grid_A.csv", "grid_B.csv", "grid_E.csv")));
  }

  @Test
  void theImportedGridHasTheSameTrajectory()
      throws IOException, InvalidStudyException, ControlException {
    Study original = Studies.read(ROOT.resolve("examples/grid.tube"));
    Study imported = imported("grid.mat");
    imported.setController(EcoreUtil.copy(original.getController()));
    for (int i = 0; i < original.getSubsystems().size(); i++) {
      List<EObject> from = original.getSubsystems().get(i).eContents();
      List<EObject> to = imported.getSubsystems().get(i).eContents();
      for (int signal = 0; signal < from.size(); signal++) {
        for (EAttribute attribute : Features.texts(from.get(signal).eClass())) {
          to.get(signal).eSet(attribute, from.get(signal).eGet(attribute));
        }
      }
    }
    Run expected = run(original);
    Run actual = run(StudyFiles.parse(StudyFiles.print(imported)));
    assertEquals(Status.COMPLETE, actual.summary().status());
    for (Channel channel : expected.layout().channels()) {
      for (int step = 0; step < expected.samples(channel); step++) {
        assertEquals(
            expected.value(channel, step), actual.value(channel, step), 1e-9, channel.name());
      }
    }
  }

  private static Study imported(String... files) throws ExchangeException {
    List<Path> paths = Arrays.stream(files).map(FIXTURES::resolve).toList();
    WholeSystem system = new WholeSystem(Variables.read(paths, CsvOptions.DETECT), Map.of());
    ImportTiming timing = new ImportTiming(true, 1, 100);
    return PlantImport.study("grid", system, timing, new Influence(system, timing).propose());
  }

  private static Run run(Study study) throws InvalidStudyException, ControlException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(study, List.of(), catalog);
    return Simulation.run(catalog.task(loaded.plant(), loaded.settings()), Disturbance.NONE, 1);
  }
}
