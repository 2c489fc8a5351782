package org.tubeworks.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tubeworks.exchange.Partition.Group;

/**
 * Groups states and inputs by their shares of {@link Influence}. Each state joins the input that
 * moves it most, and groups merge while another's inputs move one nearly as much as its own.
 */
final class PartitionProposal {
  /**
   * Groups stay apart while no other moves one by more than this part of what its own inputs do.
   */
  private static final double STRONG = 0.5;

  private final double[][] a;
  private final double[][] shares;
  private final int states;
  private final int inputs;

  /** A forest over the states and then the inputs, with a tree per group. */
  private final int[] parents;

  PartitionProposal(double[][] a, double[][] shares) {
    this.a = a;
    this.shares = shares;
    states = shares.length;
    inputs = shares[0].length;
    parents = IntStream.range(0, states + inputs).toArray();
  }

  Partition partition() {
    boolean[] reached = new boolean[states];
    for (int i = 0; i < states; i++) {
      double[] row = shares[i];
      int input = largest(inputs, k -> row[k]);
      reached[i] = input >= 0 && join(i, states + input);
    }
    attachUnreached(reached);
    attachSpareInputs();
    boolean merged = true;
    while (merged) {
      merged = mergeStronglyCoupled();
    }
    return new Partition(List.copyOf(groups().values()));
  }

  /** A state that no input reaches in time follows the nearest state that A links it to. */
  private void attachUnreached(boolean[] reached) {
    boolean[] placed = reached.clone();
    Deque<Integer> queue = new ArrayDeque<>();
    IntStream.range(0, states).filter(i -> reached[i]).forEach(queue::add);
    for (int seed = 0; seed < states; seed++) {
      while (!queue.isEmpty()) {
        int i = queue.remove();
        for (int j = 0; j < states; j++) {
          if (!placed[j] && (a[i][j] != 0 || a[j][i] != 0)) {
            placed[j] = join(j, i);
            queue.add(j);
          }
        }
      }
      if (!placed[seed]) {
        placed[seed] = true;
        queue.add(seed);
      }
    }
  }

  private void attachSpareInputs() {
    Set<Integer> withStates = groups().keySet();
    for (int k = 0; k < inputs; k++) {
      int input = k;
      if (!withStates.contains(root(states + input))) {
        join(states + input, Math.max(0, largest(states, i -> shares[i][input])));
      }
    }
  }

  private boolean mergeStronglyCoupled() {
    int[] roots = IntStream.range(0, inputs).map(k -> root(states + k)).toArray();
    boolean merged = false;
    for (Map.Entry<Integer, Group> entry : groups().entrySet()) {
      int own = entry.getKey();
      double[] byGroup = new double[parents.length];
      for (int i : entry.getValue().states()) {
        for (int k = 0; k < inputs; k++) {
          byGroup[roots[k]] += shares[i][k];
        }
      }
      int other = largest(byGroup.length, group -> group == own ? 0 : byGroup[group]);
      if (other >= 0 && byGroup[other] >= STRONG * byGroup[own]) {
        merged |= join(own, other);
      }
    }
    return merged;
  }

  /** The groups that have states, by their roots, in the order of their first states. */
  private Map<Integer, Group> groups() {
    Map<Integer, Group> groups = new LinkedHashMap<>();
    for (int i = 0; i < states; i++) {
      groups.putIfAbsent(
          root(i),
          new Group(Partition.defaultName(groups.size()), new ArrayList<>(), new ArrayList<>()));
      groups.get(root(i)).states().add(i);
    }
    for (int k = 0; k < inputs; k++) {
      if (groups.containsKey(root(states + k))) {
        groups.get(root(states + k)).inputs().add(k);
      }
    }
    return groups;
  }

  /** The first index of the largest value, or -1 if none is above zero. */
  private static int largest(int count, IntToDoubleFunction value) {
    int best = -1;
    for (int i = 0; i < count; i++) {
      if (value.applyAsDouble(i) > (best < 0 ? 0 : value.applyAsDouble(best))) {
        best = i;
      }
    }
    return best;
  }

  /** Puts one group under the root of another, and tells whether they were apart. */
  private boolean join(int member, int host) {
    boolean apart = root(member) != root(host);
    parents[root(member)] = root(host);
    return apart;
  }

  private int root(int member) {
    int node = member;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}
