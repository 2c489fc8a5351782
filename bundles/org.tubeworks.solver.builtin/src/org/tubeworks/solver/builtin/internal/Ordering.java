package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/**
 * An order of elimination, cut into groups of consecutive pivots that share one dense pattern.
 *
 * @param node the node at each position
 * @param first the first position of each group, then the number of nodes
 */
record Ordering(int[] node, int[] first) {
  int groups() {
    return first.length - 1;
  }

  int width(int group) {
    return first[group + 1] - first[group];
  }

  /** The position of each node. */
  int[] positions() {
    int[] position = new int[node.length];
    for (int k = 0; k < node.length; k++) {
      position[node[k]] = k;
    }
    return position;
  }

  /** The group of each position. */
  int[] groupAt() {
    int[] group = new int[node.length];
    for (int g = 0; g < groups(); g++) {
      Arrays.fill(group, first[g], first[g + 1], g);
    }
    return group;
  }
}
