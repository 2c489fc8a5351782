package org.tubeworks.ui.editor.internal.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;

/** Adds, removes and connects subsystems. */
public final class Subsystems {
  private Subsystems() {}

  /** Appends a stable first-order lag, so that the study can be run at once. */
  public static Subsystem add(Study study) {
    Subsystem subsystem = StudyFactory.eINSTANCE.createSubsystem();
    subsystem.setName(Names.unused("subsystem", study.getSubsystems()));
    subsystem.setA(Values.isContinuous(study) ? "-0.1" : "0.9");
    subsystem.setB("0.1");
    for (SignalKind kind : List.of(SignalKind.STATE, SignalKind.INPUT)) {
      LimitedSignal signal = (LimitedSignal) kind.append(subsystem);
      signal.setMin("-1");
      signal.setMax("1");
      signal.setWeight(kind == SignalKind.STATE ? "1" : "0.1");
    }
    study.getSubsystems().add(subsystem);
    return subsystem;
  }

  /** Inserts a copy, without couplings, after the original. */
  public static Subsystem duplicate(Subsystem original) {
    List<Subsystem> all = ((Study) original.eContainer()).getSubsystems();
    Subsystem copy = EcoreUtil.copy(original);
    copy.setName(Names.unused(Names.of(original).replaceFirst("\\d+$", ""), all));
    all.add(all.indexOf(original) + 1, copy);
    return copy;
  }

  /** Removes a coupling, or a subsystem with its couplings. */
  public static void remove(EObject element) {
    if (element instanceof Subsystem subsystem) {
      couplingsOf(subsystem).forEach(EcoreUtil::remove);
    }
    EcoreUtil.remove(element);
  }

  /** Adds a coupling of zeros, unless there is one in that direction already. */
  public static void connect(Subsystem from, Subsystem to) {
    if (between(from, to).isEmpty()) {
      Coupling coupling = StudyFactory.eINSTANCE.createCoupling();
      coupling.setFrom(from);
      coupling.setTo(to);
      ((Study) from.eContainer()).getCouplings().add(coupling);
      MatrixSlot.of(coupling, Literals.COUPLING__A).fit();
    }
  }

  public static Optional<Coupling> between(Subsystem from, Subsystem to) {
    return couplingsOf(from).stream()
        .filter(c -> c.getFrom() == from && c.getTo() == to)
        .findFirst();
  }

  /** The couplings that start or end at a subsystem. */
  public static List<Coupling> couplingsOf(Subsystem subsystem) {
    return ((Study) subsystem.eContainer())
        .getCouplings().stream()
            .filter(coupling -> coupling.getFrom() == subsystem || coupling.getTo() == subsystem)
            .toList();
  }
}
