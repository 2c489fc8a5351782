package org.tubeworks.control.hierarchical.search;

import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.algorithms.SparseMatrix;

/** Which references and loads can jump without warning. */
public final class Surprise {
  private Surprise() {}

  static boolean isPossible(Plant plant) {
    return plant.loads().stream().anyMatch(PlantLoad::held)
        || plant.signals().stream().anyMatch(Surprise::mayJump);
  }

  /** Per subsystem, whether one can reach its states, or a signal that depends on it. */
  public static boolean[] bySubsystem(Form form) {
    Plant plant = form.plant();
    boolean[] exposed = new boolean[plant.subsystems().size()];
    SparseMatrix rows = form.c().beside(form.d());
    for (int s = 0; s < form.signals(); s++) {
      boolean[] jumps = {mayJump(plant.signals().get(s))};
      (s < form.states() ? form.e() : form.f())
          .forEachInRow(s, (load, effect) -> jumps[0] |= plant.loads().get(load).held());
      rows.forEachInRow(s, (signal, factor) -> exposed[form.subsystemOf(signal)] |= jumps[0]);
    }
    boolean[] direct = exposed.clone();
    plant
        .couplings()
        .forEach(
            coupling ->
                exposed[coupling.from()] |=
                    direct[coupling.to()] && form.inputsOf(coupling.to()).length == 0);
    return exposed;
  }

  private static boolean mayJump(Signal signal) {
    return signal.isReferenceHeld() || signal.forecast() != signal.reference();
  }
}
