package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Plant;

/** What every report says of a run's guarantee, soft limits and blind spots. */
public final class RunNotes {
  private static final int MOST_LISTED = 5;

  /**
   * One line of a report.
   *
   * @param label a word or two, in lower case
   * @param text a clause, without a full stop
   */
  public record Note(String label, String text) {
    /** As a line of its own. */
    public String line() {
      return label + ": " + text;
    }
  }

  private RunNotes() {}

  public static List<Note> of(Layout layout, Summary summary) {
    List<Note> notes =
        new ArrayList<>(of(summary.guarantee(), summary.stepsDone(), layout.steps()));
    List<SoftPass> passes = summary.softLimits();
    passes.stream()
        .limit(MOST_LISTED)
        .forEach(pass -> notes.add(new Note("soft limit", passed(layout, pass))));
    if (passes.size() > MOST_LISTED) {
      notes.add(new Note("soft limit", "and " + (passes.size() - MOST_LISTED) + " more"));
    }
    List<String> unaudited = summary.unaudited();
    if (!unaudited.isEmpty()) {
      notes.add(
          new Note(
              "unchecked",
              "the plant did not always give "
                  + unaudited.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                  + (unaudited.size() > MOST_LISTED ? ", ..." : "")));
    }
    return notes;
  }

  /** The notes on the guarantee alone. */
  public static List<Note> of(Guarantee guarantee, int stepsDone, int missionEnd) {
    List<Note> notes = new ArrayList<>();
    if (guarantee.applied()) {
      notes.add(new Note("guarantee", "applied at every step, " + reach(guarantee, missionEnd)));
    } else if (guarantee.lapses() > 0) {
      String when =
          (guarantee.lapses() == 1 ? "" : steps(guarantee.lapses()) + ", first at ")
              + "step "
              + guarantee.firstLapse()
              + ": "
              + guarantee.cause();
      notes.add(
          guarantee.promised()
              ? new Note("guarantee", "did NOT apply at " + when)
              : new Note("bounds", "not kept at " + when));
      if (guarantee.promised() && guarantee.lastLapse() + 1 < stepsDone) {
        notes.add(new Note("regained", "from step " + (guarantee.lastLapse() + 1) + " on"));
      }
    }
    if (!guarantee.coveringBounds().isEmpty()) {
      notes.add(new Note("covered by", options(guarantee.coveringBounds())));
    }
    Notices notices = guarantee.notices();
    if (!notices.readingsBeyondLimits().isEmpty()) {
      notes.add(new Note("readings", notices.readingsBeyondLimits()));
    }
    PlannerFaults faults = notices.plannerFaults();
    if (faults.count() > 0) {
      String times = faults.count() == 1 ? "once" : faults.count() + " times, first";
      notes.add(new Note("planner", "failed " + times + " with: " + clause(faults.first())));
    }
    notes.addAll(atStart(guarantee));
    return notes;
  }

  /** What the controller has to say before its first step. */
  public static List<Note> atStart(Guarantee guarantee) {
    return guarantee.notices().notes().stream()
        .map(
            remark ->
                new Note(
                    remark.isWarning() ? "warning" : "note",
                    clause(remark.place() + ": " + remark.detail() + " " + remark.advice())))
        .toList();
  }

  private static String clause(String sentences) {
    return sentences.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
  }

  /** Overrides as the arguments of a command in a POSIX shell. */
  private static String options(List<String> overrides) {
    return overrides.stream()
        .map(text -> text.matches("[\\w.=+-]+") ? text : "'" + text.replace("'", "'\\''") + "'")
        .map(text -> "--set " + text)
        .collect(Collectors.joining(" "));
  }

  private static String reach(Guarantee guarantee, int missionEnd) {
    if (guarantee.leastAhead() == Guarantee.NEVER) {
      return missionEnd == Plant.ENDLESS ? "with no end to its reach" : "always to the end";
    }
    return "always at least "
        + steps(guarantee.leastAhead())
        + " ahead, last to "
        + (guarantee.reach() >= missionEnd ? "the end" : "step " + guarantee.reach());
  }

  private static String passed(Layout layout, SoftPass pass) {
    String unit = layout.find(pass.place()).map(channel -> channel.signal().unit()).orElse("");
    return pass.place()
        + " "
        + pass.limit()
        + " passed at "
        + steps(pass.steps())
        + ", by up to "
        + (Digits.of(pass.most(), 3) + " " + unit).strip()
        + " at step "
        + pass.step();
  }

  private static String steps(int count) {
    return count + (count == 1 ? " step" : " steps");
  }
}
