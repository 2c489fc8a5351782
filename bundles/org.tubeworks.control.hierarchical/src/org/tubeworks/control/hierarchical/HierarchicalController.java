package org.tubeworks.control.hierarchical;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.Capability;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.DesignReport;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.hierarchical.search.Designer;

/** Raghuraman and Koeln's two-level controller with tubes that are sized online. */
@Component
public final class HierarchicalController implements Controller {
  /** The header of an array, and a reference to it. */
  private static final int ARRAY_BYTES = 20;

  @Override
  public String id() {
    return "hierarchical";
  }

  @Override
  public String description() {
    return "A slow planner sizes tubes; a fast controller per subsystem stays inside. Keeps every"
        + " limit";
  }

  @Override
  public ControlLaw design(ControlTask task) throws ControlException {
    if (task.settings().tubes() == Settings.TubeKind.INVARIANT) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("tubes"),
          "No installed bundle provides invariant tubes.",
          "Install org.tubeworks.control.invariant, or leave tubes, encoding and"
              + " intersample at their defaults.");
    }
    if (isContradictory(task.settings())) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("tubes"),
          "Response tubes have no containment encoding and no interpolation bound.",
          "Remove tubes, or leave encoding and intersample at their defaults.");
    }
    Designer.Outcome outcome = Designer.design(task);
    return new HierarchicalLaw(
        task,
        outcome.design(),
        outcome.opening().orElseThrow(() -> outcome.refusal().orElseThrow()));
  }

  @Override
  public DesignReport inspect(ControlTask task) {
    return isContradictory(task.settings())
            || task.settings().tubes() == Settings.TubeKind.INVARIANT
        ? Controller.super.inspect(task)
        : Inspector.report(task);
  }

  @Override
  public Set<String> usedSettings(Settings settings) {
    Set<String> used = new HashSet<>(Controller.super.usedSettings(settings));
    used.remove("intersample");
    return used;
  }

  /** The running plan, the new one, the margins and the solver's answer each span the horizon. */
  @Override
  public double bytesNeeded(ControlTask task) {
    Plant plant = task.plant();
    double steps = Math.min(plant.steps(), task.settings().horizon().orElse(plant.steps()));
    return 4
        * steps
        * (Double.BYTES * (plant.states().size() + plant.inputs().size()) + 2 * ARRAY_BYTES);
  }

  @Override
  public Set<Capability> capabilities(Settings settings) {
    return EnumSet.allOf(Capability.class);
  }

  private static boolean isContradictory(Settings settings) {
    return settings.tubes() == Settings.TubeKind.RESPONSE && settings.impliesInvariantTubes();
  }
}
