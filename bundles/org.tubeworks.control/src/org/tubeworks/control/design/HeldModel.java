package org.tubeworks.control.design;

import java.util.HashMap;
import java.util.Map;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.SparseVector;
import org.tubeworks.solver.Expression;

/** The plant under a held input: x(j) = A^j x + B_j u, with B_j = Σ A^i B over i below j. */
public final class HeldModel {
  /** Smaller entries of a power are left out. The plan is simulated exactly before it is used. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Form form;
  private final Map<Integer, Power> powers = new HashMap<>();

  /**
   * A row as a function of the state at the start of a hold and of the held input.
   *
   * @param onState C A^j
   * @param onInput C B_j + D
   */
  public record RowFactors(SparseVector onState, SparseVector onInput) {
    public Expression of(Expression[] state, Expression[] input) {
      Expression[] sum = {Expression.ZERO};
      onState.forEach((s, factor) -> sum[0] = sum[0].plus(factor, state[s]));
      onInput.forEach((j, factor) -> sum[0] = sum[0].plus(factor, input[j]));
      return sum[0];
    }
  }

  private record Power(SparseMatrix onState, SparseMatrix onInput) {}

  public HeldModel(Form form) {
    this.form = form;
    powers.put(
        0,
        new Power(
            SparseMatrix.identity(form.states()),
            SparseMatrix.zeros(form.states(), form.inputs())));
    powers.put(1, new Power(form.a(), form.b()));
  }

  /** A^length. */
  public SparseMatrix stateMatrix(int length) {
    return power(length).onState;
  }

  /** B_length. */
  public SparseMatrix inputMatrix(int length) {
    return power(length).onInput;
  }

  /** A row of the form some steps into a hold, without what the drift adds. */
  public RowFactors rowAfter(int row, int length) {
    SparseVector now = new SparseVector(form.states());
    SparseVector next = new SparseVector(form.states());
    SparseVector onInput = new SparseVector(form.inputs());
    form.c().forEachInRow(row, now::add);
    form.d().forEachInRow(row, onInput::add);
    for (int step = 0; step < length && now.size() > 0; step++) {
      form.b().addTransposedProduct(now, 1, onInput);
      next.clear();
      form.a().addTransposedProduct(now, 1, next);
      next.drop(NEGLIGIBLE);
      now.copy(next);
    }
    return new RowFactors(now, onInput);
  }

  /** Halving the length keeps the powers that are stored few. */
  private Power power(int length) {
    Power known = powers.get(length);
    if (known == null) {
      int head = Integer.highestOneBit(length - 1);
      Power first = power(head);
      Power then = power(length - head);
      known =
          new Power(
              then.onState.times(first.onState, NEGLIGIBLE),
              then.onState.times(first.onInput, NEGLIGIBLE).plus(1, then.onInput));
      if (powers.size() > 200) {
        powers.keySet().removeIf(other -> Integer.bitCount(other) > 1);
      }
      powers.put(length, known);
    }
    return known;
  }
}
