package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantDriver;
import org.tubeworks.control.PlantPort;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.LinearPlant;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.serve.Dialogue;
import org.tubeworks.study.LoadedStudy;

class DialogueTest {
  private static final String AT_REST = "{'measured': {'tanks.upper': 1, 'tanks.lower': 1}";

  /** The model, with each step's readings kept as a request. */
  private record Tap(String id, String description, List<String> lines) implements PlantDriver {
    @Override
    public boolean opens(String address) {
      return true;
    }

    @Override
    public PlantConnection open(PlantRequest request) throws IOException {
      LinearPlant model = LinearPlant.of(request.model(), request);
      return new PlantConnection() {
        @Override
        public double[] read(int step) {
          return model.read(step);
        }

        @Override
        public double[] apply(int step, double[] values) {
          return model.apply(step, values);
        }

        @Override
        public double[] readings(double[] values) {
          double[] readings = model.readings(values);
          JsonObject measured = new JsonObject();
          for (int p = 0; p < readings.length; p++) {
            PlantPort port = request.ports().get(p);
            if (port.needed() && port.role() != PlantPort.Role.INPUT) {
              measured.addProperty(port.name(), readings[p]);
            }
          }
          lines.add("{\"measured\": " + measured + "}");
          return readings;
        }
      };
    }
  }

  private static Dialogue serve(LoadedStudy study) throws Exception {
    return new Dialogue(Catalog.installed(), study.plant(), study.settings(), false);
  }

  private static Dialogue cascade(String... overrides) throws Exception {
    return serve(Examples.load("serve/cascade", overrides));
  }

  private static JsonObject ask(Dialogue dialogue, String line) throws Exception {
    return JsonParser.parseString(dialogue.answer(line.replace('\'', '"'))).getAsJsonObject();
  }

  private static double pump(Dialogue dialogue, String rest) throws Exception {
    JsonObject answer = ask(dialogue, AT_REST + rest + "}");
    assertFalse(answer.has("error"), answer.toString());
    return answer.getAsJsonObject("inputs").get("tanks.pump").getAsDouble();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair", "observer", "headbox horizon=20", "observer kind=centralized"})
  void givesTheInputsThatRunGives(String words) throws Exception {
    LoadedStudy study = Examples.of(words);
    Tap tap = new Tap("tap", "", new ArrayList<>());
    new Simulation(
            Examples.task(study),
            Disturbance.CORNERS,
            1,
            "",
            new PlantChoice(tap, "", Map.of(), Map.of()))
        .execute(step -> {});
    Run run = Simulation.run(Examples.task(study), Disturbance.CORNERS, 1);
    try (Dialogue dialogue = serve(study)) {
      for (int step = 0; step < study.plant().steps(); step++) {
        JsonObject answer = ask(dialogue, tap.lines.get(step));
        assertEquals(step, answer.get("step").getAsInt());
        assertEquals(run.summary().guarantee().applied(), answer.get("guaranteed").getAsBoolean());
        for (Channel input : run.layout().channels().stream().filter(Channel::isInput).toList()) {
          assertEquals(
              run.value(input, step),
              answer.getAsJsonObject("inputs").get(input.name()).getAsDouble());
        }
      }
    }
  }

  @Test
  void badLineUsesUpNoStepAndChangesNothing() throws Exception {
    String news = AT_REST + ", 'references': {'tanks.lower': 1.2}";
    Map<String, String> faults =
        Map.ofEntries(
            Map.entry("", "not a JSON object"),
            Map.entry("[".repeat(100_000), "not valid JSON"),
            Map.entry("{measured: {}}", "not valid JSON"),
            Map.entry(AT_REST + "} {}", "not valid JSON"),
            Map.entry("{}", "\"measured\" is missing"),
            Map.entry("{'measured': [1, 1]}", "by name"),
            Map.entry("{'measured': {'NaN': 1}}", "no \"NaN\". It takes tanks.upper, tanks.lower."),
            Map.entry("{'measured': {'tanks.upper': '1'}}", "tanks.upper: This is not a finite"),
            Map.entry(news + ", 'reference': {}}", "takes no \"reference\""),
            Map.entry(news + ", 'step': 7}", "the next step is 0"),
            Map.entry(news + ", 'applied': {'tanks.pump': 0}}", "tanks.pump.initial"),
            Map.entry(news + ", 'forecasts': {'tanks.leak': NaN}}", "not a finite number"),
            Map.entry(news + ", 'forecasts': {'tanks.leak': 1e999}}", "must be finite"),
            Map.entry(news + ", 'forecasts': {'tanks.leak': []}}", "at least one"),
            Map.entry(news + ", 'forecasts': {'tanks.leak': 'much'}}", "no profile"),
            Map.entry(news + ", 'forecasts': {'tanks.leak': [[0, 1], 2]}}", "a time and a value"),
            Map.entry(news + ", 'forecasts': {'tanks.leak': [[1, 0], [0, 0]]}}", "must ascend"));
    try (Dialogue dialogue = cascade("kind=centralized")) {
      assertEquals(
          "{'measurements':['tanks.upper','tanks.lower'],'inputs':['tanks.pump'],'sampleTime':1.0}",
          dialogue.greeting().replace('"', '\''));
      for (Map.Entry<String, String> fault : faults.entrySet()) {
        String error = ask(dialogue, fault.getKey()).get("error").getAsString();
        assertTrue(error.contains(fault.getValue()), error);
      }
      assertEquals(0.1, pump(dialogue, ", 'step': 0"), 1e-7);
    }
  }

  @Test
  void newsLastsAndMeansTheSameInEveryForm() throws Exception {
    List<Double> inputs = new ArrayList<>();
    for (String form : List.of("[1, 1, 1.01]", "[[0, 1], [3, 1.01]]", "'0 1; 3 1.01'")) {
      try (Dialogue dialogue = cascade("kind=centralized")) {
        pump(dialogue, "");
        pump(dialogue, ", 'references': {'tanks.lower': " + form + "}");
        inputs.add(pump(dialogue, ""));
      }
    }
    assertEquals(1, inputs.stream().distinct().count(), inputs.toString());
    assertTrue(inputs.get(0) > 0.101, inputs.toString());
    try (Dialogue dialogue = cascade("kind=centralized")) {
      assertTrue(pump(dialogue, ", 'forecasts': {'tanks.leak': 0.004}") > 0.101);
    }
  }

  @Test
  void missingReadingIsPredictedFromTheInputThatWasApplied() throws Exception {
    for (String value : List.of("null", "NaN", "-Infinity", "1e999", "3.4e38")) {
      try (Dialogue dialogue = cascade("kind=centralized")) {
        pump(dialogue, "");
        JsonObject answer =
            ask(
                dialogue,
                "{'measured': {'tanks.upper': " + value + "}, 'applied': {'tanks.pump': 0.09}}");
        assertEquals(
            "tanks.pump did not take the value that was asked for;"
                + " the reading of tanks.upper and tanks.lower was missing",
            answer.get("reason").getAsString());
        assertNotEquals(
            0.1, answer.getAsJsonObject("inputs").get("tanks.pump").getAsDouble(), 1e-4);
      }
    }
  }

  @Test
  void inputThatIsNeverTakenIsNamedAtEveryLaterStep() throws Exception {
    LoadedStudy study = Examples.of("column steps=40 top.purity.reference=0.8");
    String atRest = "{'measured': {'top.purity': 0, 'bottom.purity': 0, 'feed': 0}";
    try (Dialogue dialogue =
        new Dialogue(Catalog.installed(), study.plant(), study.settings(), true)) {
      assertTrue(ask(dialogue, atRest + "}").get("guaranteed").getAsBoolean());
      for (int step = 1; step < 12; step++) {
        JsonObject answer =
            ask(dialogue, atRest + ", 'applied': {'top.reflux': 0, 'bottom.steam': 0}}");
        assertFalse(answer.get("guaranteed").getAsBoolean());
        assertTrue(
            answer.get("reason").getAsString().matches("top.reflux .*did not take.*"),
            answer.toString());
      }
    }
  }

  @Test
  void readingBeyondALimitIsAnsweredWithAWarning() throws Exception {
    try (Dialogue dialogue = cascade("kind=centralized", "tanks.upper.max=1.5")) {
      JsonObject answer = ask(dialogue, "{'measured': {'tanks.upper': 1.6, 'tanks.lower': 1}}");
      assertEquals("tanks.upper read 1.6, above its max 1.5", answer.get("warning").getAsString());
      assertEquals(answer.get("warning"), answer.get("reason"));
    }
  }

  /** The gale is stronger than the input, so the store must give way long before a plan sees it. */
  @Test
  void aForecastBeyondTheHorizonIsHeededAtOnce() throws Exception {
    LoadedStudy study =
        Examples.parse(
            100,
"""
<subsystem name='s' a='1' b='0.1' e='0.1'>
  <state name='x' min='-2' max='1' weight='1' reference='3' disturbance='0.001'/>
  <input name='u' min='-1' max='1' weight='0.01'/><load name='gale' profile='0'/>
</subsystem><controller slowRatio='3' horizon='8'/>
""");
    try (Dialogue dialogue =
        new Dialogue(Catalog.installed(), study.plant(), study.settings(), true)) {
      double state = 0;
      for (int step = 0; step < 160; step++) {
        String news = step == 4 ? ", 'forecasts': {'s.gale': [[0, 0], [60, 1.5], [110, 0]]}" : "";
        JsonObject answer = ask(dialogue, "{'measured': {'s.x': " + state + "}" + news + "}");
        assertTrue(
            answer.has("guaranteed") && answer.get("guaranteed").getAsBoolean(), answer.toString());
        state +=
            0.1
                    * (answer.getAsJsonObject("inputs").get("s.u").getAsDouble()
                        + (step >= 60 && step < 110 ? 1.5 : 0))
                + 0.001;
        assertTrue(state >= -2 - 1e-6 && state <= 1 + 1e-6, "step " + step);
      }
      assertEquals(
          "applied at every step, with no end to its reach", dialogue.notes().get(0).text());
    }
  }

  @Test
  void goesOnPastTheMissionIfTheControllerCan() throws Exception {
    try (Dialogue dialogue = cascade("steps=8", "tanks.lower.finalMax=1.4")) {
      for (int step = 0; step < 20; step++) {
        assertEquals(0.1, pump(dialogue, ", 'step': " + step), 1e-7);
      }
      assertEquals(
          "applied at every step, with no end to its reach", dialogue.notes().get(0).text());
    }
    LoadedStudy study = Examples.of("overshoot");
    try (Dialogue dialogue = serve(study)) {
      for (int step = 0; step < study.plant().steps(); step++) {
        assertTrue(ask(dialogue, "{'measured': {}}").has("inputs"));
      }
      String error = ask(dialogue, "{'measured': {}}").get("error").getAsString();
      assertTrue(error.contains("is over"), error);
    }
  }
}
