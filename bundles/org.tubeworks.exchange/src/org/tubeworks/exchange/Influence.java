package org.tubeworks.exchange;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tubeworks.exchange.Partition.Group;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.ZeroOrderHold;

/**
 * How strongly a plant's parts are coupled: for each state, the share of its early response that is
 * due to each input, through all of A. Shares do not depend on the units of the states, nor on
 * those of inputs that have limits.
 */
public final class Influence {
  /** The steps of response that count: a default slow step, over which the parts act alone. */
  private static final int HORIZON = 5;

  /** Far too weak to decide anything; dropping it keeps long chains sparse. */
  private static final double NEGLIGIBLE = 1e-30;

  private final double[][] a;
  private final double[][] shares;

  /** Works out the response to a pulse of half its range on each input. */
  public Influence(WholeSystem system, ImportTiming timing) {
    a = system.matrix(Role.A);
    double[] sizes =
        IntStream.range(0, system.inputs()).mapToDouble(k -> halfRange(system, k)).toArray();
    SparseMatrix transition = sparse(Matrix.of(a));
    SparseMatrix response = sparse(Matrix.of(system.matrix(Role.B)).scaleColumns(sizes));
    if (timing.continuous()) {
      ZeroOrderHold hold = ZeroOrderHold.of(transition, timing.sampleTime());
      transition = hold.transition();
      response = hold.integral().times(response, NEGLIGIBLE);
    }
    shares = new double[system.states()][system.inputs()];
    for (int step = 0; step < HORIZON; step++) {
      for (int i = 0; i < shares.length; i++) {
        double[] row = shares[i];
        response.forEachInRow(i, (input, value) -> row[input] += Math.abs(value));
      }
      response = transition.times(response, NEGLIGIBLE);
    }
    for (double[] row : shares) {
      double total = Arrays.stream(row).sum();
      Arrays.setAll(row, k -> total > 0 && Double.isFinite(total) ? row[k] / total : 0);
    }
  }

  /** A partition whose subsystems are each moved mainly by their own inputs. */
  public Partition propose() {
    return new PartitionProposal(a, shares).partition();
  }

  /** The mean share of a subsystem's own inputs in its states' response; empty if there is none. */
  public OptionalDouble ownShare(Group group) {
    return group.states().stream()
        .filter(i -> Arrays.stream(shares[i]).anyMatch(share -> share > 0))
        .mapToDouble(i -> group.inputs().stream().mapToDouble(k -> shares[i][k]).sum())
        .average();
  }

  /** The own share in words. */
  public String describe(Group group) {
    OptionalDouble share = ownShare(group);
    return share.isEmpty()
        ? "no input moves it"
        : "moved " + Math.round(100 * share.getAsDouble()) + " % by its own inputs";
  }

  Group mostMovedBy(int input, List<Group> groups) {
    return Collections.max(
        groups,
        Comparator.comparingDouble(
            g -> g.states().stream().mapToDouble(i -> shares[i][input]).sum()));
  }

  private static double halfRange(WholeSystem system, int input) {
    double half =
        system.value(Role.INPUT_MAX, input).orElse(Double.NaN) / 2
            - system.value(Role.INPUT_MIN, input).orElse(Double.NaN) / 2;
    return half > 0 && Double.isFinite(half) ? half : 1;
  }

  private static SparseMatrix sparse(Matrix dense) {
    return new SparseMatrix(
        dense.rows(),
        dense.columns(),
        0,
        (row, entries) -> {
          for (int j = 0; j < dense.columns(); j++) {
            entries.accept(j, dense.get(row, j));
          }
        });
  }
}
