package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.BasisPursuit;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * A compiled certificate T per condition, with inner = outer T. Each column is the representation
 * of least price, and a generator's price is its own plus that of the generators it makes
 * necessary: price = own + |T|' price. This is policy iteration, and a few rounds settle it.
 */
public final class CompiledCertificates {
  private static final int ROUNDS = 5;

  /** The gain given to a direction that cannot be covered, which closes it. */
  private static final double UNCOVERED = 2;

  private final List<Condition> conditions;
  private final SizeLayout layout;
  private final Runnable checkCancelled;
  private final List<Matrix> compiled = new ArrayList<>();
  private final BitSet uncovered = new BitSet();
  private SparseMatrix gains;

  CompiledCertificates(
      List<Condition> conditions,
      SizeLayout layout,
      double[] ownPrices,
      double[] firstPrices,
      Runnable checkCancelled) {
    this.checkCancelled = checkCancelled;
    this.conditions = conditions;
    this.layout = layout;
    double[] prices = firstPrices;
    int rounds =
        conditions.stream()
                .anyMatch(condition -> condition.outer().rows() > InvariantTuning.LARGE_SUBSYSTEM)
            ? 2
            : ROUNDS;
    for (int round = 1; ; round++) {
      List<Matrix> before = List.copyOf(compiled);
      compile(prices);
      if (round == rounds || settled(before)) {
        break;
      }
      prices = prices(ownPrices);
    }
  }

  public Condition condition(int subsystem) {
    return conditions.get(subsystem);
  }

  public Matrix compiled(int subsystem) {
    return compiled.get(subsystem);
  }

  /** |T| over the whole layout: the sizes that one step needs, given the sizes before it. */
  public SparseMatrix gains() {
    return gains;
  }

  private boolean settled(List<Matrix> before) {
    return !before.isEmpty()
        && IntStream.range(0, before.size())
            .allMatch(i -> before.get(i).minus(compiled(i)).maxAbs() < 1e-9);
  }

  private void compile(double[] prices) {
    compiled.clear();
    uncovered.clear();
    int[] owner = new int[layout.count()];
    Arrays.fill(owner, -1);
    for (Condition condition : conditions) {
      Arrays.stream(condition.outerSizes()).forEach(place -> owner[place] = compiled.size());
      compiled.add(cheapest(condition, prices));
    }
    gains =
        new SparseMatrix(
            layout.count(),
            layout.count(),
            0,
            (row, terms) -> {
              terms.accept(row, uncovered.get(row) ? UNCOVERED : 0);
              if (owner[row] >= 0) {
                Condition condition = condition(owner[row]);
                double[] entries = compiled(owner[row]).row(row - condition.outerSizes()[0]);
                for (int j = 0; j < entries.length; j++) {
                  terms.accept(condition.innerSizes()[j], Math.abs(entries[j]));
                }
              }
            });
  }

  private Matrix cheapest(Condition condition, double[] prices) {
    int count = condition.outer().columns();
    BasisPursuit pursuit =
        new BasisPursuit(condition.outer(), SizeLayout.pick(prices, condition.outerSizes()));
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < condition.inner().columns(); j++) {
      checkCancelled.run();
      Optional<double[]> column = pursuit.represent(condition.inner().column(j));
      if (column.isEmpty()) {
        uncovered.set(condition.innerSizes()[j]);
      }
      columns.add(column.orElse(new double[count]));
    }
    return Matrix.ofColumns(count, columns);
  }

  /** Where a price has no bound, later steps are discounted just enough to give it one. */
  private double[] prices(double[] own) {
    SparseMatrix transposed = gains.transpose();
    double[] prices = new GainSystem(transposed, layout.blockStarts(), 1).solve(own);
    double excess = 0.004;
    while (excess < 1e9 && !Double.isFinite(Vectors.maxAbs(prices))) {
      double[] discounted = new GainSystem(transposed, layout.blockStarts(), 1 + excess).solve(own);
      double surcharge = 10 * (1 + excess);
      Arrays.setAll(
          prices, j -> Double.isFinite(prices[j]) ? prices[j] : surcharge * discounted[j]);
      excess *= 3;
    }
    Arrays.setAll(prices, j -> Double.isFinite(prices[j]) ? prices[j] : own[j]);
    return prices;
  }
}
