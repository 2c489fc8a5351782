package org.tubeworks.control.hierarchical.upper;

import java.util.Optional;
import org.tubeworks.control.form.Preview;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.solver.ProblemBuilder;

/** The offline design of one kind of tube. */
public interface TubeDesign {
  /** K of the fast controllers, block diagonal. */
  SparseMatrix localGain();

  /** A gain of the whole plant that takes a deviation back to a plan. */
  SparseMatrix handOverGain();

  /** Adds the tube's variables to a new problem. */
  TubeTerms pose(ProblemBuilder problem, Request request);

  /** The plan that is in force from a slow step on, if no solver is heard of again. */
  Plan carryOn(Plan plan, Preview preview);

  /** Whether a plan that was carried on to now still keeps every limit, as far as it reaches. */
  boolean isStillSafe(Plan carried, Preview preview);

  /** Whether such a plan starts at the present state, so that what went before does not matter. */
  default boolean restartsAtTheState() {
    return false;
  }

  /** Hears what a fast controller would have done with all the room that it wanted. */
  default void note(int subsystem, double[] wished, double gain) {}

  /** Hears of each plan that the planner has checked. */
  default void adopt(Plan plan) {}

  /** Does the work that later plans share, once the first is in force. */
  default void prepare(Planner planner, Preview preview) {}

  /** Answers a request with less work than a plan over all of its holds, if it can. */
  default Optional<Plan> planNear(Planner planner, Request request) {
    return Optional.empty();
  }

  /** A plan in force with every step spelt out, as far as a new plan reaches. */
  default Plan speltOut(Plan plan, Preview preview) {
    return plan;
  }
}
