package org.tubeworks.control.runtime.fast;

import java.util.stream.IntStream;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;

/**
 * What the soft limits cost. No wish knows of them, and behind a delay it is too late once they are
 * passed, so it looks ahead: at the deviation from the plan if no later input answered it.
 */
final class SoftLimits {
  private final Design design;
  private final Form form;
  private final Moment now;
  private final Surprises news;
  private final int[] signals;
  private final double[] loads;
  private final double[] move;
  private double[] deviation;
  private double[] next;

  /** What this step costs. */
  double present;

  /** What the steps in view would cost beyond the plan's. */
  double extra;

  SoftLimits(Design design, Moment now, Surprises news) {
    this.design = design;
    this.now = now;
    this.news = news;
    form = design.form();
    signals =
        IntStream.range(0, form.signals())
            .filter(s -> form.plant().signals().get(s).softPrice().greatest() > 0)
            .toArray();
    loads = new double[form.plant().loads().size()];
    move = new double[form.inputs()];
    deviation = new double[form.states()];
    next = new double[form.states()];
  }

  /** Takes the input that is now meant. */
  void measure(double[] input) {
    present = 0;
    extra = 0;
    Trajectory expected = now.plan.pricing().orElseThrow().expected();
    System.arraycopy(news.deviation, 0, deviation, 0, deviation.length);
    for (int step = now.step(); signals.length > 0 && step <= expected.end(); step++) {
      int ahead = Math.min(step - now.step(), design.window());
      for (int j = 0; j < move.length; j++) {
        move[j] = ahead == 0 ? input[j] - expected.input(step)[j] : 0;
      }
      for (int l = 0; l < loads.length && !form.f().isZero(); l++) {
        loads[l] = now.outlook.load(l, step);
      }
      for (int s : signals) {
        double moved = form.rowChange(s, deviation, move);
        double value =
            form.row(s, expected.state(step), expected.input(step), loads)
                + now.outlook.readingOffset(s) / form.scale(s)
                + moved;
        double change = moved + news.offsetChange(s, ahead);
        present += ahead == 0 ? cost(s, step, value) : 0;
        extra +=
            Math.abs(change) > Tolerances.CLOSED
                ? Math.max(0, cost(s, step, value) - cost(s, step, value - change))
                : 0;
      }
      advance(ahead);
    }
  }

  private void advance(int ahead) {
    for (int s = 0; s < next.length; s++) {
      next[s] =
          form.a().dot(s, deviation)
              + form.b().dot(s, move)
              + (news.hasDrift[s] ? news.drifts[s][ahead] : 0);
    }
    double[] spare = deviation;
    deviation = next;
    next = spare;
  }

  private double cost(int index, int step, double scaled) {
    Signal signal = form.plant().signals().get(index);
    double time = step * form.plant().sampleTime();
    double value = form.toUser(index, scaled);
    double passed = Math.max(signal.softMin().at(time) - value, value - signal.softMax().at(time));
    return signal.softPrice().at(time) * Math.max(0, passed);
  }
}
