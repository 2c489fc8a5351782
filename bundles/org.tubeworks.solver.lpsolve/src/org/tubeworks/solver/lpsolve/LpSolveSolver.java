package org.tubeworks.solver.lpsolve;

import java.util.Map;
import java.util.Optional;
import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** lp_solve's simplex method, through its Java wrapper. */
@Component(service = Solver.class)
public final class LpSolveSolver implements Solver {
  @Override
  public String id() {
    return "lpsolve";
  }

  @Override
  public String description() {
    return "lp_solve 5.5, a simplex method for linear costs";
  }

  @Override
  public boolean solvesQuadratic() {
    return false;
  }

  @Override
  public Optional<String> whyUnavailable() {
    return Library.FAULT;
  }

  @Override
  public SolverSession open(Map<String, String> parameters) {
    if (Library.FAULT.isPresent()) {
      throw new IllegalStateException(Library.FAULT.get());
    }
    return new LpSolveSession();
  }

  /** Loads the native library when it is first asked for, and not at start-up. */
  private static final class Library {
    static final Optional<String> FAULT = load();

    private static Optional<String> load() {
      try {
        LpSolve.makeLp(0, 0).deleteLp();
        return Optional.empty();
      } catch (LinkageError | LpSolveException e) {
        return Optional.of(
            "its native library lpsolve55j could not be loaded. On Debian or Ubuntu, install gcc"
                + " and liblpsolve55-dev, then rebuild Tubeworks. Elsewhere, put lpsolve55 and"
                + " lpsolve55j from the lp_solve project on java.library.path.");
      }
    }
  }
}
