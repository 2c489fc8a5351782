package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/** Factors one dense panel and subtracts its outer product from the later ones. */
final class PanelFactorizer {
  private final FactorLayout layout;
  private final Pivots pivots;
  private final double[] values;

  // The panel as strips (see Tiles): the pivot rows padded to whole strips, then the rows below.
  private final double[] unit;
  private final double[] scaled;

  private final double[] update;
  private final int[] rowPlace;
  private int width;
  private int padded;
  private int first;

  PanelFactorizer(FactorLayout layout, Pivots pivots, double[] values) {
    this.layout = layout;
    this.pivots = pivots;
    this.values = values;
    int area = 0;
    int tallest = 0;
    for (int g = layout.columns; g < layout.groups; g++) {
      area = Math.max(area, (layout.width(g) + 3) * (layout.width(g) + layout.height(g) + 6));
      tallest = Math.max(tallest, layout.height(g));
    }
    unit = new double[area];
    scaled = new double[area];
    update = new double[4 * tallest + 16];
    rowPlace = new int[tallest];
  }

  void eliminate(int group) {
    width = layout.width(group);
    padded = (width + 3) & ~3;
    first = layout.first[group];
    int place = layout.offset[group];
    for (int i = 0; i < width; i += 4) {
      int count = Math.min(4, width - i);
      load(place + i * width, count, i * padded);
      substitute(i * padded, i);
      factorCorner(i, count);
      store(place + i * width, count, i * padded);
    }
    int height = layout.height(group);
    for (int i = 0; i < height; i += 4) {
      int count = Math.min(4, height - i);
      int strip = (padded + i) * padded;
      load(place + (width + i) * width, count, strip);
      substitute(strip, width);
      store(place + (width + i) * width, count, strip);
      for (int r = 0; r < count; r++) {
        pivots.subtracted[layout.rows[layout.rowStart[group] + i + r]] += mass(strip + r, width);
      }
    }
    updateLaterPanels(layout.rowStart[group], height);
  }

  private void load(int place, int count, int strip) {
    if (count < 4) {
      Arrays.fill(scaled, strip, strip + 4 * padded, 0);
    }
    for (int r = 0; r < count; r++) {
      for (int k = 0; k < width; k++) {
        scaled[strip + 4 * k + r] = values[place + r * width + k];
      }
    }
  }

  private void store(int place, int count, int strip) {
    for (int r = 0; r < count; r++) {
      for (int k = 0; k < width; k++) {
        values[place + r * width + k] = unit[strip + 4 * k + r];
      }
    }
  }

  /** Turns the first columns of a strip of the matrix into those of LD and of L. */
  private void substitute(int strip, int columns) {
    double[] inverse = pivots.inverse;
    for (int j = 0; j < columns; j += 4) {
      Tiles.product(scaled, strip, unit, j * padded, j, update, 0);
      int at = strip + 4 * j;
      int corner = j * padded + 4 * j;
      for (int c = 0; c < Math.min(4, columns - j); c++) {
        int to = at + 4 * c;
        double s0 = scaled[to] - update[4 * c];
        double s1 = scaled[to + 1] - update[4 * c + 1];
        double s2 = scaled[to + 2] - update[4 * c + 2];
        double s3 = scaled[to + 3] - update[4 * c + 3];
        for (int k = 0; k < 4 * c; k += 4) {
          double l = unit[corner + k + c];
          s0 -= scaled[at + k] * l;
          s1 -= scaled[at + k + 1] * l;
          s2 -= scaled[at + k + 2] * l;
          s3 -= scaled[at + k + 3] * l;
        }
        double factor = inverse[first + j + c];
        scaled[to] = s0;
        scaled[to + 1] = s1;
        scaled[to + 2] = s2;
        scaled[to + 3] = s3;
        unit[to] = s0 * factor;
        unit[to + 1] = s1 * factor;
        unit[to + 2] = s2 * factor;
        unit[to + 3] = s3 * factor;
      }
    }
  }

  /** Factors the tile on the diagonal of the strip that starts at the given pivot row. */
  private void factorCorner(int row, int count) {
    int strip = row * padded;
    int at = strip + 4 * row;
    Tiles.product(scaled, strip, unit, strip, row, update, 0);
    for (int c = 0; c < count; c++) {
      for (int r = c; r < count; r++) {
        double sum = scaled[at + 4 * c + r] - update[4 * c + r];
        for (int k = 0; k < c; k++) {
          sum -= scaled[at + 4 * k + r] * unit[at + 4 * k + c];
        }
        scaled[at + 4 * c + r] = sum;
      }
      pivots.subtracted[first + row + c] += mass(strip + c, row + c);
      double inverse = pivots.accept(first + row + c, scaled[at + 5 * c]);
      for (int r = c; r < count; r++) {
        unit[at + 4 * c + r] = scaled[at + 4 * c + r] * inverse;
      }
    }
  }

  private double mass(int row, int columns) {
    double sum = 0;
    for (int k = row; k < row + 4 * columns; k += 4) {
      sum += Math.abs(scaled[k] * unit[k]);
    }
    return sum;
  }

  private void updateLaterPanels(int rowStart, int height) {
    int below = padded * padded;
    int target = -1;
    for (int j = 0; j < height; j += 4) {
      // Four columns of the update, with entry (i, j + c) at 4i + c.
      for (int i = j; i < height; i += 4) {
        Tiles.product(unit, below + j * padded, scaled, below + i * padded, width, update, 4 * i);
      }
      int c = 0;
      while (c < 4 && j + c < height) {
        int column = layout.rows[rowStart + j + c];
        if (layout.groupAt[column] != target) {
          target = layout.groupAt[column];
          locateRows(target, rowStart, j + c, height);
        }
        if (c == 0 && j + 3 < height && layout.groupAt[layout.rows[rowStart + j + 3]] == target) {
          subtractFourColumns(rowStart, j, height);
          break;
        }
        for (int i = j + c; i < height; i++) {
          values[rowPlace[i] + column] -= update[4 * i + c];
        }
        c++;
      }
    }
  }

  /** Also writes a few entries above the target's diagonal, which nothing uses. */
  private void subtractFourColumns(int rowStart, int j, int height) {
    int c0 = layout.rows[rowStart + j];
    int c1 = layout.rows[rowStart + j + 1];
    int c2 = layout.rows[rowStart + j + 2];
    int c3 = layout.rows[rowStart + j + 3];
    for (int i = j; i < height; i++) {
      int place = rowPlace[i];
      values[place + c0] -= update[4 * i];
      values[place + c1] -= update[4 * i + 1];
      values[place + c2] -= update[4 * i + 2];
      values[place + c3] -= update[4 * i + 3];
    }
  }

  /** Finds each row in the target panel, such that its entry in column p is at rowPlace + p. */
  private void locateRows(int target, int rowStart, int from, int height) {
    int[] rows = layout.rows;
    int begin = layout.first[target];
    int span = layout.width(target);
    int base = layout.offset[target] - begin;
    int i = from;
    for (; i < height && rows[rowStart + i] < begin + span; i++) {
      rowPlace[i] = base + (rows[rowStart + i] - begin) * span;
    }
    int top = layout.rowStart[target];
    for (int k = top; i < height; k++) {
      if (rows[k] == rows[rowStart + i]) {
        rowPlace[i++] = base + (span + k - top) * span;
      }
    }
  }
}
