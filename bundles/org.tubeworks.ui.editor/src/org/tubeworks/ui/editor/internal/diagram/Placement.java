package org.tubeworks.ui.editor.internal.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each node of a graph its own cell of a lattice, with neighbours close together. */
public final class Placement {
  /** Above this, trying every swap would keep the user waiting. */
  private static final int MOST_NODES_TO_REFINE = 200;

  private static final int MOST_ROUNDS = 20;

  /** A cell of the lattice. */
  public record Cell(int column, int row) {}

  private final List<SortedSet<Integer>> neighbours = new ArrayList<>();
  private final Cell[] cells;

  private Placement(int nodes, List<int[]> edges) {
    cells = new Cell[nodes];
    for (int node = 0; node < nodes; node++) {
      neighbours.add(new TreeSet<>());
    }
    for (int[] edge : edges) {
      neighbours.get(edge[0]).add(edge[1]);
      neighbours.get(edge[1]).add(edge[0]);
    }
  }

  /** Winds a walk of the graph through the rows, then swaps nodes while that shortens edges. */
  public static List<Cell> onLattice(int nodes, List<int[]> edges, int columns) {
    Placement placement = new Placement(nodes, edges);
    int step = 0;
    for (int node : placement.walk()) {
      int row = step / columns;
      int along = step++ % columns;
      placement.cells[node] = new Cell(row % 2 == 0 ? along : columns - 1 - along, row);
    }
    boolean improved = nodes <= MOST_NODES_TO_REFINE;
    for (int round = 0; improved && round < MOST_ROUNDS; round++) {
      improved = placement.trySwaps();
    }
    return List.of(placement.cells);
  }

  /** The order around a ring with the shortest edges. It tries every order: keep the nodes few. */
  public static List<Integer> onRing(int nodes, List<int[]> edges) {
    return shortestRing(new Placement(nodes, edges).walk(), 1, edges);
  }

  /**
   * The best of the orders that start with the same {@code fixed} nodes; the first among equals.
   */
  private static List<Integer> shortestRing(List<Integer> order, int fixed, List<int[]> edges) {
    List<Integer> best = order;
    for (int next = fixed; next < order.size() && fixed + 1 < order.size(); next++) {
      List<Integer> trial = new ArrayList<>(order);
      Collections.swap(trial, fixed, next);
      trial = shortestRing(trial, fixed + 1, edges);
      best = ringLength(trial, edges) < ringLength(best, edges) ? trial : best;
    }
    return best;
  }

  private static int ringLength(List<Integer> order, List<int[]> edges) {
    int sum = 0;
    for (int[] edge : edges) {
      int apart = Math.abs(order.indexOf(edge[0]) - order.indexOf(edge[1]));
      sum += Math.min(apart, order.size() - apart);
    }
    return sum;
  }

  /** Depth first, from the least connected node, which is the end of a chain. */
  private List<Integer> walk() {
    Set<Integer> visited = new LinkedHashSet<>();
    Deque<Integer> waiting =
        IntStream.range(0, cells.length)
            .boxed()
            .sorted(
                Comparator.comparing(
                    node ->
                        neighbours.get(node).isEmpty()
                            ? Integer.MAX_VALUE
                            : neighbours.get(node).size()))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      if (visited.add(node)) {
        neighbours.get(node).stream().sorted(Comparator.reverseOrder()).forEach(waiting::push);
      }
    }
    return List.copyOf(visited);
  }

  private boolean trySwaps() {
    boolean improved = false;
    for (int a = 0; a < cells.length; a++) {
      for (int b = a + 1; b < cells.length; b++) {
        int before = stretch(a) + stretch(b);
        swap(a, b);
        if (stretch(a) + stretch(b) < before) {
          improved = true;
        } else {
          swap(a, b);
        }
      }
    }
    return improved;
  }

  private void swap(int a, int b) {
    Cell held = cells[a];
    cells[a] = cells[b];
    cells[b] = held;
  }

  /** The sum of the squared lengths of a node's edges. */
  private int stretch(int node) {
    int sum = 0;
    for (int other : neighbours.get(node)) {
      int across = cells[node].column() - cells[other].column();
      int down = cells[node].row() - cells[other].row();
      sum += across * across + down * down;
    }
    return sum;
  }
}
