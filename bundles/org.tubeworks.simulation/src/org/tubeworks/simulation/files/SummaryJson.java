package org.tubeworks.simulation.files;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tubeworks.control.Place;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Remark;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.simulation.Notices;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.SoftPass;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;

/** summary.json: the verdict, the settings that led to it, and the folder's format version. */
final class SummaryJson {
  static final int FORMAT = 2;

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
      writeExtreme(out.name("worstResponse"), summary.worstResponse());
      writeSoftLimits(out.name("softLimits"), summary.softLimits());
      Json.put(out, "unaudited", summary.unaudited());
      writeGuarantee(out.name("guarantee"), summary.guarantee());
      writeNotices(out, summary.guarantee().notices());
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
      out.name("plant").value(run.origin().plant());
      out.name("settings").beginObject();
      for (Map.Entry<String, String> setting : run.origin().settings().entrySet()) {
        out.name(setting.getKey()).value(setting.getValue());
      }
      out.endObject().endObject();
    }
  }

  static Summary summary(JsonObject json) {
    JsonObject seconds = Json.member(json, "seconds").getAsJsonObject();
    boolean old = Json.integer(json, "format") < 2;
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
            Json.number(seconds, "total")),
        old ? Extreme.NONE : extreme(Json.member(json, "worstResponse")),
        old
            ? List.of()
            : Json.objects(json, "softLimits").stream().map(SummaryJson::softPass).toList(),
        old ? List.of() : Json.texts(json, "unaudited"),
        old
            ? Guarantee.NONE
            : guarantee(Json.member(json, "guarantee").getAsJsonObject(), notices(json)));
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
        Json.member(json, "seed").getAsLong(),
        json.has("plant") ? Json.text(json, "plant") : "");
  }

  private static void writeSoftLimits(JsonWriter out, List<SoftPass> passes) throws IOException {
    out.beginArray();
    for (SoftPass pass : passes) {
      out.beginObject().name("place").value(pass.place()).name("limit").value(pass.limit());
      out.name("steps").value(pass.steps());
      Json.put(out, "most", pass.most());
      out.name("step").value(pass.step()).endObject();
    }
    out.endArray();
  }

  private static SoftPass softPass(JsonObject json) {
    return new SoftPass(
        Json.text(json, "place"),
        Json.text(json, "limit"),
        Json.integer(json, "steps"),
        Json.number(json, "most", Double.POSITIVE_INFINITY),
        Json.integer(json, "step"));
  }

  private static void writeGuarantee(JsonWriter out, Guarantee guarantee) throws IOException {
    out.beginObject();
    out.name("promised").value(guarantee.promised());
    out.name("applied").value(guarantee.applied());
    out.name("lapses").value(guarantee.lapses());
    writeStep(out.name("firstLapse"), guarantee.firstLapse());
    writeStep(out.name("lastLapse"), guarantee.lastLapse());
    out.name("cause").value(guarantee.cause());
    writeStep(out.name("reach"), guarantee.reach());
    writeStep(out.name("leastAhead"), guarantee.leastAhead());
    Json.put(out, "coveringBounds", guarantee.coveringBounds());
    out.endObject();
  }

  private static Guarantee guarantee(JsonObject json, Notices notices) {
    return new Guarantee(
        Json.member(json, "promised").getAsBoolean(),
        Json.integer(json, "lapses"),
        step(json, "firstLapse"),
        step(json, "lastLapse"),
        Json.text(json, "cause"),
        step(json, "reach"),
        step(json, "leastAhead"),
        Json.texts(json, "coveringBounds"),
        notices);
  }

  private static void writeNotices(JsonWriter out, Notices notices) throws IOException {
    out.name("notes").beginArray();
    for (Remark note : notices.notes()) {
      out.beginObject().name("warning").value(note.isWarning());
      out.name("subsystem").value(note.place().subsystem());
      out.name("signal").value(note.place().signal());
      out.name("attribute").value(note.place().attribute());
      out.name("title").value(note.title());
      out.name("detail").value(note.detail());
      out.name("advice").value(note.advice()).endObject();
    }
    out.endArray();
    if (notices.plannerFaults().count() > 0) {
      out.name("plannerFaults").beginObject();
      out.name("count").value(notices.plannerFaults().count());
      out.name("first").value(notices.plannerFaults().first()).endObject();
    }
    if (!notices.readingsBeyondLimits().isEmpty()) {
      out.name("readings").value(notices.readingsBeyondLimits());
    }
  }

  private static Notices notices(JsonObject json) {
    PlannerFaults faults = PlannerFaults.NONE;
    if (json.has("plannerFaults")) {
      JsonObject stored = Json.member(json, "plannerFaults").getAsJsonObject();
      faults = new PlannerFaults(Json.integer(stored, "count"), Json.text(stored, "first"));
    }
    return new Notices(
        json.has("notes")
            ? Json.objects(json, "notes").stream().map(SummaryJson::note).toList()
            : List.of(),
        faults,
        json.has("readings") ? Json.text(json, "readings") : "");
  }

  private static Remark note(JsonObject json) {
    return new Remark(
        Json.member(json, "warning").getAsBoolean(),
        new Place(
            Json.text(json, "subsystem"), Json.text(json, "signal"), Json.text(json, "attribute")),
        Json.text(json, "title"),
        Json.text(json, "detail"),
        Json.text(json, "advice"));
  }

  private static void writeStep(JsonWriter out, int step) throws IOException {
    out.value(step == Guarantee.NEVER ? null : Integer.valueOf(step));
  }

  private static int step(JsonObject json, String name) {
    return (int) Json.number(json, name, Guarantee.NEVER);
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
