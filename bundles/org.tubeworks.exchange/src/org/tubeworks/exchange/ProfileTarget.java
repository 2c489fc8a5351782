package org.tubeworks.exchange;

import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__FORECAST;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__REFERENCE;
import static org.tubeworks.model.StudyPackage.Literals.LOAD__PROFILE;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.Places;

/** A field of a study that holds a profile. */
public record ProfileTarget(Signal signal, EAttribute feature) {
  /** Every such field, in the order of the study. */
  public static List<ProfileTarget> all(Study study) {
    List<ProfileTarget> targets = new ArrayList<>();
    for (Subsystem part : study.getSubsystems()) {
      for (EObject child : part.eContents()) {
        if (child instanceof Load load) {
          targets.add(new ProfileTarget(load, LOAD__PROFILE));
        } else if (child instanceof LimitedSignal signal) {
          targets.add(new ProfileTarget(signal, LIMITED_SIGNAL__REFERENCE));
          targets.add(new ProfileTarget(signal, LIMITED_SIGNAL__FORECAST));
        }
      }
    }
    return targets;
  }

  /** The fields that a name stands for; an unknown name is an error. */
  public static List<ProfileTarget> named(Study study, String name) throws ExchangeException {
    List<ProfileTarget> all = all(study);
    List<ProfileTarget> found = all.stream().filter(target -> target.answersTo(name)).toList();
    if (found.isEmpty()) {
      throw new ExchangeException(
          "The study has no profile "
              + Words.quote(name)
              + ". "
              + Words.suggest(name, all.stream().map(ProfileTarget::name).toList()));
    }
    return found;
  }

  /** SUBSYSTEM.LOAD, or SUBSYSTEM.SIGNAL with .reference or .forecast. */
  public String name() {
    return Places.name(signal) + ending();
  }

  /**
   * Whether a name means this field. "*." stands for every subsystem, and so does a load's name.
   */
  public boolean answersTo(String name) {
    return name.equals(name())
        || name.equals("*." + signal.getName() + ending())
        || (signal instanceof Load && name.equals(signal.getName()));
  }

  private String ending() {
    return signal instanceof Load ? "" : "." + feature.getName();
  }
}
