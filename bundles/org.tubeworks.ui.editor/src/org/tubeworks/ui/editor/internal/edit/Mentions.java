package org.tubeworks.ui.editor.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.model.Assignment;
import org.tubeworks.model.Load;
import org.tubeworks.model.Scenario;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.values.Targets;
import org.tubeworks.study.values.Targets.Target;

/**
 * Keeps terms, transfers, links, scenarios and the loads that stand for shared ones in step with
 * what they name: they follow a new name, and go with what is removed.
 */
public final class Mentions {
  private final Study study;
  private final Map<String, Signal> signals;
  private final Map<String, Subsystem> subsystems = new HashMap<>();
  private final Map<Load, Load> sharedLoads = new LinkedHashMap<>();
  private final Map<Assignment, List<Target>> targets = new LinkedHashMap<>();

  private Mentions(Study study) {
    this.study = study;
    signals = SignalPaths.index(study);
    for (Subsystem subsystem : study.getSubsystems()) {
      subsystems.putIfAbsent(Names.of(subsystem), subsystem);
      subsystem.getLoads().stream()
          .filter(load -> load.getShared() != null)
          .forEach(load -> sharedLoads.put(load, load.getShared()));
    }
    for (Scenario scenario : study.getScenarios()) {
      scenario.getAssignments().forEach(set -> targets.put(set, resolve(target(set))));
    }
  }

  /** Makes a change that may rename or remove any number of elements. */
  public static void following(Study study, Runnable change) {
    Mentions before = new Mentions(study);
    change.run();
    before.sharedLoads.forEach(before::followShared);
    List<EObject> elements = new ArrayList<>(study.getTransfers());
    elements.addAll(study.getLinks());
    study.getTotals().forEach(total -> elements.addAll(total.getTerms()));
    elements.forEach(before::followPaths);
    before.targets.forEach(before::followTargets);
  }

  private void followShared(Load load, Load shared) {
    if (isGone(load)) {
      return;
    }
    if (isGone(shared)) {
      Subsystem subsystem = (Subsystem) load.eContainer();
      Signals.remove(subsystem, SignalKind.LOAD, subsystem.getLoads().indexOf(load));
    } else if (signals.get(shared.getPath()) != shared) {
      load.setName(shared.getName());
    }
  }

  private void followPaths(EObject element) {
    for (EAttribute feature : Features.texts(element.eClass())) {
      String path = TypedValues.text(element, feature);
      Signal named = feature.getEAttributeType() == Literals.PATH_TEXT ? signals.get(path) : null;
      if (named != null && isGone(named)) {
        EcoreUtil.remove(element);
      } else if (named != null && !named.getPath().equals(path)) {
        element.eSet(feature, named.getPath());
      }
    }
  }

  private void followTargets(Assignment assignment, List<Target> before) {
    String target = target(assignment);
    List<Target> left = before.stream().filter(one -> !isGone(one.element())).toList();
    if (left.isEmpty()) {
      if (!before.isEmpty()) {
        EcoreUtil.remove(assignment);
      }
    } else if (!resolve(target).equals(left)) {
      int dot = target.lastIndexOf('.');
      String renamed =
          Arrays.stream(target.substring(0, dot).split(":", -1))
                  .map(this::renamed)
                  .collect(Collectors.joining(":"))
              + target.substring(dot);
      if (!resolve(renamed).isEmpty()) {
        assignment.setTarget(renamed);
      }
    }
  }

  /** The owner in a target, or one end of it, under its new name. */
  private String renamed(String owner) {
    Signal signal = signals.get(owner);
    if (signal != null && !signal.getPath().equals(owner)) {
      return signal.getPath();
    }
    if (owner.startsWith("*.")) {
      // A pattern follows only if all that it matched now has one name.
      List<String> names =
          signals.keySet().stream()
              .filter(path -> path.endsWith(owner.substring(1)))
              .map(path -> Names.of(signals.get(path)))
              .distinct()
              .toList();
      return names.size() == 1 ? "*." + names.get(0) : owner;
    }
    return subsystems.keySet().stream()
        .filter(name -> (owner + ".").startsWith(name + "."))
        .max(Comparator.comparingInt(String::length))
        .map(name -> Names.of(subsystems.get(name)) + owner.substring(name.length()))
        .orElse(owner);
  }

  /** None for a setting of the study, the controller or a plug-in, which keeps its name. */
  private List<Target> resolve(String target) {
    try {
      return target.contains(".") ? Targets.resolve(study, target) : List.of();
    } catch (TextException namesNothing) {
      return List.of();
    }
  }

  private boolean isGone(EObject element) {
    return !EcoreUtil.isAncestor(study, element);
  }

  private static String target(Assignment assignment) {
    return TypedValues.text(assignment, Literals.ASSIGNMENT__TARGET);
  }
}
