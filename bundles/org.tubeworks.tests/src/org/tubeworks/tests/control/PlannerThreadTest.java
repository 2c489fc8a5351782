package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Cost;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Stage;
import org.tubeworks.control.StageCost;
import org.tubeworks.control.costs.QuadraticCost;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.RunNotes;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.builtin.BuiltinSolver;
import org.tubeworks.tests.PlainServices;
import org.tubeworks.tests.StandInSolver;

/** On the wall clock the planner has a thread of its own. The test decides when that may work. */
@Timeout(300)
class PlannerThreadTest {
  private static final String PLANNER = "Tubeworks planner";
  private static final Duration AMPLE = Duration.ofHours(1);

  private final Semaphore mayPlan = new Semaphore(0);
  private volatile Thread planner;

  /** Per plan after the first, the steps from its outlook to its start. */
  private final List<Integer> leads = new ArrayList<>();

  /** Another solver, which on the planner's thread first does something for the test. */
  private record Hooked(Solver real, Runnable hook) implements StandInSolver {
    @Override
    public SolverSession open(Map<String, String> parameters) {
      SolverSession session = real.open(parameters);
      return (problem, options) -> {
        if (isPlanner()) {
          hook.run();
        }
        return session.solve(problem, options);
      };
    }
  }

  /** The quadratic cost, which cannot be posed on the planner's thread. */
  private record Brittle(String id, String description, boolean isQuadratic) implements Cost {
    @Override
    public StageCost bind(Plant plant, Map<String, String> parameters) throws ControlException {
      StageCost real = new QuadraticCost().bind(plant, parameters);
      return new StageCost() {
        @Override
        public void addTo(ProblemBuilder problem, Stage stage, Expression[] signals) {
          if (isPlanner()) {
            throw new IllegalStateException("The tariff is missing");
          }
          real.addTo(problem, stage, signals);
        }

        @Override
        public double valueAt(Stage stage, double[] signals) {
          return real.valueAt(stage, signals);
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gusty-rooms", "headbox", "column steps=200"})
  void withTimeToSpareTheInputsAreThoseOfASimulatedRun(String words) throws Exception {
    ControlTask task = ExampleStudies.task(ExampleStudies.of(words));
    Run simulated = Simulation.run(task, Disturbance.CORNERS, 1);
    Run live = Simulation.run(onTheClock(task, AMPLE), Disturbance.CORNERS, 1);
    for (Channel input : live.layout().channels().stream().filter(Channel::isInput).toList()) {
      for (int step = 0; step < task.plant().steps(); step++) {
        assertEquals(simulated.value(input, step), live.value(input, step), "step " + step);
      }
    }
    assertEquals(0, live.summary().fallbacks());
  }

  @ParameterizedTest
  @CsvSource({
    "gusty-rooms, 0",
    "gusty-rooms, 0.4",
    "observer, 0",
    "observer, 0.4",
    "falling-limit, 0",
    "falling-limit, 0.4",
    "short-horizon, 0.3",
    "oscillator, 0"
  })
  void plansMadeAheadAreAdoptedAndKeepEveryLimitEvenIfTheSolverLies(String name, double faultRate)
      throws Exception {
    UnreliableSolver liar = new UnreliableSolver(1, faultRate);
    ControlTask task =
        ExampleStudies.task(ExampleStudies.load(name), new Hooked(liar, this::awaitLeave));
    int interval = task.settings().slowRatio();
    int steps = task.plant().steps();
    drive(
        onTheClock(task, Duration.ZERO),
        step -> {
          liar.arm();
          if (step > 0 && step % interval == 0) {
            letOnePlanFinish();
          }
        });
    int due = (steps - 1) / interval;
    assertEquals(Set.of(interval), Set.copyOf(leads));
    assertTrue(leads.size() >= (faultRate == 0 ? due : due / 3), leads.size() + " of " + due);
    assertEquals(faultRate > 0, liar.faults() > 0);
  }

  /**
   * The second plan is held back for two intervals. Any later one that is quick ends the working
   * ahead.
   */
  @Test
  void itPlansAheadOnlyWhilePlansAreLate() throws Exception {
    ControlTask task =
        ExampleStudies.task(
            ExampleStudies.load("falling-limit"),
            new Hooked(new BuiltinSolver(), this::awaitLeave));
    int interval = task.settings().slowRatio();
    drive(
        onTheClock(task, Duration.ofSeconds(1)),
        step -> {
          if (step >= 3 * interval && step % interval == 0 && !leads.contains(interval)) {
            letOnePlanFinish();
          } else if (leads.contains(interval)) {
            mayPlan.release();
          }
        });
    assertEquals(interval, leads.get(0), "the late plan is dropped, and the next is made ahead");
    assertEquals(0, leads.get(leads.size() - 1), leads.toString());
  }

  @Test
  void anErrorInTheSolverIsCountedAndPlansGoOn() throws Exception {
    AtomicInteger solves = new AtomicInteger();
    Solver failing =
        new Hooked(
            new BuiltinSolver(),
            () -> {
              if (solves.incrementAndGet() <= 3) {
                throw new UnsatisfiedLinkError("The library is gone");
              }
            });
    Run run =
        assertKeptAndShown(
            ExampleStudies.task(ExampleStudies.load("falling-limit"), failing),
            "failed 3 times, first with: The library is gone");
    assertTrue(run.summary().fallbacks() <= 3 && solves.get() > 10);
  }

  @Test
  void aCostThatAlwaysThrowsLeavesTheFirstPlansGuarantee() throws Exception {
    assertKeptAndShown(
        ExampleStudies.task(
            ExampleStudies.load("falling-limit"), new Brittle("quadratic", "For this test", true)),
        "first with: The tariff is missing");
  }

  private static Run assertKeptAndShown(ControlTask task, String words) throws ControlException {
    Run run = Simulation.run(onTheClock(task, AMPLE), Disturbance.WORST, 1);
    PlainServices.assertGuarantee(task.plant(), run, words);
    assertTrue(run.summary().guarantee().applied());
    List<RunNotes.Note> notes = RunNotes.of(run.layout(), run.summary());
    assertTrue(
        notes.stream()
            .anyMatch(note -> note.label().equals("planner") && note.text().endsWith(words)),
        notes.toString());
    return run;
  }

  /**
   * Every step must be guaranteed and keep every limit, with each unknown at one bound for a while.
   */
  private void drive(ControlTask task, IntConsumer beforeStep) throws ControlException {
    Plant plant = task.plant();
    TruePlant truth = new TruePlant(plant, new Random(1));
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      Estimator estimator = new Estimator(law.filter());
      for (int step = 0; step < plant.steps(); step++) {
        beforeStep.accept(step);
        Plan before = law.plan();
        double side = step / 23 % 2 == 0 ? 1 : -1;
        double[] input = law.decide(estimator.observe(step, truth.read(any -> side))).input();
        estimator.applied(input);
        double[] signals = truth.apply(input);
        assertTrue(law.assurance().orElseThrow().holds(), "step " + step);
        assertTrue(
            TruePlant.excess(plant, step, signals, new double[signals.length]) <= 1e-6,
            "step " + step);
        if (step > 0 && law.plan() != before) {
          leads.add(law.plan().firstStep() - law.plan().outlook().step());
        }
      }
      assertEquals(PlannerFaults.NONE, law.plannerFaults());
    } finally {
      mayPlan.release();
    }
  }

  private void awaitLeave() {
    planner = Thread.currentThread();
    mayPlan.acquireUninterruptibly();
    mayPlan.release();
  }

  private void letOnePlanFinish() {
    await(mayPlan::hasQueuedThreads);
    mayPlan.release();
    await(
        () ->
            Stream.of(planner.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals("getTask")));
    mayPlan.drainPermits();
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertFalse(Thread.currentThread().isInterrupted());
      LockSupport.parkNanos(500_000);
    }
  }

  private static boolean isPlanner() {
    return Thread.currentThread().getName().equals(PLANNER);
  }

  private static ControlTask onTheClock(ControlTask task, Duration patience) {
    return task.withPace(ControlTask.Pace.REAL_TIME).withPatience(patience);
  }
}
