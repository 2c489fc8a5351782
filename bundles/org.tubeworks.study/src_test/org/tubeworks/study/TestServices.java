package org.tubeworks.study;

import java.util.List;
import java.util.Map;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.Cost;
import org.tubeworks.control.Plant;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.StageCost;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Parameter;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** Services that only describe themselves, which is all that validation asks of them. */
final class TestServices {
  static final Catalog CATALOG =
      new Catalog(
          List.of(
              new Named("hierarchical"),
              new Named("compiled"),
              new NamedSolver("builtin", true),
              new NamedSolver("lpsolve", false),
              new NamedCost("quadratic", true, List.of()),
              new NamedCost("absolute", false, List.of()),
              new NamedCost(
                  "org.tariff",
                  false,
                  List.of(
                      new Parameter("price", Parameter.Kind.PROFILE, "1", "The price."),
                      new Parameter("fee", Parameter.Kind.NUMBER, "0", "The fee.")))));

  private TestServices() {}

  private interface Described extends Extension {
    @Override
    default String description() {
      return id();
    }
  }

  private record Named(String id) implements Described, Controller, SetEncoding {
    @Override
    public ControlLaw design(ControlTask task) {
      throw new AssertionError("Validation must not design");
    }

    @Override
    public TubeShape shape(Subsystem part, Matrix gain, int depth, Map<String, String> parameters) {
      throw new AssertionError("Validation must not design");
    }
  }

  private record NamedSolver(String id, boolean solvesQuadratic) implements Described, Solver {
    @Override
    public SolverSession open(Map<String, String> parameters) {
      throw new AssertionError("Validation must not solve");
    }
  }

  private record NamedCost(String id, boolean isQuadratic, List<Parameter> parameters)
      implements Described, Cost {
    @Override
    public StageCost bind(Plant plant, Map<String, String> values) {
      throw new AssertionError("Validation must not bind a cost");
    }
  }
}
