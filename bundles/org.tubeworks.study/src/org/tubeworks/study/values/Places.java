package org.tubeworks.study.values;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.model.Assignment;
import org.tubeworks.model.ControllerSetup;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.Scenario;
import org.tubeworks.model.Signal;
import org.tubeworks.model.SignalLink;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Term;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.values.SignalPaths;

/** Connects the names in which the controller reports with the elements of the model. */
public final class Places {
  private Places() {}

  /** A finding at the innermost element and field of the study that a place names. */
  public static Finding finding(
      Study study, Place place, Severity severity, String cause, String remedy) {
    EObject element = element(study, place);
    EStructuralFeature feature = element.eClass().getEStructuralFeature(place.attribute());
    if (feature instanceof EReference && element.eGet(feature) instanceof ZonotopeSet set) {
      return new Finding(severity, set, null, cause, remedy);
    }
    return new Finding(severity, element, feature, cause, remedy);
  }

  /** A controller's refusal as an error in the study. */
  public static Finding finding(Study study, ControlException refusal) {
    return finding(study, refusal.place(), Severity.ERROR, refusal.reason(), refusal.remedy());
  }

  /** The signal, subsystem or controller that a place names; the study where there is none. */
  public static EObject element(Study study, Place place) {
    String path = (place.subsystem().isEmpty() ? "" : place.subsystem() + ".") + place.signal();
    Signal signal = place.signal().isEmpty() ? null : SignalPaths.index(study).get(path);
    if (signal != null) {
      return signal;
    }
    if (place.subsystem().isEmpty()) {
      boolean ofController =
          StudyPackage.Literals.CONTROLLER_SETUP.getEStructuralFeature(place.attribute()) != null;
      return ofController && study.getController() != null ? study.getController() : study;
    }
    for (Subsystem subsystem : study.getSubsystems()) {
      if (place.subsystem().equals(stripped(subsystem.getName()))) {
        return subsystem;
      }
    }
    return study;
  }

  /** An element as the user would call it. */
  public static String name(EObject element) {
    if (element instanceof Subsystem subsystem) {
      return nameOr(subsystem.getName(), subsystem);
    }
    if (element instanceof Signal signal) {
      String owner = signal.eContainer() instanceof Subsystem part ? name(part) + "." : "";
      return owner + nameOr(signal.getName(), signal);
    }
    if (element instanceof Term term) {
      return name(term.eContainer()) + " " + nameOr("", term);
    }
    if (element instanceof Transfer transfer) {
      return "transfer from "
          + orUnknown(transfer.getFrom())
          + " to "
          + orUnknown(transfer.getTo());
    }
    if (element instanceof Scenario scenario) {
      return (stripped(scenario.getName()).isEmpty() ? "" : "scenario ")
          + nameOr(scenario.getName(), scenario);
    }
    if (element instanceof Assignment assignment) {
      return name(assignment.eContainer()) + ", " + orUnknown(assignment.getTarget());
    }
    if (element instanceof SignalLink link) {
      return "link of " + orUnknown(link.getSignal());
    }
    if (element instanceof ZonotopeSet set && set.eContainer() != null) {
      return name(set.eContainer()) + " " + set.eContainmentFeature().getName();
    }
    if (element instanceof Coupling coupling) {
      return "coupling from " + name(coupling.getFrom()) + " to " + name(coupling.getTo());
    }
    if (element instanceof Parameter parameter) {
      return "parameter " + stripped(parameter.getPlugin()) + "." + stripped(parameter.getName());
    }
    return element instanceof Study
        ? "study"
        : element instanceof ControllerSetup ? "controller" : "?";
  }

  private static String orUnknown(String name) {
    return stripped(name).isEmpty() ? "?" : stripped(name).replaceAll("\\p{Cc}", " ");
  }

  private static String nameOr(String name, EObject element) {
    if (!stripped(name).isEmpty() || element.eContainer() == null) {
      return stripped(name).replaceAll("\\p{Cc}", " ");
    }
    EReference list = element.eContainmentFeature();
    int index = Features.children(element.eContainer(), list).indexOf(element);
    return Features.xmlName(list) + " " + (index + 1);
  }

  private static String stripped(String name) {
    return name == null ? "" : name.strip();
  }
}
