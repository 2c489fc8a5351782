package org.tubeworks.control.hierarchical.margin;

import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.algorithms.SparseBlock;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * Follows a batch of impulses through the plant, its estimator and a {@link Policy}. It works on
 * the entries that they have reached, so its cost does not grow with the plant.
 */
public final class Impulses {
  static final int WIDEST_BATCH = 32;

  /** How many impulses it follows at once. */
  public final int width;

  /** The part of the true deviation that has been handed over, and the rest. */
  public final SparseBlock handed;

  public final SparseBlock error;

  /** The filter's error ζ. */
  final SparseBlock filterError;

  /** The deviation of each row at the step that {@link #step} has just made. */
  public final SparseBlock rows;

  private final SparseBlock source;
  private final SparseBlock lag;
  private final SparseBlock seen;
  private final SparseBlock input;
  private final SparseBlock nextState;
  private final SparseBlock nextFilterError;
  private final Columns columns;
  private final double negligible;

  /** Every matrix transposed, so that a sparse vector picks the columns that it needs. */
  private record Columns(
      SparseMatrix a,
      SparseMatrix b,
      SparseMatrix c,
      SparseMatrix d,
      SparseMatrix local,
      SparseMatrix handedLoop,
      SparseMatrix handedRows,
      ErrorModel errors) {}

  /** For some impulses in the plant's states, with nothing unknown. */
  public Impulses(Form form, Policy policy, int impulses) {
    this(
        form,
        policy,
        ErrorModel.none(form),
        widthFor(impulses, WIDEST_BATCH),
        Tolerances.NEGLIGIBLE);
  }

  /** Takes how many to follow at once, and drops the entries that are no larger than negligible. */
  Impulses(Form form, Policy policy, ErrorModel errors, int width, double negligible) {
    this.negligible = negligible;
    this.width = width;
    columns =
        new Columns(
            form.a().transpose(),
            form.b().transpose(),
            form.c().transpose(),
            form.d().transpose(),
            policy.local().transpose(),
            policy.handedLoop(form).transpose(),
            form.c().plus(1, form.d().times(policy.handOver(), 0)).transpose(),
            new ErrorModel(
                errors.onStates().transpose(),
                errors.onRows().transpose(),
                errors.lag().transpose(),
                errors.lagNow().transpose(),
                errors.decay().transpose(),
                errors.growth().transpose(),
                errors.start()));
    handed = new SparseBlock(form.states(), width);
    error = new SparseBlock(form.states(), width);
    lag = new SparseBlock(form.states(), width);
    seen = new SparseBlock(form.states(), width);
    nextState = new SparseBlock(form.states(), width);
    input = new SparseBlock(form.inputs(), width);
    rows = new SparseBlock(form.rows(), width);
    source = new SparseBlock(errors.sources(), width);
    filterError = new SparseBlock(errors.decay().rows(), width);
    nextFilterError = new SparseBlock(errors.decay().rows(), width);
  }

  /** The width of the fewest equal batches that hold some impulses. */
  static int widthFor(int impulses, int widest) {
    int batches = (impulses + widest - 1) / widest;
    return batches == 0 ? 1 : (impulses + batches - 1) / batches;
  }

  public void reset() {
    handed.clear();
    error.clear();
    filterError.clear();
    source.clear();
  }

  /** Starts a batch of unit impulses in ω: from one entry on, as far as there are entries. */
  void excite(int first, int count) {
    start(source, first, count);
  }

  /** The same in one of its own parts. */
  public void start(SparseBlock part, int first, int count) {
    reset();
    for (int column = 0; column < Math.min(width, count - first); column++) {
      part.row(first + column)[column] = 1;
    }
  }

  /** Takes a multiple of a narrower batch, as it stands, into its columns from one on. */
  void include(Impulses other, int column, double factor) {
    include(other.handed, handed, column, factor);
    include(other.error, error, column, factor);
    include(other.filterError, filterError, column, factor);
    include(other.source, source, column, factor);
  }

  private static void include(SparseBlock from, SparseBlock into, int column, double factor) {
    for (int entry = 0; entry < from.size(); entry++) {
      double[] values = from.row(from.indexAt(entry));
      double[] target = into.row(from.indexAt(entry));
      for (int k = 0; k < values.length; k++) {
        target[column + k] = factor * values[k];
      }
    }
  }

  public boolean hasDied() {
    return handed.size() + error.size() + filterError.size() + source.size() == 0;
  }

  /**
   * Makes one step.
   *
   * @param startsPlan whether a plan starts here, at the estimate
   * @param handsOver whether this is a later slow step
   */
  public void step(boolean startsPlan, boolean handsOver) {
    rows.clear();
    if (error.size() + filterError.size() + source.size() > 0) {
      stepError(startsPlan, handsOver);
    }
    columns.handedRows.addTransposedProduct(handed, rows);
    columns.handedLoop.addTransposedProduct(handed, nextState);
    handed.takeFrom(nextState, negligible);
  }

  private void stepError(boolean startsPlan, boolean handsOver) {
    ErrorModel errors = columns.errors;
    lag.clear();
    errors.lag().addTransposedProduct(filterError, lag);
    errors.lagNow().addTransposedProduct(source, lag);
    seen.copy(error);
    seen.add(-1, lag);
    if (startsPlan || handsOver) {
      handed.add(startsPlan ? 0 : 1, seen);
      error.copy(lag);
      seen.clear();
    }
    input.clear();
    columns.local.addTransposedProduct(seen, input);
    columns.c.addTransposedProduct(error, rows);
    columns.d.addTransposedProduct(input, rows);
    errors.onRows().addTransposedProduct(source, rows);
    columns.a.addTransposedProduct(error, nextState);
    columns.b.addTransposedProduct(input, nextState);
    errors.onStates().addTransposedProduct(source, nextState);
    error.takeFrom(nextState, negligible);
    errors.decay().addTransposedProduct(filterError, nextFilterError);
    errors.growth().addTransposedProduct(source, nextFilterError);
    filterError.takeFrom(nextFilterError, negligible);
    source.clear();
  }
}
