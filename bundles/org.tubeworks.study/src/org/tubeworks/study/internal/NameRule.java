package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.SIGNAL__NAME;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__NAME;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.text.Words;

/** Names must tell subsystems, signals and the columns of the results apart. */
final class NameRule implements Rule {
  private static final List<String> COLUMN_ENDINGS =
      List.of("", ".reference", ".plan", ".lower", ".upper");

  @Override
  public void check(Inspection inspection) {
    Set<String> subsystems = new HashSet<>();
    Map<String, Signal> columns = new HashMap<>();
    for (Subsystem subsystem : inspection.study().getSubsystems()) {
      String name = Inspection.text(subsystem, SUBSYSTEM__NAME);
      if (subsystems.add(name)) {
        for (EObject child : subsystem.eContents()) {
          if (child instanceof Signal signal) {
            claimColumns(inspection, name, signal, columns);
          }
        }
      } else {
        inspection.error(
            subsystem,
            SUBSYSTEM__NAME,
            "Another subsystem is named " + Words.quote(name) + ".",
            "Rename one of them.");
      }
    }
  }

  private static void claimColumns(
      Inspection inspection, String subsystem, Signal signal, Map<String, Signal> columns) {
    String name = Inspection.text(signal, SIGNAL__NAME);
    for (String ending : COLUMN_ENDINGS) {
      String column = subsystem + "." + name + ending;
      Signal other = columns.putIfAbsent(column, signal);
      if (other != null) {
        inspection.error(
            signal,
            SIGNAL__NAME,
            name.equals(Inspection.text(other, SIGNAL__NAME))
                ? "Another signal of this subsystem is named " + Words.quote(name) + "."
                : "The results would have two columns named " + Words.quote(column) + ".",
            "Rename one of the signals.");
      }
    }
  }
}
