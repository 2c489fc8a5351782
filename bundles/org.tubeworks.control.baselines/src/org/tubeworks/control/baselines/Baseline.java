package org.tubeworks.control.baselines;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tubeworks.control.Capability;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.DesignReport;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Settings;
import org.tubeworks.control.support.Phrases;

/** An ordinary MPC. It takes every study, and promises nothing about what its model leaves out. */
abstract class Baseline implements Controller {
  @Override
  public Set<Capability> capabilities(Settings settings) {
    return EnumSet.allOf(Capability.class);
  }

  /** A plan has a variable per signal and step, and the solver keeps some 1000 bytes for each. */
  @Override
  public double bytesNeeded(ControlTask task) {
    int steps = task.plant().steps();
    int span = Math.min(steps, task.settings().horizon().orElse(steps));
    return 1000.0 * span * task.plant().signals().size();
  }

  @Override
  public Set<String> usedSettings(Settings settings) {
    return Set.of("cost", "solver", "horizon", "timeLimit");
  }

  @Override
  public DesignReport inspect(ControlTask task) {
    return DesignReport.ofStart(task, remarks(task.plant()));
  }

  /** Whether the plant has couplings that the plans leave out. */
  abstract boolean ignoresCouplings(Plant plant);

  List<Remark> remarks(Plant plant) {
    List<String> ignored = new ArrayList<>();
    if (ignoresCouplings(plant)) {
      ignored.add("the couplings");
    }
    if (plant.isDisturbed() || plant.loads().stream().anyMatch(PlantLoad::isOutputDisturbance)) {
      ignored.add("the disturbances");
    }
    if (plant.loads().stream().anyMatch(load -> !load.isKnown() && !load.isOutputDisturbance())) {
      ignored.add("the errors of the loads' forecasts");
    }
    if (estimates(plant)) {
      ignored.add("the error of the estimate");
    }
    List<Remark> remarks = new ArrayList<>();
    if (!ignored.isEmpty()) {
      remarks.add(
          new Remark(
              true,
              Place.controller("kind"),
              "No guarantee",
              "The %s controller ignores %s, so a run may break a limit."
                  .formatted(id(), Phrases.all(ignored)),
              "Set kind to hierarchical for a guarantee."));
    }
    return remarks;
  }

  static boolean estimates(Plant plant) {
    return Capability.askedBy(plant, Settings.DEFAULTS).containsKey(Capability.ESTIMATION);
  }
}
