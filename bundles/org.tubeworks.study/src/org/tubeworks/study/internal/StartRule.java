package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MAX;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MIN;
import static org.tubeworks.model.StudyPackage.Literals.STATE__INITIAL;

import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.math.Zonotope;
import org.tubeworks.model.State;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;

/** The limits hold at step 0 too, so a start outside them makes the mission impossible. */
final class StartRule implements Rule {
  /** The guarantee's tolerance, as a share of the set's width. */
  private static final double TOLERANCE = 1e-6;

  @Override
  public void check(Inspection inspection) {
    for (Subsystem part : inspection.study().getSubsystems()) {
      if (part.getStates().stream().anyMatch(state -> inspection.isFaulty(state, STATE__INITIAL))) {
        continue;
      }
      double[] start =
          part.getStates().stream()
              .mapToDouble(state -> inspection.number(state, STATE__INITIAL).orElse(0.0))
              .toArray();
      for (int i = 0; i < start.length; i++) {
        checkLimit(inspection, part.getStates().get(i), start[i], LIMITED_SIGNAL__MIN, -1);
        checkLimit(inspection, part.getStates().get(i), start[i], LIMITED_SIGNAL__MAX, 1);
      }
      if (inspection
          .zonotope(part.getStateSet())
          .filter(set -> isOutside(set, start))
          .isPresent()) {
        inspection.warn(
            part.getStateSet(),
            null,
            "The start (" + MatrixText.print(new double[][] {start}) + ") is outside this set.",
            "Change the initial values of the states, or enlarge the set.");
      }
    }
  }

  private static boolean isOutside(Zonotope set, double[] point) {
    return set.slabs().stream()
        .anyMatch(slab -> slab.excess(point) > TOLERANCE * (slab.upper() - slab.lower()) + 1e-12);
  }

  private static void checkLimit(
      Inspection inspection, State state, double start, EAttribute side, int outward) {
    inspection
        .number(state, side)
        .filter(limit -> outward * (start - limit) > 0)
        .ifPresent(
            limit ->
                inspection.warn(
                    state,
                    STATE__INITIAL,
                    "The start "
                        + NumberText.print(start)
                        + (Inspection.isGiven(state, STATE__INITIAL) ? "" : " (the default)")
                        + " is outside the limits: "
                        + side.getName()
                        + " is "
                        + NumberText.print(limit)
                        + ".",
                    "Start inside the limits, or move " + side.getName() + "."));
  }
}
