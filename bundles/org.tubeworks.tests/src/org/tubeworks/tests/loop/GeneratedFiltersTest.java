package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tubeworks.benchmark.survey.GeneratedStudy;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.math.algorithms.SparseMatrix;

/** Estimators of generated studies, beside a plant whose every unknown is at a bound. */
class GeneratedFiltersTest {
  private static final int STUDIES = 150;
  private static final int STEPS = 40;

  @Test
  void errorsKeepTheirBoundsNoReadingIsDoubtedAndScalesChangeNothing() throws Exception {
    int erring = 0;
    for (int seed = 1; seed <= STUDIES; seed++) {
      Plant plant = Examples.task(Examples.ofText(new GeneratedStudy(seed).text())).plant();
      Filter filter = new Filter(new Form(plant));
      follow(filter, new Random(seed), "seed " + seed);
      erring += filter.errors().hasEstimationError() ? 1 : 0;
    }
    assertTrue(erring > STUDIES / 4, erring + " have an estimation error");
  }

  private static void follow(Filter filter, Random random, String name) throws Exception {
    Plant plant = filter.form().plant();
    Estimator estimator = new Estimator(filter);
    Estimator rescaled = new Estimator(rescaled(plant, random));
    double[] bounds = filter.errors().estimateBounds(SparseMatrix.identity(plant.states().size()));
    double[] state = plant.initialState();
    for (int s = 0; s < state.length; s++) {
      state[s] += corner(random, plant.states().get(s).initialUncertainty());
    }
    double[] input = plant.inputs().stream().mapToDouble(Signal::initial).toArray();
    for (int step = 0; step < STEPS; step++) {
      double time = step * plant.sampleTime();
      double[] loads =
          plant.loads().stream()
              .mapToDouble(load -> load.center().at(time) + corner(random, load.uncertainty()))
              .toArray();
      double[] readings = new double[filter.sensors().size()];
      for (int k = 0; k < readings.length; k++) {
        Sensor sensor = filter.sensors().get(k);
        readings[k] = value(plant, sensor, state, input, loads) + corner(random, sensor.noise());
      }
      Outlook outlook = estimator.observe(step, readings);
      double[] other = rescaled.observe(step, readings).state();
      assertTrue(outlook.isWithinBounds(), name + " at step " + step);
      for (int s = 0; s < state.length; s++) {
        double scale = plant.states().get(s).scale();
        assertEquals(state[s], outlook.state()[s], (bounds[s] + 1e-7) * scale, name);
        assertEquals(outlook.state()[s], other[s], (1e-3 * bounds[s] + 1e-7) * scale, name);
      }
      input =
          plant.inputs().stream()
              .mapToDouble(u -> u.initial() + corner(random, 0.1 * u.scale()))
              .toArray();
      estimator.applied(input);
      rescaled.applied(input);
      state = plant.next(step, state, input);
      for (int l = 0; l < loads.length; l++) {
        plant
            .loads()
            .get(l)
            .effect()
            .addTo(state, loads[l] - plant.loads().get(l).profile().at(time));
      }
      for (int s = 0; s < state.length; s++) {
        state[s] += corner(random, plant.states().get(s).disturbance());
      }
    }
  }

  private static double value(
      Plant plant, Sensor sensor, double[] state, double[] input, double[] loads) {
    int output = sensor.index() - state.length - input.length;
    if (sensor.isLoad() || output < 0) {
      return (sensor.isLoad() ? loads : state)[sensor.index()];
    }
    return plant.outputs().get(output).valueAt(state, input, loads);
  }

  private static Plant rescaled(Plant plant, Random random) {
    return plant.withSignals(
        plant.signals().stream()
            .map(
                s ->
                    s.toBuilder().scale(s.scale() * Math.pow(50, random.nextDouble(-1, 1))).build())
            .toList());
  }

  private static double corner(Random random, double bound) {
    return random.nextBoolean() ? bound : -bound;
  }
}
