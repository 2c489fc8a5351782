package org.tubeworks.control.estimation;

import org.tubeworks.control.ControlException;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.form.Form;

/** Step 0 as a study states it: the readings of states and outputs bring no surprise. */
public final class StatedStart {
  private StatedStart() {}

  /** What a controller then knows. Refuses a plant that its sensors cannot follow. */
  public static Outlook outlook(Plant plant) throws ControlException {
    return outlook(new Filter(new Form(plant)));
  }

  /** What a controller that relies on a given filter then knows. */
  public static Outlook outlook(Filter filter) {
    Plant plant = filter.form().plant();
    double[] errors = new double[plant.loads().size()];
    double[] lasting = errors.clone();
    double[] shifts = errors.clone();
    boolean withinBounds = true;
    for (int k = filter.readings(); k < filter.sensors().size(); k++) {
      Sensor sensor = filter.sensors().get(k);
      PlantLoad load = plant.loads().get(sensor.index());
      double error = load.profile().at(0) - load.center().at(0);
      withinBounds &= sensor.allowsLoadError(load, error, load.profile().at(0));
      if (filter.heeds(k)) {
        errors[sensor.index()] = error;
        lasting[sensor.index()] = load.held() || Math.abs(error) > load.uncertainty() ? error : 0;
        shifts[sensor.index()] = sensor.excessOfLoadError(load, error, load.profile().at(0));
      }
    }
    double[] noDrift = new double[plant.states().size()];
    return new Knowledge(
        0,
        plant.initialState(),
        withinBounds,
        Knowledge.Schedules.of(plant),
        errors,
        lasting,
        shifts,
        noDrift,
        noDrift,
        new double[plant.signals().size()]);
  }
}
