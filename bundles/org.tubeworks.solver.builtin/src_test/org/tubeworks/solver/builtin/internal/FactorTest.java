package org.tubeworks.solver.builtin.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tubeworks.solver.SolveOptions;

/** The methods forgive an inexact factor, so the factors are tested alone. */
class FactorTest {
  private static final Deadline NEVER = new Deadline(SolveOptions.UNLIMITED);

  private static Graph graph(int nodes, BiPredicate<Integer, Integer> joined) {
    int[] from = new int[nodes * nodes / 2];
    int[] to = new int[from.length];
    int edges = 0;
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < i; j++) {
        if (joined.test(i, j)) {
          from[edges] = i;
          to[edges++] = j;
        }
      }
    }
    return Graph.of(nodes, from, to, edges);
  }

  private static SparseLdl exact(Graph graph) {
    return new SparseLdl(graph, FactorPattern.byMinimumDegree(graph, NEVER), NEVER);
  }

  private static void assertSolves(Graph graph, Random random) {
    assertEquals(0, error(exact(graph), graph, random, 1), 1e-12);
  }

  /**
   * Fills the graph with a diagonally dominant matrix of mixed signs, and solves for a known x.
   *
   * @param coupling the largest entry off the diagonal
   */
  private static double error(Factor ldl, Graph graph, Random random, double coupling) {
    int[] position = ldl.position();
    double[] values = ldl.blankMatrix();
    double[] entries = random.doubles(graph.edges(), -coupling, coupling).toArray();
    double[] x = random.doubles(graph.nodes(), -1, 1).toArray();
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int at = position[i];
      ldl.pivots().sign[at] = random.nextBoolean() ? 1 : -1;
      double diagonal = ldl.pivots().sign[at] * (1 + graph.degree(i));
      values[ldl.diagonalPlace()[at]] = diagonal;
      product[at] = diagonal * x[at];
      for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
        values[ldl.edgePlace()[graph.edge()[k]]] = entries[graph.edge()[k]];
        product[at] += entries[graph.edge()[k]] * x[position[graph.neighbour()[k]]];
      }
    }
    ldl.pivots().least = 1e-9;
    if (!ldl.factor(NEVER)) {
      return Double.POSITIVE_INFINITY;
    }
    ldl.solve(product, NEVER);
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.abs(x[i] - product[i]))
        .max()
        .orElse(0);
  }

  /** Variables and rows, joined as in a problem: never a row to a row. */
  private static Graph problemGraph(int variables, int rows, double density, Random random) {
    return graph(
        variables + rows,
        (i, j) -> j < variables && random.nextDouble() < (i < variables ? density / 20 : density));
  }

  @Test
  void aPrunedFactorThatDropsNothingIsExact() {
    Random random = new Random(4);
    for (int trial = 0; trial < 150; trial++) {
      int variables = random.nextInt(70);
      Graph graph =
          problemGraph(variables, random.nextInt(70), Math.pow(random.nextDouble(), 4), random);
      PrunedLdl ldl = new PrunedLdl(graph, variables, Long.MAX_VALUE);
      assertEquals(0, error(ldl, graph, random, 1), 1e-12, "trial " + trial);
      assertEquals(0, error(ldl, graph, random, 1), 1e-12, "again, trial " + trial);
    }
  }

  @Test
  void aBandFactorIsExactWhateverThePattern() {
    Random random = new Random(7);
    for (int trial = 0; trial < 150; trial++) {
      int variables = random.nextInt(70);
      Graph graph =
          problemGraph(variables, random.nextInt(70), Math.pow(random.nextDouble(), 4), random);
      BandLdl ldl = new BandLdl(graph, new BandOrder(graph, variables));
      assertEquals(0, error(ldl, graph, random, 1), 1e-12, "trial " + trial);
      assertEquals(0, error(ldl, graph, random, 1), 1e-12, "again, trial " + trial);
    }
  }

  @Test
  void aVariableThatEveryStageSharesLeavesTheBandNarrow() {
    Graph stages = graph(400, (i, j) -> i >= 200 && j < 200 && (j == 0 || (i - j) / 2 == 100));
    BandOrder order = new BandOrder(stages, 200);
    assertEquals(399, order.position[0]);
    assertTrue(order.multiplications() < 6 * 200);
    FactorChoice choice = new FactorChoice(stages, 200, new Experience(), NEVER);
    choice.beginProblem();
    assertEquals(0, error(choice.current(0, NEVER), stages, new Random(8), 1), 1e-12);
    assertTrue(choice.current(0, NEVER) instanceof BandLdl);
    choice.startOver();
    assertTrue(choice.current(0, NEVER) instanceof SparseLdl);
  }

  @Test
  void pruningFitsABudgetThatTheWholeFillExceeds() {
    Random random = new Random(5);
    Graph graph = problemGraph(600, 600, 0.006, random);
    PrunedLdl ldl = new PrunedLdl(graph, 600, 300_000);
    assertEquals(Double.POSITIVE_INFINITY, error(ldl, graph, random, 0.3));
    ldl.tolerance = 1e-5;
    assertEquals(0, error(ldl, graph, random, 0.3), 1e-3);
  }

  @Test
  void onlyADearFactorIsPrunedAndOnlyUntilThatFails() {
    FactorChoice chain =
        new FactorChoice(graph(900, (i, j) -> j == i - 1), 900, new Experience(), NEVER);
    chain.beginProblem();
    assertFalse(chain.prunes());
    FactorChoice dear =
        new FactorChoice(problemGraph(600, 600, 0.01, new Random(6)), 600, new Experience(), NEVER);
    StringBuilder turns = new StringBuilder();
    for (int problem = 0; problem < 8; problem++) {
      dear.beginProblem();
      turns.append(dear.current(0, NEVER) instanceof PrunedLdl ? 'p' : '.');
      dear.stopPruning();
    }
    assertEquals("pp.p...p", turns.toString());
  }

  @Test
  void solvesRandomPatternsFromDiagonalToDense() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      double density = Math.pow(random.nextDouble(), 4);
      assertSolves(graph(random.nextInt(120), (i, j) -> random.nextDouble() < density), random);
    }
  }

  @Test
  void staysExactInLongPanelsWhereItDropsNegligibleFill() {
    Random random = new Random(2);
    Graph graph = graph(1500, (i, j) -> random.nextDouble() < 0.003);
    assertTrue(exact(graph).layout.longestColumn() > 200);
    assertSolves(graph, random);
  }

  @Test
  void ordersATreeWithoutFill() {
    Graph tree = graph(500, (i, j) -> j == (i - 1) / 3);
    FactorLayout layout = exact(tree).layout;
    assertEquals(tree.nodes() + tree.edges(), layout.offset[layout.groups]);
  }

  @Test
  void putsABorderLastAndAddsNoFillToItsChain() {
    Graph bordered = graph(400, (i, j) -> j < 3 || j == i - 1);
    FactorLayout layout = exact(bordered).layout;
    for (int node = 0; node < 3; node++) {
      assertTrue(layout.position[node] >= 397);
    }
    assertEquals(bordered.nodes() + bordered.edges(), layout.offset[layout.groups]);
    assertSolves(bordered, new Random(3));
  }
}
