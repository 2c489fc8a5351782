package org.tubeworks.control.design;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;

/** Checks the gains that a study gives, and shows those that the design chose. */
public final class GainRemarks {
  /** A mode of this size or more does not decay, rounding considered. */
  public static final double STABLE = 1 - 1e-10;

  /** The modes of a larger plant would take longer to find than its design. */
  private static final int MOST_STATES = 300;

  private GainRemarks() {}

  /**
   * Warns of gains under which A + BK is unstable.
   *
   * @param mustDamp false if a gain may leave a mode as it is, and only must not drive it
   */
  public static List<Remark> ofGiven(Form form, boolean mustDamp) {
    List<Remark> remarks = new ArrayList<>();
    for (Subsystem part : form.plant().subsystems()) {
      double radius = part.gain().isPresent() ? radius(part, 1) : 0;
      if (radius >= STABLE && (mustDamp || STABLE * radius > radius(part, 0))) {
        remarks.add(
            new Remark(
                true,
                new Place(part.name(), "", "gain"),
                "A given gain is unstable",
                "A + BK is unstable with this gain: it has a mode of size "
                    + Phrases.about(radius)
                    + ", and all must be under 1.",
                radius(part, -1) < STABLE
                    ? "Change its sign: here u = v + K (x - z), while dlqr gives K for u = -Kx."
                        + " Or remove the gain to have one designed."
                    : "Remove the gain to have one designed."));
      }
    }
    return remarks;
  }

  /** Takes K of the whole plant, in units of scale. */
  public static List<Remark> ofDesigned(Form form, SparseMatrix gain) {
    List<Remark> remarks = new ArrayList<>();
    for (int i = 0; i < form.plant().subsystems().size(); i++) {
      Subsystem part = form.plant().subsystems().get(i);
      Matrix own = gain.pick(form.inputsOf(i), form.statesOf(i));
      if (part.gain().isEmpty() && own.maxAbs() > 0) {
        int shown = (int) part.states().stream().filter(state -> !state.isHidden()).count();
        String entries = text(Scaling.toUserUnits(own, part.inputs(), part.states()), shown);
        String memory = "what it remembers of delays, transfers and its last inputs.";
        remarks.add(
            new Remark(
                false,
                new Place(part.name(), "", "gain"),
                "Designed gains",
                shown == 0
                    ? "The designed gain acts on " + memory
                    : "The designed gain is ["
                        + entries
                        + (shown == own.columns() ? "]." : "], and also acts on " + memory),
                "Set gain to use another."));
      }
    }
    return remarks;
  }

  /** Tells how fast an error dies away under K_c, or where it does not. */
  public static Optional<Remark> ofHandOver(Form form, SparseMatrix gain) {
    int states = form.states();
    if (states == 0 || states > MOST_STATES) {
      return Optional.empty();
    }
    Matrix loop = form.a().plus(1, form.b().times(gain, 0)).block(0, states, 0, states);
    double radius = loop.spectralRadius();
    if (radius >= STABLE) {
      return Optional.of(
          new Remark(
              true,
              seatOfLargestMode(form, loop.times(1 / radius)),
              "An error never dies away",
              "The feedback leaves a mode of size "
                  + Phrases.about(radius)
                  + ", so errors there pile up over the mission.",
              "Add an input that reaches this mode."));
    }
    String halving = Phrases.about(Math.max(1, Math.ceil(Math.log(0.5) / Math.log(radius))));
    return Optional.of(
        new Remark(
            false,
            Place.STUDY,
            "Feedback between plans",
            "If no new plan comes, "
                + (gain.isZero() ? "the plant by itself" : "a gain of the whole plant")
                + " halves the slowest mode of an error within "
                + (halving.equals("1") ? "a step." : halving + " steps."),
            "The design tries several gains, none included, and keeps the best."));
  }

  private static Place seatOfLargestMode(Form form, Matrix loop) {
    Matrix power = loop;
    for (int squaring = 0; squaring < 12; squaring++) {
      power = power.times(power);
    }
    double[] sizes = power.absoluteRowSums();
    int state =
        IntStream.range(0, sizes.length)
            .boxed()
            .max(Comparator.comparingDouble(s -> sizes[s]))
            .orElseThrow();
    Place place = form.plant().place(state, "");
    boolean hidden = form.plant().states().get(state).isHidden();
    return hidden ? new Place(place.subsystem(), "", "") : place;
  }

  private static double radius(Subsystem part, double factor) {
    Matrix loop = part.a().plus(part.b().times(part.gain().orElseThrow()).times(factor));
    return Scaling.toScaledUnits(loop, part.states(), part.states()).spectralRadius();
  }

  private static String text(Matrix gain, int columns) {
    return IntStream.range(0, gain.rows())
        .mapToObj(
            i ->
                Arrays.stream(gain.row(i), 0, columns)
                    .mapToObj(
                        entry -> Phrases.exact(Phrases.round(entry, 4, RoundingMode.HALF_EVEN), ""))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }
}
