package org.tubeworks.control.invariant.offline;

import java.util.List;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.Delays;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;

/** What both levels know of a task, whichever gains and tubes are chosen. */
public final class InvariantSetup {
  private final ControlTask task;
  private final Form form;
  private final Objective objective;
  private final Curvatures curvatures;
  private final Delays delays;
  private final List<Neighbourhood> neighbourhoods;

  public InvariantSetup(ControlTask task) {
    this.task = task;
    form = new Form(task.plant());
    objective = new Objective(task);
    curvatures = new Curvatures(task, form, objective, true);
    delays = new Delays(form);
    neighbourhoods = Neighbourhood.all(form);
  }

  public ControlTask task() {
    return task;
  }

  public Form form() {
    return form;
  }

  public Objective objective() {
    return objective;
  }

  public Curvatures curvatures() {
    return curvatures;
  }

  public Delays delays() {
    return delays;
  }

  public Neighbourhood neighbourhood(int subsystem) {
    return neighbourhoods.get(subsystem);
  }

  public int slowRatio() {
    return task.settings().slowRatio();
  }

  public int missionEnd() {
    return task.plant().steps();
  }

  /** The steps that a fast controller looks ahead, unless the mission ends first. */
  public int window() {
    return Math.min(missionEnd(), Math.max(InvariantTuning.SHORTEST_WINDOW, slowRatio()));
  }
}
