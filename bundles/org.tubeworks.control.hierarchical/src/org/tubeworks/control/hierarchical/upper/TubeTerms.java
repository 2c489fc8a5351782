package org.tubeworks.control.hierarchical.upper;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Limit;
import org.tubeworks.solver.Expression;

/** A tube's part of one problem of the planner. Its defaults are those of no tube at all. */
public interface TubeTerms {
  /** The plan's first state. */
  Expression[] start();

  /** The part of the tube that is known before the solve. */
  default Margins margins() {
    return Margins.NONE;
  }

  /** The part of the tube that the solve sizes, on one side of a limit. */
  default Expression taken(int limit, int step, boolean upperSide) {
    return Expression.ZERO;
  }

  /** Whether {@link #require} states a limit, so that it needs no row. */
  default boolean encodes(int limit) {
    return false;
  }

  /** Adds conditions of its own on the plant's states or inputs at a step. */
  default void require(Limit.Kind kind, int step, Expression[] vector, boolean endsHeldInterval) {}

  /** Adds the conditions and costs on a last state that is not the mission's. */
  default void end(Expression[] state) {}

  /** The rows by which that ties the last state to another plan. */
  default List<Integer> joiningRows() {
    return List.of();
  }

  /** How far the plant is expected to be from the plan, whatever the plan is. */
  default Optional<Course> offsets() {
    return Optional.empty();
  }

  /** How far it is expected to be by the choice of the start; empty for not at all. */
  default Optional<Expression[]> startError() {
    return Optional.empty();
  }

  /** What is left of that error some steps on, at a step. */
  default Expression[] errorAfter(Expression[] error, int length, int step) {
    return error;
  }

  /** Whether the room outlasts the first interval. */
  default boolean roomLasts() {
    return false;
  }

  /** Whether the design wants to know each plan's cost. */
  default boolean learnsFromCost() {
    return false;
  }

  /** Reads a solution. */
  Reading read(double[] values);

  /**
   * A solution's tube, before and after its path is known.
   *
   * @param start the first state, from which the measured one is within the tube by construction
   * @param margins what the path must leave free
   * @param plan of a path that has passed that check; empty if the tube's own checks fail
   */
  record Reading(
      double[] start, Margins margins, BiFunction<Course, Plan.Optimum, Optional<Plan>> plan) {}
}
