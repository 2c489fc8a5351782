package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/** Nodes in buckets by degree; within a bucket the last in is the first out. */
final class DegreeQueue {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] bucket;
  private int least;

  DegreeQueue(int nodes) {
    head = new int[nodes + 1];
    next = new int[nodes];
    previous = new int[nodes];
    bucket = new int[nodes];
    Arrays.fill(head, -1);
  }

  void add(int node, int degree) {
    bucket[node] = degree;
    previous[node] = -1;
    next[node] = head[degree];
    if (head[degree] >= 0) {
      previous[head[degree]] = node;
    }
    head[degree] = node;
    least = Math.min(least, degree);
  }

  void remove(int node) {
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[bucket[node]] = next[node];
    }
  }

  int takeLeast() {
    while (head[least] < 0) {
      least++;
    }
    int node = head[least];
    remove(node);
    return node;
  }
}
