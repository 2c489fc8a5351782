package org.tubeworks.simulation.serve;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tubeworks.control.Capability;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.simulation.ControlLoop;
import org.tubeworks.simulation.RunNotes;

/**
 * The controller in JSON lines: a greeting, then one answer to each request. A request is checked
 * whole before anything changes. Past the mission's end a law without an end takes over.
 */
public final class Dialogue implements AutoCloseable {
  private final Catalog catalog;
  private final Plant plant;
  private final Settings settings;
  private final ControlLoop loop;
  private final List<String> measurements;
  private final List<String> inputs = new ArrayList<>();
  private final Map<String, Integer> signals = new LinkedHashMap<>();

  /** The signals by their index, and the loads by the complement of theirs. */
  private final Map<String, Integer> foreseen = new LinkedHashMap<>();

  private final Set<Capability> capabilities;
  private double[] lastInput;
  private int step;
  private String deadEnd;

  /**
   * Designs the controller.
   *
   * @param endless whether to do without the mission's end from the start
   */
  public Dialogue(Catalog catalog, Plant plant, Settings settings, boolean endless)
      throws ControlException {
    this.catalog = catalog;
    this.plant = plant;
    this.settings = settings;
    ControlTask task = endless ? endlessTask() : served(plant, settings);
    loop = new ControlLoop(task);
    measurements = loop.measurements();
    capabilities = task.controller().capabilities(task.settings());
    for (int j = 0; j < plant.inputs().size(); j++) {
      inputs.add(plant.nameOf(plant.states().size() + j));
    }
    for (int s = 0; s < plant.signals().size(); s++) {
      if (!plant.signals().get(s).isHidden()) {
        signals.put(plant.nameOf(s), s);
      }
    }
    foreseen.putAll(signals);
    for (int l = 0; l < plant.loads().size(); l++) {
      if (!plant.loads().get(l).signal().isHidden()) {
        foreseen.put(plant.loads().get(l).signal().name(), ~l);
      }
    }
  }

  /** The line that says why there is no answer. */
  public static String error(String message) {
    JsonObject json = new JsonObject();
    json.addProperty("error", message);
    return json.toString();
  }

  /** The first line: the names that it needs and gives. */
  public String greeting() {
    JsonObject json = new JsonObject();
    json.add("measurements", array(measurements));
    json.add("inputs", array(inputs));
    json.addProperty("sampleTime", plant.sampleTime());
    return json.toString();
  }

  /**
   * One step, or an error that uses up none.
   *
   * @throws ControlException when the controller cannot go on; the dialogue is then over
   */
  public String answer(String line) throws ControlException {
    try {
      return stepFor(new RequestLine(line));
    } catch (BadLine mistake) {
      return error(mistake.getMessage());
    }
  }

  /** What the controller has to say before its first step. */
  public List<RunNotes.Note> notesAtStart() {
    return RunNotes.atStart(loop.guarantee());
  }

  /** What there is to say of the guarantee so far. */
  public List<RunNotes.Note> notes() {
    return RunNotes.of(loop.guarantee(), step, loop.task().plant().steps());
  }

  @Override
  public void close() {
    loop.close();
  }

  private String stepFor(RequestLine request) throws BadLine, ControlException {
    request.requireStep(step);
    double[] readings = request.numbers("measured", measurements);
    double[] applied = request.numbers("applied", inputs);
    Map<String, Profile> references =
        request.profiles("references", signals.keySet(), step, plant.sampleTime());
    Map<String, Profile> forecasts =
        request.profiles("forecasts", foreseen.keySet(), step, plant.sampleTime());
    requireHonoured(references.keySet());
    requireHonoured(forecasts.keySet());
    requireApplicable(applied);
    if (step == loop.task().plant().steps()) {
      goOn();
    }

    if (lastInput != null) {
      for (int j = 0; j < applied.length; j++) {
        applied[j] = Double.isNaN(applied[j]) ? lastInput[j] : applied[j];
      }
      loop.applied(applied);
    }
    references.forEach((name, profile) -> loop.replaceReference(signals.get(name), profile));
    forecasts.forEach(this::replaceForecast);
    loop.observe(readings);
    lastInput = loop.decide().input().clone();
    return decision(step++);
  }

  private String decision(int at) {
    JsonObject values = new JsonObject();
    for (int j = 0; j < lastInput.length; j++) {
      if (!Double.isFinite(lastInput[j])) {
        throw new IllegalStateException(
            "The controller gave " + inputs.get(j) + " no finite value");
      }
      values.addProperty(inputs.get(j), lastInput[j]);
    }
    JsonObject json = new JsonObject();
    json.addProperty("step", at);
    json.add("inputs", values);
    json.addProperty("guaranteed", loop.isGuaranteed());
    loop.lapse().ifPresent(cause -> json.addProperty("reason", cause));
    loop.readingBeyondLimit().ifPresent(reading -> json.addProperty("warning", reading));
    return json.toString();
  }

  private void replaceForecast(String name, Profile forecast) {
    int index = foreseen.get(name);
    if (index < 0) {
      loop.replaceLoadForecast(~index, forecast);
    } else {
      loop.replaceForecast(index, forecast);
    }
  }

  /** A controller that reads the study alone would ignore the news. */
  private void requireHonoured(Set<String> names) throws BadLine {
    for (String name : names) {
      boolean isLoad = foreseen.get(name) < 0;
      if (!capabilities.contains(
          isLoad ? Capability.UNCERTAIN_LOADS : Capability.HELD_REFERENCES)) {
        throw new BadLine(
            name
                + ": This controller knows only the study's own "
                + (isLoad ? "loads" : "references")
                + ". Leave it out, or serve the default kind with response tubes.");
      }
    }
  }

  private void requireApplicable(double[] applied) throws BadLine {
    for (int j = 0; j < applied.length; j++) {
      String place = "applied " + inputs.get(j);
      if (lastInput == null && !Double.isNaN(applied[j])) {
        throw new BadLine(
            place + ": No step came before. Start with --set " + inputs.get(j) + ".initial=VALUE.");
      }
      if (Math.abs(applied[j]) > ControlLoop.absurd(plant.inputs().get(j))) {
        throw new BadLine(place + ": This is too large to be true. Give what the plant got.");
      }
    }
  }

  private void goOn() throws BadLine {
    if (step == Plant.ENDLESS) {
      throw new BadLine("The steps can be counted no further. Start serve again.");
    }
    if (deadEnd == null) {
      try {
        loop.continueWith(endlessTask());
        return;
      } catch (ControlException refusal) {
        deadEnd = refusal.reason();
      }
    }
    throw new BadLine(
        "The mission of "
            + step
            + " steps is over, and it cannot go on: "
            + deadEnd
            + " Start again with more steps.");
  }

  private ControlTask endlessTask() throws ControlException {
    return served(
        plant.withSteps(Plant.ENDLESS),
        settings.withHorizon(settings.horizon().orElse(plant.steps())));
  }

  private ControlTask served(Plant mission, Settings chosen) throws ControlException {
    return catalog.task(mission, chosen).withPace(ControlTask.Pace.SERVED);
  }

  private static JsonArray array(List<String> names) {
    JsonArray array = new JsonArray();
    names.forEach(array::add);
    return array;
  }
}
