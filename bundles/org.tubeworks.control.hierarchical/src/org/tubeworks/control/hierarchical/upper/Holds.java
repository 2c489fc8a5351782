package org.tubeworks.control.hierarchical.upper;

/**
 * How long a plan holds its input from each step. In a long mission of a plant that forgets its
 * state, far intervals are held in blocks of two and four. Blocks are aligned and only split as
 * they come nearer, so the tail of a plan is still a plan.
 *
 * @param steps the mission's length
 * @param slowRatio steps per slow interval
 * @param firstHeldStep where the plan's fine intervals end
 * @param inBlocks whether far intervals are joined
 */
record Holds(int steps, int slowRatio, int firstHeldStep, boolean inBlocks) {
  /** The most intervals in a block. */
  static final int LONGEST_BLOCK = 4;

  int lengthFrom(int step) {
    if (step < firstHeldStep) {
      return 1;
    }
    int before = (step - firstHeldStep) / slowRatio;
    int left = (steps - step) / slowRatio;
    for (int block = LONGEST_BLOCK; inBlocks && block > 1; block /= 2) {
      // Twice the block's length stays finer on either side: now, and at the final limits.
      if (step / slowRatio % block == 0 && before >= 2 * block && left >= 3 * block) {
        return block * slowRatio;
      }
    }
    return Math.min(slowRatio, steps - step);
  }
}
