package org.tubeworks.control.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.DesignReport;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.design.GainRemarks;
import org.tubeworks.control.design.MarginRemarks;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.plan.Planner;
import org.tubeworks.control.hierarchical.search.Designer;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.MarginTable;

/** Makes the design and its first plan, and says what a user should know of both. */
final class Inspector {
  private Inspector() {}

  static DesignReport report(ControlTask task) {
    List<Remark> remarks = new ArrayList<>(GainRemarks.ofGiven(new Form(task.plant()), false));
    try {
      Designer.Outcome outcome = Designer.design(task.withPace(ControlTask.Pace.SIMULATED));
      Design design = outcome.design().design();
      Form form = design.form();
      Optional<Planner.Opening> opening = outcome.opening();
      if (opening.isPresent() && opening.get().plan().reach() >= design.missionEnd()) {
        remarks.add(
            new Remark(
                false,
                Place.STUDY,
                "The guarantee covers the whole mission",
                "The first plan keeps every limit to the end, even if no further plan is made.",
                "It holds as long as the plant keeps the study's bounds."));
      }
      opening.ifPresent(
          first -> remarks.addAll(HorizonRemarks.of(task.settings(), outcome.design(), first)));
      MarginTable margins = design.marginsFrom(0);
      int lastStep =
          outcome.design().spans().hasHorizon()
              ? outcome.design().spans().horizon()
              : design.missionEnd();
      remarks.addAll(
          MarginRemarks.of(form, (row, step, upperSide) -> margins.at(step)[2 * row], lastStep));
      opening.ifPresent(
          first -> remarks.addAll(new RoomRemarks(design, first.plan()).all(task.settings())));
      remarks.addAll(EstimateRemarks.of(form, design.filter()));
      remarks.addAll(GainRemarks.ofDesigned(form, design.policy().local()));
      GainRemarks.ofHandOver(form, design.policy().handOver())
          .filter(remark -> remark.isWarning() || opening.isPresent())
          .ifPresent(remarks::add);
      return new DesignReport(List.copyOf(remarks), outcome.refusal());
    } catch (ControlException refused) {
      return new DesignReport(List.copyOf(remarks), Optional.of(refused));
    }
  }
}
