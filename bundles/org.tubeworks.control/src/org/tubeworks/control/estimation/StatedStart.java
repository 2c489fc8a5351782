package org.tubeworks.control.estimation;

import java.util.Arrays;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;

/** Step 0 as a study states it: with no noise and no initial error. */
public final class StatedStart {
  private StatedStart() {}

  /** What a controller then knows. Refuses a plant that its sensors cannot follow. */
  public static Outlook outlook(Plant plant) throws ControlException {
    return outlook(new Filter(new Form(plant)));
  }

  /** What a controller that relies on a given filter then knows. */
  public static Outlook outlook(Filter filter) {
    Plant plant = filter.form.plant();
    double[] state = plant.initialState();
    double[] input = plant.inputs().stream().mapToDouble(Signal::initial).toArray();
    double[] loads = plant.loads().stream().mapToDouble(load -> load.profile().at(0)).toArray();
    double[] signals = Arrays.copyOf(state, plant.signals().size());
    for (int y = 0; y < plant.outputs().size(); y++) {
      signals[state.length + input.length + y] =
          plant.outputs().get(y).valueAt(state, input, loads);
    }
    Estimator estimator = new Estimator(filter);
    return estimator.observe(
        0,
        estimator.sensors().stream()
            .mapToDouble(sensor -> (sensor.isLoad() ? loads : signals)[sensor.index()])
            .toArray());
  }
}
