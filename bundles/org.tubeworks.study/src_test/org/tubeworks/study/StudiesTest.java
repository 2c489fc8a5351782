package org.tubeworks.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.study.TestServices.CATALOG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.Setting;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.io.Position;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Severity;

class StudiesTest {
  private static final Path ROOT = Path.of(System.getProperty("tubeworks.root"));
  private static final Path PAIR = ROOT.resolve("examples/pair.tube");
  private static final Path VERSION_1 =
      ROOT.resolve("bundles/org.tubeworks.model/fixtures/version-1.tube");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".tube")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleLoadsWithoutAWarning(Path file) throws InvalidStudyException {
    assertEquals(List.of(), Studies.load(file, List.of(), CATALOG).warnings());
  }

  @Test
  void everyAttributeOfVersionOneReachesThePlantWhateverTheLocale() throws InvalidStudyException {
    Locale before = Locale.getDefault();
    LoadedStudy loaded;
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      loaded = Studies.load(VERSION_1, List.of("intersample=interpolation"), CATALOG);
    } finally {
      Locale.setDefault(before);
    }
    Plant plant = loaded.plant();
    assertArrayEquals(
        new double[] {0.9 + 0.2 * 4 - 0.01 * 5 + 0.01 * 2 + 0.02 * 5, 2 + 1.5 + 0.5, 2.7 + 2.5},
        plant.next(8, new double[] {1, 2, 3}, new double[] {4, 5}),
        1e-14);
    Signal t = plant.states().get(0);
    assertArrayEquals(
        new double[] {-4, 6, 5, 1, -3, 3, 1, 7, 2, 1.5, 0.01},
        new double[] {
          t.min(),
          t.max(),
          t.scale(),
          t.initial(),
          t.finalMin(),
          t.finalMax(),
          t.weight(),
          t.finalWeight(),
          t.reference().at(2),
          t.forecast().at(2),
          t.disturbance()
        });
    Subsystem room = plant.subsystems().get(0);
    assertEquals(Optional.of(Matrix.diagonal(-2)), room.gain());
    assertEquals(Optional.of(Matrix.identity(1)), room.stateTemplate());
    assertEquals(Optional.of(Matrix.identity(1)), room.inputTemplate());
    assertEquals(OptionalInt.of(2), room.templateDepth());
    Subsystem cart = plant.subsystems().get(1);
    assertArrayEquals(new double[] {5, 4}, cart.stateSet().orElseThrow().halfWidths());
    assertArrayEquals(new double[] {0.5}, cart.inputSet().orElseThrow().center());
    assertArrayEquals(new double[] {2, 1}, cart.terminalSet().orElseThrow().halfWidths());
    Settings s = loaded.settings();
    assertEquals(
        List.of(3, 1, 2.0, 0.5, OptionalInt.of(3), 30.0, Settings.Intersample.INTERPOLATION),
        List.of(
            s.slowRatio(),
            s.fineIntervals(),
            s.flexibilityWeight(),
            s.flexibilityLimit(),
            s.templateDepth(),
            s.timeLimit(),
            s.intersample()));
    assertTrue(loaded.text().contains("some.absent.plugin"));
  }

  @Test
  void aContinuousPlantIsSampledOrRefusedIfThatOverflows() throws InvalidStudyException {
    Study study = Studies.read(PAIR);
    study.setTime("continuous");
    // The difference of the two states is a mode with the rate 0.9 - 0.05.
    assertEquals(
        Math.exp(0.85),
        Studies.plant(study).next(0, new double[] {1, -1}, new double[2])[0],
        1e-13);
    study.setSampleTime("1000");
    assertTrue(
        assertThrows(InvalidStudyException.class, () -> Studies.plant(study))
            .getMessage()
            .contains("overflows"));
  }

  @Test
  void overridesReachTheSettingsInPlainFormAndSpareTheOriginal() throws InvalidStudyException {
    Study study = Studies.read(PAIR);
    LoadedStudy loaded =
        Studies.load(
            study,
            List.of("slowRatio=2", "slowRatio=3", "cost=", "org.tariff.price=[0, \u22121; 6, 1/4]"),
            CATALOG);
    assertEquals(3, loaded.settings().slowRatio());
    assertEquals("quadratic", loaded.settings().cost());
    assertEquals(
        Map.of("org.tariff", Map.of("price", "0 -1; 6 0.25")), loaded.settings().parameters());
    assertEquals("5", study.getController().getSlowRatio());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slowratio=2|\"slowRatio\"?",
        "slowRatio|ATTRIBUTE=VALUE",
        "slowRatio=0|out of range",
        "solver=bultin|\"builtin\"?",
        "org.tarif.fee=1|\"org.tariff\"?",
        "org.tariff.prize=1|\"price\"?"
      })
  void aBadOverrideIsBlamedInsteadOfTheFile(String override, String words) {
    String message =
        assertThrows(
                InvalidStudyException.class, () -> Studies.load(PAIR, List.of(override), CATALOG))
            .getMessage();
    assertTrue(message.startsWith("--set " + override + ": ") && message.contains(words), message);
  }

  @Test
  void aPlaceOfThePlantLeadsToItsFieldInTheFile() throws InvalidStudyException {
    Study study = Studies.read(VERSION_1);
    Map<Place, Position> expected =
        Map.of(
            new Place("cart", "", "terminalSet"),
            new Position(19, 5),
            new Place("cart", "position", "weight"),
            new Position(14, 28),
            Place.controller("slowRatio"),
            new Position(22, 35),
            Place.STUDY,
            new Position(3, 1));
    expected.forEach(
        (place, position) ->
            assertEquals(position, Places.finding(study, place, Severity.INFO, "", "").position()));
  }

  @Test
  void theDefaultsThatTheEditorShowsAreThoseThatApply() throws InvalidStudyException {
    Study study = Studies.read(PAIR);
    for (EAttribute feature : Features.texts(study.getController().eClass())) {
      String shown = Features.defaultText(feature);
      study.getController().eSet(feature, shown.contains(" ") ? null : shown);
    }
    assertEquals(
        Setting.describe(Settings.DEFAULTS),
        Setting.describe(Studies.load(study, List.of(), CATALOG).settings()));
  }

  @Test
  void aRunClaimsNoFineIntervalsThatTheDesignWasFreeToChoose() {
    Settings invariant = Settings.DEFAULTS.withTubes(Settings.TubeKind.INVARIANT);
    assertEquals("automatic", Setting.describe(Settings.DEFAULTS).get("fineIntervals"));
    assertEquals("2", Setting.describe(invariant).get("fineIntervals"));
  }

  @Test
  void everyAttributeOfTheControllerReachesTheDescriptionOfARun() throws InvalidStudyException {
    Study study = Studies.read(PAIR);
    Map<String, String> services =
        Map.of(
            "kind",
            "hierarchical",
            "cost",
            "absolute",
            "solver",
            "builtin",
            "encoding",
            "compiled");
    for (EAttribute feature : Features.texts(study.getController().eClass())) {
      List<String> words = Features.choices(feature);
      String value = words.isEmpty() ? services.getOrDefault(feature.getName(), "7") : words.get(1);
      Settings settings =
          Studies.load(study, List.of(feature.getName() + "=" + value), CATALOG).settings();
      assertEquals(value, Setting.describe(settings).get(feature.getName()).replace(".0", ""));
    }
  }
}
