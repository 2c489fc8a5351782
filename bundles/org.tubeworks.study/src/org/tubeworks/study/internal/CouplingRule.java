package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.COUPLING__A;
import static org.tubeworks.model.StudyPackage.Literals.COUPLING__B;
import static org.tubeworks.model.StudyPackage.Literals.COUPLING__FROM;
import static org.tubeworks.model.StudyPackage.Literals.COUPLING__TO;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Subsystem;

/** A coupling must join two different subsystems of the study, and should do so once. */
final class CouplingRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    Set<List<Object>> stated = new HashSet<>();
    for (Coupling coupling : inspection.study().getCouplings()) {
      for (EReference end : List.of(COUPLING__FROM, COUPLING__TO)) {
        if (!(coupling.eGet(end) instanceof Subsystem subsystem)
            || subsystem.eContainer() != inspection.study()) {
          inspection.error(
              coupling,
              end,
              "No subsystem of the study is named.",
              "Name one, or remove the coupling.");
        } else if (end == COUPLING__TO && coupling.getFrom() == subsystem) {
          inspection.error(
              coupling,
              end,
              "A subsystem cannot be coupled to itself.",
              "Add these numbers to its own a and b, or name another subsystem.");
        }
      }
      for (EAttribute matrix : List.of(COUPLING__A, COUPLING__B)) {
        if (Inspection.isGiven(coupling, matrix)
            && !stated.add(Arrays.asList(coupling.getFrom(), coupling.getTo(), matrix))) {
          inspection.warn(
              coupling,
              matrix,
              "An earlier coupling joins the same subsystems in the same direction; the two add"
                  + " up.",
              "Merge them, or swap from and to if this one is the way back.");
        }
      }
    }
  }
}
