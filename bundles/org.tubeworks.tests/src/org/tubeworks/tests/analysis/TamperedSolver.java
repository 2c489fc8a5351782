package org.tubeworks.tests.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.tubeworks.control.Catalog;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** The builtin solver under another id, with its answers changed by their number, from 0. */
record TamperedSolver(BiFunction<Integer, Solution, Solution> change, AtomicInteger calls)
    implements Solver {
  static final String ID = "tampered";

  /** The installed services and this solver. */
  static Catalog catalog(BiFunction<Integer, Solution, Solution> change) {
    List<Extension> services = new ArrayList<>(Catalog.installed().all(Extension.class));
    services.add(new TamperedSolver(change, new AtomicInteger()));
    return new Catalog(services);
  }

  /** A study that uses it. */
  static LoadedStudy solving(LoadedStudy study) throws InvalidStudyException {
    return Studies.load(study.study(), List.of("solver=" + ID), catalog((call, answer) -> answer));
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Misbehaves on purpose";
  }

  @Override
  public boolean solvesQuadratic() {
    return true;
  }

  @Override
  public SolverSession open(Map<String, String> parameters) {
    SolverSession real = Catalog.installed().find(Solver.class, "builtin").orElseThrow().open();
    return (problem, options) ->
        change.apply(calls.getAndIncrement(), real.solve(problem, options));
  }
}
