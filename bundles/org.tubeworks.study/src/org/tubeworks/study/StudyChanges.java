package org.tubeworks.study;

import static org.tubeworks.model.StudyPackage.Literals.OFFSET_SIGNAL__OFFSET;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__NAME;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__PLUGIN;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__VALUE;
import static org.tubeworks.model.StudyPackage.Literals.SIGNAL__NAME;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__DESCRIPTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.ControllerSetup;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.values.Targets;

/**
 * What sets one study's runs apart from another's. Elements are matched by name and values by
 * meaning, so that neither a new spelling, a comment, a scenario nor a link is a change.
 */
public final class StudyChanges {
  private static final int LONGEST_VALUE = 24;

  private record Named(String label, EObject element) {}

  private final List<StudyChange> changes = new ArrayList<>();

  private StudyChanges() {}

  /** The differences: of the study, then of its elements in order, then of the controller. */
  public static List<StudyChange> between(Study before, Study after) {
    StudyChanges all = new StudyChanges();
    all.compare("", before, after);
    Map<String, Named> earlier = elements(before);
    Map<String, Named> later = elements(after);
    Set<EObject> added = new HashSet<>();
    later.forEach(
        (key, named) -> {
          if (earlier.containsKey(key)) {
            all.compare(named.label() + " ", earlier.remove(key).element(), named.element());
          } else {
            all.report(named, " added", added);
          }
        });
    Set<EObject> removed = new HashSet<>();
    earlier.values().forEach(named -> all.report(named, " removed", removed));
    all.compare("", controller(before), controller(after));
    all.compareParameters(controller(before), controller(after));
    return List.copyOf(all.changes);
  }

  /** The parts of a whole that came or went need no mention of their own. */
  private void report(Named named, String what, Set<EObject> reported) {
    if (!reported.contains(named.element().eContainer())) {
      changes.add(new StudyChange(named.label() + what, "", ""));
    }
    reported.add(named.element());
  }

  private void compare(String owner, EObject before, EObject after) {
    for (EAttribute feature : Features.texts(after.eClass())) {
      if (feature == STUDY__DESCRIPTION || sameValue(before, after, feature)) {
        continue;
      }
      String label = owner + feature.getName();
      String was = shown(before, feature);
      String is = shown(after, feature);
      if (was.length() <= LONGEST_VALUE && is.length() <= LONGEST_VALUE) {
        changes.add(new StudyChange(label, was, is));
      } else {
        changes.add(
            onlyEntry(label, value(before, feature), value(after, feature))
                .orElse(new StudyChange(label + " changed", "", "")));
      }
    }
    if (after instanceof Subsystem part) {
      for (EReference list : part.eClass().getEAllContainments()) {
        List<String> was = names(before, list);
        List<String> is = names(after, list);
        if (!was.equals(is) && Set.copyOf(was).equals(Set.copyOf(is))) {
          changes.add(new StudyChange(owner + list.getName() + " reordered", "", ""));
        }
      }
    }
  }

  private static List<String> names(EObject part, EReference list) {
    return Features.children(part, list).stream()
        .map(signal -> TypedValues.text(signal, SIGNAL__NAME))
        .toList();
  }

  /** Names the entry, where two long matrices or profiles differ in just one. */
  private static Optional<StudyChange> onlyEntry(String label, Object before, Object after) {
    List<StudyChange> entries = new ArrayList<>();
    if (before instanceof Matrix was
        && after instanceof Matrix is
        && was.rows() == is.rows()
        && was.columns() == is.columns()) {
      for (int i = 0; i < is.rows() && entries.size() < 2; i++) {
        for (int j = 0; j < is.columns(); j++) {
          if (was.get(i, j) != is.get(i, j)) {
            String place = "(" + (i + 1) + "," + (j + 1) + ")";
            entries.add(entry(label + place, was.get(i, j), is.get(i, j)));
          }
        }
      }
    } else if (before instanceof ProfileText was
        && after instanceof ProfileText is
        && Arrays.equals(was.times(), is.times())
        && was.period() == is.period()) {
      for (int i = 0; i < is.times().length; i++) {
        if (was.values()[i] != is.values()[i]) {
          String place = " at " + NumberText.brief(is.times()[i]);
          entries.add(entry(label + place + ":", was.values()[i], is.values()[i]));
        }
      }
    }
    return entries.size() == 1 ? Optional.of(entries.get(0)) : Optional.empty();
  }

  private static StudyChange entry(String label, double before, double after) {
    return new StudyChange(label, NumberText.print(before), NumberText.print(after));
  }

  private void compareParameters(ControllerSetup before, ControllerSetup after) {
    Map<String, String> was = parameters(before);
    Map<String, String> is = parameters(after);
    Set<String> names = new LinkedHashSet<>(was.keySet());
    names.addAll(is.keySet());
    for (String name : names) {
      if (!Objects.equals(was.get(name), is.get(name))) {
        changes.add(
            new StudyChange(
                name, was.getOrDefault(name, "default"), is.getOrDefault(name, "default")));
      }
    }
  }

  private static Map<String, String> parameters(ControllerSetup controller) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter parameter : controller.getParameters()) {
      String value = TypedValues.text(parameter, PARAMETER__VALUE);
      if (!value.isEmpty()) {
        values.put(
            TypedValues.text(parameter, PARAMETER__PLUGIN)
                + "."
                + TypedValues.text(parameter, PARAMETER__NAME),
            oneLine(value));
      }
    }
    return values;
  }

  private static boolean sameValue(EObject before, EObject after, EAttribute feature) {
    if (shown(before, feature).equals(shown(after, feature))) {
      return true;
    }
    Object was = value(before, feature);
    Object is = value(after, feature);
    return was instanceof ProfileText one && is instanceof ProfileText other
        ? one.print().equals(other.print())
        : Objects.deepEquals(was, is);
  }

  /** What the text means; the text itself if it is unreadable. */
  private static Object value(EObject element, EAttribute feature) {
    try {
      return TypedValues.read(element, feature);
    } catch (TextException unreadable) {
      return TypedValues.text(element, feature);
    }
  }

  private static String shown(EObject element, EAttribute feature) {
    String text = TypedValues.text(element, feature);
    if (!text.isEmpty()) {
      return text.length() > 4 * LONGEST_VALUE ? text : oneLine(text);
    }
    String standard = Features.defaultText(element.eClass(), feature);
    if (standard.equals("the offset")) {
      String offset = TypedValues.text(element, OFFSET_SIGNAL__OFFSET);
      return offset.isEmpty() ? "0" : "offset";
    }
    return standard.isEmpty() || !Double.isNaN(Features.unlimited(feature))
        ? "none"
        : standard.contains(" ") ? "default" : standard;
  }

  private static String oneLine(String text) {
    return text.replaceAll(";?\\s*\\R\\s*", "; ").replaceAll("\\s+", " ");
  }

  private static ControllerSetup controller(Study study) {
    return Objects.requireNonNullElseGet(
        study.getController(), StudyFactory.eINSTANCE::createControllerSetup);
  }

  private static Map<String, Named> elements(Study study) {
    Map<String, Long> counts = Targets.nameCounts(study);
    Map<String, Named> byKey = new LinkedHashMap<>();
    for (Targets.Owner owner : Targets.owners(study)) {
      String key = owner.element().eClass().getName() + " " + owner.name();
      while (byKey.containsKey(key)) {
        key += "\n";
      }
      byKey.put(key, new Named(Targets.shortName(owner, counts), owner.element()));
    }
    return byKey;
  }
}
