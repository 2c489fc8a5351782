package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
import java.util.stream.Stream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.math.vectors.Vectors;

/** Every subsystem's fast controller, and what they tell the planner. */
final class FastLevel implements AutoCloseable {
  final Regret regret;
  final RoomNeeds needs;
  private final Design design;
  private final Moment now;
  private final Surprises news;
  private final Wish[] wishes;
  private final FastController[][] controllers;
  private final ProblemListener listener;
  private final boolean isQuadratic;

  /** Whether some controller poses its whole window. */
  private final boolean looksFar;

  FastLevel(Design design, Moment now, ControlTask task) {
    this.design = design;
    this.now = now;
    listener = task.listener().orElse(null);
    isQuadratic = task.isQuadratic();
    news = new Surprises(design);
    regret = new Regret(design, now, news, isQuadratic);
    needs = new RoomNeeds(design);
    Objective objective = new Objective(task);
    wishes = design.districts().stream().map(part -> new Wish(design, part)).toArray(Wish[]::new);
    controllers = new FastController[wishes.length][];
    for (int d = 0; d < wishes.length; d++) {
      Wish wish = wishes[d];
      controllers[d] =
          design.districts().get(d).members().stream()
              .map(
                  member ->
                      new FastController(
                          design,
                          member,
                          now,
                          wish,
                          new FastProblem(design, member, now, news, wish, task, objective)))
              .toArray(FastController[]::new);
    }
    looksFar = listener != null || !all().allMatch(FastController::isDense);
  }

  /** A slow interval begins, on the plan. */
  void restart() {
    all().forEach(controller -> controller.way.reset());
    regret.forgive();
  }

  /** Adds the moves to the input, and gives the number of solves that could not be used. */
  int steer(double[] input) {
    if (!now.isFresh() || now.plan.pricing().isEmpty()) {
      return 0;
    }
    news.look(now.plan, now.outlook, now.state);
    int steps =
        looksFar ? design.window() : Math.min(design.window(), design.interval() - now.age());
    int failed = 0;
    for (int d = 0; d < wishes.length; d++) {
      boolean hasNews = wishes[d].make(news, now.step(), steps);
      for (FastController controller : controllers[d]) {
        if (hasNews || listener != null) {
          controller.readWish(steps);
        }
        if (listener != null) {
          controller.show(listener);
        }
        if (hasNews) {
          failed += controller.choose() ? 0 : 1;
          needs.note(controller, controller.curvature());
        }
        controller.addTo(input);
      }
    }
    regret.measure(input);
    for (int d = 0; d < wishes.length; d++) {
      District district = design.districts().get(d);
      for (int k = 0; k < controllers[d].length; k++) {
        regret.compare(district, district.members().get(k), wishes[d], input);
      }
    }
    return failed;
  }

  /**
   * Per subsystem, what its room is worth in the study's cost: no more than a new plan would save.
   */
  double[] roomValues() {
    double[] squares = needs.values(regret.allowance());
    return isQuadratic || regret.usualCost() == 0
        ? squares
        : Vectors.scaled(1 / Math.sqrt(regret.usualCost()), squares);
  }

  void endStep() {
    regret.endStep();
    for (FastController[] district : controllers) {
      for (FastController controller : district) {
        controller.way.advance(now.age());
      }
    }
  }

  @Override
  public void close() {
    all().forEach(FastController::close);
  }

  private Stream<FastController> all() {
    return Arrays.stream(controllers).flatMap(Arrays::stream);
  }
}
