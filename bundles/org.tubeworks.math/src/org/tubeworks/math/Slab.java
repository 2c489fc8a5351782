package org.tubeworks.math;

import org.tubeworks.math.vectors.Vectors;

/**
 * The set lower ≤ normal·x ≤ upper. Either bound may be infinite.
 *
 * @param normal shared, and not to be changed
 * @param lower the least value
 * @param upper the greatest value
 */
public record Slab(double[] normal, double lower, double upper) {
  /** How far normal·point lies outside the bounds; negative inside. */
  public double excess(double[] point) {
    double value = Vectors.dot(normal, point);
    return Math.max(lower - value, value - upper);
  }
}
