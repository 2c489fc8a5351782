package org.tubeworks.solver.builtin.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;

class DependentsTest {
  /** x1 = 3 u0, x2 = -0.5 x1 + 3 u1, and a limit on x2 + u1. */
  @Test
  void statesAndSlacksMoveAsFarAsTheInputsCanTakeThem() {
    ProblemBuilder builder = new ProblemBuilder();
    List.of("u0", "x1", "u1", "x2").forEach(builder::addFreeVariable);
    builder.term(-3, 0).term(1, 1).endRow("first", 0, 0);
    builder.term(0.5, 1).term(-3, 2).term(1, 3).endRow("second", 0, 0);
    builder.term(1, 2).term(1, 3).endRow("limit", 0, 1);
    Problem problem = builder.build();
    StandardForm form = new StandardForm(problem);
    form.load(problem);
    Dependents dependents = new Dependents(form);
    dependents.load();
    assertEquals(
        List.of(1, 3, 4),
        IntStream.range(0, form.size).filter(dependents::includes).boxed().toList());

    double[] moves = {1 / form.unit[0], 0, 2 / form.unit[2], 0, 0};
    dependents.spread(moves);
    assertEquals(3, moves[1] * form.unit[1], 1e-12);
    assertEquals(0.5 * 3 + 3 * 2, moves[3] * form.unit[3], 1e-12);
    assertEquals(7.5 + 2, moves[4] / form.scale.row[2], 1e-12);
  }
}
