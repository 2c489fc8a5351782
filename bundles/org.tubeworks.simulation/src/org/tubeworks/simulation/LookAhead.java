package org.tubeworks.simulation;

import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.vectors.Vectors;

/**
 * The threat to a law that names none, from the model alone: the gradient of Σ 1 / slack over the
 * limits at the next step, carried back through the dynamics to the states that only act later.
 */
final class LookAhead {
  /** A limit nearer than this, in units of scale, counts as this near. */
  private static final double TOUCHING = 1e-3;

  /** Each step of lag counts this much less: the controller has had time to answer. */
  private static final double DISCOUNT = 0.3;

  private static final int LEAST_LAGS = 8;

  private final Form form;
  private final List<Limit> limits;
  private final int lags;
  private final double discount;

  LookAhead(Plant plant) {
    form = new Form(plant);
    limits = form.limits().stream().filter(limit -> form.c().rowSize(limit.row()) > 0).toList();
    int longestChain =
        plant.subsystems().stream().mapToInt(part -> part.states().size()).max().orElse(0);
    lags = LEAST_LAGS + longestChain;
    discount = DISCOUNT / Math.max(1, form.a().growthRate());
  }

  /** Per state, in the user's units. */
  double[] threat(Outlook outlook, double[] appliedInput) {
    int step = outlook.step() + 1;
    double[] loads = new double[form.plant().loads().size()];
    Arrays.setAll(loads, l -> outlook.load(l, outlook.step()));
    double[] input = form.toScaled(form.states(), appliedInput);
    double[] next = form.next(form.toScaled(0, outlook.state()), input, form.drift(loads));
    double[] pull = new double[next.length];
    for (Limit limit : limits) {
      if (limit.kind() != Limit.Kind.FINAL || form.plant().steps() - step < lags) {
        double value = form.row(limit.row(), next, input, loads);
        double weight = danger(limit.upperAt(step) - value) - danger(value - limit.lowerAt(step));
        form.c().addRow(limit.row(), weight, pull);
      }
    }
    double[] threat = pull.clone();
    for (int lag = 1; lag < lags; lag++) {
      double[] earlier = new double[pull.length];
      for (int s = 0; s < pull.length; s++) {
        form.a().addRow(s, discount * pull[s], earlier);
      }
      pull = earlier;
      Vectors.add(threat, 1, pull);
    }
    Arrays.setAll(threat, s -> threat[s] / form.scale(s));
    return threat;
  }

  private static double danger(double slack) {
    double distance = Math.max(slack, TOUCHING);
    return 1 / (distance * distance);
  }
}
