package org.tubeworks.control.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.hierarchical.design.SizeLayout;
import org.tubeworks.control.hierarchical.design.TubeDesign;
import org.tubeworks.control.hierarchical.upper.Mission;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.TubeLimit;
import org.tubeworks.control.support.CouplingStrength;
import org.tubeworks.control.support.Limit;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;

/**
 * What the hierarchical design and its first plan say about a study, without a simulation.
 *
 * @param gains K per subsystem, in the user's units
 * @param loopGain the spectral radius of the compiled error dynamics; tubes open only under one
 * @param drivers the couplings that drive the loop gain, strongest first
 * @param disturbanceShares per limit that the disturbance reaches, what its least tube takes
 * @param closedTubes the subsystems that the first plan leaves no room; empty without a plan
 * @param refusal why there is no first plan
 */
public record Inspection(
    List<Matrix> gains,
    double loopGain,
    List<CouplingStrength> drivers,
    List<LimitShare> disturbanceShares,
    List<ClosedTube> closedTubes,
    Optional<ControlException> refusal) {

  /** A tube narrower than this, in units of scale, counts as closed. */
  private static final double CLOSED = 1e-4;

  /**
   * What the disturbance takes from a limit.
   *
   * @param subsystem the subsystem's index
   * @param limit in units of scale
   * @param tightening taken from each side, in units of scale
   * @param share of half the range, or of the scale for a one-sided limit; over one leaves nothing
   */
  public record LimitShare(int subsystem, Limit limit, double tightening, double share) {}

  /**
   * A limit that the first plan, with its tube, touches.
   *
   * @param subsystem the index of the limit's subsystem
   * @param limit in units of scale
   * @param upperSide which side
   * @param step when it first does
   */
  public record Contact(int subsystem, Limit limit, boolean upperSide, int step) {}

  /**
   * A subsystem whose fast controller can only follow the plan.
   *
   * @param subsystem its index
   * @param byDesign whether the loop gain or the templates close it, whatever the limits
   * @param closedBy the limits that opening it would break, first those with no room left at all
   */
  public record ClosedTube(int subsystem, boolean byDesign, List<Contact> closedBy) {}

  /** Designs the controller and seeks its first plan. */
  public static Inspection of(ControlTask task) throws ControlException {
    TubeDesign design = TubeDesign.of(task);
    List<ClosedTube> closed = List.of();
    Optional<ControlException> refusal = Optional.empty();
    try {
      Start start = Start.find(new Mission(task, design), design.geometry().plant().initialState());
      start.planner().close();
      design = start.mission().design();
      closed = closedTubes(design, start.mission().limits(), start.plan());
    } catch (ControlException refused) {
      refusal = Optional.of(refused);
    }
    List<TubeLimit> limits = TubeLimit.all(design.geometry());
    List<Matrix> gains = new ArrayList<>();
    for (Subsystem part : task.plant().subsystems()) {
      gains.add(
          Scaling.toUserUnits(design.geometry().gain(gains.size()), part.inputs(), part.states()));
    }

    return new Inspection(
        gains,
        design.errors().loopGain(),
        design.drivingCouplings(),
        shares(design, limits),
        closed,
        refusal);
  }

  private static List<LimitShare> shares(TubeDesign design, List<TubeLimit> limits) {
    double[] sizes = design.errors().disturbanceSizes();
    List<LimitShare> shares = new ArrayList<>();
    for (TubeLimit limit : limits) {
      double tightening = limit.tightening(sizes);
      double halfRange = limit.halfRange();
      if (tightening > 0 && Double.isFinite(tightening)) {
        shares.add(
            new LimitShare(
                limit.subsystem(),
                limit.limit(),
                tightening,
                Double.isFinite(halfRange) ? tightening / halfRange : tightening));
      }
    }
    return shares;
  }

  private static List<ClosedTube> closedTubes(
      TubeDesign design, List<TubeLimit> limits, Plan plan) {
    SizeLayout layout = design.geometry().layout();
    Map<TubeLimit, Contact> contacts = new LinkedHashMap<>();
    limits.forEach(
        limit -> contact(limit, plan).ifPresent(contact -> contacts.put(limit, contact)));
    List<ClosedTube> closed = new ArrayList<>();
    for (int i = 0; i < design.geometry().count(); i++) {
      boolean hasInputs = layout.inputDeviation(i).length > 0;
      double stateRoom =
          Vectors.norm1(SizeLayout.pick(plan.tubes().sizes(), layout.stateDeviation(i)));
      double inputRoom =
          Vectors.norm1(SizeLayout.pick(plan.tubes().sizes(), layout.inputDeviation(i)));
      if (hasInputs && Math.min(stateRoom, inputRoom) < CLOSED) {
        double[] load = new double[layout.count()];
        int[] shut = stateRoom >= CLOSED ? layout.inputDeviation(i) : layout.deviation(i);
        Arrays.stream(shut).filter(design::canOpen).forEach(place -> load[place] = 1);
        double[] opened = design.errors().leastSizes(load);
        List<Contact> closedBy =
            contacts.keySet().stream()
                .filter(limit -> limit.tightening(opened) > 1e-3)
                .sorted(
                    Comparator.comparing(
                            (TubeLimit limit) -> limit.overflow(plan.tubes().sizes()) < -CLOSED)
                        .thenComparingDouble(limit -> -limit.tightening(opened)))
                .map(contacts::get)
                .toList();
        closed.add(
            new ClosedTube(
                i, Arrays.stream(layout.stateDeviation(i)).noneMatch(design::canOpen), closedBy));
      }
    }
    return closed;
  }

  private static Optional<Contact> contact(TubeLimit limit, Plan plan) {
    double tightening = limit.tightening(plan.tubes().sizes());

    for (int step = plan.firstStepUnder(limit.kind());
        step <= plan.lastStepUnder(limit.kind());
        step++) {
      double[] vector = plan.bounded(limit.kind(), step);
      if (limit.excess(vector) + tightening > -CLOSED) {

        return Optional.of(
            new Contact(limit.subsystem(), limit.limit(), limit.facesUpperSide(vector), step));
      }
    }
    return Optional.empty();
  }
}
