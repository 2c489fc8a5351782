package org.tubeworks.study.values;

import static org.tubeworks.model.StudyPackage.Literals.DELAYED_SIGNAL__DELAY;
import static org.tubeworks.model.StudyPackage.Literals.SIGNAL__NAME;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__NAME;
import static org.tubeworks.model.StudyPackage.Literals.TERM__SIGNAL;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__FROM;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__TO;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Term;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.model.values.TypedValues;

/**
 * The names by which {@code --set}, {@code --vary} and scenarios reach attributes: ATTRIBUTE of the
 * controller or the study, or OWNER.ATTRIBUTE. An owner is a signal, a subsystem, SUBSYSTEM.SET,
 * FROM:TO for a transfer or coupling, or TOTAL:SIGNAL for a term. In it, * stands for any text
 * without a colon.
 */
public final class Targets {
  /** One attribute of one element. */
  public record Target(EObject element, EAttribute attribute) {}

  /** An element under the name that a target gives it. */
  public record Owner(String name, EObject element) {}

  private Targets() {}

  /** The attributes of the controller, the study and each signal that can be set, by name. */
  public static List<String> all(Study study) {
    List<String> names = new ArrayList<>(bareNames());
    names.removeAll(List.of("name", "description"));
    for (Signal signal : SignalPaths.all(study)) {
      if (!(signal instanceof Load load && load.getShared() != null)) {
        Features.texts(signal.eClass()).stream()
            .filter(attribute -> attribute.getEContainingClass() != StudyPackage.Literals.SIGNAL)
            .forEach(attribute -> names.add(signal.getPath() + "." + attribute.getName()));
      }
    }
    return names;
  }

  /**
   * The attributes that a name stands for, at least one. A study without a controller element gains
   * one if the name is of that.
   *
   * @throws TextException if there is none, with the likely name
   */
  public static List<Target> resolve(Study study, String name) throws TextException {
    int dot = name.lastIndexOf('.');
    if (dot < 0) {
      return List.of(bare(study, name));
    }
    String attribute = name.substring(dot + 1);
    List<EObject> elements = elements(study, name.substring(0, dot));
    Set<Target> targets = new LinkedHashSet<>();
    Set<String> known = new LinkedHashSet<>();
    for (EObject element : elements) {
      for (EAttribute feature : Features.texts(element.eClass())) {
        known.add(feature.getName());
        if (feature.getName().equals(attribute)) {
          targets.add(new Target(defining(element, feature, elements), feature));
        }
      }
    }
    if (targets.stream().anyMatch(t -> t.attribute() == StudyPackage.Literals.STATE__DISTURBANCE)) {
      // A state's disturbance already reaches the outputs, so a pattern gives those none of their
      // own.
      targets.removeIf(
          t ->
              t.attribute() == StudyPackage.Literals.OUTPUT__DISTURBANCE
                  && !t.element().eIsSet(t.attribute()));
    }
    if (targets.isEmpty()) {
      boolean isSignal = SignalPaths.index(study).containsKey(name);
      throw new TextException(
          isSignal
              ? Words.quote(name) + " is a signal."
              : name.substring(0, dot) + " has no attribute " + Words.quote(attribute) + ".",
          isSignal
              ? "Name one of its attributes, as in " + name + ".max."
              : Words.suggest(attribute, known));
    }
    return List.copyOf(targets);
  }

  /** The text that a name's first attribute holds, or its default in words; else empty. */
  public static String value(Study study, String name) {
    try {
      Target target = resolve(StudyFiles.copy(study), name).get(0);
      return TypedValues.word(target.element(), target.attribute());
    } catch (TextException namesNothing) {
      return "";
    }
  }

  /** A name for people, such as "steam3 weight" or "every T max". Any other name stays. */
  public static String label(Study study, String name) {
    int dot = name.lastIndexOf('.');
    String owner = name.substring(0, Math.max(0, dot));
    String attribute = " " + name.substring(dot + 1);
    if (owner.matches("\\*(\\.\\*)?")) {
      return "every" + attribute;
    }
    if (owner.contains("*")) {
      return "every " + owner.replaceFirst("^\\*\\.", "") + attribute;
    }
    return owners(study).stream()
        .filter(known -> known.name().equals(owner))
        .findFirst()
        .map(known -> shortName(known, nameCounts(study)) + attribute)
        .orElse(name);
  }

  /** Every element that has a name, in the order of the file. */
  public static List<Owner> owners(Study study) {
    List<Owner> owners = new ArrayList<>();
    study
        .eAllContents()
        .forEachRemaining(
            element -> name(element).ifPresent(name -> owners.add(new Owner(name, element))));
    return owners;
  }

  /** How many signals bear each name. */
  public static Map<String, Long> nameCounts(Study study) {
    return SignalPaths.all(study).stream()
        .filter(signal -> !(signal instanceof Load load && load.getShared() != null))
        .collect(
            Collectors.groupingBy(s -> TypedValues.text(s, SIGNAL__NAME), Collectors.counting()));
  }

  /** A signal needs its subsystem only if another has its name. */
  public static String shortName(Owner owner, Map<String, Long> nameCounts) {
    String name = TypedValues.text(owner.element(), SIGNAL__NAME);
    if (owner.element() instanceof Signal signal) {
      boolean standsIn = signal instanceof Load load && load.getShared() != null;
      return !standsIn && nameCounts.get(name) == 1 ? name : owner.name();
    }
    return Places.name(owner.element());
  }

  private static Optional<String> name(EObject element) {
    if (element instanceof Signal signal) {
      return Optional.of(signal.getPath());
    }
    if (element instanceof Subsystem) {
      return Optional.of(TypedValues.text(element, SUBSYSTEM__NAME));
    }
    if (element instanceof ZonotopeSet) {
      return name(element.eContainer()).map(p -> p + "." + element.eContainmentFeature().getName());
    }
    if (element instanceof Coupling coupling) {
      return name(coupling.getFrom()).flatMap(f -> name(coupling.getTo()).map(t -> f + ":" + t));
    }
    if (element instanceof Transfer) {
      return Optional.of(
          TypedValues.text(element, TRANSFER__FROM)
              + ":"
              + TypedValues.text(element, TRANSFER__TO));
    }
    return element instanceof Term
        ? name(element.eContainer()).map(t -> t + ":" + TypedValues.text(element, TERM__SIGNAL))
        : Optional.empty();
  }

  private static List<EObject> elements(Study study, String name) throws TextException {
    List<Owner> owners = owners(study);
    boolean exact = owners.stream().anyMatch(owner -> owner.name().equals(name));
    List<EObject> elements =
        owners.stream()
            .filter(owner -> exact ? owner.name().equals(name) : matches(name, owner.name()))
            .map(Owner::element)
            .toList();
    if (elements.isEmpty()) {
      List<String> names = owners.stream().map(Owner::name).distinct().toList();
      List<String> longer = names.stream().filter(full -> full.endsWith("." + name)).toList();
      throw new TextException(
          "No signal, subsystem or plug-in "
              + (name.contains("*") ? "matches " : "is named ")
              + Words.quote(name)
              + ".",
          longer.isEmpty()
              ? Words.suggest(name, names)
              : "Write " + longer.get(0) + ", or *." + name + " for all of that name.");
    }
    return elements;
  }

  /** Takes each piece between stars at its first occurrence, which needs no backtracking. */
  private static boolean matches(String pattern, String name) {
    String[] pieces = pattern.split("\\*", -1);
    if (pieces.length == 1
        || pattern.split(":", -1).length != name.split(":", -1).length
        || !name.startsWith(pieces[0])) {
      return false;
    }
    int at = pieces[0].length();
    for (int i = 1; i < pieces.length - 1; i++) {
      at = name.indexOf(pieces[i], at);
      if (at < 0) {
        return false;
      }
      at += pieces[i].length();
    }
    return name.substring(at).endsWith(pieces[pieces.length - 1]);
  }

  /** A load that stands for a shared one has only a delay of its own, which adds to the other's. */
  private static EObject defining(EObject element, EAttribute feature, List<EObject> matched) {
    Load shared = element instanceof Load load ? load.getShared() : null;
    return shared != null && (feature != DELAYED_SIGNAL__DELAY || matched.contains(shared))
        ? shared
        : element;
  }

  private static Target bare(Study study, String name) throws TextException {
    if (!bareNames().contains(name)) {
      throw new TextException(
          "Neither the controller nor the study has an attribute " + Words.quote(name) + ".",
          Words.nearest(name, bareNames()).isPresent()
              ? Words.suggest(name, bareNames())
              : "Write SUBSYSTEM.SIGNAL."
                  + name
                  + " for a signal's, or use one of: "
                  + Words.list(bareNames())
                  + ".");
    }
    if (study.eClass().getEStructuralFeature(name) instanceof EAttribute attribute) {
      return new Target(study, attribute);
    }
    if (study.getController() == null) {
      study.setController(StudyFactory.eINSTANCE.createControllerSetup());
    }
    EObject controller = study.getController();
    return new Target(controller, (EAttribute) controller.eClass().getEStructuralFeature(name));
  }

  private static List<String> bareNames() {
    return Stream.of(StudyPackage.Literals.CONTROLLER_SETUP, StudyPackage.Literals.STUDY)
        .flatMap(type -> Features.texts(type).stream())
        .map(EAttribute::getName)
        .toList();
  }
}
