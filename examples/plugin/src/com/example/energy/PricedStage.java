package com.example.energy;

import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Stage;
import org.tubeworks.control.StageCost;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** Per step: Σ weight × (signal − target)² + price × input × hours. */
record PricedStage(Plant plant, String input, Profile price) implements StageCost {
  private static final double SECONDS_PER_HOUR = 3600;

  @Override
  public void addTo(ProblemBuilder problem, Stage stage, Expression[] signals) {
    for (int s = 0; s < signals.length; s++) {
      problem.addSquareCost(stage.length() * stage.weight(s), signals[s].plus(-stage.target(s)));
      problem.addLinearCost(stage.length() * pricePerStep(stage, s), signals[s]);
    }
  }

  @Override
  public double valueAt(Stage stage, double[] signals) {
    double sum = 0;
    for (int s = 0; s < signals.length; s++) {
      double error = signals[s] - stage.target(s);
      sum += stage.weight(s) * error * error + pricePerStep(stage, s) * signals[s];
    }
    return stage.length() * sum;
  }

  private double pricePerStep(Stage stage, int signal) {
    boolean isInput = signal >= plant.subsystems().get(stage.subsystem()).states().size();
    if (!isInput || !stage.signals().get(signal).name().equals(input)) {
      return 0;
    }
    double hours = plant.sampleTime() / SECONDS_PER_HOUR;
    return hours * price.mean(stage.firstStep(), stage.length(), plant.sampleTime());
  }
}
