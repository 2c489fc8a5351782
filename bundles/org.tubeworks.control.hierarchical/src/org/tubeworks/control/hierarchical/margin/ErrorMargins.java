package org.tubeworks.control.hierarchical.margin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.MarginTable;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.algorithms.SparseBlock;
import org.tubeworks.math.vectors.Vectors;

/**
 * What the unknowns can add to each row, k steps after a plan's start: the 1-norm of that row's
 * responses. The policy repeats every slow interval, so one impulse per source and step of an
 * interval gives all of them.
 */
public final class ErrorMargins {
  /**
   * Rough margins follow this many steps' impulses beyond the first interval, down to this size.
   */
  private static final int ROUGH_IMPULSES = 3;

  private static final double ROUGH_NEGLIGIBLE = 1e-6;

  /** About the most impulses that are followed side by side. */
  private static final int WIDEST_BLOCK = 200;

  /** Only exact margins guarantee anything; the others serve to rank gains. */
  public enum Kind {
    EXACT,
    /** After the first interval, a few impulses stand for their neighbours in time. */
    ROUGH,
    /** The widest of the first interval stands for all later ones, as if plans never failed. */
    RENEWED
  }

  private final int interval;
  private final int rows;
  private final int longest;
  private final int shortestPlan;
  private final Kind kind;
  private final List<double[]> future = new ArrayList<>();
  private final PastErrors past;
  private final boolean coversMission;
  private boolean settled = true;

  /**
   * Follows the responses until they have died away.
   *
   * @param shortestPlan the age from which margins count as lasting
   * @param lastAge beyond which none is followed
   */
  public ErrorMargins(
      ControlTask task,
      Form form,
      ErrorModel errors,
      Policy policy,
      Kind kind,
      int shortestPlan,
      int lastAge) {
    this.kind = kind;
    this.shortestPlan = shortestPlan;
    rows = form.rows();
    // With one gain for both, it makes no difference when a deviation is handed over.
    boolean alike = policy.local().plus(-1, policy.handOver()).normInfinity() == 0;
    interval = alike && kind != Kind.RENEWED ? 1 : policy.interval();
    longest = 1 + (kind == Kind.RENEWED ? interval : lastAge);
    coversMission = kind == Kind.RENEWED || lastAge >= form.plant().steps();
    double negligible = kind == Kind.ROUGH ? ROUGH_NEGLIGIBLE : Tolerances.NEGLIGIBLE;
    int stride = kind == Kind.ROUGH ? (interval - 1) / ROUGH_IMPULSES + 1 : 1;
    int phases = (interval - 1) / stride + 1;
    int widest = Math.max(1, Math.min(Impulses.WIDEST_BATCH, WIDEST_BLOCK / phases));
    int width = Impulses.widthFor(Math.max(errors.sources(), errors.decay().rows()), widest);
    Impulses early = new Impulses(form, policy, errors, width, negligible);
    Impulses later = new Impulses(form, policy, errors, width * phases, negligible);
    List<double[]> first = new ArrayList<>();
    for (int source = 0; source < errors.sources(); source += width) {
      early.excite(source, errors.sources());
      follow(task, early, 0, first);
      // Until the hand-over, the impulses of later steps differ only in their lag.
      early.excite(source, errors.sources());
      later.reset();
      for (int start = interval; start > 0; start--) {
        if (standsFor(start, stride) > 0) {
          later.include(early, (start - 1) / stride * width, standsFor(start, stride));
        }
        if (start > 1) {
          early.step(false, false);
          add(early.rows, at(future, interval - start + 1));
        }
      }
      follow(task, later, interval, future);
    }
    for (int age = 2; age < interval; age++) {
      Vectors.add(at(future, age), 1, at(future, age - 1));
    }
    past = new PastErrors(errors, early, rows, interval, longest, form.plant().steps());
    settled &= past.diesAway();
    at(
        future,
        kind == Kind.RENEWED
            ? interval
            : Math.max(past.length(), Math.max(first.size(), future.size())) + interval);
    for (int age = interval; age < future.size(); age++) {
      Vectors.add(future.get(age), 1, future.get(age - interval));
    }
    for (int age = 0; age < first.size(); age++) {
      Vectors.add(future.get(age), 1, first.get(age));
    }
  }

  /** The margins of a plan that starts at step 0. */
  public MarginTable first() {
    return table(0, past.epochs(1).get(0).amounts());
  }

  /** The margins of every plan. They change only while the estimator settles. */
  public List<MarginTable> all() {
    return past.epochs(Integer.MAX_VALUE).stream()
        .map(epoch -> table(epoch.fromStep(), epoch.amounts()))
        .toList();
  }

  private MarginTable table(int fromStep, double[][] pastAmounts) {
    double[][] byAge = new double[future.size()][2 * rows];
    double[] lasting = new double[2 * rows];
    int from = kind == Kind.RENEWED ? 0 : Math.min(shortestPlan, byAge.length - interval);
    for (int age = 0; age < byAge.length; age++) {
      for (int side = 0; side < lasting.length; side++) {
        double margin =
            future.get(age)[side / 2] + (age < pastAmounts.length ? pastAmounts[age][side / 2] : 0);
        byAge[age][side] = Double.isNaN(margin) ? Double.POSITIVE_INFINITY : margin;
        lasting[side] =
            age >= from && byAge[age][side] > lasting[side] ? byAge[age][side] : lasting[side];
      }
    }
    if (kind == Kind.RENEWED) {
      byAge = Arrays.copyOf(byAge, byAge.length + 1);
      byAge[byAge.length - 1] = lasting;
      return new MarginTable(fromStep, byAge, 1, lasting);
    }
    if (!settled && !coversMission) {
      Arrays.setAll(lasting, side -> lasting[side] > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    return new MarginTable(fromStep, byAge, interval, lasting);
  }

  /** How many impulses one stands for: each run of them is left to its middle one. */
  private int standsFor(int start, int stride) {
    int runStart = (start - 1) / stride * stride + 1;
    int length = Math.min(stride, interval + 1 - runStart);
    return start == runStart + length / 2 ? length : 0;
  }

  private void follow(ControlTask task, Impulses impulses, int from, List<double[]> sums) {
    for (int age = from; age < longest && !impulses.hasDied(); age++) {
      task.checkCancelled();
      impulses.step(age == 0, age % interval == 0);
      add(impulses.rows, at(sums, age));
    }
    settled &= impulses.hasDied();
  }

  private static void add(SparseBlock responses, double[] sum) {
    for (int entry = 0; entry < responses.size(); entry++) {
      int row = responses.indexAt(entry);
      sum[row] += Vectors.norm1(responses.row(row));
    }
  }

  private double[] at(List<double[]> sums, int age) {
    while (sums.size() <= age) {
      sums.add(new double[rows]);
    }
    return sums.get(age);
  }
}
