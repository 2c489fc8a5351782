package org.tubeworks.control;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.estimation.Filtered;
import org.tubeworks.control.estimation.StatedStart;

/**
 * What a controller's design and first decision say about a study, without a simulation.
 *
 * @param remarks in the order in which a user should read them
 * @param refusal why the controller cannot start; empty if it can
 * @since 1.1
 */
public record DesignReport(List<Remark> remarks, Optional<ControlException> refusal) {
  /** Designs the task's controller and takes its first decision, at the study's start. */
  public static DesignReport ofStart(ControlTask task, List<Remark> remarks) {
    try (ControlLaw law = task.controller().design(task)) {
      law.decide(StatedStart.outlook(Filtered.filterFor(law, task.plant())));
      return new DesignReport(remarks, Optional.empty());
    } catch (ControlException refusal) {
      return new DesignReport(remarks, Optional.of(refusal));
    }
  }
}
