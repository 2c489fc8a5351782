package org.tubeworks.simulation.files;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;

/** summary.json: the verdict, the settings that led to it, and the folder's format version. */
final class SummaryJson {
  static final int FORMAT = 1;

  private SummaryJson() {}

  static void write(Run run, Summary summary, Path file) throws IOException {
    try (JsonWriter out = Json.writer(file)) {
      out.beginObject();
      out.name("format").value(FORMAT);
      out.name("study").value(run.layout().name());
      out.name("status")
          .value((summary.status() == Status.RUNNING ? Status.PARTIAL : summary.status()).id());
      out.name("message").value(summary.message());
      out.name("steps").value(run.layout().steps());
      out.name("stepsDone").value(summary.stepsDone());
      Json.put(out, "cost", summary.cost());
      // Scripts compare these with a tolerance, so they stay numbers whatever happened.
      out.name("worstViolation").value(Math.min(Double.MAX_VALUE, summary.worstViolation()));
      out.name("worstExcursion").value(Math.min(Double.MAX_VALUE, summary.worstExcursion()));
      writeExtreme(out.name("worstLimit"), summary.worstLimit());
      writeExtreme(out.name("worstTube"), summary.worstTube());
      out.name("fallbacks").value(summary.fallbacks());
      out.name("seconds").beginObject();
      Json.put(out, "design", summary.seconds().design());
      Json.put(out, "upper", summary.seconds().upper());
      Json.put(out, "lower", summary.seconds().lower());
      Json.put(out, "slowestStep", summary.seconds().slowestStep());
      Json.put(out, "total", summary.seconds().total());
      out.endObject();
      out.name("disturbance").value(run.origin().disturbance().id());
      out.name("seed").value(run.origin().seed());
      out.name("settings").beginObject();
      for (Map.Entry<String, String> setting : run.origin().settings().entrySet()) {
        out.name(setting.getKey()).value(setting.getValue());
      }
      out.endObject().endObject();
    }
  }

  static Summary summary(JsonObject json) {
    JsonObject seconds = Json.member(json, "seconds").getAsJsonObject();
    return new Summary(
        Status.valueOf(Json.text(json, "status").toUpperCase(Locale.ROOT)),
        Json.text(json, "message"),
        Json.integer(json, "stepsDone"),
        Json.number(json, "cost", Double.NaN),
        extreme(Json.member(json, "worstLimit")),
        extreme(Json.member(json, "worstTube")),
        Json.integer(json, "fallbacks"),
        new Summary.Seconds(
            Json.number(seconds, "design"),
            Json.number(seconds, "upper"),
            Json.number(seconds, "lower"),
            Json.number(seconds, "slowestStep"),
            Json.number(seconds, "total")));
  }

  static Origin origin(JsonObject json, String studyText) {
    Map<String, String> settings = new LinkedHashMap<>();
    Json.member(json, "settings")
        .getAsJsonObject()
        .asMap()
        .forEach((name, value) -> settings.put(name, value.getAsString()));
    Disturbance disturbance =
        Disturbance.withId(Json.text(json, "disturbance"))
            .orElseThrow(() -> new JsonParseException("the disturbance is unknown"));
    return new Origin(
        studyText,
        Collections.unmodifiableMap(settings),
        disturbance,
        Json.member(json, "seed").getAsLong());
  }

  private static void writeExtreme(JsonWriter out, Extreme extreme) throws IOException {
    if (!extreme.exists()) {
      out.nullValue();
      return;
    }
    out.beginObject();
    Json.put(out, "margin", 0 - extreme.excess());
    out.name("place").value(extreme.place());
    out.name("limit").value(extreme.limit());
    out.name("step").value(extreme.step());
    out.endObject();
  }

  private static Extreme extreme(JsonElement element) {
    if (element.isJsonNull()) {
      return Extreme.NONE;
    }
    JsonObject json = element.getAsJsonObject();
    return new Extreme(
        0 - Json.number(json, "margin", Double.NEGATIVE_INFINITY),
        Json.text(json, "place"),
        Json.text(json, "limit"),
        Json.integer(json, "step"));
  }
}
