package org.tubeworks.control.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.support.Phrases;

/** Tells how much of each limit the error margins take, which no plan can use; the most first. */
public final class MarginRemarks {
  /** Shares of half the range; the first also of the scale, where the other side is far. */
  private static final double WORTH_A_MENTION = 0.001;

  private static final double WORTH_A_WARNING = 0.5;

  /**
   * What is taken from a limit.
   *
   * @param margin from each side, in units of scale
   * @param share of half the range
   */
  private record Taken(Limit limit, double margin, double share) {
    boolean isTwoSided() {
      return share >= WORTH_A_MENTION;
    }

    /** The side that is nearer. */
    Place place() {
      return limit.place(
          isTwoSided() || Math.abs(limit.upper().least()) <= Math.abs(limit.lower().greatest()));
    }
  }

  private MarginRemarks() {}

  /** Takes the margins of a plan from step 0 to a last step. */
  public static List<Remark> of(Form form, Margins margins, int lastStep) {
    List<Limit> limits = form.limits();
    MarginShares shares = new MarginShares(form, margins, 0, lastStep);
    List<Taken> all = new ArrayList<>();
    for (int index = 0; index < limits.size(); index++) {
      Limit limit = limits.get(index);
      double share = shares.share(index);
      double margin =
          share >= WORTH_A_MENTION ? shares.margin(index) : widest(form, margins, limit, lastStep);
      all.add(new Taken(limit, margin, share));
    }
    // The facets of a zonotope share one place, and the worst speaks for all.
    Set<Place> named = new HashSet<>();
    return all.stream()
        .filter(taken -> taken.isTwoSided() || taken.margin >= WORTH_A_MENTION)
        .filter(taken -> Double.isFinite(taken.margin))
        .sorted(Comparator.comparing(Taken::share).thenComparing(Taken::margin).reversed())
        .filter(taken -> named.add(taken.place()))
        .map(taken -> remark(form, taken))
        .toList();
  }

  private static double widest(Form form, Margins margins, Limit limit, int lastStep) {
    return IntStream.rangeClosed(0, lastStep)
        .filter(step -> limit.kind().appliesAt(step, form.plant().steps()))
        .mapToDouble(step -> margins.at(limit.row(), step, true))
        .max()
        .orElse(0);
  }

  private static Remark remark(Form form, Taken taken) {
    Limit limit = taken.limit;
    String share = taken.share > 1 ? "more than all" : Phrases.percent(taken.share);
    String words = share + " of this set's width, in the direction that it narrows most";
    if (limit.row() < form.signals()) {
      Signal signal = form.plant().signals().get(limit.row());
      String amount = Phrases.about(taken.margin * signal.scale(), signal.unit());
      words =
          taken.isTwoSided()
              ? share + " of the " + range(limit) + ": " + amount + " on each side"
              : amount + " from this limit";
    }
    boolean grave = taken.share >= WORTH_A_WARNING;
    return new Remark(
        grave,
        taken.place(),
        grave ? "Margins take most of a limit" : "Margins take part of a limit",
        "The margin for what is unknown takes " + words + ".",
        "Tighter bounds on what is unknown, or a wider limit, leave the plan more.");
  }

  private static String range(Limit limit) {
    return limit.kind() == Limit.Kind.FINAL
        ? "final range"
        : "range from " + limit.lowerPlace().attribute() + " to " + limit.upperPlace().attribute();
  }
}
