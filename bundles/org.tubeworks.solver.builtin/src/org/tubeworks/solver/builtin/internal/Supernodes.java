package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/**
 * Regroups an order for speed. Short columns at the leaves of the tree come first, one to a group.
 * The rest become dense panels, and a child joins its parent where the zeros that this stores cost
 * less than a separate update.
 *
 * @param ordering the new order
 * @param columns how many of its groups are short columns
 */
record Supernodes(Ordering ordering, int columns) {
  private static final int SHORT_COLUMN = 14;

  /** A panel of one column gains nothing from the dense kernel until it is this long. */
  private static final int SINGLE_COLUMN = 24;

  static Supernodes of(FactorPattern pattern) {
    Ordering old = pattern.ordering;
    int groups = old.groups();
    boolean[] panel = new boolean[groups];
    int[] width = new int[groups];
    int[] owner = new int[groups];
    for (int g = 0; g < groups; g++) {
      width[g] = old.width(g);
    }
    int columns = 0;
    for (int g = 0; g < groups; g++) {
      owner[g] = g;
      panel[g] |= width[g] + pattern.height(g) > (width[g] == 1 ? SINGLE_COLUMN : SHORT_COLUMN);
      int parent = pattern.parent[g];
      if (!panel[g]) {
        columns += width[g];
      } else if (parent >= 0) {
        panel[parent] = true;
        int height = pattern.height(parent);
        double apart = time(width[g], pattern.height(g)) + time(width[parent], height);
        if (time(width[g] + width[parent], height) < apart) {
          owner[g] = parent;
          width[parent] += width[g];
        }
      }
    }
    return new Supernodes(
        regroup(old, postorder(pattern.parent), panel, owner, width, columns), columns);
  }

  /** A panel's share of one factorization and its solves, in multiplications. */
  private static double time(double width, double height) {
    double products = width * (height * height / 2 + width * height + width * width / 3);
    return products + 2 * height * height + 12 * width * (height + width / 2) + 30 * height + 300;
  }

  /** Each subtree in one piece, so that the factorization stays in the cache. */
  private static int[] postorder(int[] parent) {
    int[] size = new int[parent.length];
    for (int g = 0; g < parent.length; g++) {
      size[g]++;
      if (parent[g] >= 0) {
        size[parent[g]] += size[g];
      }
    }
    int[] sequence = new int[parent.length];
    int[] freeEnd = new int[parent.length + 1];
    freeEnd[0] = parent.length;
    for (int g = parent.length - 1; g >= 0; g--) {
      int end = freeEnd[parent[g] + 1];
      freeEnd[parent[g] + 1] -= size[g];
      sequence[end - 1] = g;
      freeEnd[g + 1] = end - 1;
    }
    return sequence;
  }

  private static Ordering regroup(
      Ordering old, int[] sequence, boolean[] panel, int[] owner, int[] width, int columns) {
    int[] first = new int[old.node().length + 1];
    Arrays.setAll(first, k -> k);
    int count = columns;
    int[] next = new int[owner.length];
    for (int g : sequence) {
      if (panel[g] && owner[g] == g) {
        next[g] = first[count];
        first[++count] = next[g] + width[g];
      }
    }
    for (int g = owner.length - 1; g >= 0; g--) {
      owner[g] = owner[owner[g]];
    }
    int[] node = new int[old.node().length];
    int nextColumn = 0;
    for (int g : sequence) {
      for (int k = old.first()[g]; k < old.first()[g + 1]; k++) {
        node[panel[g] ? next[owner[g]]++ : nextColumn++] = old.node()[k];
      }
    }
    for (int g = columns; g < count; g++) {
      // Neighbours side by side have their zeros in the same rows.
      Arrays.sort(node, first[g], first[g + 1]);
    }
    return new Ordering(node, Arrays.copyOf(first, count + 1));
  }
}
