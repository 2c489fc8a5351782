package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.review.infeasibility.Diagnosis.Cause;

/**
 * Finds unknowns that no controller can answer, since they act before any input can: one step's
 * disturbance and unmeasured loads can span more than a signal's range, and the initial error can
 * lie beyond a limit.
 *
 * @param steps how many of the mission's first steps to examine
 */
record Overwhelmed(Form form, int steps) {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_NAMED = 4;

  List<Cause> causes() {
    List<Cause> causes = new ArrayList<>();
    form.limits().stream()
        .filter(limit -> limit.row() < form.signals() && limit.kind() != Limit.Kind.INPUT)
        .collect(Collectors.groupingBy(Limit::row, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (row, limits) -> {
              addStart(causes, limits.get(0));
              addStep(causes, row, limits);
            });
    return causes.stream().limit(MOST_NAMED).toList();
  }

  /** Whether the true start may lie beyond a limit, which no sensor and no controller can mend. */
  static boolean atStart(Plant plant) {
    // Without steps to examine, only the start can be a cause.
    return plant.states().stream().anyMatch(state -> state.initialUncertainty() > 0)
        && !new Overwhelmed(new Form(plant), 0).causes().isEmpty();
  }

  private void addStart(List<Cause> causes, Limit limit) {
    Plant plant = form.plant();
    int row = limit.row();
    Map<Place, Double> parts = ofStates(row, "initialUncertainty", Signal::initialUncertainty);
    double[] loads = plant.loads().stream().mapToDouble(load -> load.center().at(0)).toArray();
    double start =
        form.row(row, form.toScaled(0, plant.initialState()), new double[form.inputs()], loads);
    double room = -limit.excess(0, start);
    if (limit.kind() == Limit.Kind.STATE && sum(parts) > Math.max(0, room) + TOLERANCE) {
      causes.add(
          cause(
              row,
              parts,
              "%s may start up to %s from its stated value, which is only %s from a limit.",
              room));
    }
  }

  private void addStep(List<Cause> causes, int row, List<Limit> limits) {
    Map<Place, Double> parts = ofStates(row, "disturbance", Signal::disturbance);
    double[] effects = new double[form.plant().loads().size()];
    form.c().forEachInRow(row, (s, entry) -> form.e().addRow(s, entry, effects));
    form.f()
        .forEachInRow(
            row,
            (l, entry) ->
                effects[l] += form.plant().loads().get(l).isOutputDisturbance() ? entry : 0);
    for (int index = 0; index < effects.length; index++) {
      PlantLoad load = form.plant().loads().get(index);
      if (!load.signal().isMeasured()) {
        parts.put(load.place("uncertainty"), Math.abs(effects[index]) * load.uncertainty());
      }
    }
    double range = sum(parts) > 0 ? narrowest(limits) : 0;
    if (2 * sum(parts) > Math.max(0, range) + TOLERANCE) {
      causes.add(
          cause(
              row,
              parts,
              "%s is disturbed by up to %s either way in one step, and must end in a range only %s wide.",
              range));
    }
  }

  private double narrowest(List<Limit> limits) {
    double narrowest = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= steps; step++) {
      double lower = Double.NEGATIVE_INFINITY;
      double upper = Double.POSITIVE_INFINITY;
      for (Limit limit : limits) {
        if (limit.kind().appliesAt(step, form.plant().steps())) {
          lower = Math.max(lower, limit.lowerAt(step));
          upper = Math.min(upper, limit.upperAt(step));
        }
      }
      narrowest = Math.min(narrowest, upper - lower);
    }
    return narrowest;
  }

  /** What a bound on each state can add to a row, in units of scale. */
  private Map<Place, Double> ofStates(int row, String attribute, ToDoubleFunction<Signal> bound) {
    Map<Place, Double> parts = new LinkedHashMap<>();
    form.c()
        .forEachInRow(
            row,
            (s, entry) -> {
              double size = bound.applyAsDouble(form.plant().states().get(s)) / form.scale(s);
              parts.put(form.plant().place(s, attribute), Math.abs(entry) * size);
            });
    return parts;
  }

  private Cause cause(int row, Map<Place, Double> parts, String sentence, double room) {
    String unit = form.plant().signals().get(row).unit();
    return new Cause(
        Collections.max(parts.entrySet(), Map.Entry.comparingByValue()).getKey(),
        sentence.formatted(
            form.plant().nameOf(row),
            Phrases.about(sum(parts) * form.scale(row), unit),
            Phrases.about(room * form.scale(row), unit)));
  }

  private static double sum(Map<Place, Double> parts) {
    return parts.values().stream().mapToDouble(part -> part).sum();
  }
}
