package org.tubeworks.simulation.files;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Part;

/** layout.json: names, units, limits and references, so that a run reopens without its plant. */
final class LayoutJson {
  private LayoutJson() {}

  static void write(Layout layout, Path file) throws IOException {
    try (JsonWriter out = Json.writer(file)) {
      out.beginObject();
      out.name("name").value(layout.name());
      out.name("sampleTime").value(layout.sampleTime());
      out.name("steps").value(layout.steps());
      out.name("subsystems").beginArray();
      for (Part part : layout.parts()) {
        out.beginObject().name("name").value(part.name());
        writeSignals(out.name("states"), part.states());
        writeSignals(out.name("inputs"), part.inputs());
        writeSet(out, "stateSet", part.stateSet());
        writeSet(out, "inputSet", part.inputSet());
        writeSet(out, "terminalSet", part.terminalSet());
        out.endObject();
      }
      out.endArray().endObject();
    }
  }

  static Layout read(Path file) throws IOException {
    JsonObject json = Json.read(file);
    double sampleTime = Json.number(json, "sampleTime");
    int steps = Json.integer(json, "steps");
    List<Part> parts = Json.objects(json, "subsystems").stream().map(LayoutJson::part).toList();
    if (!(sampleTime > 0) || steps < 1 || parts.isEmpty()) {
      throw new JsonParseException("it has no steps or no subsystems");
    }
    return new Layout(Json.text(json, "name"), sampleTime, steps, parts);
  }

  private static void writeSignals(JsonWriter out, List<Signal> signals) throws IOException {
    out.beginArray();
    for (Signal signal : signals) {
      out.beginObject();
      out.name("name").value(signal.name());
      out.name("unit").value(signal.unit());
      Json.put(out, "min", signal.min());
      Json.put(out, "max", signal.max());
      Json.put(out, "finalMin", signal.finalMin());
      Json.put(out, "finalMax", signal.finalMax());
      Json.put(out, "scale", signal.scale());
      Json.put(out, "weight", signal.weight());
      Json.put(out, "finalWeight", signal.finalWeight());
      Json.put(out, "referenceTimes", signal.reference().times());
      Json.put(out, "referenceValues", signal.reference().values());
      out.endObject();
    }
    out.endArray();
  }

  private static void writeSet(JsonWriter out, String name, Optional<Zonotope> set)
      throws IOException {
    if (set.isPresent()) {
      out.name(name).beginObject();
      Json.put(out, "center", set.get().center());
      Matrix generators = set.get().generators();
      double[] rowByRow = new double[generators.rows() * generators.columns()];
      Arrays.setAll(
          rowByRow, i -> generators.get(i / generators.columns(), i % generators.columns()));
      Json.put(out, "generators", rowByRow);
      out.endObject();
    }
  }

  private static Part part(JsonObject json) {
    List<Signal> states = Json.objects(json, "states").stream().map(LayoutJson::signal).toList();
    List<Signal> inputs = Json.objects(json, "inputs").stream().map(LayoutJson::signal).toList();
    return new Part(
        Json.text(json, "name"),
        states,
        inputs,
        set(json, "stateSet", states.size()),
        set(json, "inputSet", inputs.size()),
        set(json, "terminalSet", states.size()));
  }

  private static Signal signal(JsonObject json) {
    return Signal.named(Json.text(json, "name"))
        .unit(Json.text(json, "unit"))
        .min(Json.number(json, "min", Double.NEGATIVE_INFINITY))
        .max(Json.number(json, "max", Double.POSITIVE_INFINITY))
        .finalMin(Json.number(json, "finalMin", Double.NEGATIVE_INFINITY))
        .finalMax(Json.number(json, "finalMax", Double.POSITIVE_INFINITY))
        .scale(Json.number(json, "scale"))
        .weight(Json.number(json, "weight"))
        .finalWeight(Json.number(json, "finalWeight"))
        .reference(
            new Profile(
                Json.numbers(json, "referenceTimes"), Json.numbers(json, "referenceValues")))
        .build();
  }

  private static Optional<Zonotope> set(JsonObject part, String name, int rows) {
    if (!part.has(name)) {
      return Optional.empty();
    }
    double[] entries = Json.numbers(part.getAsJsonObject(name), "generators");
    int columns = entries.length / Math.max(1, rows);
    Matrix generators = Matrix.of(rows, columns, (i, j) -> entries[i * columns + j]);
    return Optional.of(
        new Zonotope(Json.numbers(part.getAsJsonObject(name), "center"), generators));
  }
}
