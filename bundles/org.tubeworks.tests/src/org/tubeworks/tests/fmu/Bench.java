package org.tubeworks.tests.fmu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.Study;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.PlantChoices;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Builds FMUs from fixtures/bench.c, and runs studies against FMUs. */
final class Bench {
  static final Path ROOT = Path.of(System.getProperty("tubeworks.root"));

  static final String FMI2 =
      """
      <fmiModelDescription fmiVersion="2.0" modelName="Bench" guid="bench">
      <CoSimulation modelIdentifier="bench" canHandleVariableCommunicationStepSize="true"/>
      <TypeDefinitions><SimpleType name="Flow"><Real unit="l/s" min="0" max="1e308"/></SimpleType></TypeDefinitions>
      <ModelVariables>
      <ScalarVariable name="p" valueReference="0" initial="exact"><Real start="2"/></ScalarVariable>
      <ScalarVariable name="q" valueReference="1" initial="exact"><Real start="1"/></ScalarVariable>
      <ScalarVariable name="der(p)" valueReference="2"><Real derivative="1"/></ScalarVariable>
      <ScalarVariable name="der(q)" valueReference="3"><Real derivative="2"/></ScalarVariable>
      <ScalarVariable name="u" valueReference="4" causality="input"><Real declaredType="Flow" start="4"/></ScalarVariable>
      <ScalarVariable name="w" valueReference="5" causality="input"><Real start="1"/></ScalarVariable>
      <ScalarVariable name="d" valueReference="6" causality="input"><Real start="0"/></ScalarVariable>
      <ScalarVariable name="y" valueReference="7" causality="output"><Real/></ScalarVariable>
      <ScalarVariable name="z" valueReference="8" causality="output"><Real/></ScalarVariable>
      <ScalarVariable name="k" valueReference="9" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
      <ScalarVariable name="fault" valueReference="10" causality="parameter" variability="fixed"><Integer start="0"/></ScalarVariable>
      <ScalarVariable name="clock" valueReference="11"><Real/></ScalarVariable>
      <ScalarVariable name="calls" valueReference="12"><Integer/></ScalarVariable>
      <ScalarVariable name="letters" valueReference="13"><Integer/></ScalarVariable>
      <ScalarVariable name="word" valueReference="0" causality="parameter" variability="fixed"><String start=""/></ScalarVariable>
      <ScalarVariable name="switch" valueReference="16" causality="parameter" variability="fixed"><Boolean start="false"/></ScalarVariable>
      </ModelVariables>
      <ModelStructure><Derivatives><Unknown index="3"/><Unknown index="4"/></Derivatives></ModelStructure>
      </fmiModelDescription>
      """;

  static final String FMI3 =
      """
      <fmiModelDescription fmiVersion="3.0" modelName="Bench" instantiationToken="bench">
      <CoSimulation modelIdentifier="bench" canHandleVariableCommunicationStepSize="true"/>
      <ModelVariables>
      <Float64 name="fault" valueReference="10" causality="parameter" start="0"/>
      <Float64 name="time" valueReference="11" causality="independent"><Alias name="clock"/></Float64>
      <UInt8 name="gear" valueReference="14" causality="input" start="0"/>
      <Float32 name="single" valueReference="15" causality="input" start="0"/>
      <Boolean name="switch" valueReference="16" causality="input" start="false"/>
      </ModelVariables>
      </fmiModelDescription>
      """;

  private final Path folder;
  private final byte[] library;

  Bench(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    Path source = ROOT.resolve("bundles/org.tubeworks.tests/fixtures/bench.c");
    Path binary = folder.resolve("bench.so");
    execute("gcc", "-shared", "-fPIC", source.toString(), "-o", binary.toString());
    library = Files.readAllBytes(binary);
  }

  static void execute(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
  }

  Path fmu(String description) throws IOException {
    return fmu(description, Map.of("binaries/linux64/bench.so", library));
  }

  Path fmu(String description, Map<String, byte[]> files) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("modelDescription.xml", description.getBytes(StandardCharsets.UTF_8));
    entries.putAll(files);
    Path file = Files.createTempFile(folder, "a bench", ".fmu");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  /** A study of six steps whose only state counts as the FMU's clock does, in steps of 1. */
  Study study(UnaryOperator<String> edit) throws IOException, InvalidStudyException {
    String text =
        """
        <tw:Study xmlns:tw="urn:tubeworks:model:1" sampleTime="1" steps="6">
          <subsystem name="s" a="1"><state name="clock"/></subsystem>
          <controller kind="centralized"/>
        </tw:Study>
        """;
    return Studies.read(Files.writeString(folder.resolve("bench.tube"), edit.apply(text)));
  }

  static Simulation simulation(
      Study study, Path fmu, BooleanSupplier cancelled, List<String> overrides)
      throws InvalidStudyException, ControlException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(study, overrides, catalog);
    return new Simulation(
        catalog.task(loaded.plant(), loaded.settings()).withCancellation(cancelled),
        Disturbance.NONE,
        1,
        "",
        PlantChoices.of(loaded, fmu.toString(), catalog));
  }

  static Run run(Study study, Path fmu, String... overrides)
      throws InvalidStudyException, ControlException {
    return simulation(study, fmu, () -> false, List.of(overrides)).execute(step -> {});
  }

  static double value(Run run, String signal, int step) {
    return run.value(run.layout().find(signal).orElseThrow(), step);
  }

  static void assertSays(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
