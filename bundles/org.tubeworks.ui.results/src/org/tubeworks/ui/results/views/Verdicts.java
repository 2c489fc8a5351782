package org.tubeworks.ui.results.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.RunNotes;
import org.tubeworks.simulation.Summary;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.runs.Conditions;
import org.tubeworks.ui.results.runs.RunEntry;

/** What there is to say about a run, in words. */
final class Verdicts {
  private Verdicts() {}

  /** A word or two for the list. */
  static String status(RunEntry entry) {
    Optional<RunFolder.Heading> heading = entry.heading();
    if (heading.isEmpty()) {
      return entry.isRunning() ? "starting" : entry.folder().isPresent() ? "unreadable" : "not run";
    }
    Summary summary = heading.get().summary();
    String share = " " + 100L * summary.stepsDone() / Math.max(1, heading.get().steps()) + " %";
    return switch (summary.status()) {
      case RUNNING -> "running" + share;
      case COMPLETE -> summary.guarantee().lapses() > 0 ? "kept, unguaranteed" : "limits kept";
      case VIOLATED -> "limit broken";
      case PARTIAL -> hadNoEnd(heading.get()) ? "stopped" : "partial" + share;
      case FAILED -> "failed at" + share;
    };
  }

  static boolean isBad(RunEntry entry) {
    return !entry.problem().isEmpty()
        || entry
            .heading()
            .map(RunFolder.Heading::summary)
            .filter(s -> !s.limitsKept() || !s.message().isEmpty())
            .isPresent();
  }

  /** A line for above the plots. */
  static String headline(RunEntry entry) {
    Optional<RunFolder.Heading> heading = entry.heading();
    if (heading.isEmpty()
        || !entry.activity().isEmpty() && heading.get().summary().stepsDone() == 0) {
      return subject(entry)
          + ": "
          + (entry.activity().isEmpty() ? status(entry) : entry.activity() + "... " + entry.news())
              .strip();
    }
    Summary summary = heading.get().summary();
    String steps = summary.stepsDone() + " of " + heading.get().steps();
    String cost = "Cost " + Figures.of(summary.cost(), 6) + ".";
    String broken =
        summary.limitsKept()
            ? ""
            : where(summary.worstLimit())
                + " is broken by "
                + Figures.of(summary.worstViolation(), 3)
                + " of scale. ";
    String verdict =
        switch (summary.status()) {
          case RUNNING -> "step " + steps + (entry.news().isEmpty() ? "" : ". " + entry.news());
          case COMPLETE ->
              (summary.unaudited().isEmpty() ? "every limit kept. " : "no limit seen broken. ")
                  + cost;
          case VIOLATED -> broken + cost;
          case PARTIAL ->
              (hadNoEnd(heading.get())
                      ? "stopped at step " + summary.stepsDone()
                      : "partial, cancelled at step " + steps)
                  + ". "
                  + broken;
          case FAILED -> "stopped at step " + steps + ". " + summary.message();
        };
    boolean saidAlready = entry.run().isEmpty() || entry.problem().equals(summary.message());
    return (subject(entry) + ": " + verdict + " " + (saidAlready ? "" : entry.problem())).strip();
  }

  /** Whether the guarantee applied and how far it reached, and what else a verdict leaves out. */
  static List<String> remarks(RunEntry entry) {
    return entry
        .run()
        .filter(run -> run.stepsDone() > 0)
        .map(run -> RunNotes.of(run.layout(), run.summary()))
        .orElse(List.of())
        .stream()
        .map(Verdicts::sentence)
        .toList();
  }

  /** The first remark, and the titles of what the controller said at the start. */
  static String firstRemarks(RunEntry entry) {
    Stream<String> titles =
        entry.run().stream()
            .flatMap(run -> run.summary().guarantee().notices().notes().stream())
            .map(note -> note.title() + ".");
    return Stream.concat(remarks(entry).stream().limit(1), titles).collect(Collectors.joining(" "));
  }

  /** Whether the limits were at some step without a guarantee that the controller had promised. */
  static boolean hasLapsed(RunEntry entry) {
    return entry
        .heading()
        .map(heading -> heading.summary().guarantee())
        .filter(guarantee -> guarantee.promised() && !guarantee.applied())
        .isPresent();
  }

  /** A partial run without an end reopens as long as it got. */
  private static boolean hadNoEnd(RunFolder.Heading heading) {
    return heading.summary().stepsDone() == heading.steps();
  }

  private static String sentence(RunNotes.Note note) {
    String label =
        note.label().substring(0, 1).toUpperCase(Locale.ROOT) + note.label().substring(1);
    return label
        + (List.of("unchecked", "note", "warning").contains(note.label()) ? ": " : " ")
        + note.text()
        + ".";
  }

  /** In units of scale. A solver leaves a signal that rides a bound a hair to either side. */
  static String distance(double scales) {
    return Math.abs(scales) <= Summary.TOLERANCE ? "0" : Figures.of(scales, 3);
  }

  private static String subject(RunEntry entry) {
    String plant = entry.heading().map(heading -> heading.origin().plant()).orElse("");
    return entry.label()
        + (entry.title().isEmpty() ? "" : " (" + entry.name() + ")")
        + (plant.isEmpty() ? "" : " on " + Conditions.brief(plant));
  }

  /** Such as "tank1.h max at step 12". */
  static String where(Extreme extreme) {
    return extreme.place() + " " + extreme.limit() + " at step " + extreme.step();
  }

  /** The controller's settings, the disturbance and the seed. */
  static Map<String, String> settings(Origin origin) {
    Map<String, String> all = new LinkedHashMap<>(origin.settings());
    all.replaceAll((name, value) -> value.replaceAll("^(\\d+)\\.0$", "$1"));
    all.put("disturbance", origin.disturbance().id());
    all.put("seed", Long.toString(origin.seed()));
    all.put("plant", origin.plant().isEmpty() ? "the model" : origin.plant());
    return all;
  }

  /** Everything, a line each. */
  static String details(RunEntry entry) {
    List<String> lines = new ArrayList<>(List.of(headline(entry)));
    lines.addAll(remarks(entry));
    lines.add("");
    entry
        .heading()
        .ifPresentOrElse(
            heading -> {
              Summary summary = heading.summary();
              Summary.Seconds seconds = summary.seconds();
              if (summary.worstLimit().exists()) {
                lines.add(
                    "Worst margin: "
                        + distance(summary.worstMargin())
                        + " of scale, "
                        + where(summary.worstLimit()));
              }
              if (summary.worstTube().exists()) {
                lines.add(
                    "Furthest outside the tube: "
                        + distance(summary.worstExcursion())
                        + " of scale");
              }
              lines.add("Fallbacks: " + summary.fallbacks());
              lines.add(
                  "Design "
                      + Figures.seconds(seconds.design())
                      + ", upper level "
                      + Figures.seconds(seconds.upper())
                      + ", lower level "
                      + Figures.seconds(seconds.lower()));
              lines.add("");
              if (!entry.notes().change().isEmpty()) {
                lines.add("Changed since the run before:\n" + entry.notes().change() + "\n");
              }
              settings(heading.origin()).forEach((name, value) -> lines.add(name + " = " + value));
            },
            () -> lines.add(entry.problem()));
    entry.folder().ifPresent(folder -> lines.add("\nSaved in " + folder));
    return String.join("\n", lines);
  }
}
