package org.tubeworks.control.invariant;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.design.GainRemarks;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.support.CouplingStrength;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Riccati;

/** Invariant tubes need errors to shrink in each subsystem, and around the couplings. */
final class LoopRemarks {
  private LoopRemarks() {}

  static List<Remark> ofUnstabilizable(Form form) {
    List<Remark> remarks = new ArrayList<>();
    for (int i = 0; i < form.plant().subsystems().size(); i++) {
      Subsystem part = form.plant().subsystems().get(i);
      int[] states = form.statesOf(i);
      boolean driven = !part.inputs().isEmpty();
      if (!isStabilizable(form.a().pick(states, states), form.b().pick(states, form.inputsOf(i)))) {
        remarks.add(
            new Remark(
                true,
                new Place(part.name(), "", driven ? "b" : "a"),
                "A subsystem cannot be stabilized",
                part.name()
                    + " cannot be stabilized: "
                    + (driven ? "its inputs do not reach" : "it has no inputs, and")
                    + " a mode that does not decay. No invariant tube can hold an error there.",
                "Set tubes to response, give it an input that reaches the mode, or merge it with"
                    + " the subsystem that drives it."));
      }
    }
    return remarks;
  }

  static Remark ofLoopGain(InvariantDesign design) {
    double gain = design.errors().loopGain();
    String size =
        "The loop gain is " + Phrases.exact(Phrases.round(gain, 4, RoundingMode.DOWN), "");
    List<CouplingStrength> couplings = design.drivingCouplings();
    List<String> names =
        couplings.stream()
            .map(c -> c.from() + " to " + c.to() + " (" + Phrases.about(c.strength()) + ")")
            .toList();
    String drivers =
        names.isEmpty()
            ? ""
            : " The couplings that drive it, strongest first: " + Phrases.some(names) + ".";
    if (gain < GainRemarks.STABLE) {
      return new Remark(
          false,
          Place.STUDY,
          "The loop gain is under 1",
          size + ": under 1, so tubes can hold every error." + drivers,
          "Stronger gains or weaker couplings lower it, which narrows the error tubes.");
    }
    return new Remark(
        true,
        names.isEmpty() ? Place.STUDY : new Place(couplings.get(0).to(), "", ""),
        "The loop gain is too high",
        size + ", and must be under 1 for tubes to open or to hold a disturbance." + drivers,
        names.isEmpty()
            ? "Set tubes to response, give each subsystem a gain that damps all its modes, or raise"
                + " templateDepth."
            : "Set tubes to response, merge %s and %s into one subsystem, or give them stronger gains."
                .formatted(couplings.get(0).from(), couplings.get(0).to()));
  }

  private static boolean isStabilizable(Matrix a, Matrix b) {
    return a.rows() == 0
        || a.spectralRadius() < GainRemarks.STABLE
        || b.columns() > 0
            && Riccati.gain(a, b, Matrix.identity(a.rows()), Matrix.identity(b.columns()))
                .isPresent();
  }
}
