package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.control.runtime.fast.PlanFollower;
import org.tubeworks.solver.builtin.BuiltinSolver;

/** The runtime needs nothing but a design, plans and readings, and those are plain data. */
class ReplayTest {
  /** The first plan is the design's; each of the others was put in force at its first step. */
  private record Tape(Design design, List<Plan> plans, List<double[]> readings) {}

  private final List<double[]> inputs = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "observer, false",
    "house steps=60, false",
    "surprises, true",
    "unannounced horizon=15, true",
    "self-use, false",
    "reactor, false"
  })
  void storedPlansAndReadingsGiveTheSameInputsBitForBit(String words, boolean plansEarly)
      throws Exception {
    ControlTask task = ExampleStudies.task(ExampleStudies.of(words));
    PlainData store = new PlainData();
    Tape tape = (Tape) store.read(store.write(recorded(task)));
    assertEquals(
        List.of(),
        store.classes.stream().filter(type -> type.getName().contains("hierarchical")).toList());
    Estimator estimator = new Estimator(tape.design.filter());
    Deque<Plan> plans = new ArrayDeque<>(tape.plans);
    int early = 0;
    try (PlanFollower runtime = new PlanFollower(tape.design, plans.pop(), task)) {
      for (int step = 0; step < inputs.size(); step++) {
        runtime.observe(estimator.observe(step, tape.readings.get(step)));
        early +=
            follow(
                    runtime,
                    !plans.isEmpty() && plans.peek().firstStep() == step ? plans.pop() : null)
                ? 1
                : 0;
        double[] input = tape.design.form().toUser(tape.design.form().states(), runtime.finish());
        assertArrayEquals(inputs.get(step), input, "step " + step);
        estimator.applied(input);
      }
    }
    assertTrue(tape.plans.size() > 2 && plans.isEmpty());
    assertTrue(early > 0 || !plansEarly, "no plan came early");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gusty-rooms", "falling-limit", "supply steps=30"})
  void theDesignsPlanServesAPlantThatStartsAsStated(String words) throws Exception {
    ControlTask task = ExampleStudies.task(ExampleStudies.of(words));
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      Plan first = law.plan();
      law.decide(
          new Estimator(law.filter())
              .observe(0, new TruePlant(task.plant(), new Random(1)).read(any -> 0)));
      assertSame(first, law.plan());
    }
  }

  @Test
  void theStoreRefusesWhatIsNotPlainData() {
    Runnable lambda = () -> {};
    for (Object part :
        List.of(lambda, Thread.currentThread(), new BuiltinSolver(), new BuiltinSolver().open())) {
      assertThrows(IOException.class, () -> new PlainData().write(List.of(Optional.of(part))));
    }
  }

  @Test
  void theRuntimeCannotSeeTheDesignSearchOrThePlanner() throws IOException {
    Path manifest =
        Path.of(
            System.getProperty("tubeworks.root"),
            "bundles/org.tubeworks.control.runtime/META-INF/MANIFEST.MF");
    try (InputStream in = Files.newInputStream(manifest)) {
      Attributes headers = new Manifest(in).getMainAttributes();
      String imports = headers.getValue("Import-Package");
      assertFalse(imports.contains("hierarchical") || imports.contains("control.design"), imports);
      assertNull(headers.getValue("Require-Bundle"));
      assertNull(headers.getValue("DynamicImport-Package"));
    }
  }

  /** The second pass finds every class loaded and every lambda linked. */
  @ParameterizedTest
  @ValueSource(strings = {"gusty-rooms steps=60", "observer", "house steps=60"})
  void aFastStepAllocatesNothingButACopyOfTheEstimate(String words) throws Exception {
    ControlTask task = ExampleStudies.task(ExampleStudies.of(words));
    Tape tape = recorded(task);
    allocations(tape, task);
    List<Long> bytes = allocations(tape, task);
    long copy = 24 + (long) Double.BYTES * task.plant().states().size();
    assertTrue(bytes.size() > 20 && Collections.max(bytes) <= copy, bytes.toString());
  }

  /**
   * The bytes of each step between slow ones, once the first interval has set up the workspaces.
   */
  private static List<Long> allocations(Tape tape, ControlTask task) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Estimator estimator = new Estimator(tape.design.filter());
    Deque<Plan> plans = new ArrayDeque<>(tape.plans);
    List<Long> bytes = new ArrayList<>();
    try (PlanFollower runtime = new PlanFollower(tape.design, plans.pop(), task)) {
      for (int step = 0; step < tape.readings.size(); step++) {
        Outlook outlook = estimator.observe(step, tape.readings.get(step));
        Plan plan = !plans.isEmpty() && plans.peek().firstStep() == step ? plans.pop() : null;
        long before = threads.getCurrentThreadAllocatedBytes();
        runtime.observe(outlook);
        follow(runtime, plan);
        double[] input = runtime.finish();
        long after = threads.getCurrentThreadAllocatedBytes();
        if (step > tape.design.interval() && !runtime.isAtSlowStep()) {
          bytes.add(after - before);
        }
        estimator.applied(tape.design.form().toUser(tape.design.form().states(), input));
      }
    }
    return bytes;
  }

  /** Takes the plan that came at this step, or null, and says whether it came before it was due. */
  private static boolean follow(PlanFollower runtime, Plan plan) {
    boolean early = plan != null && !runtime.needsPlan();
    if (early) {
      runtime.steer();
      assertTrue(runtime.wantsPlan());
    }
    if (plan != null) {
      runtime.adopt(plan);
    }
    runtime.steer();
    return early;
  }

  private Tape recorded(ControlTask task) throws ControlException {
    Random random = new Random(1);
    TruePlant truth = new TruePlant(task.plant(), random);
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      Tape tape = new Tape(law.design(), new ArrayList<>(List.of(law.plan())), new ArrayList<>());
      Estimator estimator = new Estimator(law.filter());
      for (int step = 0; step < task.plant().steps(); step++) {
        Plan before = law.plan();
        tape.readings.add(truth.read(any -> TruePlant.corner(random)));
        inputs.add(law.decide(estimator.observe(step, tape.readings.get(step))).input());
        if (law.plan() != before) {
          tape.plans.add(law.plan());
        }
        estimator.applied(inputs.get(step));
        truth.apply(inputs.get(step));
      }
      return tape;
    }
  }
}
