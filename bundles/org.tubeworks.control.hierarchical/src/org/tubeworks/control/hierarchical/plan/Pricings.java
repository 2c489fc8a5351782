package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.vectors.Vectors;

/** Reads from an answer what the fast controllers need to price a deviation. */
final class Pricings {
  private Pricings() {}

  /** Takes the plant's longest delay. */
  static Plan.Pricing of(Design design, int deadTime, PlanAnswer answer) {
    PlanRequest request = answer.request();
    int ages = design.interval() + design.window();
    Trajectory expected = expected(answer, Math.min(ages + deadTime, request.steps()));
    double[][] targets = targets(design, request, ages);
    return new Plan.Pricing(
        expected,
        targets,
        inputPrices(design, answer),
        usualSquares(design, request.preview(), expected, targets));
  }

  private static double usualSquares(
      Design design, Preview preview, Trajectory expected, double[][] targets) {
    Form form = design.form();
    int ages = Math.min(expected.inputs().length, design.interval() + design.window());
    double sum = 0;
    for (int s = 0; s < targets.length; s++) {
      for (int age = 0; age < ages && targets[s] != null; age++) {
        double value =
            form.rowChange(s, expected.states()[age], expected.inputs()[age])
                + preview.expectedOffset(s, expected.firstStep() + age);
        double error = value - form.toScaled(s, targets[s][age]);
        sum += design.weights()[s] * error * error;
      }
    }
    return sum / ages;
  }

  private static Trajectory expected(PlanAnswer answer, int steps) {
    Trajectory path = answer.path();
    Trajectory guide = answer.request().guide();
    Trajectory expected = answer.request().expected();
    double[][] states = Arrays.copyOf(path.states(), steps + 1);
    double[][] inputs = Arrays.copyOf(path.inputs(), steps);
    if (expected.lastState() != guide.lastState()) {
      Arrays.setAll(
          states,
          age ->
              Vectors.sum(
                  states[age], 1, Vectors.sum(expected.states()[age], -1, guide.states()[age])));
      Arrays.setAll(
          inputs,
          age ->
              Vectors.sum(
                  inputs[age], 1, Vectors.sum(expected.inputs()[age], -1, guide.inputs()[age])));
    }
    return Trajectory.of(path.firstStep(), states, inputs);
  }

  /** In a held segment of the first interval the planner priced a mean, which leaves news. */
  private static double[][] targets(Design design, PlanRequest request, int ages) {
    Holds holds = request.grid().over(request.steps());
    double[][] targets = new double[design.form().signals()][];
    for (int s = 0; s < targets.length; s++) {
      if (design.weights()[s] + design.finalWeights()[s] > 0) {
        targets[s] = new double[ages];
        for (int age = 0; age < ages; age++) {
          int segment = holds.segmentOf(age);
          boolean held = age < Math.min(holds.end(), design.interval());
          targets[s][age] =
              request
                  .targets()
                  .mean(
                      s,
                      request.firstStep() + (held ? holds.starts()[segment] : age),
                      held ? holds.length(segment) : 1);
        }
      }
    }
    return targets;
  }

  /** D'λ + B'μ⁺, with μ = C'λ + A'μ⁺ and λ the prices of the limits in the first interval. */
  private static double[][] inputPrices(Design design, PlanAnswer answer) {
    Form form = design.form();
    int interval = design.interval();
    double[][] onStates = new double[interval + 1][form.states()];
    double[][] onInputs = new double[interval][form.inputs()];
    for (PlanAnswer.LimitPrice limit : answer.prices()) {
      int end =
          Math.min(limit.age() + limit.steps(), interval + (form.needsInput(limit.row()) ? 0 : 1));
      for (int age = limit.age(); age < end; age++) {
        form.c().addRow(limit.row(), limit.price() / limit.steps(), onStates[age]);
        if (age < interval) {
          form.d().addRow(limit.row(), limit.price() / limit.steps(), onInputs[age]);
        }
      }
    }
    for (int age = interval - 1; age >= 0; age--) {
      for (int s = 0; s < form.states(); s++) {
        form.a().addRow(s, onStates[age + 1][s], onStates[age]);
        form.b().addRow(s, onStates[age + 1][s], onInputs[age]);
      }
    }
    return onInputs;
  }
}
