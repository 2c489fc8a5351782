package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.CouplingStrength;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/** The offline design: gains, directions, compiled certificates and which generators can open. */
public final class InvariantDesign {
  /** The price of keeping a planned deviation for one more step, against that of an input. */
  private static final double LINGERING_PRICE = 0.1;

  private final ErrorTubes errors;
  private final List<ErrorTubes> reserves;
  private final CompiledCertificates steering;
  private final boolean[] open;
  private final Sensitivity sensitivity;

  /** Takes the choice to build on, and then the reserves. */
  public InvariantDesign(ControlTask task, List<ErrorTubes> choices) {
    errors = choices.get(0);
    reserves = choices.subList(1, choices.size());
    TubeGeometry geometry = geometry();
    SizeLayout layout = geometry.layout();
    double[] own = Vectors.filled(layout.count(), 1);
    double[] first = own.clone();
    List<Condition> conditions = new ArrayList<>();
    for (int i = 0; i < geometry.count(); i++) {
      conditions.add(Condition.steering(geometry, i));
      for (int place : layout.stateDeviation(i)) {
        own[place] = LINGERING_PRICE;
        // Policy iteration must start from steering that contracts, so inputs start cheap.
        first[place] = 1e3;
      }
    }
    steering = new CompiledCertificates(conditions, layout, own, first, task::checkCancelled);
    SparseMatrix needs = errors.certificates().gains().plus(1, steering.gains());
    double[] prices = new GainSystem(needs.transpose(), layout.blockStarts(), 1).solve(own);
    open = new boolean[prices.length];
    for (int place = 0; place < open.length; place++) {
      open[place] = Double.isFinite(prices[place]);
    }
    for (int i = 0; i < geometry.count(); i++) {
      // Without a whole error tube, nothing would absorb a fast controller's residuals.
      if (Arrays.stream(layout.error(i)).anyMatch(place -> !open[place])) {
        Arrays.stream(layout.deviation(i)).forEach(place -> open[place] = false);
      }
    }
    sensitivity = new Sensitivity(errors, open);
  }

  /** Designs for the task's plant. {@link #requireDisturbanceCovered} says if the design serves. */
  public static InvariantDesign of(ControlTask task) throws ControlException {
    return new InvariantDesign(
        task, new InvariantGainSearch(task, Scaling.of(task.plant())).ranked());
  }

  /** Other gains to try when these leave no plan. */
  public List<ErrorTubes> reserves() {
    return reserves;
  }

  public TubeGeometry geometry() {
    return errors.geometry();
  }

  public ErrorTubes errors() {
    return errors;
  }

  public CompiledCertificates steering() {
    return steering;
  }

  public Sensitivity sensitivity() {
    return sensitivity;
  }

  /** Whether a generator may have a size: not when it feeds a loop of gain one or more. */
  public boolean canOpen(int place) {
    return open[place];
  }

  /** Whether the feedback is certain to damp every error, rounding included. */
  public boolean dampsEveryError() {
    return errors.failings() == 0;
  }

  /** The couplings, strongest first; if errors grow anywhere, only those inside that part. */
  public List<CouplingStrength> drivingCouplings() {
    Plant plant = geometry().plant();
    return plant.couplings().stream()
        .filter(c -> dampsEveryError() || inGrowingLoop(c.from()) && inGrowingLoop(c.to()))
        .map(
            c ->
                new CouplingStrength(
                    plant.subsystems().get(c.from()).name(),
                    plant.subsystems().get(c.to()).name(),
                    Vectors.maxAbs(
                        c.a().plus(c.b().times(geometry().gain(c.from()))).absoluteRowSums())))
        .filter(coupling -> coupling.strength() > 0)
        .sorted(Comparator.comparingDouble(CouplingStrength::strength).reversed())
        .toList();
  }

  /** Refuses a disturbance that no invariant error set covers, naming what is at fault. */
  public void requireDisturbanceCovered() throws ControlException {
    if (errors.coversDisturbance()) {
      return;
    }
    List<Subsystem> parts = geometry().plant().subsystems();
    double[] sizes = errors.disturbanceSizes();
    for (int i = 0; i < parts.size(); i++) {
      Subsystem part = parts.get(i);
      double radius = part.a().plus(part.b().times(geometry().gain(i))).spectralRadius();
      if (radius >= 1 - 1e-7
          && !Double.isFinite(
              Vectors.maxAbs(SizeLayout.pick(sizes, geometry().layout().error(i))))) {
        boolean given = part.gain().isPresent();
        throw new ControlException(
            ControlException.Kind.NO_DESIGN,
            new Place(part.name(), "", given ? "gain" : "b"),
            String.format(
                Locale.ROOT,
                "No tube can cover the disturbance: %s (A + BK has a mode of size %.4f).",
                given
                    ? "the gain does not stabilize " + part.name()
                    : "the inputs of " + part.name() + " cannot stabilize it",
                radius),
            given
                ? "Remove the gain to have one designed, or remove the disturbance."
                : "Give it an input that reaches this mode, merge it with the subsystem that drives"
                    + " it, or remove the disturbance.");
      }
    }
    String culprits =
        drivingCouplings().stream()
            .limit(4)
            .map(c -> String.format(Locale.ROOT, "%s to %s (%.3g)", c.from(), c.to(), c.strength()))
            .collect(Collectors.joining(", "));
    throw new ControlException(
        ControlException.Kind.NO_DESIGN,
        Place.STUDY,
        String.format(
                Locale.ROOT,
                "No tube can cover the disturbance: the loop gain is %.4f, and must be under 1.",
                errors.loopGain())
            + (culprits.isEmpty() ? "" : " The couplings at fault are " + culprits + "."),
        culprits.isEmpty()
            ? "Raise templateDepth, give a gain that damps more, or remove the disturbance."
            : "Merge the most strongly coupled subsystems into one, or remove the disturbance.");
  }

  private boolean inGrowingLoop(int subsystem) {
    return !Double.isFinite(errors.burden(subsystem))
        && Arrays.stream(geometry().layout().error(subsystem)).anyMatch(place -> !open[place]);
  }
}
