package org.tubeworks.control.invariant.upper;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.invariant.offline.DampingGain;
import org.tubeworks.control.invariant.offline.InterpolationBound;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.offline.TubeLimit;
import org.tubeworks.math.algorithms.SparseMatrix;

/** The paper's tubes: invariant sets with one size for the rest of the mission. */
public final class InvariantTubes {
  final InvariantSetup setup;
  final InvariantDesign design;
  final TubePrices prices;
  final List<TubeLimit> limits;

  /** Present when plans are priced on the predicted plant. */
  final Optional<ErrorForecast> errorForecast;

  /** Present when it bounds the states inside held intervals. */
  final Optional<InterpolationBound> interpolation;

  private final SparseMatrix localGain;
  private final SparseMatrix handOverGain;

  /** Refuses a design or settings under which no plan can exist. */
  InvariantTubes(InvariantSetup setup, InvariantDesign design) throws ControlException {
    this.setup = setup;
    this.design = design;
    design.requireDisturbanceCovered();
    Form form = setup.form();
    ControlTask task = setup.task();
    prices = new TubePrices(task);
    limits = TubeLimit.all(form, design.geometry());
    localGain = design.geometry().wholeGain();
    // Only a gain that damps can take the solver's residuals out of a plan.
    handOverGain = design.dampsEveryError() ? localGain : DampingGain.of(setup);
    errorForecast =
        task.plant().isDisturbed() && design.dampsEveryError()
            ? Optional.of(new ErrorForecast(form, localGain))
            : Optional.empty();
    interpolation =
        task.settings().intersample() == Settings.Intersample.INTERPOLATION
            ? Optional.of(new InterpolationBound(setup, design.geometry().plant()))
            : Optional.empty();
    if (interpolation.isPresent()) {
      interpolation.get().requireRoom(limits);
    }
  }

  public InvariantDesign design() {
    return design;
  }

  /** K of the fast controllers, block diagonal. */
  public SparseMatrix localGain() {
    return localGain;
  }

  /** A gain of the whole plant that takes a deviation back to a plan. */
  public SparseMatrix handOverGain() {
    return handOverGain;
  }

  public Margins margins(SizedTubes sized) {
    return TubeLimit.margins(setup.form(), limits, sized.sizes());
  }

  /** In units of scale. */
  Plant plant() {
    return design.geometry().plant();
  }
}
