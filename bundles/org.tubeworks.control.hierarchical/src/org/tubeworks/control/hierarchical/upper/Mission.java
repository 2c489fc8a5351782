package org.tubeworks.control.hierarchical.upper;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.hierarchical.design.TubeDesign;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.Slab;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.ProblemBuilder;

/** What every plan of one run shares. */
public final class Mission {
  private static final double HARMLESS_GROWTH = 100;
  private static final int LEAST_INTERVALS_FOR_BLOCKS = 40;

  private final ControlTask task;
  private final TubeDesign design;
  private final Prices prices;
  private final HeldModel model;
  private final boolean amplifiesRounding;
  private final List<TubeLimit> limits;
  private final Slab[] heldSlabs;
  private final ErrorForecast errorForecast;

  /** Refuses a design or settings under which no plan can exist. */
  public Mission(ControlTask task, TubeDesign design) throws ControlException {
    this.task = task;
    this.design = design;
    design.requireDisturbanceCovered();
    prices = new Prices(task);
    model = new HeldModel(plant(), task.settings().slowRatio());
    amplifiesRounding = !design.dampsEveryError() && errorsGrow();
    limits = TubeLimit.all(design.geometry());
    errorForecast =
        plant().isDisturbed() && design.dampsEveryError()
            ? new ErrorForecast(design.geometry(), model)
            : null;
    if (task.settings().intersample() == Settings.Intersample.INTERPOLATION) {
      InterpolationBound bound = new InterpolationBound(plant(), model, firstHeldStep(0));
      bound.requireRoom(limits, task.plant(), firstHeldStep(0) == 0);
      heldSlabs =
          limits.stream()
              .map(limit -> limit.kind() == LimitKind.STATE ? bound.tightened(limit) : null)
              .toArray(Slab[]::new);
    } else {
      heldSlabs = new Slab[limits.size()];
    }
  }

  public ControlTask task() {
    return task;
  }

  public TubeDesign design() {
    return design;
  }

  /** In units of scale. */
  public Plant plant() {
    return design.geometry().plant();
  }

  public Prices prices() {
    return prices;
  }

  public List<TubeLimit> limits() {
    return limits;
  }

  /** Names what is added next after a subsystem and a step. */
  public void label(ProblemBuilder problem, int subsystem, int step) {
    problem.label(plant().subsystems().get(subsystem).name(), step);
  }

  /** Present when plans are priced on the predicted plant. */
  Optional<ErrorForecast> errorForecast() {
    return Optional.ofNullable(errorForecast);
  }

  /** Whether A + BK makes a solver's residuals visible within the mission. */
  boolean amplifiesRounding() {
    return amplifiesRounding;
  }

  private boolean errorsGrow() {
    double[] error = new SplittableRandom(0).doubles(plant().states().size(), -1, 1).toArray();
    double[] noInput = new double[plant().inputs().size()];
    for (int step = 0; step < plant().steps() && Vectors.maxAbs(error) <= HARMLESS_GROWTH; step++) {
      double[] feedback = design.geometry().withFeedback(noInput, error);
      error = model.stateMatrix(1).times(error);
      model.inputMatrix(1).addProduct(feedback, error);
    }
    return Vectors.maxAbs(error) > HARMLESS_GROWTH;
  }

  HeldModel model() {
    return model;
  }

  /** Where the fine intervals of a plan made at a step end. */
  int firstHeldStep(int planStep) {
    Settings settings = task.settings();
    return (int)
        Math.min(
            plant().steps(), planStep + (long) settings.fineIntervals() * settings.slowRatio());
  }

  Holds holds(int planStep, boolean inBlocks) {
    return new Holds(
        plant().steps(), task.settings().slowRatio(), firstHeldStep(planStep), inBlocks);
  }

  /**
   * Whether coarse far holds are harmless: the plant must forget, so that they barely reach back to
   * the present, and no surprise may need the room that they could take from the tubes.
   */
  boolean suitsBlocks() {
    Settings settings = task.settings();
    return settings.fineIntervals() > 0
        && settings.intersample() == Settings.Intersample.EXACT
        && plant().steps() / settings.slowRatio() >= LEAST_INTERVALS_FOR_BLOCKS
        && IntStream.range(0, plant().subsystems().size())
            .noneMatch(i -> prices.hasSurprise(i, 0, plant().steps()))
        && model.stateMatrix(Holds.LONGEST_BLOCK * settings.slowRatio()).normInfinity() < 0.99;
  }

  /** What a limit becomes at the ends of a held interval, if the interpolation bound applies. */
  Optional<Slab> heldSlab(int limit) {
    return Optional.ofNullable(heldSlabs[limit]);
  }
}
