package org.tubeworks.control.hierarchical.room;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.algorithms.SparseBlock;

/**
 * A linear map from one-sided sizes to one-sided loads. Both come in pairs, down at 2i and up at 2i
 * + 1: a response r passes max(r, 0) of a size to the same side, and max(−r, 0) to the other.
 *
 * @param places the indices that are reached
 * @param rising the greatest response of each
 * @param falling the greatest of minus the response
 */
record Envelope(int[] places, double[] rising, double[] falling) {
  /** Adds the loads of one pair of sizes. */
  void addLoads(double down, double up, double[] loads) {
    for (int k = 0; k < places.length; k++) {
      loads[2 * places[k]] += rising[k] * down + falling[k] * up;
      loads[2 * places[k] + 1] += rising[k] * up + falling[k] * down;
    }
  }

  /** Lowers the shares of one pair of sizes to the least share of a load that each adds to. */
  void limitShares(double[] loadShares, double[] shares, int pair) {
    double down = shares[2 * pair];
    double up = shares[2 * pair + 1];
    for (int k = 0; k < places.length; k++) {
      double below = loadShares[2 * places[k]];
      double above = loadShares[2 * places[k] + 1];
      if (rising[k] > 0) {
        down = below < down ? below : down;
        up = above < up ? above : up;
      }
      if (falling[k] > 0) {
        down = above < down ? above : down;
        up = below < up ? below : up;
      }
    }
    shares[2 * pair] = down;
    shares[2 * pair + 1] = up;
  }

  /** What the loads of a pair of unit sizes cost, at a price per side of each place. */
  double priced(double[] prices) {
    double sum = 0;
    for (int k = 0; k < places.length; k++) {
      sum += (rising[k] + falling[k]) * (prices[2 * places[k]] + prices[2 * places[k] + 1]);
    }
    return sum;
  }

  /** Collects a batch of responses over one or several steps. */
  static final class Builder {
    /** A response that has overflowed must still close the room. */
    private static final double HUGE = 1e100;

    private final SparseBlock rising;
    private final SparseBlock falling;
    private final int width;

    Builder(int length, int width) {
      this.width = width;
      rising = new SparseBlock(length, width);
      falling = new SparseBlock(length, width);
    }

    Builder cover(SparseBlock responses) {
      return cover(responses, place -> true);
    }

    /** The same at some places only. */
    Builder cover(SparseBlock responses, IntPredicate wanted) {
      for (int entry = 0; entry < responses.size(); entry++) {
        int place = responses.indexAt(entry);
        if (!wanted.test(place)) {
          continue;
        }
        double[] values = responses.row(place);
        double[] up = rising.row(place);
        double[] down = falling.row(place);
        for (int k = 0; k < width; k++) {
          boolean sound = Math.abs(values[k]) < HUGE;
          up[k] = !sound ? HUGE : values[k] > up[k] ? values[k] : up[k];
          down[k] = !sound ? HUGE : -values[k] > down[k] ? -values[k] : down[k];
        }
      }
      return this;
    }

    /** One per response. The builder is empty afterwards. */
    Envelope[] build() {
      Envelope[] envelopes = new Envelope[width];
      int[] places = new int[rising.size()];
      double[] up = new double[places.length];
      double[] down = new double[places.length];
      for (int k = 0; k < width; k++) {
        int count = 0;
        for (int entry = 0; entry < places.length; entry++) {
          places[count] = rising.indexAt(entry);
          up[count] = rising.row(places[count])[k];
          down[count] = falling.row(places[count])[k];
          count += up[count] + down[count] > Tolerances.NEGLIGIBLE ? 1 : 0;
        }
        envelopes[k] =
            new Envelope(
                Arrays.copyOf(places, count), Arrays.copyOf(up, count), Arrays.copyOf(down, count));
      }
      rising.clear();
      falling.clear();
      return envelopes;
    }
  }
}
