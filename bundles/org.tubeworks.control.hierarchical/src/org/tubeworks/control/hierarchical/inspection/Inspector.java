package org.tubeworks.control.hierarchical.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.DesignReport;
import org.tubeworks.control.Remark;
import org.tubeworks.control.design.GainRemarks;
import org.tubeworks.control.design.MarginRemarks;
import org.tubeworks.control.estimation.StatedStart;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.response.GainChoice;
import org.tubeworks.control.hierarchical.response.ResponseDesign;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.upper.Planner;
import org.tubeworks.control.hierarchical.upper.Start;

/** Designs the tubes, seeks their first plan, and says what a user should know of both. */
public final class Inspector {
  private final Setup setup;
  private final List<Remark> remarks = new ArrayList<>();

  private Inspector(ControlTask task) {
    setup = new Setup(task);
  }

  public static DesignReport report(ControlTask task) {
    Inspector inspector = new Inspector(task);
    Optional<ControlException> refusal;
    try (Planner planner = new Planner(inspector.setup)) {
      Preview preview = new Preview(inspector.setup.form(), StatedStart.outlook(task.plant()));
      refusal = inspector.response(planner, preview);
    } catch (ControlException refused) {
      refusal = Optional.of(refused);
    }
    return new DesignReport(List.copyOf(inspector.remarks), refusal);
  }

  private Optional<ControlException> response(Planner planner, Preview preview)
      throws ControlException {
    remarks.addAll(GainRemarks.ofGiven(setup.form(), false));
    Start start = GainChoice.start(setup, planner, preview);
    ResponseDesign design = (ResponseDesign) start.design();
    start.plan().map(plan -> ReachRemark.of(setup, plan)).ifPresent(remarks::add);
    remarks.addAll(MarginRemarks.of(setup.form(), design.freshMargins(0), setup.planEnd(0)));
    start.plan().ifPresent(plan -> remarks.addAll(new RoomRemarks(setup, plan).ofResponseTubes()));
    remarks.addAll(EstimateRemarks.of(setup.form()));
    remarks.addAll(GainRemarks.ofDesigned(setup.form(), design.localGain()));
    GainRemarks.ofHandOver(setup.form(), design.handOverGain())
        .filter(remark -> remark.isWarning() || start.plan().isPresent())
        .ifPresent(remarks::add);
    return start.refusal();
  }
}
