package org.tubeworks.control.runtime.estimator;

/**
 * Says what part of a series of residuals will last. Several running means, from the last value to
 * a long average, compete with the guess zero, and the one that has lately predicted best is
 * believed. So a step is followed at once, and noise is not chased. Only costs use it.
 */
final class Trend {
  private static final double[] RATES = {0, 1 / 32.0, 1 / 8.0, 1 / 3.0, 1};
  private static final double MEMORY = 0.98;

  /**
   * A mean that noise could explain must have saved this many mean squares: a fair coin falls the
   * same way so often about once in 10,000 tosses.
   */
  private static final double EVIDENCE = 13;

  private final double noise;
  private final double[] means = new double[RATES.length];
  private final double[] losses = new double[RATES.length];
  private double samples;
  private double lasting;

  /** Takes the size of the residuals that mere noise may bring. */
  Trend(double noise) {
    this.noise = noise;
  }

  void add(double residual) {
    samples = MEMORY * samples + 1;
    int best = RATES.length - 1;
    for (int k = best; k >= 0; k--) {
      double miss = residual - means[k];
      losses[k] = MEMORY * losses[k] + miss * miss;
      means[k] += RATES[k] * miss;
      best = k > 0 && losses[k] < losses[best] ? k : best;
    }
    double evidence = Math.abs(means[best]) > noise * (1 + 1e-6) ? 0 : EVIDENCE;
    lasting = losses[0] - losses[best] >= evidence * losses[0] / samples ? means[best] : 0;
  }

  double lasting() {
    return lasting;
  }
}
