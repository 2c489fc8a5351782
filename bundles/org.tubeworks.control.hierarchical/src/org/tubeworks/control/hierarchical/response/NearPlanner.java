package org.tubeworks.control.hierarchical.response;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.Grains;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.Planner;
import org.tubeworks.control.hierarchical.upper.Request;
import org.tubeworks.math.algorithms.Vectors;

/**
 * Plans a long mission a short way ahead, and covers the rest by a {@link FarPlan}, so that a
 * plan's work does not grow with the mission. How far is learnt: now and then a plan is also made
 * for as long as the plant remembers, and if that has another first interval, the span doubles.
 */
final class NearPlanner {
  /** The end may sway the first interval by this share of what the new plan changes there. */
  private static final double SWAY = 0.03;

  /** The plant, left alone, has forgotten a state of which this share is left. */
  private static final double FORGOTTEN = 0.03;

  private final Setup setup;
  private final ResponseDesign design;
  private final long firstSpan;
  private long span;
  private FarPlan far;

  /** The outlook of the last call, and the one for which a far plan was last sought. */
  private Outlook previous;

  private Outlook sought;

  // Tests have vouched for the span up to this step, and under about this pull on the end.
  private long testedTo;
  private double testedPull;

  NearPlanner(ResponseDesign design) {
    this.design = design;
    setup = design.setup;
    firstSpan = Math.max(Grains.resolvedSteps(setup), (long) setup.slowRatio() + setup.window());
    span = firstSpan;
  }

  /** Seeks a far plan, unless the mission is too short to need one. */
  void prepare(Planner planner, Preview preview) {
    int now = preview.step();
    far = null;
    sought = preview.outlook();
    previous = sought;
    // An outlook that cannot compare centers could never vouch for a far plan.
    if (pays((long) now + setup.slowRatio()) && sought.hasSameCenter(sought)) {
      Holds holds = Grains.of(setup, now, Grains.Grain.BLOCKS);
      far =
          planner
              .assistant()
              .attempt(
                  design,
                  new Request(preview, now, Optional.empty(), false, holds, Request.Aim.FAR, 0))
              .map(plan -> new FarPlan(design, plan.path(), preview, firstJoin(now)))
              .orElse(null);
    }
  }

  FarPlan far() {
    return far;
  }

  /** The first step at which a far plan that is made now can be joined. */
  int firstJoin(int now) {
    return (int) (now + span);
  }

  /** A plan that joins the far one; empty if this step needs a plan to the mission's end. */
  Optional<Plan> plan(Planner planner, Request whole) {
    if (!pays(whole.firstStep())
        || !hasFarPlan(planner, whole.preview())
        || !admits(whole)
        || !canJoin(near(whole))) {
      return Optional.empty();
    }
    ForkJoinTask<Optional<Plan>> test = whole.firstStep() < testedTo ? null : test(planner, whole);
    Optional<Plan> joined;
    try {
      joined = planner.plan(design, near(whole));
    } finally {
      if (test != null) {
        test.quietlyJoin();
      }
    }
    boolean vouched = test == null && joined.isPresent() && pullOn(joined.get()) <= 2 * testedPull;
    if (vouched || joined.isEmpty() && !planner.foundInfeasible()) {
      return joined;
    }
    Optional<Plan> farSighted = (test == null ? test(planner, whole) : test).join();
    return farSighted.flatMap(wanted -> lengthened(planner, whole, joined, wanted));
  }

  /** Doubles the span until a near plan begins as the far-sighted one does. */
  private Optional<Plan> lengthened(
      Planner planner, Request whole, Optional<Plan> shortest, Plan farSighted) {
    Optional<Plan> joined = shortest;
    while (joined.isEmpty() || !agree(whole, joined.get(), farSighted)) {
      span *= 2;
      testedPull = 0;
      if (!pays(whole.firstStep()) || !canJoin(near(whole))) {
        return Optional.empty();
      }
      joined = planner.plan(design, near(whole));
    }
    testedTo = isSaturated(joined.get()) ? testedTo : whole.firstStep() + firstSpan;
    testedPull = Math.max(testedPull, pullOn(joined.get()));
    return joined;
  }

  /** The sway of the end grows with this. */
  private static double pullOn(Plan plan) {
    return plan.optimum().orElseThrow().pull();
  }

  private Request near(Request whole) {
    return whole.upTo((int) (whole.firstStep() + span)).with(Request.Aim.JOINING, 0);
  }

  /** Starts on a plan with a free end, on another core if one is idle. */
  private ForkJoinTask<Optional<Plan>> test(Planner planner, Request whole) {
    double rate = setup.growthRate();
    double memory = rate < 1 ? Math.log(FORGOTTEN) / Math.log(rate) : Double.POSITIVE_INFINITY;
    int end = (int) Math.min(whole.end(), whole.firstStep() + Math.max(2 * span, memory));
    Request request =
        whole
            .upTo(end)
            .with(Request.Aim.HORIZON, 0)
            .with(new Preview(setup.form(), whole.preview().outlook()));
    Planner assistant = planner.assistant();
    return ForkJoinTask.adapt(() -> assistant.plan(design, request)).fork();
  }

  private boolean pays(long firstStep) {
    return firstStep + 2 * span < setup.missionEnd();
  }

  /** Once the forecasts have changed, and then stayed for an interval, it seeks a new one. */
  private boolean hasFarPlan(Planner planner, Preview preview) {
    Outlook outlook = preview.outlook();
    if (!outlook.hasSameCenter(sought) && outlook.hasSameCenter(previous)) {
      prepare(planner, preview);
    }
    previous = outlook;
    return far != null && far.serves(preview);
  }

  /** A plan that is made ahead inherits the tube of the running one. */
  private boolean admits(Request request) {
    Plan running = request.running().orElseThrow();
    return running.firstStep() == request.firstStep()
        || running.path().onward() == far
        || far.holds(running.tube().margins(), request.preview());
  }

  /**
   * The far plan cannot give way, so it must already have the slack for the room that is needed.
   */
  private boolean canJoin(Request near) {
    double[] needs = design.demand().needs();
    return near.end() < setup.missionEnd()
        && (Vectors.maxAbs(needs) == 0
            || FarPlan.fits(
                design.responses().laterLoads(needs), far.roomSlack(near.firstStep(), near.end())));
  }

  /** While limits take all of the inputs' freedom, no end could sway them, and a test is void. */
  private boolean isSaturated(Plan plan) {
    long binding =
        Arrays.stream(plan.optimum().orElseThrow().limitPrices(), 0, setup.slowRatio())
            .flatMapToDouble(Arrays::stream)
            .filter(price -> price != 0)
            .count();
    return binding >= (long) setup.slowRatio() * setup.form().inputs();
  }

  private boolean agree(Request request, Plan joined, Plan free) {
    Course running = request.running().orElseThrow().path();
    int first = request.firstStep();
    double[] sway = distances(joined.path(), free.path(), first);
    double[] change = distances(joined.path(), running, first);
    return sway[0] <= SWAY * change[0] + Tuning.CLOSED
        && sway[1] <= SWAY * change[1] + Tuning.CLOSED;
  }

  /** The root mean square over the first interval, of the inputs and of the states. */
  private double[] distances(Course one, Course other, int first) {
    double inputs = 0;
    double states = 0;
    for (int step = first; step < first + setup.slowRatio(); step++) {
      inputs += Math.pow(Vectors.norm2(Vectors.sum(one.input(step), -1, other.input(step))), 2);
      states +=
          Math.pow(Vectors.norm2(Vectors.sum(one.state(step + 1), -1, other.state(step + 1))), 2);
    }
    return new double[] {
      Math.sqrt(inputs / setup.slowRatio()), Math.sqrt(states / setup.slowRatio())
    };
  }
}
