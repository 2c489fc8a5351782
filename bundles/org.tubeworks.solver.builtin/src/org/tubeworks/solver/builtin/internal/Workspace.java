package org.tubeworks.solver.builtin.internal;

import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solution.Status;

/** The two methods, with all their memory, for problems of one pattern. */
final class Workspace {
  private final StandardForm form;
  private final NewtonSystem system;
  private final BestIterate best;
  private final Experience experience;

  // Each is made when first needed, since many series need only one of them.
  private ActiveSet activeSet;
  private InteriorPoint interiorPoint;

  Workspace(Problem pattern, Experience experience, Deadline deadline) {
    this.experience = experience;
    form = new StandardForm(pattern);
    system = new NewtonSystem(form, experience, deadline);
    best = new BestIterate(form);
  }

  boolean fits(Problem problem) {
    return form.fits(problem);
  }

  /** A measure of the memory held. */
  long size() {
    return 50L + form.variables + form.rows + form.constraints.value().length;
  }

  void load(Problem problem, Deadline deadline) {
    form.load(problem);
    system.load(deadline);
    best.forget();
  }

  /** Whether the active-set method reaches the optimum; the guess may be null. */
  boolean solvesByActiveSet(double[] guess, Deadline deadline) {
    activeSet = activeSet == null ? new ActiveSet(form, system, best, experience) : activeSet;
    boolean solved = activeSet.solves(guess, deadline);
    if (solved) {
      system.choice.noteSolved();
    }
    return solved;
  }

  Status runInteriorPoint(Attempt attempt, Deadline deadline) {
    interiorPoint =
        interiorPoint == null ? new InteriorPoint(system, new Iterate(form), best) : interiorPoint;
    if (attempt != Attempt.FIRST) {
      system.choice.startOver();
    }
    Status status =
        interiorPoint.run(attempt, attempt == Attempt.FIRST ? activeSet : null, deadline);
    if (status == Status.OPTIMAL) {
      system.choice.noteSolved();
    }
    return status;
  }

  /** Counts work that was done elsewhere for the loaded problem. */
  void addIterations(int count) {
    best.iterations += count;
  }

  Solution solution(Status status) {
    return best.solution(status);
  }
}
