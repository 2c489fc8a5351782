package org.tubeworks.exchange;

import static org.tubeworks.model.StudyPackage.Literals.LOAD__PROFILE;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.Words;
import org.tubeworks.model.values.SignalPaths;

/** A field of a study that holds a profile. */
public record ProfileTarget(Signal signal, EAttribute feature) {
  /** Every such field, in the order of the study. A shared load counts once. */
  public static List<ProfileTarget> all(Study study) {
    return SignalPaths.all(study).stream()
        .filter(signal -> !(signal instanceof Load load && load.getShared() != null))
        .flatMap(
            signal ->
                Features.texts(signal.eClass()).stream()
                    .filter(Features::isProfile)
                    .map(feature -> new ProfileTarget(signal, feature)))
        .toList();
  }

  /** The fields that a name stands for; an unknown name is an error. */
  public static List<ProfileTarget> named(Study study, String name) throws ExchangeException {
    List<ProfileTarget> all = all(study);
    List<ProfileTarget> found =
        all.stream().filter(target -> target.names().contains(name)).toList();
    if (!found.isEmpty()) {
      return found;
    }
    String missing = "The study has no profile " + Words.quote(name) + ". ";
    List<String> names = all.stream().map(ProfileTarget::name).toList();
    List<String> within = names.stream().filter(known -> known.startsWith(name + ".")).toList();
    throw new ExchangeException(
        missing
            + (within.isEmpty()
                ? Words.suggest(name, names)
                : "Use one of: " + Words.list(within) + "."));
  }

  /** The signal's path and the attribute, as in room.T.max; for a load's profile the path alone. */
  public String name() {
    return signal.getPath() + (feature == LOAD__PROFILE ? "" : "." + feature.getName());
  }

  /** Whether the field is a limit, hard or soft, which may be infinite. */
  public boolean isLimit() {
    return !Double.isNaN(Features.unlimited(feature));
  }

  /**
   * The names that mean this field, its own first. "*." stands for every subsystem, and so does a
   * load's name. A shared load also goes by the loads that stand for it.
   */
  List<String> names() {
    List<String> owners = new ArrayList<>(List.of(signal.getPath()));
    if (signal.eContainer() instanceof Subsystem || signal instanceof Load) {
      owners.add("*." + signal.getName());
    }
    if (signal instanceof Load) {
      owners.add(signal.getName());
      if (signal.eContainer() instanceof Study study) {
        study.getSubsystems().stream()
            .flatMap(part -> part.getLoads().stream())
            .filter(load -> load.getShared() == signal)
            .forEach(load -> owners.add(load.getPath()));
      }
    }
    List<String> names = new ArrayList<>();
    for (String owner : owners) {
      if (feature == LOAD__PROFILE) {
        names.add(owner);
      }
      names.add(owner + "." + feature.getName());
    }
    return names;
  }
}
