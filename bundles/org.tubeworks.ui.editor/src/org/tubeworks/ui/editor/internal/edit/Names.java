package org.tubeworks.ui.editor.internal.edit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;

/** The names of subsystems and signals. */
public final class Names {
  private Names() {}

  /** The name for display. */
  public static String of(EObject element) {
    if (element instanceof Coupling coupling) {
      return of(coupling.getFrom()) + " → " + of(coupling.getTo());
    }
    String name = element == null ? "" : raw(element);
    return name.isEmpty() ? "?" : name;
  }

  public static String withUnit(Signal signal) {
    return of(signal) + (signal.getUnit() == null ? "" : " (" + signal.getUnit() + ")");
  }

  /** The stem with the lowest number that none of the elements has. */
  public static String unused(String stem, List<? extends EObject> elements) {
    Set<String> taken = elements.stream().map(Names::raw).collect(Collectors.toSet());
    int number = 1;
    while (taken.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }

  /** Why a subsystem cannot have a name: couplings are saved by name, and would be mixed up. */
  public static Optional<String> whyNot(Subsystem subsystem, String name) {
    if (name.isBlank()) {
      return Optional.of("A subsystem needs a name.");
    }
    return ((Study) subsystem.eContainer())
        .getSubsystems().stream()
            .filter(other -> other != subsystem && raw(other).equals(name.strip()))
            .findAny()
            .map(other -> "Another subsystem has this name. Choose a different one.");
  }

  /** An attribute as a label: {@code finalMin} is "Final min". */
  public static String label(EStructuralFeature feature) {
    String words = feature.getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String raw(EObject element) {
    return Objects.toString(element.eGet(element.eClass().getEStructuralFeature("name")), "")
        .strip();
  }
}
