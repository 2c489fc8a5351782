package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantDriver;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.model.Study;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.simulation.live.LiveOptions;
import org.tubeworks.simulation.live.LiveRun;
import org.tubeworks.simulation.live.LiveStep;
import org.tubeworks.simulation.live.LiveWatcher;
import org.tubeworks.simulation.live.StepClock;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.study.LiveStudies;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.tests.StandInSolver;

/**
 * The clocked loop, on a clock that only the test moves, against a plant that acts as a real one.
 */
@Timeout(300)
class LiveRunTest {
  private static final long MINUTE = 60_000_000_000L;
  private static final long MILLISECOND = 1_000_000;

  private static final String PLANNER = "Tubeworks planner";
  private static final int RATIO = 4;

  @TempDir Path folder;

  private final Tanks tanks = new Tanks();
  private final List<LiveStep> steps = new CopyOnWriteArrayList<>();
  private final List<String> events = new CopyOnWriteArrayList<>();
  private final Semaphore plannerMayGo = new Semaphore(0);
  private final LiveOptions options = new LiveOptions().on(tanks).writing(true).keepingAll();
  private volatile Thread planner;
  private IntConsumer beforeRead = step -> {};
  private IntConsumer afterRead = step -> {};

  /** The plant of examples/serve/cascade.tube, away from the study's start, and its clock. */
  private final class Tanks implements PlantDriver, PlantConnection, StepClock {
    final List<Integer> written = new ArrayList<>();
    final List<Long> readAt = new ArrayList<>();

    /** Which of the reads, counted from 1, give a wild upper level. */
    List<Integer> spikes = List.of();

    double upper = 0.9;
    double lower = 0.8;
    double pump = 0.02;
    long now;
    int at;

    @Override
    public String id() {
      return "tanks";
    }

    @Override
    public String description() {
      return "For this test";
    }

    @Override
    public boolean opens(String address) {
      return address.equals(id());
    }

    @Override
    public PlantConnection open(PlantRequest request) {
      return this;
    }

    @Override
    public boolean isSimulated() {
      return false;
    }

    @Override
    public double[] read(int step) {
      beforeRead.accept(step);
      for (double decay = Math.exp(-0.05); at < step; at++) {
        double rest = 1 + (pump - 0.1) / 0.05;
        lower = rest + decay * (lower - rest + 0.05 * (upper - rest));
        upper = rest + decay * (upper - rest);
      }
      readAt.add(now);
      afterRead.accept(step);
      return new double[] {spikes.contains(readAt.size()) ? 32767 : upper, lower, pump, Double.NaN};
    }

    @Override
    public double[] apply(int step, double[] values) {
      written.add(step);
      pump = values[2];
      return values;
    }

    @Override
    public long nanos() {
      return now;
    }

    @Override
    public void pause(long nanos) {
      now += nanos;
    }
  }

  /** The builtin solver, which on the planner's thread waits for the test. */
  private final class HeldSolver implements StandInSolver {
    @Override
    public String id() {
      return "held";
    }

    @Override
    public SolverSession open(Map<String, String> parameters) {
      SolverSession real = Catalog.installed().find(Solver.class, "builtin").orElseThrow().open();
      return (problem, given) -> {
        if (Thread.currentThread().getName().equals(PLANNER)) {
          planner = Thread.currentThread();
          plannerMayGo.acquireUninterruptibly();
          plannerMayGo.release();
        }
        return real.solve(problem, given);
      };
    }
  }

  @AfterEach
  void freeThePlanner() {
    plannerMayGo.release();
  }

  @Test
  void aPlannerThatNeedsMostOfAnIntervalMakesNoStepLate() throws Exception {
    // Each plan is asked for at a slow step, and is held for three more steps, and over a step's
    // patience.
    beforeRead =
        step -> {
          if (step > RATIO && step % RATIO == 0 && step < 60) {
            waitUntil(plannerMayGo::hasQueuedThreads);
            assertDoesNotThrow(() -> Thread.sleep(1));
            plannerMayGo.release();
            waitUntil(this::isPlannerIdle);
            plannerMayGo.drainPermits();
          }
        };
    Run run = run("solver=held", "timeUnit=ms", "steps=60", "tanks.lower.reference=1.25");
    assertEquals(Status.COMPLETE, run.summary().status());
    assertTrue(run.summary().guarantee().applied(), run.summary().guarantee().cause());
    assertEquals(2, run.summary().fallbacks(), "from the third on, plans were made ahead");
    assertEquals(IntStream.range(0, 60).boxed().toList(), tanks.written);
    assertEquals(
        LongStream.rangeClosed(1, 60).mapToObj(k -> k * MILLISECOND).toList(),
        tanks.readAt.subList(2, 62));
    assertTrue(steps.stream().noneMatch(LiveStep::isLate));
    assertEquals(1.25, tanks.lower, 0.02);
  }

  @Test
  void aPlannerThatNeverAnswersHoldsUpNoStepEither() throws Exception {
    Run run = run("solver=held", "timeUnit=ms", "steps=30");
    assertEquals(30, tanks.written.size());
    assertEquals(Status.COMPLETE, run.summary().status());
    assertTrue(run.summary().fallbacks() >= 30 / RATIO);
  }

  @Test
  void itStartsFromThePlantsPresentInputsAndMovesOnFromWhatOthersSet() throws Exception {
    plannerMayGo.release();
    beforeRead = step -> tanks.pump = step == 10 ? 0 : tanks.pump;
    Run run = run("steps=24", "tanks.lower.reference=1.25");
    Channel pump = run.layout().find("tanks.pump").orElseThrow();
    assertEquals(0.02 + 0.04, run.value(pump, 0), 1e-6);
    assertEquals(0, run.value(pump, 9));
    assertEquals(0.04, run.value(pump, 10), 1e-6);
    assertEquals(10, run.summary().guarantee().firstLapse());
  }

  @Test
  void wildReadingsNeitherMakeTheStartNorCountAsViolations() throws Exception {
    plannerMayGo.release();
    // Two reads find the start and a third is step 0, so the eighth is step 5.
    tanks.spikes = List.of(1, 8);
    Run run = run("steps=12");
    Channel upper = run.layout().find("tanks.upper").orElseThrow();
    assertEquals(0.9, run.value(upper, 0));
    assertEquals(Double.NaN, run.value(upper, 5));
    assertEquals(Status.COMPLETE, run.summary().status());
    assertEquals(5, run.summary().guarantee().firstLapse());
    assertTrue(steps.get(5).lapse().orElseThrow().contains("tanks.upper (32767) was set aside"));
    assertEquals(List.of(), run.summary().guarantee().coveringBounds());
    assertTrue(events.get(0).contains("first reading of tanks.upper"), events.toString());
  }

  @Test
  void itOnlyAdvisesUnlessAllowedToWrite() throws Exception {
    options.writing(false);
    Run run = run("steps=20", "tanks.lower.reference=1.25");
    assertEquals(List.of(), tanks.written);
    assertEquals(0.02, run.value(run.layout().find("tanks.pump").orElseThrow(), 4));
    String[] last = Files.readAllLines(folder.resolve("live.csv")).get(5).split(",");
    assertEquals("0", last[4]);
    assertEquals(0.06, Double.parseDouble(last[5]), 1e-6);
  }

  @Test
  void afterAStallTheMissedStepsAreNotMadeUpInABurst() throws Exception {
    afterRead = step -> tanks.now += step == 3 ? 13 * MINUTE / 4 : 0;
    Run run = run("steps=9");
    assertEquals(List.of(0, 1, 2, 6, 7, 8), tanks.written);
    assertEquals(
        List.of(3, 4, 5), steps.stream().filter(LiveStep::isLate).map(LiveStep::step).toList());
    assertTrue(events.contains("Step 6 is on time again."), events.toString());
    assertFalse(run.summary().guarantee().applied());
  }

  @Test
  void anotherStudyRunsLiveTooAndItsFolderHoldsTheWholeRun() throws Exception {
    LoadedStudy study = Examples.load("pair", "timeUnit=s");
    Path plant = Path.of(System.getProperty("tubeworks.root"), "examples/pair.tube");
    // Waiting for the log at each step makes it append in many pieces.
    options.until(
        () -> {
          waitUntil(() -> steps.size() > 4 || stepsOnDisk() >= steps.size() - 3);
          return false;
        });
    Run run = run(study, plant.toString());
    assertEquals(Status.COMPLETE, run.summary().status());
    RunFolder.write(run, folder.resolve("whole"));
    RunFolder.write(RunFolder.read(folder), folder.resolve("reopened"));
    for (String name : List.of("trajectory.csv", "effort.csv", "summary.json", "tubes.bin")) {
      assertEquals(
          -1,
          Files.mismatch(folder.resolve("whole/" + name), folder.resolve("reopened/" + name)),
          name);
    }
  }

  /** A step lasts an hour on the test's clock, so every plan is ready in time. */
  @ParameterizedTest
  @ValueSource(strings = {"rooms", "headbox", "column"})
  void withTimeToSpareItCostsWhatARunCosts(String name) throws Exception {
    LoadedStudy study = Examples.load(name, "timeUnit=h");
    Path plant = Path.of(System.getProperty("tubeworks.root"), "examples", name + ".tube");
    Run live = run(study, plant.toString());
    Run simulated = Simulation.run(Examples.task(study), Disturbance.NONE, 1);
    assertEquals(0, live.summary().fallbacks());
    assertEquals(1, live.summary().cost() / simulated.summary().cost(), 1e-6);
  }

  @Test
  void anEndlessRunKeepsOnlyRecentStepsAndItsFolderOpensAtAnyMoment() throws Exception {
    int end = 2 * Run.RECENT;
    List<Double> levels = new ArrayList<>();
    options.endless(true).until(() -> tanks.at >= end);
    afterRead =
        step -> {
          levels.add(tanks.lower);
          if (step % 400 == 10) {
            waitUntil(() -> stepsOnDisk() == step - 2);
            assertEquals(step - 2, assertDoesNotThrow(() -> RunFolder.read(folder)).stepsDone());
          }
        };
    Run run = run("horizon=12", "tanks.lower.reference=1.25");
    assertEquals(Status.PARTIAL, run.summary().status());
    assertFalse(run.holds(0));
    Files.writeString(folder.resolve("trajectory.csv"), "2049,20", StandardOpenOption.APPEND);
    Run stored = RunFolder.read(folder);
    assertEquals(end, stored.layout().steps());
    Channel lower = stored.layout().find("tanks.lower").orElseThrow();
    for (int step = 0; step <= end; step++) {
      assertEquals(levels.get(step + 1), stored.value(lower, step));
    }
  }

  @Test
  void aLogThatFailsDoesNotStopTheControl() throws Exception {
    beforeRead =
        step -> {
          if (step == 3) {
            File log = folder.resolve("live.csv").toFile();
            waitUntil(() -> log.delete() && log.mkdir());
          }
        };
    assertThrows(IOException.class, () -> run("steps=8"));
    assertEquals(8, tanks.written.size());
  }

  @Test
  void whatCannotRunLiveIsRefusedBeforeAnyWrite() throws Exception {
    assertRefused("timeUnit", () -> run("timeUnit="));
    LoadedStudy study = Examples.load("serve/cascade");
    assertRefused("no default", () -> run(study, ""));
    assertFalse(
        assertRefused("password", () -> run(study, "tanks://me:hush@plant")).contains("hush"));
    tanks.pump = Double.NaN;
    assertRefused("tanks.pump", () -> run(study, "tanks"));
    assertEquals(List.of(), tanks.written);
    tanks.pump = 0.1;
    run("steps=2");
    assertRefused("holds a run already", () -> run(study, "tanks"));
  }

  private static String assertRefused(String words, Executable attempt) {
    String message = assertThrows(ControlException.class, attempt).getMessage();
    assertTrue(message.contains(words), message);
    return message;
  }

  /** Whether it waits for work, and not for the test or a lock. */
  private boolean isPlannerIdle() {
    return Stream.of(planner.getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("getTask"));
  }

  private int stepsOnDisk() {
    try {
      return RunFolder.readHeading(folder).summary().stepsDone();
    } catch (IOException notBegun) {
      return 0;
    }
  }

  private static void waitUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertDoesNotThrow(() -> Thread.sleep(2));
    }
  }

  private Catalog catalog() {
    List<Extension> services = new ArrayList<>(Catalog.installed().all(Extension.class));
    services.addAll(List.of(tanks, new HeldSolver()));
    return new Catalog(services);
  }

  private Run run(String... overrides) throws Exception {
    Study stated = Examples.load("serve/cascade").study();
    return run(Studies.load(stated, List.of(overrides), catalog()), "tanks");
  }

  private Run run(LoadedStudy study, String address) throws Exception {
    LiveWatcher watcher =
        new LiveWatcher() {
          @Override
          public void decided(LiveStep step) {
            steps.add(step);
          }

          @Override
          public void happened(String event) {
            events.add(event);
          }
        };
    try (LiveRun live = LiveStudies.connect(study, address, catalog(), options, watcher, folder)) {
      return live.execute();
    }
  }
}
