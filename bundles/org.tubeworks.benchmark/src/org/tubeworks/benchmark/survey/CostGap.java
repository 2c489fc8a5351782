package org.tubeworks.benchmark.survey;

import java.util.List;
import org.tubeworks.control.Signal;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;

/**
 * The cost of some runs beside that of their rivals, each summed. Prices can bring a cost to zero
 * or below, so the difference counts against the rival's turnover: its cost, with each priced term
 * taken as |price × (value − rest)|. Without prices the ratio is the plain one.
 *
 * @param own the cost that is judged
 * @param rival the cost that it is held against
 * @param turnover with an allowance for costs that are all but zero
 */
record CostGap(double own, double rival, double turnover) {
  /** The allowance is the cost of every signal being off by this level at every step. */
  private static final double NEGLIGIBLE = 0.003;

  static CostGap of(Sketch sketch, List<Trial> own, List<Trial> rivals) {
    return new CostGap(
        own.stream().mapToDouble(trial -> trial.summary().cost()).sum(),
        rivals.stream().mapToDouble(trial -> trial.summary().cost()).sum(),
        rivals.stream().mapToDouble(trial -> turnover(sketch, trial)).sum());
  }

  private static double turnover(Sketch sketch, Trial trial) {
    Run run = trial.run();
    double sum = trial.summary().cost();
    for (Quantity quantity : sketch.quantities) {
      if (quantity.is("load")) {
        continue;
      }
      Channel channel = trial.channel(quantity);
      Signal signal = channel.signal();
      double error = NEGLIGIBLE * quantity.unit();
      for (int k = 0; k < run.samples(channel); k++) {
        double price =
            k < run.stepsDone() ? signal.price().at(run.layout().time(k)) : signal.finalPrice();
        double value = run.value(channel, k);
        sum += Math.abs(price) * (Math.abs(value - quantity.rest()) + error) - price * value;
        sum += signal.weight() * (sketch.has(Trait.ABSOLUTE_COST) ? error : error * error);
      }
    }
    return sum;
  }

  double ratio() {
    return 1 + (own - rival) / turnover;
  }

  @Override
  public String toString() {
    return "ratio "
        + Examination.figure(ratio())
        + ", cost "
        + Examination.figure(own)
        + " against "
        + Examination.figure(rival);
  }
}
