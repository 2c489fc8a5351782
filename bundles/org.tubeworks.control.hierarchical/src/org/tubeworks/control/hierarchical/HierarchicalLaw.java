package org.tubeworks.control.hierarchical;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.hierarchical.design.TubeGeometry;
import org.tubeworks.control.hierarchical.lower.LocalController;
import org.tubeworks.control.hierarchical.upper.Mission;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.Planner;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;

/** Algorithm 1: a plan at each slow step, and every subsystem's own problem at each fast step. */
final class HierarchicalLaw implements ControlLaw {
  private final Plant plant;
  private Mission mission;
  private Planner planner;
  private List<LocalController> locals = List.of();
  private Plan plan;
  private List<TubeSection> sections;

  HierarchicalLaw(Mission mission) {
    this.mission = mission;
    plant = mission.task().plant();
  }

  @Override
  public Decision decide(int step, double[] state) throws ControlException {
    mission.task().checkCancelled();
    double[] scaled = Scaling.toScaled(plant.states(), state);
    int fallbacks = 0;
    long begun = System.nanoTime();
    long planned = begun;
    if (step % mission.task().settings().slowRatio() == 0) {
      fallbacks += replan(step, scaled) ? 0 : 1;
      planned = System.nanoTime();
    }
    mission
        .task()
        .listener()
        .ifPresent(listener -> locals.forEach(local -> local.pose(step, scaled, listener)));
    List<LocalController> choosing =
        locals.stream().filter(local -> local.hasChoice(step, scaled)).toList();
    if (!choosing.isEmpty()) {
      fallbacks +=
          choosing.parallelStream().mapToInt(local -> local.optimize(step, scaled) ? 0 : 1).sum();
    }
    double[] input = new double[plant.inputs().size()];
    locals.forEach(local -> local.act(step, scaled, input));
    return new Decision(
        Scaling.fromScaled(plant.inputs(), input),
        Scaling.fromScaled(plant.states(), plan.state(step)),
        Scaling.fromScaled(plant.inputs(), plan.input(step)),
        Scaling.fromScaled(plant.states(), plan.state(step + 1)),
        sections,
        new Decision.Effort(
            (planned - begun) / 1e9, (System.nanoTime() - planned) / 1e9, fallbacks));
  }

  @Override
  public void close() {
    if (planner != null) {
      planner.close();
    }
    locals.forEach(LocalController::close);
  }

  /** Without a new plan the old one's tail and tubes stay, and they keep the guarantee. */
  private boolean replan(int step, double[] scaled) throws ControlException {
    if (planner == null) {
      Start start = Start.find(mission, scaled);
      mission = start.mission();
      planner = start.planner();
      locals =
          IntStream.range(0, plant.subsystems().size())
              .mapToObj(i -> new LocalController(mission, i))
              .toList();
      adopt(start.plan());
      return true;
    }
    Optional<Plan> found = planner.plan(step, scaled);
    found.ifPresent(this::adopt);
    return found.isPresent();
  }

  private void adopt(Plan newPlan) {
    plan = newPlan;
    locals.forEach(local -> local.follow(plan));
    sections = IntStream.range(0, locals.size()).mapToObj(this::section).toList();
  }

  private TubeSection section(int subsystem) {
    TubeGeometry geometry = mission.design().geometry();
    return new TubeSection(
        inUserUnits(
            subsystem, geometry.deviation(subsystem), geometry.layout().deviation(subsystem)),
        inUserUnits(subsystem, geometry.error(subsystem), geometry.layout().error(subsystem)));
  }

  private Matrix inUserUnits(int subsystem, Matrix directions, int[] places) {
    List<Signal> signals = plant.subsystems().get(subsystem).signals();
    double[] sizes = plan.tubes().sizes();
    return Matrix.of(
        directions.rows(),
        places.length,
        (s, j) -> signals.get(s).scale() * directions.get(s, j) * sizes[places[j]]);
  }
}
