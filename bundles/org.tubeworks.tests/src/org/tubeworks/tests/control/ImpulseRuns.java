package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.builtin.BuiltinSolver;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.tests.PlainServices;

/**
 * The worst case of a running controller whose solver dies after a step. It knows nothing of the
 * controller: it runs the loop once for each unknown at each later step, and adds up the
 * differences. Until then the unknowns are at random corners of their bounds.
 */
final class ImpulseRuns {
  private final LoadedStudy study;
  private final int stop;
  private final int seed;
  private final Plant plant;
  private final List<Sensor> sensors;
  private final int unknowns;

  ImpulseRuns(LoadedStudy study, int stop, int seed) throws ControlException {
    this.study = study;
    this.stop = stop;
    this.seed = seed;
    plant = PlainServices.with().task(study.plant(), study.settings()).plant();
    sensors = Sensor.of(plant);
    unknowns = plant.states().size() + plant.loads().size() + sensors.size();
  }

  /** The most by which a true value can pass a limit, in units of scale. */
  double worstExcess() throws ControlException {
    double[][] nominal = run(-1, -1);
    double[][] spread = new double[nominal.length][nominal[0].length];
    for (int step = stop; step < plant.steps(); step++) {
      for (int unknown = 0; unknown < unknowns; unknown++) {
        double[][] other =
            bound(unknown) > 0 && isFree(step, unknown) ? run(step, unknown) : nominal;
        for (int k = 0; k < spread.length; k++) {
          Vectors.add(
              spread[k],
              1,
              Arrays.stream(Vectors.sum(other[k], -1, nominal[k])).map(Math::abs).toArray());
        }
      }
    }
    double worst = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < spread.length; k++) {
      for (int s = 0; s < spread[k].length; s++) {
        Signal signal = plant.signals().get(s);
        double outside =
            Math.max(
                signal.minProfile().at(k) - nominal[k][s],
                nominal[k][s] - signal.maxProfile().at(k));
        worst = Math.max(worst, (outside + spread[k][s]) / signal.scale());
      }
    }
    return worst;
  }

  /** What the last plan has seen is past. */
  private boolean isFree(int step, int unknown) {
    return step > stop || step == stop && unknown < plant.states().size();
  }

  private double bound(int unknown) {
    int load = unknown - plant.states().size();
    int sensor = load - plant.loads().size();
    return load < 0
        ? plant.states().get(unknown).disturbance()
        : sensor < 0 ? plant.loads().get(load).uncertainty() : sensors.get(sensor).noise();
  }

  /** Every signal at every step but the last. */
  private double[][] run(int when, int excited) throws ControlException {
    MortalSolver solver = new MortalSolver();
    ControlTask task = PlainServices.with(solver).task(study.plant(), study.settings());
    Estimator estimator = new Estimator(plant);
    Random random = new Random(seed);
    int states = plant.states().size();
    double[] state = plant.initialState();
    for (int s = 0; s < states; s++) {
      state[s] += plant.states().get(s).initialUncertainty() * (random.nextBoolean() ? 1 : -1);
    }
    double[] input = plant.inputs().stream().mapToDouble(Signal::initial).toArray();
    double[][] run = new double[plant.steps()][];
    try (ControlLaw law = task.controller().design(task)) {
      for (int step = 0; step < run.length; step++) {
        double[] errors = new double[unknowns];
        for (int k = 0; k < unknowns; k++) {
          double share =
              isFree(step, k)
                  ? (step == when && k == excited ? 1 : 0)
                  : random.nextBoolean() ? 1 : -1;
          errors[k] = share * bound(k);
        }
        double[] loads = Vectors.part(errors, states, plant.loads().size());
        for (int l = 0; l < loads.length; l++) {
          loads[l] += plant.loads().get(l).center().at(step);
        }
        double[] before = signals(state, input, loads);
        double[] readings = Vectors.part(errors, states + loads.length, sensors.size());
        Arrays.setAll(
            readings,
            k -> readings[k] + (sensors.get(k).isLoad() ? loads : before)[sensors.get(k).index()]);
        solver.dead = step > stop;
        input = law.decide(estimator.observe(step, readings)).input();
        assertTrue(law.assurance().orElseThrow().holds(), "seed " + seed + " at step " + step);
        estimator.applied(input);
        run[step] = signals(state, input, loads);
        state = Vectors.sum(plant.next(step, state, input), 1, errors);
        for (int l = 0; l < loads.length; l++) {
          PlantLoad load = plant.loads().get(l);
          load.effect().addTo(state, loads[l] - load.profile().at(step));
        }
      }
    }
    return run;
  }

  private double[] signals(double[] state, double[] input, double[] loads) {
    return Vectors.join(
        Vectors.join(state, input),
        plant.outputs().stream().mapToDouble(y -> y.valueAt(state, input, loads)).toArray());
  }

  private static final class MortalSolver implements Solver {
    boolean dead;

    @Override
    public String id() {
      return "builtin";
    }

    @Override
    public String description() {
      return "Dies when told";
    }

    @Override
    public boolean solvesQuadratic() {
      return true;
    }

    @Override
    public SolverSession open(Map<String, String> parameters) {
      SolverSession honest = new BuiltinSolver().open();
      return (problem, options) ->
          dead ? Solution.without(Solution.Status.TIME_LIMIT, 0) : honest.solve(problem, options);
    }
  }
}
