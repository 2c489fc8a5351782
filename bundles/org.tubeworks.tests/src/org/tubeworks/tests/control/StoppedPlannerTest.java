package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.study.LoadedStudy;

/**
 * With the planner stopped after a step, the closed loop is linear. Its worst case is then a sum of
 * responses, which these tests find by simulating the plant in the user's units.
 */
class StoppedPlannerTest {
  private static final double TOLERANCE = 1e-6;

  /** Every disturbance, and every sequence of local moves that the room allows. */
  @Test
  void theWorstCaseWithRoomKeepsEveryLimitAndMeetsSome() throws Exception {
    int tight = 0;
    int roomy = 0;
    for (int seed = 0; seed < 24; seed++) {
      LoadedStudy study =
          RandomStudies.load(
              RandomStudies.plain(seed, true), seed % 3 == 0 ? "p0.x0.forecast=0" : "steps=30");
      ControlTask task = Catalog.installed().task(study.plant(), study.settings());
      try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
        Random random = new Random(seed);
        Superposition sum = stopped(task, law, random.nextInt(4), random);
        double worst = sum.worstExcess();
        assertTrue(worst <= TOLERANCE, "seed " + seed + " passes a limit by " + worst);
        tight += worst > -TOLERANCE ? 1 : 0;
        roomy += sum.hasRoom() ? 1 : 0;
      }
    }
    assertTrue(tight >= 12 && roomy >= 12, tight + " met a limit, " + roomy + " had room");
  }

  /** The steps after a near plan's end are never visited by the planner; here they are. */
  @Test
  void theWorstCaseOfANearPlanKeepsEveryLimitToTheMissionsEnd() throws Exception {
    int near = 0;
    for (int seed = 0; seed < 12; seed++) {
      LoadedStudy study =
          RandomStudies.load(
              RandomStudies.lengthy(seed, false, 240), "fineIntervals=1", "slowRatio=2");
      ControlTask task = Catalog.installed().task(study.plant(), study.settings());
      try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
        Superposition sum = stopped(task, law, 3 + seed, new Random(seed));
        if (law.plan().path().end() < task.plant().steps()) {
          near++;
          double worst = sum.worstExcess();
          assertTrue(worst <= TOLERANCE, "seed " + seed + " passes a limit by " + worst);
        }
      }
    }
    assertTrue(near >= 4, near + " plans were near ones");
  }

  /**
   * The running controller itself, with its estimator, under every noise, load error and
   * disturbance.
   */
  @Test
  void theWorstCaseOfPosedStudiesKeepsEveryTrueLimit() throws Exception {
    int tight = 0;
    for (int seed = 0; seed < 6; seed++) {
      LoadedStudy study =
          RandomStudies.load(
              RandomStudies.posed(seed), "flexibilityLimit=0", "horizon=", "steps=14");
      ImpulseRuns runs = new ImpulseRuns(study, seed % 2 * study.settings().slowRatio(), seed);
      double worst = runs.worstExcess();
      assertTrue(worst <= TOLERANCE, "seed " + seed + " passes a limit by " + worst);
      tight += worst > -1e-2 ? 1 : 0;
    }
    assertTrue(tight >= 3, tight + " came near a limit");
  }

  /** Runs some slow intervals under corner disturbances, and makes one more plan. */
  private static Superposition stopped(
      ControlTask task, HierarchicalLaw law, int intervals, Random random) throws ControlException {
    Plant plant = task.plant();
    int stop = intervals * task.settings().slowRatio();
    double[] state = plant.initialState();
    for (int step = 0; step < stop; step++) {
      state = plant.next(step, state, law.decide(step, state).input());
      for (int s = 0; s < state.length; s++) {
        state[s] += plant.states().get(s).disturbance() * (random.nextBoolean() ? 1 : -1);
      }
    }
    law.decide(stop, state);
    return new Superposition(task, law, state);
  }
}
