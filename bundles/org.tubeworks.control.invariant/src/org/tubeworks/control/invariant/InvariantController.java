package org.tubeworks.control.invariant;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.Capability;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.ControllerVariant;
import org.tubeworks.control.DesignReport;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Settings;
import org.tubeworks.control.design.GainRemarks;
import org.tubeworks.control.design.MarginRemarks;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.estimation.StatedStart;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.offline.TubeLimit;
import org.tubeworks.control.invariant.upper.FirstPlan;
import org.tubeworks.control.invariant.upper.UpperPlanner;

/** Raghuraman and Koeln's two-level controller, with invariant tubes that are sized online. */
@Component(service = ControllerVariant.class)
public final class InvariantController implements ControllerVariant {
  /** The running plan, the new one, the solver's answer and its simulation. */
  private static final int PATHS = 4;

  /** The headers of a step's two arrays, and the references to them. */
  private static final int STEP_BYTES = 40;

  @Override
  public String id() {
    return "hierarchical";
  }

  @Override
  public String description() {
    return "The paper's hierarchy, with one invariant size of tube for the rest of the mission";
  }

  @Override
  public boolean isChosenBy(Settings settings) {
    return settings.tubes() == Settings.TubeKind.INVARIANT;
  }

  @Override
  public ControlLaw design(ControlTask task) {
    return new InvariantLaw(new InvariantSetup(task));
  }

  @Override
  public DesignReport inspect(ControlTask task) {
    List<Remark> remarks = new ArrayList<>();
    Optional<ControlException> refusal;
    try {
      refusal = inspect(new InvariantSetup(task), remarks);
    } catch (ControlException refused) {
      refusal = Optional.of(refused);
    }
    return new DesignReport(List.copyOf(remarks), refusal);
  }

  /** A design that covers no disturbance is refused, and then has most to explain. */
  private static Optional<ControlException> inspect(InvariantSetup setup, List<Remark> remarks)
      throws ControlException {
    Form form = setup.form();
    Preview preview = new Preview(form, StatedStart.outlook(form.plant()));
    remarks.addAll(LoopRemarks.ofUnstabilizable(form));
    remarks.addAll(GainRemarks.ofGiven(form, true));
    InvariantDesign design = InvariantDesign.of(setup.task());
    List<Remark> ofPlan = List.of();
    try (UpperPlanner planner = new UpperPlanner(setup)) {
      FirstPlan first = FirstPlan.seek(setup, planner, preview, design);
      design = first.tubes().design();
      if (first.plan().isPresent()) {
        ofPlan = new ClosedTubeRemarks(setup, design, first.plan().get()).all();
      }
      return first.refusal();
    } finally {
      // The least tube that holds the disturbance stands for the margins.
      Margins least =
          TubeLimit.margins(
              form, TubeLimit.all(form, design.geometry()), design.errors().disturbanceSizes());
      remarks.add(LoopRemarks.ofLoopGain(design));
      remarks.addAll(MarginRemarks.of(form, least, setup.missionEnd()));
      remarks.addAll(ofPlan);
      remarks.addAll(GainRemarks.ofDesigned(form, design.geometry().wholeGain()));
    }
  }

  @Override
  public Set<Capability> capabilities(Settings settings) {
    return EnumSet.of(
        Capability.OUTPUT_WEIGHTS,
        Capability.SOFT_LIMITS,
        Capability.PRICES,
        Capability.HELD_REFERENCES);
  }

  @Override
  public Set<String> usedSettings(Settings settings) {
    Set<String> used = new HashSet<>(ControllerVariant.super.usedSettings(settings));
    used.remove("horizon");
    return used;
  }

  @Override
  public double bytesNeeded(ControlTask task) {
    Plant plant = task.plant();
    double values = plant.states().size() + plant.inputs().size();
    return PATHS * (Double.BYTES * values + STEP_BYTES) * plant.steps();
  }
}
