package org.tubeworks.review.infeasibility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.control.Output;
import org.tubeworks.control.Place;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.ProfileText;

/**
 * The side of a limit that one edit of the study moves. A zonotope gives by a factor on its
 * generators, and its first facet stands for all.
 */
record Side(Form form, Limit limit, boolean upper) {
  /** Those that the study states, by their place. */
  static Map<Place, Side> all(Form form) {
    Map<Place, Side> sides = new LinkedHashMap<>();
    for (Limit limit : form.limits()) {
      if (Double.isFinite(limit.lower().greatest())) {
        sides.putIfAbsent(limit.lowerPlace(), new Side(form, limit, false));
      }
      if (Double.isFinite(limit.upper().least())) {
        sides.putIfAbsent(limit.upperPlace(), new Side(form, limit, true));
      }
    }
    return sides;
  }

  Place place() {
    return limit.place(upper);
  }

  boolean isSet() {
    return limit.row() >= form.signals();
  }

  /** Whether it bounds what the inputs do, not what comes of it. */
  boolean isOfInputs() {
    int output = limit.row() - form.states() - form.inputs();
    return limit.kind() == Limit.Kind.INPUT
        && (output < 0
            || isSet()
            || form.plant().outputs().get(output).kind() != Output.Kind.OUTPUT);
  }

  /** The amount that counts as one: a signal's scale, or the whole of a zonotope. */
  double size() {
    return isSet() ? 1 : form.scale(limit.row());
  }

  /** The signal or the subsystem that it belongs to. */
  String owner() {
    return new Place(place().subsystem(), place().signal(), "").toString();
  }

  String unit() {
    return signal().unit();
  }

  /** A signal's limit as the study states it. */
  Profile stated() {
    if (limit.kind() == Limit.Kind.FINAL) {
      return Profile.constant(upper ? signal().finalMax() : signal().finalMin());
    }
    return upper ? signal().maxProfile() : signal().minProfile();
  }

  /** The changes by which it gives an amount, or a zonotope a share of its size. */
  List<Edit> giving(double amount) {
    String target = owner() + "." + place().attribute();
    if (isSet()) {
      BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(amount));
      String words = Phrases.exact(factor.doubleValue(), "times their size");
      return List.of(
          new Edit(
              target + ".generators", generators(factor), place() + " generators to " + words));
    }
    Profile wider = stated().map(value -> moved(value, amount));
    String text = new ProfileText(wider.times(), wider.values(), wider.period()).print();
    String words =
        wider.least() == wider.greatest()
            ? " to " + Phrases.exact(wider.least(), unit())
            : " "
                + Phrases.exact(amount, unit())
                + (upper ? " higher" : " lower")
                + " at all times";
    List<Edit> edits = new ArrayList<>(List.of(new Edit(target, text, place() + words)));
    double last = wider.at(form.plant().steps() * limit.sampleTime());
    if (limit.kind() == Limit.Kind.STATE && uncoversFinalLimit(last)) {
      String attribute = upper ? "finalMax" : "finalMin";
      edits.add(
          new Edit(
              owner() + "." + attribute,
              Phrases.exact(last, ""),
              owner() + " " + attribute + " to " + Phrases.exact(last, unit())));
    }
    return edits;
  }

  /** A final limit that is no tighter than this one is no limit of the form, until this gives. */
  private boolean uncoversFinalLimit(double last) {
    Signal bare =
        signal().toBuilder().min(Double.NEGATIVE_INFINITY).max(Double.POSITIVE_INFINITY).build();
    return upper
        ? bare.finalMax() >= signal().max() && bare.finalMax() < last
        : bare.finalMin() <= signal().min() && bare.finalMin() > last;
  }

  /** Added as decimals, to stay short. */
  private double moved(double value, double amount) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).add(BigDecimal.valueOf(upper ? amount : -amount)).doubleValue()
        : value;
  }

  private String generators(BigDecimal factor) {
    Subsystem part = form.plant().subsystems().get(limit.subsystem());
    Matrix stated =
        (switch (limit.kind()) {
              case STATE -> part.stateSet();
              case INPUT -> part.inputSet();
              case FINAL -> part.terminalSet();
            })
            .orElseThrow()
            .generators();
    return MatrixText.print(
        IntStream.range(0, stated.rows())
            .mapToObj(
                i ->
                    Arrays.stream(stated.row(i))
                        .map(entry -> BigDecimal.valueOf(entry).multiply(factor).doubleValue())
                        .toArray())
            .toArray(double[][]::new));
  }

  private Signal signal() {
    return form.plant().signals().get(limit.row());
  }
}
