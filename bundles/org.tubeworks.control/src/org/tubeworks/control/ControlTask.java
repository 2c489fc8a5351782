package org.tubeworks.control;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/**
 * All that a controller is given: the plant, the settings and the services they name. Immutable.
 */
public final class ControlTask {
  private final Plant plant;
  private final Settings settings;
  private final Services services;
  private final BooleanSupplier cancelled;
  private final ProblemListener listener;
  private final Pace pace;
  private final Duration patience;

  /**
   * What a controller runs against.
   *
   * @since 1.1
   */
  public enum Pace {
    /** A plant that waits for each input. A start without a guarantee is refused. */
    SIMULATED,
    /** A plant that waits, and is running already: from any start, the controller does its best. */
    SERVED,
    /**
     * Like SERVED, on the wall clock: after the first step, no decision waits for a plan beyond the
     * task's {@link ControlTask#patience}.
     */
    REAL_TIME
  }

  record Services(
      Controller controller,
      Solver solver,
      SetEncoding encoding,
      StageCost cost,
      boolean quadratic) {}

  ControlTask(
      Plant plant,
      Settings settings,
      Services services,
      BooleanSupplier cancelled,
      ProblemListener listener,
      Pace pace,
      Duration patience) {
    this.pace = pace;
    this.patience = patience;
    this.plant = plant;
    this.settings = settings;
    this.services = services;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** The same task, which stops soon after the flag, read from any thread, turns true. */
  public ControlTask withCancellation(BooleanSupplier flag) {
    return new ControlTask(plant, settings, services, flag, listener, pace, patience);
  }

  /** The same task with a listener. Controllers then pose even the problems they need not solve. */
  public ControlTask withListener(ProblemListener newListener) {
    return new ControlTask(plant, settings, services, cancelled, newListener, pace, patience);
  }

  /**
   * The same task at another pace.
   *
   * @since 1.1
   */
  public ControlTask withPace(Pace newPace) {
    return new ControlTask(plant, settings, services, cancelled, listener, newPace, patience);
  }

  /**
   * The same task, whose steps on the wall clock may wait this long for a plan.
   *
   * @since 1.2
   */
  public ControlTask withPatience(Duration wait) {
    return new ControlTask(plant, settings, services, cancelled, listener, pace, wait);
  }

  /**
   * How long a step at the pace {@link Pace#REAL_TIME} may wait for a plan; zero unless given.
   *
   * @since 1.2
   */
  public Duration patience() {
    return patience;
  }

  /**
   * What the controller runs against.
   *
   * @since 1.1
   */
  public Pace pace() {
    return pace;
  }

  /** In the user's units. */
  public Plant plant() {
    return plant;
  }

  public Settings settings() {
    return settings;
  }

  public Controller controller() {
    return services.controller();
  }

  public SetEncoding encoding() {
    return services.encoding();
  }

  public StageCost cost() {
    return services.cost();
  }

  /**
   * Whether the cost has squares, so that the solver takes them.
   *
   * @since 1.1
   */
  public boolean isQuadratic() {
    return services.quadratic();
  }

  public Optional<ProblemListener> listener() {
    return Optional.ofNullable(listener);
  }

  /** A new session of the study's solver, which the caller closes. */
  public SolverSession openSolver() {
    return services.solver().open(settings.parametersOf(services.solver()));
  }

  /** The study's time limit and this task's cancellation. */
  public SolveOptions solveOptions() {
    return new SolveOptions(settings.timeLimit(), cancelled);
  }

  /** Throws a {@link CancellationException} once the task is cancelled. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
