package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.estimation.Filtered;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.tests.PlainServices;

/**
 * The worst case of a running controller whose solver dies after a step. It knows nothing of the
 * controller: it runs the loop once for each unknown at each later step, and adds up the
 * differences. Until then the unknowns are at random corners of their bounds.
 */
final class ImpulseRuns {
  private final MortalSolver solver = new MortalSolver();
  private final ControlTask task;
  private final Plant plant;
  private final int steps;
  private final int stop;
  private final int seed;
  private Profile newForecast;

  ImpulseRuns(LoadedStudy study, int stop, int seed) throws ControlException {
    this(study.plant(), study.settings(), study.plant().steps(), stop, seed);
  }

  /** Looks at the first steps of a mission. */
  ImpulseRuns(Plant stated, Settings settings, int steps, int stop, int seed)
      throws ControlException {
    this.steps = steps;
    this.stop = stop;
    this.seed = seed;
    task = PlainServices.with(solver).task(stated, settings);
    plant = task.plant();
  }

  /** The first load gets this forecast at the last step at which the solver lives. */
  ImpulseRuns withNewForecast(Profile forecast) {
    newForecast = forecast;
    return this;
  }

  /** The most by which a true value can pass a limit, in units of scale. */
  double worstExcess() throws ControlException {
    double[][] nominal = run(-1, -1);
    double[][] spread = new double[nominal.length][nominal[0].length];
    double[] bounds = TruePlant.bounds(plant);
    for (int step = stop; step < steps; step++) {
      for (int unknown = 0; unknown < bounds.length; unknown++) {
        double[][] other =
            bounds[unknown] > 0 && isFree(step, unknown) ? run(step, unknown) : nominal;
        for (int k = 0; k < spread.length; k++) {
          for (int s = 0; s < other[k].length; s++) {
            spread[k][s] += Math.abs(other[k][s] - nominal[k][s]);
          }
        }
      }
    }
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> TruePlant.excess(plant, k, nominal[k], spread[k]))
        .max()
        .orElseThrow();
  }

  /** What the last plan has seen is past. */
  private boolean isFree(int step, int unknown) {
    return step > stop || step == stop && unknown < plant.states().size();
  }

  /** Every signal at every step, and last the final states. */
  private double[][] run(int when, int excited) throws ControlException {
    Random random = new Random(seed);
    TruePlant truth = new TruePlant(plant, random);
    double[][] run = new double[steps + 1][];
    solver.dead = false;
    try (ControlLaw law = task.controller().design(task)) {
      Estimator estimator = new Estimator(Filtered.filterFor(law, plant));
      for (int step = 0; step < steps; step++) {
        int now = step;
        if (step == stop && newForecast != null) {
          estimator.replaceLoadForecast(0, newForecast);
          truth.centers[0] = newForecast;
        }
        double[] readings =
            truth.read(
                k ->
                    isFree(now, k)
                        ? (now == when && k == excited ? 1 : 0)
                        : TruePlant.corner(random));
        solver.dead = step > stop;
        double[] input = law.decide(estimator.observe(step, readings)).input();
        assertTrue(
            law.assurance().orElseThrow().holds(),
            () -> "seed " + seed + " at step " + now + ": " + law.whyNotAssured());
        assertTrue(
            step < stop
                || law.assurance().orElseThrow().reach()
                    >= Math.min(plant.steps(), Plant.ENDLESS - 1),
            "the reach at step " + step);
        estimator.applied(input);
        run[step] = truth.apply(input);
      }
    }
    run[steps] = truth.state();
    return run;
  }
}
