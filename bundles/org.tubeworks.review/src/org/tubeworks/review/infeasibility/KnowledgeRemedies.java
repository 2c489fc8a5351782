package org.tubeworks.review.infeasibility;

import static org.tubeworks.model.StudyPackage.Literals.LOAD__UNCERTAINTY;
import static org.tubeworks.model.StudyPackage.Literals.OUTPUT__DISTURBANCE;
import static org.tubeworks.model.StudyPackage.Literals.SENSED_SIGNAL__NOISE;
import static org.tubeworks.model.StudyPackage.Literals.STATE__DISTURBANCE;
import static org.tubeworks.model.StudyPackage.Literals.STATE__INITIAL_UNCERTAINTY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.control.Capability;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Output;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.model.Signal;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.model.values.TypedValues;

/** Changes to what is unknown: more sensors, and tighter bounds. */
record KnowledgeRemedies(Trials trials, ControlTask task) {
  /** Factors are sought from ten to this power up, to 3 %. */
  private static final double WEAKEST = -3;

  private static final int ROUNDS = 8;

  private static final List<EAttribute> BOUNDS =
      List.of(
          STATE__DISTURBANCE,
          OUTPUT__DISTURBANCE,
          LOAD__UNCERTAINTY,
          SENSED_SIGNAL__NOISE,
          STATE__INITIAL_UNCERTAINTY);

  /** The kinds of bound that the study gives. */
  List<EAttribute> bounds() {
    return BOUNDS.stream().filter(kind -> !bounded(kind).isEmpty()).toList();
  }

  /** Few further sensors, and if it can the one at the place that the controller blames. */
  Optional<Remedy> sensors(Place blamed) {
    Plant plant = task.plant();
    List<String> unread = new ArrayList<>();
    plant.loads().stream()
        .filter(
            load -> !load.isKnown() && !load.signal().isMeasured() && !load.isOutputDisturbance())
        .forEach(load -> unread.add(load.signal().name()));
    if (Capability.askedBy(plant, task.settings()).containsKey(Capability.ESTIMATION)
        || !unread.isEmpty()) {
      int firstOutput = plant.states().size() + plant.inputs().size();
      for (int s = 0; s < plant.signals().size(); s++) {
        boolean readable =
            s < plant.states().size()
                || s >= firstOutput
                    && plant.outputs().get(s - firstOutput).kind() == Output.Kind.OUTPUT;
        if (readable
            && !plant.signals().get(s).isHidden()
            && !plant.signals().get(s).isMeasured()) {
          unread.add(plant.nameOf(s));
        }
      }
    }
    String advised = new Place(blamed.subsystem(), blamed.signal(), "").toString();
    unread.sort(Comparator.comparing(advised::equals));
    if (unread.contains(advised) && trials.accepts(measuring(List.of(advised)))) {
      return trials.verified(measuring(List.of(advised)));
    }
    return unread.isEmpty() || !trials.accepts(measuring(unread))
        ? Optional.empty()
        : trials.verified(
            measuring(Trials.fewest(unread, some -> trials.accepts(measuring(some)))));
  }

  /** The greatest factor on all bounds of these kinds that the controller bears, maybe zero. */
  Optional<Remedy> weaker(List<EAttribute> kinds) {
    if (!trials.accepts(scaled(kinds, 0))) {
      return Optional.empty();
    }
    double power =
        Trials.bisect(
            WEAKEST, 0, ROUNDS, tried -> trials.accepts(scaled(kinds, Math.pow(10, tried))));
    return trials.verified(scaled(kinds, power == WEAKEST ? 0 : Math.pow(10, power)));
  }

  /** Every bound of these kinds times a factor, which is first rounded down. */
  Remedy scaled(List<EAttribute> kinds, double roughFactor) {
    double factor = Phrases.round(roughFactor, 2, RoundingMode.DOWN);
    List<String> names = kinds.stream().map(EAttribute::getName).distinct().toList();
    if (factor == 0) {
      return new Remedy(
          "Remove every " + Phrases.all(names) + ".",
          names.stream().map(name -> "*." + name + "=").toList());
    }
    List<String> edits = new ArrayList<>();
    for (EAttribute kind : kinds) {
      for (Signal signal : bounded(kind)) {
        BigDecimal bound = BigDecimal.valueOf(TypedValues.number(signal, kind));
        double value = bound.multiply(BigDecimal.valueOf(factor)).doubleValue();
        edits.add(signal.getPath() + "." + kind.getName() + "=" + Phrases.exact(value, ""));
      }
    }
    return new Remedy(
        "Multiply every " + Phrases.all(names) + " by " + Phrases.exact(factor, "") + ".", edits);
  }

  private List<Signal> bounded(EAttribute kind) {
    return SignalPaths.all(trials.study()).stream()
        .filter(signal -> Objects.requireNonNullElse(TypedValues.number(signal, kind), 0.0) > 0)
        .toList();
  }

  private static Remedy measuring(List<String> names) {
    return new Remedy(
        "Measure " + Phrases.some(names) + ".",
        names.stream().map(name -> name + ".measured=true").toList());
  }
}
