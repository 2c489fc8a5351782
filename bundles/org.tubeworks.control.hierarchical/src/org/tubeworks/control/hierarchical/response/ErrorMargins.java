package org.tubeworks.control.hierarchical.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.math.algorithms.SparseBlock;
import org.tubeworks.math.algorithms.Vectors;

/**
 * What the unknowns can add to each row, k steps after a plan's start: the 1-norm of that row's
 * responses. It is exact. The policy repeats every slow interval, so one impulse per source and
 * step of an interval gives all of them.
 */
final class ErrorMargins {
  /**
   * Rough margins follow this many steps' impulses beyond the first interval, down to this size.
   */
  private static final int ROUGH_IMPULSES = 4;

  private static final double ROUGH_NEGLIGIBLE = 1e-8;

  /** Only exact margins guarantee anything; the others serve to rank gains. */
  enum Kind {
    EXACT,
    /** After the first interval, a few impulses stand for their neighbours in time. */
    ROUGH,
    /** The margins of the first interval stand for those of every one. */
    FIRST_ONLY
  }

  private final Setup setup;
  private final ErrorModel errors;
  private final int interval;
  private final int rows;
  private final int longest;
  private final boolean firstOnly;
  private final List<double[]> future = new ArrayList<>();
  private final double[] variances;
  private final PastErrors past;
  private boolean settled = true;
  private Table table;

  /**
   * The margins of a plan that starts at some step.
   *
   * @param values per step from the start and row; the last slow interval repeats
   * @param lasting per row, the most from the horizon on; infinite if that is not known
   */
  record Table(List<double[]> values, int interval, double[] lasting) {
    double at(int row, int age) {
      int size = values.size();
      return values.get(age < size ? age : size - interval + (age - size) % interval)[row];
    }
  }

  ErrorMargins(Setup setup, ErrorModel errors, Policy policy, Kind kind) {
    this.setup = setup;
    this.errors = errors;
    firstOnly = kind == Kind.FIRST_ONLY;
    interval = Math.min(setup.slowRatio(), setup.missionEnd());
    rows = setup.form().rows();
    longest =
        1
            + (int)
                Math.min(
                    firstOnly ? interval : setup.missionEnd(),
                    (long) setup.horizon() + Tuning.LONGEST_RESPONSE);
    variances = new double[rows];
    int impulses = Math.max(errors.sources(), errors.decay().rows());
    double negligible = kind == Kind.ROUGH ? ROUGH_NEGLIGIBLE : Tuning.NEGLIGIBLE;
    Response early = new Response(setup.form(), policy, errors, impulses, negligible);
    Response response = new Response(setup.form(), policy, errors, impulses, negligible);
    int stride = kind == Kind.ROUGH ? (interval - 1) / ROUGH_IMPULSES + 1 : 1;
    List<double[]> first = new ArrayList<>();
    for (int source = 0; source < errors.sources(); source += response.width) {
      response.excite(source, errors.sources());
      follow(response, 0, 1, first);
      // Until the hand-over, the impulses of later steps differ only in their lag.
      early.excite(source, errors.sources());
      for (int start = interval; start > 0; start--) {
        setup.task().checkCancelled();
        response.copy(early);
        follow(response, interval, standsFor(start, stride), future);
        if (start > 1) {
          early.step(false, false);
          add(early.rows, 1, start - 1, at(future, interval - start + 1));
        }
      }
    }
    for (int age = 2; age < interval; age++) {
      Vectors.add(at(future, age), 1, at(future, age - 1));
    }
    past = new PastErrors(errors, response, rows, interval, longest);
    settled = firstOnly || settled && past.diesAway();
    at(
        future,
        firstOnly
            ? interval
            : Math.max(past.length(), Math.max(first.size(), future.size())) + interval);
    for (int age = interval; age < future.size(); age++) {
      Vectors.add(future.get(age), 1, future.get(age - interval));
    }
    for (int age = 0; age < first.size(); age++) {
      Vectors.add(future.get(age), 1, first.get(age));
    }
  }

  /** The margins of a plan that starts at a step. Steps come in order. */
  synchronized Table from(int step) {
    if (table == null || errors.hasEstimationError() && !past.isSteady()) {
      List<double[]> values = errors.hasEstimationError() ? past.addedTo(future, step) : future;
      if (firstOnly) {
        values = levelled(values);
      }
      double[] lasting =
          widest(
              values.subList(Math.min(setup.horizon(), values.size() - interval), values.size()));
      if (!settled && longest <= setup.missionEnd()) {
        Arrays.setAll(lasting, row -> lasting[row] > 0 ? Double.POSITIVE_INFINITY : 0);
      }
      table = new Table(values, interval, lasting);
    }
    return table;
  }

  /** Per row, the most at any age of a plan that starts at a step. */
  double[] widestFrom(int step) {
    return widest(from(step).values());
  }

  /** The cost per step of the errors in a first interval, if each source were white noise. */
  double noiseCost() {
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      sum +=
          setup.weights()[row] > 0
              ? setup.costOf(setup.weights()[row] * variances[row] / interval)
              : 0;
    }
    return sum;
  }

  /** As {@link Levelling} makes them in the closed loop. The first plan has no such duty. */
  private List<double[]> levelled(List<double[]> values) {
    List<double[]> all = new ArrayList<>(values);
    all.addAll(Collections.nCopies(interval, widest(values)));
    return all;
  }

  private double[] widest(List<double[]> values) {
    double[] widest = new double[rows];
    values.forEach(now -> Arrays.setAll(widest, row -> Math.max(widest[row], now[row])));
    return widest;
  }

  /** How many impulses one stands for: each run of them is left to its middle one. */
  private int standsFor(int start, int stride) {
    int runStart = (start - 1) / stride * stride + 1;
    int length = Math.min(stride, interval + 1 - runStart);
    return start == runStart + length / 2 ? length : 0;
  }

  private void follow(Response response, int from, int standsFor, List<double[]> sums) {
    int end = standsFor == 0 ? interval + 1 : longest;
    for (int age = from; age < end && !response.hasDied(); age++) {
      response.step(age == 0, age % interval == 0);
      add(response.rows, age > interval ? standsFor : 1, age > interval ? 0 : 1, at(sums, age));
    }
    settled &= standsFor == 0 || response.hasDied();
  }

  /** Counts responses some times in a sum of norms, and some times in the variances. */
  private void add(SparseBlock responses, int inSum, int inVariances, double[] sum) {
    for (int entry = 0; entry < responses.size(); entry++) {
      int row = responses.indexAt(entry);
      double[] values = responses.row(row);
      double norm = inSum * Vectors.norm1(values);
      sum[row] += Double.isNaN(norm) ? Double.POSITIVE_INFINITY : norm;
      variances[row] += inVariances == 0 ? 0 : inVariances * Vectors.dot(values, values);
    }
  }

  private double[] at(List<double[]> sums, int age) {
    while (sums.size() <= age) {
      sums.add(new double[rows]);
    }
    return sums.get(age);
  }
}
